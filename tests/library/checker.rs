//! The checker accepts certificates that we would not write, and says why it refuses the others.

use assignval::{Certificate, Evidence, Inequality, Price, Rejection, Rhombus, Table, verify};

use crate::{SMALLEST_NEGATIVE, THREE_BIDS, bid_list, number, points, table};

fn certificate(f: &Table, evidence: Evidence) -> Certificate {
    let assignment_valuation = matches!(evidence, Evidence::Bids(_));
    Certificate { phi: f.phi(), assignment_valuation, evidence }
}

fn outcome(rows: &str, evidence: Evidence) -> Result<(), String> {
    let f = table(rows);
    verify(&f, &certificate(&f, evidence)).map_err(|rejection| rejection.to_string())
}

fn bids(list: &[(i64, i64, i128)]) -> Evidence {
    Evidence::Bids(bid_list(list))
}

fn rhombus(inequality: Inequality, k: usize, h: usize) -> Evidence {
    Evidence::Rhombus(Rhombus { inequality, k, h })
}

fn prices(p1: &str, p2: &str, step: &str) -> Evidence {
    Evidence::Prices { price: Price::new(number(p1), number(p2)), step: number(step) }
}

#[test]
fn right_certificates_that_we_would_not_write() {
    for (rows, evidence) in [
        (THREE_BIDS, bids(&[(2, 3, 1), (0, 2, 1), (1, 1, 1)])),
        ("0 1 2 / 2 3 / 4", bids(&[(1, 2, 1), (1, 2, 1)])),
        (SMALLEST_NEGATIVE, prices("1", "1", "1/1000")),
        (SMALLEST_NEGATIVE, prices("11/10", "1", "1/2")),
        // Tables that fail in more than one way.
        ("0 0 1 / 0 0 / 1", rhombus(Inequality::Eq2_5, 0, 0)),
        ("7 0 0 / 0 0 / 0", rhombus(Inequality::Eq2_3, 0, 0)),
        ("5 7 7 / 7 8 / 7", prices("1", "1", "1")),
    ] {
        assert_eq!(outcome(rows, evidence), Ok(()), "{rows}");
    }
}

#[test]
fn each_clause_is_named() {
    use Inequality::{Eq2_3, Eq2_4, Eq2_5};
    let huge = 10i128.pow(30);
    for (evidence, expected) in [
        (bids(&[]), "the supplies sum to 0, expected Φ = 3"),
        (bids(&[(0, 2, 2), (1, 1, 1), (2, 3, 1)]), "the supplies sum to 4"),
        (bids(&[(0, 2, 1), (1, 1, 1), (2, 3, 1), (5, 5, 0)]), "bid 4 has supply 0"),
        (bids(&[(1, 1, -1), (0, 2, 1), (1, 1, 2), (2, 3, 1)]), "bid 1 has supply -1"),
        (bids(&[(0, 2, 1), (1, 1, huge)]), "bid 2 has supply 1000000000000000000000000000000"),
        (bids(&[(0, 1, 1), (1, 2, 1), (2, 3, 1)]), "f(2, 1) = 5, but the bids give 4"),
        (bids(&[(0, 2, 1), (1, 1, 1), (2, 5, 1)]), "f(0, 1) = 3, but the bids give 5"),
        (Evidence::Origin, "the empty bundle, but that is 0"),
        (rhombus(Eq2_3, 0, 0), "(2.3) at (k, h) = (0, 0) does not fail: 4 ≤ 5"),
        (rhombus(Eq2_4, 0, 0), "(2.4) at (k, h) = (0, 0) does not fail: 6 ≤ 6"),
        (rhombus(Eq2_5, 1, 0), "(2.5) at (k, h) = (1, 0) does not fail: 9 ≤ 9"),
        (rhombus(Eq2_3, 1, 1), "lies outside the table"),
        (rhombus(Eq2_4, usize::MAX, 1), "lies outside the table"),
        (prices("1", "1", "0"), "the step is 0"),
        (prices("1", "1", "-1"), "the step is -1"),
        (prices("1", "1", "1"), "does not fail at this price and step: 11 ≥ 10"),
    ] {
        let message = outcome(THREE_BIDS, evidence).unwrap_err();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn the_size_and_the_verdict_must_match() {
    let f = table("1 1 / 1");
    let right = certificate(&f, Evidence::Origin);
    assert!(verify(&f, &right).is_ok());
    let wrong = Certificate { phi: 2, ..right.clone() };
    assert!(matches!(verify(&f, &wrong), Err(Rejection::Phi { certificate: 2, table: 1 })));
    let wrong = Certificate { assignment_valuation: true, ..right.clone() };
    assert!(matches!(verify(&f, &wrong), Err(Rejection::Verdict { claimed: true })));
    let wrong = Certificate { evidence: bids(&[(1, 1, 1)]), ..right };
    assert!(matches!(
        verify(&table("0 1 / 1"), &wrong),
        Err(Rejection::Verdict { claimed: false })
    ));
}

#[test]
fn a_wrong_value_is_found_at_every_point() {
    let f = table(THREE_BIDS);
    let right = certificate(&f, bids(&[(0, 2, 1), (1, 1, 1), (2, 3, 1)]));
    for wrong in points(3) {
        let nudge = |x| if x == wrong { crate::thin() } else { number("0") };
        let g = Table::from_fn(3, |x1, x2| f.value(x1, x2).unwrap() + nudge((x1, x2))).unwrap();
        let Err(Rejection::Value { x1, x2, .. }) = verify(&g, &right) else { panic!("{g}") };
        assert_eq!((x1, x2), wrong);
    }
}

#[test]
fn the_six_maxima_are_right_whatever_the_shape_of_a_row() {
    for code in 0..5usize.pow(4) {
        let f = |x1: usize, x2: usize| match x2 {
            1 => [-9, 0, 3, 5, 14][code / 5usize.pow(x1 as u32) % 5],
            _ => 0,
        };
        let u = |(p1, p2): (i64, i64)| {
            points(4).map(|(x1, x2)| f(x1, x2) - p1 * x1 as i64 - p2 * x2 as i64).max().unwrap()
        };
        let [left, right]: [i64; 2] = [[(0, 1), (1, 0), (2, 2)], [(2, 1), (1, 2), (0, 0)]]
            .map(|side| side.map(u).iter().sum());
        let table = Table::from_fn(4, f).unwrap();
        match verify(&table, &certificate(&table, prices("1", "1", "1"))) {
            Ok(()) => assert!(left < right, "{table}"),
            Err(why) => {
                assert!(why.to_string().ends_with(&format!(" {left} ≥ {right}")), "{table}")
            }
        }
    }
}
