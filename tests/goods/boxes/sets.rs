//! Each clause of the evidence of sets.

use std::io::Cursor;

use assignval::ops::{self, Input, ReadOptions, Source, Table};

use super::{certificate, cut, full, k4, size, table};
use crate::LIMITS;

const TRIANGLES: &str = "[[1, 2, 4], [1, 3, 5], [2, 3, 6], [4, 5, 6]]";

/// Why a certificate is wrong or unusable, or the word `right`.
fn outcome(table: &Input<Table>, json: &str) -> String {
    match ops::read_certificate(Source::new(Cursor::new(json)), &ReadOptions::default()) {
        Err(error) => format!("unusable: {error}"),
        Ok(read) => ops::verify(table, &read.answer, LIMITS)
            .unwrap()
            .answer
            .flaw()
            .unwrap_or("right")
            .into(),
    }
}

#[test]
fn each_clause_is_required() {
    let (k4, right) = (k4(), certificate(&k4()));
    for (old, new, expected) in [
        (
            TRIANGLES,
            "[[4, 2, 1, 1], [1, 3, 5], [2, 3, 6], [4, 5, 6], [4, 5, 6], [1, 2, 3, 4]]",
            "right",
        ),
        (r#""step": "1""#, r#""step": "1/3""#, "right"),
        (r#""step": "1""#, r#""step": "0""#, "expected a positive step"),
        (r#""step": "1""#, r#""step": "-1""#, "expected a positive step"),
        (TRIANGLES, "[]", "has no set"),
        ("[4, 5, 6]", "[4, 5, 7]", "names good 7"),
        ("[4, 5, 6]", "[4, 5, 18446744073709551615]", "names good 18446744073709551615"),
        (", [4, 5, 6]", "", "does not fail at this price and step: 9 ≥ 9"),
        ("[4, 5, 6]", "[4, 5, 6], []", "0 ≥ 0"),
        ("[4, 5, 6]", "[4, 5]", "{4, 5} lowered, every best bundle has good 4 at its cap"),
        (r#"["1", "1","#, r#"["-1", "1","#, "good 1 at its cap"),
        ("false", "true", "does not match the evidence"),
        (r#""phi": 6"#, r#""phi": 5"#, "Φ = 5"),
        ("[1, 1, 1, 1, 1, 1]", "[1, 1, 1, 1, 1, 2]", "caps (1, 1, 1, 1, 1, 2)"),
        (r#""caps": [1, 1, 1, 1, 1, 1], "#, "", "the certificate has 6 goods, Φ = 6"),
        ("[1, 1, 1, 1, 1, 1]", "[1, 1]", "unusable"),
        (r#"["1", "1","#, r#"["1","#, "unusable"),
        ("[4, 5, 6]", "[-4]", "unusable"),
        ("[4, 5, 6]", "4", "unusable"),
        (r#""kind": "sets""#, r#""kind": "prices""#, "unusable"),
        ("assignval/3", "assignval/2", "unusable"),
    ] {
        assert!(right.contains(old), "{old} in {right}");
        let outcome = outcome(&k4, &right.replacen(old, new, 1));
        assert!(outcome.contains(expected), "{new}: {outcome}");
    }
}

fn refutation(caps: &[usize], phi: usize, price: &str, sets: &str) -> String {
    let (goods, price) = (caps.len(), vec![price; caps.len()]);
    format!(
        r#"{{"format": "assignval/3", "goods": {goods}, "phi": {phi}, "caps": {caps:?}, "assignment_valuation": false,
        "evidence": {{"kind": "sets", "price": {price:?}, "step": "1", "sets": {sets}}}}}"#
    )
}

/// Bids give this table, yet the inequality fails on it for any three single goods.
#[test]
fn a_price_must_be_free_in_each_good() {
    let any_two = table(&full(&[1; 5]), |x| size(x).min(2));
    for good in 1..=3 {
        let sets = format!("{:?}", [[good], [good + 1], [good + 2]]);
        let outcome = outcome(&any_two, &refutation(&[1; 5], 5, "1", &sets));
        assert!(outcome.contains(&format!("good {good} at its cap")), "{outcome}");
    }
}

/// With room for three of each good this is a simplex, which the single goods refute at this price.
#[test]
fn a_good_with_no_cap_may_be_at_phi_and_a_set_may_hold_good_0() {
    let value = |x: &[usize]| match size(&x[..3]) {
        0 => 0,
        _ if x.contains(&3) => 3,
        units => units + 1,
    };
    let caps = [3, 3, 3, 1];
    let json = refutation(&caps, 3, "1", "[[0], [1], [2], [3]]");
    assert_eq!(outcome(&table(&cut(&caps, 3), value), &json), "right");
    let json = refutation(&[3; 3], 3, "1", "[[0], [1], [2], [3]]");
    assert!(outcome(&table(&cut(&[3; 3], 3), value), &json).contains("cannot be for a table"));
}

#[test]
fn bids_are_compared_at_every_bundle_of_a_box() {
    let domain = cut(&[2, 1, 3], 4);
    let value = |x: &[usize]| size(x).min(2) + size(&x[1..]);
    let right = certificate(&table(&domain, value));
    assert_eq!(outcome(&table(&domain, value), &right), "right");
    for bundle in domain.points() {
        let changed = table(&domain, |x| value(x) + i64::from(x == bundle));
        assert!(outcome(&changed, &right).contains("but the bids give"), "{bundle:?}");
    }
}
