//! The checker of `assignval-fit/2`: each clause has a certificate that only it rejects.

use std::io::Cursor;

use assignval::ops::{self, Limits, ReadOptions, Source};

use crate::partial;

/// Complements: three values must move by 1/3 between them. The empty bundle is left out.
const COMPLEMENTS: &str = "x1,x2,value / 1,0,1 / 0,1,1 / 1,1,3 / 2,0,2 / 0,2,2 / 2,2,5";
const RIGHT: &str = r#"{"format": "assignval-fit/2", "goods": 2, "phi": 4,
    "bids": [{"weights": ["1", "1"], "supply": 3}, {"weights": ["1", "0"], "supply": 1}],
    "distance": "1", "lower_bound": "0", "proof": {"kind": "origin"}}"#;

/// Why the certificate is wrong, or nothing if it is right. It is an error if it cannot be read.
fn judge(table: &str, certificate: &str) -> Result<String, String> {
    let source = Source::new(Cursor::new(certificate));
    let certificate =
        ops::read_certificate(source, &ReadOptions::default()).map_err(|it| it.to_string())?;
    let report = ops::verify_partial(&partial(table), &certificate.answer, &Limits::default());
    Ok(report.unwrap().answer.flaw().unwrap_or_default().into())
}

#[track_caller]
fn assert_flaw(table: &str, certificate: &str, expected: &str) {
    let flaw = judge(table, certificate).unwrap();
    assert!(
        flaw.contains(expected) && flaw.is_empty() == expected.is_empty(),
        "{flaw}: {certificate}"
    );
}

fn proving(bound: &str, proof: &str) -> String {
    let old = r#""0", "proof": {"kind": "origin"}"#;
    RIGHT.replace(old, &format!(r#""{bound}", "proof": {proof}"#))
}

fn sum(terms: &str) -> String {
    format!(r#"{{"kind": "sum", "terms": [{terms}]}}"#)
}

#[test]
fn each_clause_on_the_bids_is_checked() {
    for (old, new, flaw) in [
        ("", "", ""),
        (r#""phi": 4"#, r#""phi": 3"#, "a bundle of 4 units"),
        (r#""phi": 4"#, r#""phi": 5"#, "sum to 4, expected Φ = 5"),
        (r#""supply": 3"#, r#""supply": 4"#, "sum to 5"),
        (r#""supply": 3"#, r#""supply": 5"#, "bid 1 has supply 5"),
        (r#""supply": 1"#, r#""supply": 0"#, "bid 2 has supply 0"),
        (r#""supply": 1"#, r#""supply": -1"#, "bid 2 has supply -1"),
        (r#""distance": "1""#, r#""distance": "2""#, "that of the bids is 1, at (1, 1)"),
        (r#""distance": "1""#, r#""distance": "99/100""#, "that of the bids is 1"),
        (r#"["1", "0"]"#, r#"["-1", "-2"]"#, "that of the bids is 3, at (2, 2)"),
        (r#""lower_bound": "0""#, r#""lower_bound": "-1/9""#, "expected at least 0"),
        (r#""lower_bound": "0""#, r#""lower_bound": "1/9""#, "exceeds 0"),
    ] {
        assert_flaw(COMPLEMENTS, &RIGHT.replacen(old, new, 1), flaw);
    }
    assert_flaw("x1,value / 2,1", RIGHT, "has 2 goods, but the table has 1");
    let huge = RIGHT.replace("4,", "18446744073709551615,").replace("3}", "18446744073709551614}");
    assert_flaw(COMPLEMENTS, &huge, "");
}

#[test]
fn the_empty_bundle_counts_in_the_distance_but_is_0_in_every_inequality() {
    let table = format!("{COMPLEMENTS} / 0,0,-1");
    assert_flaw(&table, &proving("1", r#"{"kind": "origin"}"#), "");
    assert_flaw(&table, &proving("1.01", r#"{"kind": "origin"}"#), "exceeds 1,");
    assert_flaw(&table.replace("-1", "-2"), RIGHT, "that of the bids is 2, at (0, 0)");
    let exchange = r#"{"kind": "exchange", "at": [0, 0], "goods": [0, 0, 1, 2]}"#;
    assert_flaw(&table, &proving("1/4", exchange), "");
}

#[test]
fn an_exchange_proves_a_quarter_of_its_failure() {
    for (bound, at, goods, flaw) in [
        ("1/4", "[0, 0]", "[1, 2, 0, 0]", ""),
        ("0.2501", "[0, 0]", "[1, 2, 0, 0]", "exceeds 1/4"),
        // Here one sum on the right is smaller than the left side, but the other is not.
        ("1/9", "[0, 0]", "[1, 2, 1, 2]", "exceeds 0"),
        ("0", "[0, 0]", "[1, 1, 2, 2]", "exceeds -1/2"),
        ("0", "[0, 0]", "[0, 0, 1, 3]", "names good 3"),
        ("0", "[1, 0]", "[0, 0, 1, 2]", "the value of (2, 1)"),
        ("0", "[18446744073709551615, 0]", "[1, 1, 0, 0]", "not in the table"),
    ] {
        let proof = format!(r#"{{"kind": "exchange", "at": {at}, "goods": {goods}}}"#);
        assert_flaw(COMPLEMENTS, &proving(bound, &proof), flaw);
    }
}

#[test]
fn each_rule_proves_its_bound_and_no_more() {
    let rhombus = r#"[{"rhombus": [0, 0], "goods": [0, 1, 2]}, "2"]"#;
    let cover = r#"[{"cover": [2, 2], "of": [[[2, 0], "1"], [[0, 1], "2"], [[1, 1], "0"]]}, "1"]"#;
    let mix = r#"[{"mix": [1, 0], "of": [[[2, 0], "1/2"], [[0, 0], "1/2"]]}, "2"]"#;
    let both = format!("{rhombus}, {mix}");
    for (terms, bound) in [(rhombus, "1/3"), (cover, "1/4"), (mix, "0"), (&both, "2/9")] {
        assert_flaw(COMPLEMENTS, &proving(bound, &sum(terms)), "");
        assert_flaw(COMPLEMENTS, &proving("0.34", &sum(terms)), &format!("exceeds {bound},"));
    }
}

#[test]
fn each_clause_on_a_rule_is_checked_at_any_place() {
    let right = r#"[{"rhombus": [0, 0], "goods": [0, 1, 2]}, "1"]"#;
    for (term, flaw) in [
        (r#"[{"rhombus": [0, 0], "goods": [1, 0, 2]}, "-1/9"]"#, "has a negative multiplier"),
        (r#"[{"rhombus": [0, 0], "goods": [3, 0, 2]}, "1"]"#, "names good 3"),
        (r#"[{"rhombus": [0, 1], "goods": [0, 1, 2]}, "0"]"#, "needs the value of (1, 2)"),
        (
            r#"[{"mix": [2, 0], "of": [[[1, 0], "2"]]}, "1"]"#,
            "is a mix whose shares sum to more than 1",
        ),
        (
            r#"[{"mix": [1, 1], "of": [[[2, 0], "1/2"]]}, "1"]"#,
            "has shares that do not add up to its bundle's units of good 2",
        ),
        (
            r#"[{"mix": [1, 0], "of": [[[1, 1], "1"], [[0, 1], "-1"]]}, "1"]"#,
            "gives (0, 1) a negative share",
        ),
        (r#"[{"mix": [1, 0], "of": [[[3, 0], "1/3"]]}, "1"]"#, "needs the value of (3, 0)"),
        (
            r#"[{"mix": [1, 2], "of": [[[2, 2], "1/2"], [[0, 2], "1/2"]]}, "1"]"#,
            "needs the value of (1, 2)",
        ),
        (
            r#"[{"cover": [1, 1], "of": [[[1, 0], "1"], [[0, 2], "1/2"]]}, "1"]"#,
            "covers its bundle with (0, 2)",
        ),
        (
            r#"[{"cover": [2, 2], "of": [[[0, 1], "2"]]}, "1"]"#,
            "has shares that do not add up to its bundle's units of good 1",
        ),
        (
            r#"[{"cover": [2, 2], "of": [[[1, 1], "3"], [[2, 2], "-1/2"]]}, "1"]"#,
            "gives (2, 2) a negative share",
        ),
        (
            r#"[{"cover": [2, 1], "of": [[[2, 0], "1"], [[0, 1], "1"]]}, "1"]"#,
            "needs the value of (2, 1)",
        ),
    ] {
        for (place, terms) in [(1, format!("{term}, {right}")), (2, format!("{right}, {term}"))] {
            assert_flaw(
                COMPLEMENTS,
                &proving("0", &sum(&terms)),
                &format!("term {place} of the sum {flaw}"),
            );
        }
    }
    for terms in [
        "",
        r#"[{"mix": [1, 1], "of": [[[1, 1], "1"]]}, "1"]"#,
        r#"[{"mix": [0, 0], "of": []}, "1"]"#,
    ] {
        assert_flaw(COMPLEMENTS, &proving("0", &sum(terms)), "every value cancels");
    }
}

#[test]
fn a_certificate_of_the_wrong_form_cannot_be_read() {
    let mut certificates = vec![
        RIGHT.replace(r#"["1", "0"]"#, r#"["1"]"#),
        RIGHT.replace(r#""goods": 2,"#, ""),
        RIGHT.replace(r#""goods": 2,"#, r#""goods": 2, "caps": [2, 2],"#),
        RIGHT.replace(r#""distance": "1""#, r#""distance": 1"#),
        proving("0", r#"{"kind": "tree", "nodes": []}"#),
        proving("0", r#"{"kind": "exchange", "at": [0], "goods": [0, 0, 1, 2]}"#),
        proving("0", r#"{"kind": "exchange", "at": [0, -1], "goods": [0, 0, 1, 2]}"#),
    ];
    certificates.extend(
        [
            r#"[{"rhombus": [0, 0], "goods": [0, 0, 1, 2]}, "1"]"#,
            r#"[{"rhombus": [0, 0], "goods": [0, 1, 2]}]"#,
            r#"[{"mix": [1, 0], "cover": [1, 0], "of": []}, "1"]"#,
            r#"[{"cover": [1, 0], "of": [[[1], "1"]]}, "1"]"#,
            r#"[{"of": []}, "1"]"#,
        ]
        .map(|term| proving("0", &sum(term))),
    );
    for certificate in certificates {
        assert!(judge(COMPLEMENTS, &certificate).is_err(), "{certificate}");
    }
}
