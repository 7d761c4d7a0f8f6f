//! Each limit, on both of its sides.

use std::io::Cursor;

use assignval::BigInt;
use assignval::format::read_certificate;

use crate::{TABLE, all_read_as, all_refused, bids, options, read, refused, table};

#[test]
fn digits() {
    for within in ["99999", "1e4", "1e-4", "0.0001", "99999/99998", "-1.2345"] {
        assert!(read(format!("0,{within}\n0"), "--max-digits 5").is_ok(), "{within}");
    }
    for past in ["100000", "1e5", "1e-5", "0.00001", "1/100000", "100000/3", "1.23456"] {
        refused(
            table(format!("0,{past}\n0"), "--max-digits 5"),
            "line 1, column 2: … limit of 5 digits",
        );
    }
    for past in ["1e999999999", "1e-999999999", "0e99999999999999999999999", &"7".repeat(200_001)] {
        refused(table(format!("0,{past}\n0"), ""), "limit of 200000 digits … --max-digits");
    }
    let longest = "7".repeat(200_000);
    assert_eq!(table(format!("0,{longest}\n0"), ""), Ok(format!("0,{longest} / 0")));
}

#[test]
fn exponents_of_a_whole_file() {
    let file = |exponent: u32, rows| {
        format!("w1,w2,supply\n{}", format!("1e{exponent},0,1\n").repeat(rows))
    };
    assert!(bids(file(500, 50), "--max-digits 1000").is_ok());
    refused(
        bids(file(500, 51), "--max-digits 1000"),
        "line 52, column 1: … exponents … --max-digits",
    );
    assert!(bids(file(308, 1000), "--max-digits 1000").is_ok());
}

#[test]
fn phi() {
    let files = [
        "0,2,3\n4,5\n7",
        "7\n4,5\n0,2,3",
        "[[0,2,3],[4,5],[7]]",
        "x1,x2,value\n0,0,0\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n0,2,7",
    ];
    all_read_as(TABLE, "--max-phi 2", &files);
    all_read_as("0,2 / 4", "--max-phi 1 --phi 1", &files);
    all_refused("--max-phi 1", &files.map(|file| (file, "limit of 1; --max-phi raises it")));
    all_refused("--phi 10001", &[(files[0], "limit of 10000")]);
    let far = "x1,x2,value\n0,0,0\n1000000000,0,1";
    all_refused("", &[(far, "line 3, column 1: … limit of 10000")]);
    all_refused("--max-phi 1000000000", &[(far, "fit in the memory")]);
    let most = format!("--max-phi {0} --phi {0}", usize::MAX);
    all_refused(&most, &files.map(|file| (file, "expected")));
}

#[test]
fn json_nesting() {
    let nested = |depth| "[".repeat(depth) + &"]".repeat(depth);
    let beside_rows =
        |depth| format!(r#"{{"a": {}, "b": "\"[[", "rows": [[0,2],[4]]}}"#, nested(depth));
    all_read_as("0,2 / 4", "", &[&beside_rows(64)]);
    all_refused(
        "",
        &[(&beside_rows(65), "limit of 64 levels"), (&nested(1_000_000), "limit of 64 levels")],
    );
    refused(bids(nested(1_000_000), ""), "limit of 64 levels");
    let certificate = read_certificate(Cursor::new(nested(1_000_000)), &options(""));
    refused(certificate.map_err(|error| error.to_string()), "limit of 64 levels");
}

#[test]
fn a_long_continued_fraction_is_read_and_rounded() {
    let (mut a, mut b) = (BigInt::from(1), BigInt::from(1));
    for _ in 0..24_000 {
        (a, b) = (b.clone(), a + b);
    }
    let file = format!("0,{b}/{a}\n0");
    assert_eq!(table(&file, ""), Ok(format!("0,{b}/{a} / 0")));
    assert_eq!(table(&file, "--max-denominator 100").unwrap(), "0,144/89 / 0");
}

#[test]
fn digits_of_a_whole_file() {
    // Each value has 101 digits.
    let (grid, list) = ("0,1e100\n2e100", "w1,w2,supply\n1e100,2e100,1");
    assert!(
        table(grid, "--max-total-digits 210").and(bids(list, "--max-total-digits 210")).is_ok()
    );
    refused(table(grid, "--max-total-digits 190"), "line 2, column 1: … --max-total-digits");
    refused(bids(list, "--max-total-digits 190"), "line 2, column 2: … --max-total-digits");
    refused(table("0,1/3\n2/3", "--max-total-digits 190 --round 100"), "--max-total-digits");
}

#[test]
fn cells_in_a_row() {
    for (start, cell) in [("", "0,"), ("", "0 "), ("", "\"0\";"), ("[[", "0,")] {
        let line = start.to_owned() + &cell.repeat(1_100_000);
        refused(table(&line, ""), "1: found over 1048576 cells in a row … --max-phi raises it");
    }
    let wide = format!("0,2,{}\n4", "9,".repeat(1_100_000));
    all_read_as("0,2 / 4", "--range A:B", &[&wide]);
}

#[test]
fn a_header_that_is_too_wide_names_the_limit() {
    let weights: String = (1..=16_384).map(|good| format!("w{good},")).collect();
    let ones = "1,".repeat(16_384);
    for header in [format!("{weights}supply"), format!("supply,{}", weights.trim_end_matches(','))]
    {
        let file = std::io::Cursor::new(format!("{header}\n{ones}1\n"));
        let error = assignval::format::read_any_bids(file, &Default::default()).unwrap_err();
        assert!(error.to_string().contains("the limit of 16384"), "{error}");
    }
}
