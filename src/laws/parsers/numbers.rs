//! Numbers at the edges of machine arithmetic, in each notation and in each kind of file.
//!
//! The readers have fast paths for short numbers, which random text seldom enters at their edges.
//! Here a number's value is chosen first and then written out, so the right reading is known.

use std::io::Cursor;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Signed;

use crate::format::{Decimal, ReadOptions, Rounding, read, read_any_bids, read_number};
use crate::generate::Dice;
use crate::laws::{Outcome, Violation};

/// A file with six values in it. Each `#` stands for a value, and the first is at the origin.
struct Template {
    text: &'static str,
    /// Whether a comma may be part of a number, and so whether a decimal comma may be used.
    allows_comma: bool,
    /// Whether the values are bare JSON numbers, which have few notations.
    is_bare_json: bool,
    has_bids: bool,
}

const fn table(text: &'static str, allows_comma: bool) -> Template {
    Template { text, allows_comma, is_bare_json: false, has_bids: false }
}

const TEMPLATES: [Template; 10] = [
    table("#,#,#\n#,#\n#\n", false),
    table("#;#;#\n#;#\n#\n", true),
    table("#\t#\t#\r\n#\t#\r\n#", true),
    table("x1,x2,value\n0,0,#\n1,0,#\n2,0,#\n0,1,#\n1,1,#\n0,2,#\n", false),
    table("x1,value\n0,\"#\"\n1,\"#\"\n2,\"#\"\n3,\"#\"\n4,\"#\"\n5,\"#\"\n", true),
    table(r##"{"rows": [["#", "#", "#"], ["#", "#"], ["#"]]}"##, false),
    Template { is_bare_json: true, ..table("[[#, #, #], [#, #], [#]]", false) },
    Template { has_bids: true, ..table("w1,w2,supply\n#,#,1\n#,#,1\n#,#,1\n", false) },
    Template { has_bids: true, ..table("w1;w2;w3;supply\n#;#;#;1\n#;#;#;1\n", true) },
    Template {
        text: r#"{"goods": 6, "bidlists": [[{"weight": 1, "vector": [#, #, #, #, #, #]}]]}"#,
        allows_comma: false,
        is_bare_json: true,
        has_bids: true,
    },
];

/// Each number is read as exactly its value, alone and in a file, or is rounded as the options ask.
/// Only a file whose decimal mark is not given, and which may be read with either, may be refused.
pub(super) fn numbers(dice: &mut Dice) -> Outcome {
    let template = dice.pick(&TEMPLATES);
    let mark =
        if template.allows_comma && dice.one_in(2) { Decimal::Comma } else { Decimal::Point };
    let with_mark = ReadOptions { decimal: Some(mark), ..ReadOptions::default() };

    let (mut file, mut values) = (template.text.to_string(), Vec::new());
    while file.contains('#') {
        let (text, value) = numeral(dice, template, mark);
        // A number outside a file, such as a price on the command line, never has a comma.
        let alone = read_number(&text, &with_mark);
        if mark == Decimal::Point && !text.contains(',') && alone.as_ref() != Ok(&value) {
            return Err(Violation::new(format!("# violated: {text} is {value}, not {alone:?}")));
        }
        file = file.replacen('#', &text, 1);
        values.push(value);
    }

    let rounding = match dice.up_to(3) {
        1 => Some(Rounding::Places(dice.between(0, 20) as u32)),
        2 => Some(Rounding::MaxDenominator(1 + dice.up_to(30))),
        _ => None,
    };
    for options in [ReadOptions { rounding, ..with_mark }, ReadOptions::default()] {
        let found: Result<Vec<BigRational>, _> = match template.has_bids {
            true => read_any_bids(Cursor::new(&file), &options)
                .map(|reading| reading.value.iter().flat_map(|bid| bid.weights).collect()),
            false => read::table(&mut Cursor::new(&file), &options)
                .map(|reading| reading.value.entries().map(|(_, value)| value).collect()),
        };
        let may_be_refused = options.decimal.is_none() && template.allows_comma;
        let rounding = options.rounding;
        let is_right = |found: &Vec<_>| {
            found.len() == values.len()
                && found.iter().zip(&values).all(|(a, b)| is_rounded(a, b, rounding))
        };
        if !found.as_ref().map_or(may_be_refused, is_right) {
            let message =
                format!("# violated: {values:?} with {rounding:?} is not {found:?}\n{file}");
            return Err(Violation::new(message));
        }
    }
    Ok(())
}

/// Whether `found` is a nearest number to `value` of those that the rounding allows. Of two
/// decimals that are equally near, it must be the even one.
fn is_rounded(found: &BigRational, value: &BigRational, rounding: Option<Rounding>) -> bool {
    let is_nearest =
        |scale: BigInt| (found - value).abs() <= ((value * &scale).round() / scale - value).abs();
    match rounding {
        Some(Rounding::Places(places)) => {
            let scale = BigInt::from(10).pow(places);
            let (digits, is_tie) = (found * &scale, *(value * &scale).denom() == 2.into());
            digits.is_integer() && (!is_tie || digits.numer().is_even()) && is_nearest(scale)
        }
        Some(Rounding::MaxDenominator(most)) => {
            *found.denom() <= most.into() && (1..=most).all(|den| is_nearest(den.into()))
        }
        _ => found == value,
    }
}

/// The digits of a whole number that is small, or next to a power of 2 or 10, or of any length.
fn digits(dice: &mut Dice) -> String {
    let edge = match dice.up_to(3) {
        0 => return dice.up_to(255).to_string(),
        1 => BigInt::from(1) << *dice.pick(&[15, 16, 24, 31, 32, 53, 62, 63, 64, 127, 128]),
        2 => BigInt::from(10).pow(dice.between(1, 40) as u32),
        _ => return "9081726354453627189081726354453627189081"[..dice.between(1, 40)].into(),
    };
    (edge + dice.up_to(4) - 2u8).to_string()
}

fn value_of(digits: &str) -> BigRational {
    digits.parse::<BigInt>().expect("these are decimal digits").into()
}

/// A number as it is written, and its value.
fn numeral(dice: &mut Dice, template: &Template, mark: Decimal) -> (String, BigRational) {
    let (text, value) = match template.is_bare_json || !dice.one_in(3) {
        // Bare digits take the quickest paths, so they are common.
        true if dice.one_in(3) => {
            let digits = digits(dice);
            (digits.clone(), value_of(&digits))
        }
        true => decimal(dice, template, mark),
        false => fraction(dice),
    };
    let signs: &[&str] =
        if template.is_bare_json { &["", "-"] } else { &["", "-", "+", "−", "–"] };
    let sign = *dice.pick(signs);
    (format!("{sign}{text}"), if matches!(sign, "-" | "−" | "–") { -value } else { value })
}

fn fraction(dice: &mut Dice) -> (String, BigRational) {
    let (above, below) = (digits(dice), digits(dice));
    let below = if below == "0" { "1".into() } else { below };
    let bar = *dice.pick(&["/", "/", "//", "/-"]);
    let value = value_of(&above) / value_of(&below);
    (format!("{above}{bar}{below}"), if bar == "/-" { -value } else { value })
}

/// A whole number or a decimal, with or without groups of thousands or an exponent.
fn decimal(dice: &mut Dice, template: &Template, mark: Decimal) -> (String, BigRational) {
    let (point, group) = if mark == Decimal::Comma { (",", ".") } else { (".", ",") };
    let power_of_ten = |exponent: i32| value_of("10").pow(exponent);

    let digits = digits(dice);
    let places = if dice.one_in(2) { dice.between(1, 20) } else { 0 };
    let mut value = value_of(&digits) * power_of_ten(-(places as i32));
    let padded = format!("{digits:0>width$}", width = places + 1);
    let (whole, part) = padded.split_at(padded.len() - places);
    let (mut whole, mut exponent) = (whole.to_string(), String::new());
    match dice.up_to(5) {
        2 if !template.is_bare_json => whole.insert_str(0, &"0".repeat(dice.between(1, 20))),
        3 if template.allows_comma => {
            let group = *dice.pick(&[group, "\u{a0}", "\u{2009}", "\u{202f}", "\u{2007}"]);
            for place in (1..whole.len()).rev().skip(2).step_by(3) {
                whole.insert_str(place, group);
            }
        }
        4 | 5 => {
            let power = dice.between(0, 40) as i32 * *dice.pick(&[1, -1, 9, -9]);
            value *= power_of_ten(power);
            exponent = match dice.up_to(2) {
                0 => format!("E{power:+03}"),
                1 if !template.is_bare_json => format!("*^{power}"),
                _ => format!("e{power}"),
            };
        }
        _ => {}
    }
    let zeros = if dice.one_in(4) { "0".repeat(dice.between(1, 18)) } else { String::new() };
    // `5.` and `.5` are numbers too.
    let is_loose = mark == Decimal::Point && !template.is_bare_json && dice.one_in(4);
    let point = if part.is_empty() && zeros.is_empty() && !is_loose { "" } else { point };
    let whole = if is_loose && whole == "0" && !part.is_empty() { "" } else { &whole };
    (format!("{whole}{point}{part}{zeros}{exponent}"), value)
}
