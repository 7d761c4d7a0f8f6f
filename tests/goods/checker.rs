//! Each clause of `assignval/2` is broken in turn, at every index, and the checker must name it.

use std::io::Cursor;

use assignval::format::{ReadOptions, read_any_certificate};
use assignval::goods::{
    AnyCertificate, AnyTable, Bid, Certificate, Evidence, Rejection, Shape, VerifyError, check,
    verify,
};
use assignval::{BigRational, LimitError, Limits, Rejection as Common};

use crate::{LIMITS, block, definition, simplex, smallest_whole_no, table, vector, whole};

fn judge(table: &AnyTable, certificate: Certificate) -> Result<(), Rejection> {
    verify(table, &AnyCertificate::Other(certificate), LIMITS).map_err(|error| match error {
        VerifyError::Wrong(rejection) => rejection,
        other => panic!("{other}"),
    })
}

pub fn weigh(table: &AnyTable, evidence: Evidence) -> Result<(), Rejection> {
    judge(table, Certificate::new(table.shape(), evidence))
}

macro_rules! rejects {
    ($outcome:expr, $($pattern:tt)+) => {
        let outcome = $outcome;
        assert!(matches!(&outcome, Err($($pattern)+)), "{outcome:?}");
    };
}
pub(crate) use rejects;

/// Tables of bids that each have the best weight for some good, on each kind of shape.
fn yeses() -> Vec<(AnyTable, Vec<Bid>)> {
    let cases = [
        (simplex(1, 3), vec![vec![5], vec![2], vec![-1]]),
        (simplex(3, 3), vec![vec![9, 1, 4], vec![2, 8, 0], vec![5, 3, 7]]),
        (simplex(4, 2), vec![vec![9, 1, 4, -2], vec![2, 8, 0, 6]]),
        (Shape::rectangle([3, 2], 3).unwrap(), vec![vec![9, 5], vec![2, 8], vec![5, 4]]),
        (
            Shape::rectangle([2, 2], 4).unwrap(),
            vec![vec![9, 5], vec![2, 8], vec![5, 4], vec![4, 6]],
        ),
    ];
    let case = |(shape, units): (Shape, Vec<Vec<i64>>)| {
        let g = definition(shape.goods(), &units);
        (table(shape, |x| g[x]), units.into_iter().map(|weights| Bid::new(weights, 1)).collect())
    };
    cases.map(case).into()
}

#[test]
fn the_shape_and_the_verdict_must_be_the_tables() {
    for (table, bids) in yeses() {
        let right = Certificate::new(table.shape(), Evidence::Bids(bids));
        judge(&table, right.clone()).unwrap();
        let Certificate { goods, phi, caps, .. } = right;
        let mut shapes = vec![(goods + 1, phi, caps), (goods - 1, phi, caps)];
        shapes.extend([(goods, phi + 1, caps), (goods, phi - 1, caps)]);
        shapes.extend(
            match caps {
                None => vec![Some([phi, phi])],
                Some([a, b]) => vec![None, Some([a - 1, b]), Some([a, b + 1])],
            }
            .into_iter()
            .map(|caps| (goods, phi, caps)),
        );
        for (goods, phi, caps) in shapes {
            let other = Certificate { goods, phi, caps, ..right.clone() };
            rejects!(judge(&table, other), Rejection::Shape { .. });
        }
        let lie = Certificate { assignment_valuation: false, ..right };
        rejects!(judge(&table, lie), Rejection::Common(Common::Verdict { claimed: false }));
    }
    for table in [smallest_whole_no(), block(&[[1, 0], [0, 0]]), block(&[[0, 0], [0, 1]])] {
        let AnyCertificate::Other(right) = check(&table, LIMITS).unwrap().certificate() else {
            panic!()
        };
        let lie = Certificate { assignment_valuation: true, ..right };
        rejects!(judge(&table, lie), Rejection::Common(Common::Verdict { claimed: true }));
    }
}

#[test]
fn each_version_is_for_its_own_shapes() {
    let triangle = table(simplex(2, 2), |_| 1);
    rejects!(weigh(&triangle, Evidence::Origin), Rejection::Format { .. });
    let first = check(&triangle, LIMITS).unwrap().certificate();
    verify(&triangle, &first, LIMITS).unwrap();
    for other in [table(simplex(3, 2), |_| 1), block(&[[1, 1], [1, 1]])] {
        rejects!(verify(&other, &first, LIMITS), VerifyError::Wrong(Rejection::Format { .. }));
    }
}

#[test]
fn bids_must_give_every_value() {
    for (right, bids) in yeses() {
        for wrong_at in right.shape().points() {
            for change in [-1, 1] {
                let nudge = |x: &[usize]| {
                    BigRational::new((change * i64::from(x == wrong_at)).into(), 7.into())
                };
                let table =
                    AnyTable::from_fn(right.shape(), |x| right.value(x).unwrap() + nudge(x));
                let outcome = weigh(&table.unwrap(), Evidence::Bids(bids.clone()));
                assert!(
                    matches!(outcome, Err(Rejection::Value { point, .. }) if point == wrong_at)
                );
            }
        }
    }
}

#[test]
fn each_bid_must_be_whole_and_right() {
    for (table, bids) in yeses() {
        let (goods, phi) = (table.shape().goods(), table.shape().phi() as i128);
        for at in 0..bids.len() {
            let with = |change: &dyn Fn(&mut Bid)| {
                let mut bids = bids.clone();
                change(&mut bids[at]);
                weigh(&table, Evidence::Bids(bids))
            };
            for supply in [0, -1, phi + 1, i128::MAX, i128::MIN] {
                let outcome = with(&|bid| bid.supply = supply);
                assert!(
                    matches!(outcome, Err(Rejection::Common(Common::Supply { index, .. })) if index == at)
                );
            }
            rejects!(with(&|bid| bid.supply = 2), Rejection::Common(Common::TotalSupply { .. }));
            let fewer = Evidence::Bids([&bids[..at], &bids[at + 1..]].concat());
            rejects!(weigh(&table, fewer), Rejection::Common(Common::TotalSupply { .. }));
            rejects!(with(&|bid| _ = bid.weights.pop()), Rejection::Length { .. });
            rejects!(with(&|bid| bid.weights.push(whole(0))), Rejection::Length { .. });
            for good in 0..goods {
                rejects!(with(&|bid| bid.weights[good] += whole(20)), Rejection::Value { .. });
            }
        }
    }
}

#[test]
fn any_bids_that_agree_with_a_rectangle_are_right() {
    let table = block(&[[0, 2], [2, 4]]);
    for bids in [vec![Bid::new([2, 2], 2)], vec![Bid::new([2, -7], 1), Bid::new([0, 2], 1)]] {
        weigh(&table, Evidence::Bids(bids)).unwrap();
    }
}

#[test]
fn the_origin_must_not_be_zero() {
    for (right, _) in yeses() {
        rejects!(weigh(&right, Evidence::Origin), Rejection::OriginIsZero);
        for origin in [-1, 1] {
            let wrong =
                table(right.shape(), |x| origin * i64::from(x.iter().all(|units| *units == 0)));
            weigh(&wrong, Evidence::Origin).unwrap();
        }
    }
}

#[test]
fn a_short_certificate_cannot_ask_for_endless_digits() {
    let (table, mut limits) = (table(simplex(4, 6), |_| 0), Limits::default());
    limits.max_total_digits = 10_000;
    let long = BigRational::from_integer(assignval::BigInt::from(10).pow(1000));
    let bids = Evidence::Bids(vec![Bid::new(vec![long.clone(); 4], 6)]);
    for evidence in [bids, Evidence::Prices { price: vector(&[1; 4]), step: long }] {
        let certificate = AnyCertificate::Other(Certificate::new(table.shape(), evidence));
        rejects!(
            verify(&table, &certificate, &limits),
            VerifyError::Limit(LimitError::TotalDigits { .. })
        );
    }
}

#[test]
fn a_certificate_of_the_wrong_form_is_unusable() {
    let read = |head: &str, evidence: &str| {
        let text = format!(
            r#"{{"format": "assignval/2", {head}, "assignment_valuation": false, "evidence": {{{evidence}}}}}"#
        );
        read_any_certificate(Cursor::new(text), &ReadOptions::default())
    };
    let (head, origin) = (r#""goods": 3, "phi": 2"#, r#""kind": "origin""#);
    read(head, origin).unwrap();
    for (head, evidence, message) in [
        (r#""phi": 2"#, origin, r#"without the key "goods""#),
        (r#""goods": 3"#, origin, r#"without the key "phi""#),
        (r#""goods": "3", "phi": 2"#, origin, "expected a JSON integer"),
        (r#""goods": 3, "goods": 3, "phi": 2"#, origin, "each key once"),
        (r#""goods": 3, "phi": 2, "note": 1"#, origin, "unknown key `note`"),
        (r#""goods": 2, "phi": 2, "caps": null"#, origin, "an array [a, b]"),
        (r#""goods": 2, "phi": 2, "caps": [1, 1, 1]"#, origin, "an array [a, b]"),
        (r#""goods": 2, "phi": 2, "caps": [1, -1]"#, origin, "expected a JSON integer"),
        (head, r#""kind": "origin", "value": "1""#, "unknown key `value`"),
        (head, r#""kind": "rhombus", "inequality": "2.3", "at": [0, 0]"#, r#""exchange" or"#),
        (head, r#""kind": "exchange", "at": [0, 0], "goods": [0, 0, 1, 2]"#, "of length 3"),
        (head, r#""kind": "exchange", "at": [0, 0, 0], "goods": [0, 1, 2]"#, "[i, j, k, l]"),
        (head, r#""kind": "exchange", "at": [0, 0, 0.5], "goods": [0, 0, 1, 2]"#, "JSON integer"),
        (head, r#""kind": "prices", "price": ["0", "1", "1", "1"], "step": "1""#, "of length 3"),
        (head, r#""kind": "prices", "price": ["1", "1", 1], "step": "1""#, "in quotes"),
        (head, r#""kind": "prices", "price": ["1", "1", "1"]"#, r#"without the key "step""#),
        (head, r#""kind": "bids", "bids": [{"weights": ["1", "1"], "supply": 2}]"#, "of length 3"),
        (head, r#""kind": "bids", "bids": [{"w1": "1", "w2": "1", "supply": 2}]"#, "key `w1`"),
    ] {
        let error = read(head, evidence).unwrap_err().to_string();
        assert!(error.contains(message), "{head}, {evidence}: {error}");
    }
}
