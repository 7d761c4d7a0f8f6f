//! Each clause of a certificate but those of trees: one that just meets it, and one that just fails.

use std::io::Cursor;

use assignval::Table;
use assignval::fit::{FitCertificate, verify_fit};
use assignval::format::{ReadOptions, read_fit_certificate, write_fit_certificate};

use crate::{NEGATIVE, table};

const EXAMPLE: &str = r#"{"format": "assignval-fit/1", "phi": 2, "bids": [{"w1": "1/2", "w2": "-1/2", "supply": 1}, {"w1": "7/4", "w2": "9/4", "supply": 1}], "distance": "1/4", "lower_bound": "1/4", "proof": {"kind": "tree", "nodes": [{"hall": [[0, 0]]}]}}"#;

pub fn read(text: &str) -> Result<FitCertificate, String> {
    read_fit_certificate(Cursor::new(text), &ReadOptions::default()).map_err(|e| e.to_string())
}

/// The reason for rejection, or `right`.
pub fn judge(table: &Table, text: &str) -> String {
    verify_fit(table, &read(text).unwrap()).map_or_else(|why| why.to_string(), |()| "right".into())
}

/// A certificate for bids of weight 0, which are as far from a table as its largest value.
pub fn with_proof(table: &Table, bound: &str, proof: &str) -> String {
    let phi = table.phi();
    let values = (0..=phi).flat_map(|x1| (0..=phi).filter_map(move |x2| table.value(x1, x2)));
    let distance = values.map(|value| value.clone().max(-value)).max().unwrap();
    format!(
        r#"{{"format": "assignval-fit/1", "phi": {phi}, "distance": "{distance}", "proof": {proof},
        "bids": [{{"w1": "0", "w2": "0", "supply": {phi}}}], "lower_bound": "{bound}"}}"#
    )
}

#[track_caller]
pub fn proofs(cases: &[(&str, &str, &str, &str)]) {
    for (rows, bound, proof, expected) in cases {
        let said = judge(&table(rows), &with_proof(&table(rows), bound, proof));
        assert!(said.contains(expected), "{rows}, {bound}, {proof}: {said}");
    }
}

#[test]
fn the_bids_and_their_distance() {
    for (from, to, expected) in [
        ("", "", "right"),
        (r#""phi": 2"#, r#""phi": 3"#, "the certificate has Φ = 3"),
        (r#"/2", "supply": 1"#, r#"/2", "supply": 0"#, "bid 1 has supply 0"),
        (r#"/4", "supply": 1"#, r#"/4", "supply": -1"#, "bid 2 has supply -1"),
        (r#"/4", "supply": 1"#, r#"/4", "supply": 2"#, "the supplies sum to 3"),
        (r#"{"w1": "1/2", "w2": "-1/2", "supply": 1}, "#, "", "the supplies sum to 1"),
        (r#""distance": "1/4""#, r#""distance": "1/3""#, "that of the bids is 1/4, at (1, 0)"),
        (r#""distance": "1/4""#, r#""distance": "1/5""#, "that of the bids is 1/4"),
        (r#""distance": "1/4""#, r#""distance": "-1/4""#, "that of the bids is 1/4"),
        (r#""distance": "1/4""#, r#""distance": "2/8""#, "right"),
        (r#""-1/2""#, r#""-3/4""#, "that of the bids is 1/2, at (0, 2)"),
        (r#"bound": "1/4""#, r#"bound": "-1/4""#, "expected at least 0"),
        (r#"bound": "1/4""#, r#"bound": "0""#, "right"),
    ] {
        let said = judge(&table(NEGATIVE), &EXAMPLE.replacen(from, to, 1));
        assert!(said.contains(expected), "{to}: {said}");
    }
}

#[test]
fn the_distance_counts_every_point() {
    let exact = table("0 0 0 0 / 0 0 0 / 0 0 / 0");
    let certificate = with_proof(&exact, "0", r#"{"kind": "origin"}"#);
    for (x1, x2) in (0..=3).flat_map(|x1| (0..=3 - x1).map(move |x2| (x1, x2))) {
        for by in [-1, 1] {
            let off = Table::from_fn(3, |i, j| if (i, j) == (x1, x2) { by } else { 0 }).unwrap();
            assert!(judge(&off, &certificate).ends_with(&format!("is 1, at ({x1}, {x2})")));
        }
    }
}

#[test]
fn origin() {
    let origin = r#"{"kind": "origin"}"#;
    proofs(&[
        ("-2 1 / 1", "2", origin, "right"),
        ("-2 1 / 1", "2.001", origin, "exceeds |f(0, 0)| = 2"),
        (NEGATIVE, "0", origin, "right"),
        (NEGATIVE, "1e-30", origin, "exceeds |f(0, 0)| = 0"),
    ]);
}

#[test]
fn prices() {
    let at = |step| format!(r#"{{"kind": "prices", "price": ["1", "1"], "step": "{step}"}}"#);
    proofs(&[
        (NEGATIVE, "1/6", &at("1"), "right"),
        (NEGATIVE, "0.1667", &at("1"), "less the left is 1, expected"),
        (NEGATIVE, "0", &at("0"), "the step is 0"),
        // A negative step would swap the sides, and so refute the single bid (1, 1).
        ("0 1 / 1", "1/6", &at("-1"), "the step is -1"),
        ("0 1 / 1", "0", &at("1"), "less the left is -1"),
        // None of the six utilities is 0: they are 9, 9 and 7, against 8, 8 and 9.
        ("0 9 / 9", "1/6", &at("1"), "less the left is 0"),
        // The origin counts as 0, whatever the table has there.
        ("9 2 2 / 2 3 / 2", "1/6", &at("1"), "right"),
        ("-9 2 2 / 2 3 / 2", "0.1667", &at("1"), "less the left is 1, expected"),
    ]);
}

#[test]
fn what_is_read_is_written_back() {
    let hall = r#"{"kind": "tree", "nodes": [{"hall": [[0, 0]]}]}"#;
    for proof in [
        hall,
        r#"{"kind": "origin"}"#,
        r#"{"kind": "prices", "price": ["1", "-2/3"], "step": "5"}"#,
        r#"{"kind": "tree", "nodes": [{"split": ["2.5", 1, 2]}, {"sum": [[["2.4", 3, 4], "-1/2"]]}]}"#,
    ] {
        let (text, mut written) = (EXAMPLE.replace(hall, proof), Vec::new());
        write_fit_certificate(&mut written, &read(&text).unwrap()).unwrap();
        assert_eq!(String::from_utf8(written).unwrap(), text + "\n");
    }
}

#[test]
fn bad_syntax_is_an_error_that_says_what_was_expected() {
    for (from, to, expected) in [
        ("fit/1", "fit/2", "expected the format version"),
        (r#""distance": "1/4", "#, "", r#"without the key "distance""#),
        (r#""distance": "1/4""#, r#""distance": 0.25"#, "a rational in quotes"),
        (r#""phi": 2"#, r#""phi": 2, "phi": 2"#, "again"),
        (r#""phi": 2"#, r#""phi": 2, "optimal": true"#, "unknown key"),
        (r#""tree""#, r#""rhombus""#, r#""origin", "prices" or "tree""#),
        (r#"{"hall": [[0, 0]]}"#, "{}", "the one key"),
        (r#"{"hall""#, r#"{"sum": [], "hall""#, "unknown key"),
        ("[[0, 0]]", "[[0, 0, 0]]", "an array [k, h]"),
        ("[[0, 0]]", "[[-1, 0]]", "a JSON integer"),
        (r#""hall": [[0, 0]]"#, r#""split": ["2.6", 0, 0]"#, r#""2.3", "2.4" or "2.5""#),
        (r#""hall": [[0, 0]]"#, r#""split": ["2.3", 0]"#, "a rhombus, such as"),
        (r#""hall": [[0, 0]]"#, r#""sum": [["2.3", 0, 0]]"#, "a rhombus and its multiplier"),
    ] {
        let said = read(&EXAMPLE.replace(from, to)).unwrap_err();
        assert!(said.contains(expected) && said.contains("line 1"), "{to}: {said}");
    }
}
