//! Spellings of numbers, and the decimal mark.

use assignval::format::read_number;
use assignval::{BigInt, BigRational};
use quickcheck::{Gen, QuickCheck};

use crate::{all_read_as, all_refused, options, read, refused, table};

fn number(text: &str) -> Result<String, String> {
    read_number(text, &options("")).map(|value| value.to_string()).map_err(|e| e.to_string())
}

#[test]
fn every_spelling_has_its_exact_value() {
    for (text, value) in [
        ("7", "7"),
        ("-3/4", "-3/4"),
        ("0.125", "1/8"),
        ("1.5e-3", "3/2000"),
        ("+3", "3"),
        (".5", "1/2"),
        ("-.5", "-1/2"),
        ("5.", "5"),
        ("-0.", "0"),
        ("00010", "10"),
        ("000000000000000007", "7"),
        ("1000000000000000000000000000000000000001", "1000000000000000000000000000000000000001"),
        ("1E+03", "1000"),
        ("1.5*^-3", "3/2000"),
        ("3/-4", "-3/4"),
        ("-3/-4", "3/4"),
        ("3 / 4", "3/4"),
        ("1//2", "1/2"),
        ("6/4", "3/2"),
        ("0/5", "0"),
        ("\u{2212}3", "-3"),
        ("\u{2013}3", "-3"),
        ("1e\u{2212}2", "1/100"),
        ("\u{a0}3\u{a0}", "3"),
        ("1\u{a0}234\u{a0}567", "1234567"),
        ("1\u{202f}234.5", "2469/2"),
        ("1.234", "617/500"),
        ("2.000000000000000000e+00", "2"),
        ("100e-2", "1"),
        ("0.0e5", "0"),
        (".000", "0"),
        ("0.30000000000000004", "7500000000000001/25000000000000000"),
        ("0.0000000001", "1/10000000000"),
        ("1/4294967296", "1/4294967296"),
        ("999999999999999999e9", "999999999999999999000000000"),
        ("9223372036854775808", "9223372036854775808"),
        ("-9223372036854775809", "-9223372036854775809"),
        ("1e-40", "1/10000000000000000000000000000000000000000"),
    ] {
        assert_eq!(number(text).as_deref(), Ok(value), "{text}");
        // The second cell comes after the mark is settled, and may take the short way.
        let file = format!("0.5,{text}\n{text}\n");
        assert_eq!(table(file, ""), Ok(format!("1/2,{value} / {value}")), "{text}");
    }
}

#[test]
fn random_decimals_and_fractions_equal_big_rational_arithmetic() {
    fn agrees(digits: Vec<u8>, point: usize, exponent: i8, negative: bool) -> bool {
        let digits: String = digits.iter().chain(&[7]).map(|d| char::from(b'0' + d % 10)).collect();
        let (whole, fraction) = digits.split_at(point % digits.len());
        let sign = if negative { "-" } else { "" };
        let integer = |text: String| BigRational::from_integer(text.parse::<BigInt>().unwrap());
        let ten = integer("10".into());
        let decimal = integer(format!("{sign}{digits}")) / ten.pow(fraction.len() as i32);
        let cases = [
            (format!("{sign}{whole}.{fraction}e{exponent}"), &decimal * ten.pow(exponent.into())),
            (format!("{sign}{whole}.{fraction}"), decimal),
            (
                format!("{sign}0{whole}/{fraction}"),
                integer(format!("{sign}0{whole}")) / integer(fraction.into()),
            ),
        ];
        cases.into_iter().all(|(text, value)| {
            read(format!("0.5,{text}\n0\n"), "").unwrap().value.value(1, 0) == Some(value)
        })
    }
    let law: fn(Vec<u8>, usize, i8, bool) -> bool = agrees;
    QuickCheck::new().rng(Gen::from_size_and_seed(45, 7)).tests(5000).quickcheck(law);
}

#[test]
fn what_is_no_number_is_refused_with_its_cell_and_cause() {
    for (text, cause) in [
        ("1 1/2", "mixed number"),
        ("1 234", "space between thousands"),
        ("Jan-50", "the date"),
        ("2-Jan", "the date"),
        ("1/2/2024", "the date"),
        ("01.02.2024", "the date"),
        ("2024-01-02 00:00:00", "the date"),
        ("#DIV/0!", "spreadsheet error"),
        ("#¡VALOR!", "spreadsheet error"),
        ("Err:502", "spreadsheet error"),
        ("########", "too narrow"),
        ("1/sqrt(2)", "formula"),
        ("1e+", "digits in its exponent"),
        ("1/0", "not zero"),
        ("0/-000", "not zero"),
        ("inf", "finite"),
        ("(3.5)", "brackets"),
        ("3.5-", "at the end"),
        ("50%", "percent"),
        ("5 €", "currency"),
        ("３", "other than 0 to 9"),
        ("two", "a number such as"),
        ("NaN", "hole"),
        ("-inf", "hole"),
        ("", "hole"),
    ] {
        refused(
            table(format!("0,2,3\n{text},5\n7\n"), ""),
            &format!("line 2, column 1: … {cause}"),
        );
    }
    for text in [
        "1__/2_",
        "1_000",
        "0x10",
        "--1",
        "+-1",
        "1-",
        "(3)",
        "50%",
        "$5",
        "1.5/2",
        "1/2e3",
        "1/",
        "/2",
        "1///2",
        ".",
        "e5",
        "1.2.3",
        "１",
        "½",
        "1\u{a0}23",
        "0\u{a0}100",
        "1e2e3",
        "1e1.5",
    ] {
        refused(table(format!("0,{text}\n1\n"), ""), "line 1, column 2: found … expected");
        refused(number(text), "expected");
    }
    refused(number("1,234"), "expected a number");
}

#[test]
fn another_cell_can_prove_the_decimal_mark() {
    all_read_as(
        "0,617/500 / 5/2",
        "",
        &[
            "0;1,234\n2,5",
            "0;1.234\n2.5",
            "0\t1,234\n2,50",
            "0 1,234\n2,5",
            "0.000 1.234\n2.500",
            "0,\"1,234\"\n\"2,5\"",
            "0,1.234\n2.500",
        ],
    );
    all_read_as(
        "0,2469/2 / 1234567",
        "",
        &["0;1.234,5\n1.234.567", "0,\"1,234.5\"\n\"1,234,567\"", "0 1\u{a0}234,5\n1234567"],
    );
}

#[test]
fn a_number_with_two_readings_needs_the_flag() {
    let comma = "line 1, column 2: … 1.234 with --decimal comma and 1234 with --decimal point";
    let point = "line 1, column 2: … 1.234 with --decimal point and 1234 with --decimal comma";
    all_refused(
        "",
        &[
            ("0;1,234\n2", comma),
            ("0,\"1,234\"\n2", comma),
            ("0;1,234\n2.5", comma),
            ("0;1.234\n2", point),
            ("0\t1.234\n2", point),
            ("0 1.234\n2", point),
            ("0;1.234\n2,5", point),
            ("0,1.234\n\"2,5\"", point),
            ("0;1,5\n2.5", "line 2, column 1: … needs a decimal point … `1,5` at line 1, column 2"),
        ],
    );
    all_read_as("0,1234 / 2", "--decimal point", &["0;1,234\n2", "0,\"1,234\"\n2"]);
    all_read_as("0,1234 / 2", "--decimal ,", &["0;1.234\n2"]);
    all_read_as("0,617/500 / 2", "--decimal comma", &["0;1,234\n2"]);
    all_refused("--decimal comma", &[("0;1.5\n2", "line 1, column 2: … expected a decimal comma")]);
}

#[test]
fn decimals_of_fifteen_digits_are_reported() {
    let long = |file: &str, flags| read(file, flags).unwrap().long_decimals;
    assert!(long("0.5,0.30000000000000004\n1", ""));
    assert!(long("0.5,123456.123456789\n1", ""));
    assert!(long("[[0, 3.333333333333333e-1], [1]]", ""));
    assert!(!long("0.5,12345.123456789\n1", ""));
    assert!(!long("0,12345678901234567890\n1/12345678901234567890", ""));
    assert!(!long("0,0.30000000000000004\n1", "--round 9"));
}

#[test]
fn an_unknown_choice_lists_the_known_ones() {
    let error = "|".parse::<assignval::format::Delimiter>().unwrap_err();
    assert_eq!(error.to_string(), "found \"|\", expected one of comma, semicolon, tab, space");
}
