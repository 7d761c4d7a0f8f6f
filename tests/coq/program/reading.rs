//! How the proved checker reads tables and certificates.

use super::{Comparison, Subject};

const TABLE: &str = "x1,x2,value\n0,0,0\n1,0,2\n2,0,2\n0,1,2\n1,1,3\n0,2,2\n";
const NO: &str = r#"{"format": "assignval/1", "phi": 2, "assignment_valuation": false, "evidence": {"kind": "prices", "price": ["1", "1"], "step": "1"}}"#;

#[test]
#[ignore = "needs Coq"]
fn a_table_must_be_whole_and_plain_but_may_be_in_any_order() {
    let comparison = Comparison::new();
    let run = |old, new| comparison.proved(&Subject::table(TABLE.replace(old, new), &[]), NO);
    assert_eq!(run("0,0,0\n1,0,2\n", "1,0,2\n0,0,0\n").0, 0);
    for (old, new, complaint) in [
        (TABLE, "", "found an empty file"),
        (TABLE, "x1,value\n", "found only a header"),
        (TABLE, "x1,x2,value\n0,0,0\n1,0,1\n", "found a good of which no point has a unit"),
        ("x1,x2", "x2,x1", r#"found "x2,x1,value", expected a header such as x1,x2,value"#),
        ("0,2,2\n", "0,2,2", "found the end of the file, expected the end of a line"),
        ("1,1,3\n", "", "found no line for the point (1,1)"),
        ("1,1,3\n", "1,1,3\n1,1,3\n", "found the point (1,1) twice"),
        ("1,1,3", "1,3", "line 6: found 1 coordinates, expected 2"),
        ("1,1,3", "1,-1,3", r#"line 6: field 2: found "-1""#),
        ("1,1,3", "1,1,3.0", r#"line 6: last field: found "3.0""#),
        ("1,1,3", "1,1,03", r#"found "03""#),
        ("1,1,3", "1,1,3/0", "expected a denominator of 2 or more"),
        ("1,1,3", "1,1,", r#"found """#),
        ("1,1,3", "1,99999999999999999999999,3", "found no line for the point"),
    ] {
        let (exit, message) = run(old, new);
        assert!(exit == 2 && message.contains(complaint), "{new:?}: {message}");
    }
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_the_syntax_of_certificates() {
    let (mut comparison, subject) = (Comparison::new(), Subject::table(TABLE, &[]));
    let mut exit = |old: &str, new: &str| comparison.agreed(&subject, &NO.replacen(old, new, 1));
    let right = [("{", "\u{feff} {\r\n\t"), ("/", r"\/"), ("/", r"\u002F"), ("phi", r"\u0070hi")];
    for (old, new) in right {
        assert_eq!(exit(old, new), 0, "{new}");
    }
    for new in [r#"2, "phi": 2"#, "02", "2.0", "2e0", "-0", "+2", r#""2""#, "null", "2 2", "2,", ""]
    {
        assert_eq!(exit("2", new), 2, "{new}");
    }
    for (old, new) in [("}}", "}} 0"), ("}}", "},}"), ("\"]", "\",]"), ("false", "0"), ("/", r"\")]
    {
        assert_eq!(exit(old, new), 2, "{new}");
    }
    // Only a price near 1 refutes this table, so a misread number changes the exit code.
    for (expected, prices) in [
        (0, "+1 1.0 1. .9 0.1e1 10E-1 1e+0 3/3 -2/-2 007/007 1.001"),
        (1, "-1 2.0 1e1 -.5 1/-1 0/5"),
        (2, ". 1/0 1/ /1 1/1/1 1.0/1 1e e1 1e1e1 1e999999999 1,0 --1 0x1 1_0"),
    ] {
        for price in prices.split(' ') {
            assert_eq!(exit(r#"["1""#, &format!("[\"{price}\"")), expected, "{price}");
        }
    }
    for end in (0..NO.len()).step_by(5) {
        assert_eq!(exit(NO, &NO[..end]), 2);
    }
}
