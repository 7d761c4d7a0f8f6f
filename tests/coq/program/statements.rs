//! What the proved checker prints, for certificates that are written out here.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use super::{Comparison, Subject};
use crate::coqc::root;

/// The certificate proves the statement, and is wrong once the value at the pointer is replaced.
fn assert_states(subject: &Subject, certificate: Value, statement: &str, spoil: (&str, Value)) {
    let comparison = Comparison::new();
    let proved = comparison.proved(subject, &certificate.to_string());
    assert_eq!(proved, (0, format!("Proved: {statement}\n")));
    let (exit, message) = comparison.proved(subject, &super::with(&certificate, spoil.0, spoil.1));
    assert!(exit == 1 && message.starts_with("The certificate is wrong: "), "{message}");
}

#[test]
#[ignore = "needs Coq"]
fn a_verdict_names_the_shape_of_its_table() {
    let bids =
        |weights: Value| json!({"kind": "bids", "bids": [{"weights": weights, "supply": 1}]});
    assert_states(
        &Subject::table("x1,value\n0,0\n1,-7/2\n", &[]),
        json!({"format": "assignval/2", "goods": 1, "phi": 1, "assignment_valuation": true,
               "evidence": bids(json!(["-3.5"]))}),
        "some assignment valuation agrees with the table (1 good; Φ = 1).",
        ("/assignment_valuation", json!(false)),
    );
    assert_states(
        &Subject::table("x1,x2,value\n0,0,1\n1,0,2\n0,1,2\n1,1,3\n", &[]),
        json!({"format": "assignval/2", "goods": 2, "phi": 2, "caps": [1, 1],
               "assignment_valuation": false, "evidence": {"kind": "origin"}}),
        "no assignment valuation agrees with the table (caps 1,1; Φ = 2).",
        ("/caps/0", json!(2)),
    );
    assert_states(
        &super::three_pairs(),
        json!({"format": "assignval/3", "goods": 6, "phi": 6, "caps": [1, 1, 1, 1, 1, 1],
               "assignment_valuation": false,
               "evidence": {"kind": "sets", "price": ["1", "1", "1", "1", "1", "1"], "step": "1",
                            "sets": [[1, 2], [3, 4], [5, 6]]}}),
        "no assignment valuation agrees with the table (caps 1,1,1,1,1,1; Φ = 6).",
        ("/evidence/sets", json!([[1], [3], [5]])),
    );
}

#[test]
#[ignore = "needs Coq"]
fn a_fit_states_its_distance_and_its_bound() {
    assert_states(
        &Subject::table(fs::read_to_string(root("corpus/formats/long.csv")).unwrap(), &[]),
        json!({"format": "assignval-fit/1", "phi": 2, "bids": [{"w1": "0", "w2": "0", "supply": 2}],
               "distance": "5", "lower_bound": "0", "proof": {"kind": "origin"}}),
        "some bids are at distance 5 from the table, and no bids are nearer than 0 \
         (2 goods; Φ = 2).",
        ("/distance", json!("6")),
    );
    assert_states(
        &Subject::table("x1,value\n1,1\n2,4\n", &[]),
        json!({"format": "assignval-fit/2", "goods": 1, "phi": 2,
               "bids": [{"weights": ["2"], "supply": 2}], "distance": "1", "lower_bound": "1/2",
               "proof": {"kind": "exchange", "at": [0], "goods": [1, 1, 0, 0]}}),
        "some bids are at distance 1 from the table, and no bids are nearer than 1/2 (1 good).",
        ("/lower_bound", json!("0.51")),
    );
}

const BIDS: &str = "bidder,w1,w2,supply\n\"A, \"\"the\"\"\nfirst\",5,,1\nB,4,2,1\nB,,1,1\n";
const OFFERS: &str = "c1,c2,quantity\n0,,1\n,0,1\n";

fn clearing() -> Value {
    json!({"format": "assignval-clearing/1", "goods": 2, "rule": "lowest", "prices": ["3", "1"],
           "bidders": [{"bundle": [1, 0], "fills": [[1, 1, 1]]},
                       {"bundle": [0, 1], "fills": [[1, 2, 1]]}],
           "sold": [[1, 1, 1], [2, 2, 1]],
           "pins": [{"good": 2, "by": 0, "bidder": 2, "bid": 2},
                    {"good": 1, "by": 2, "bidder": 2, "bid": 1}]})
}

#[test]
#[ignore = "needs Coq"]
fn a_clearing_states_its_prices_and_bundles_and_what_it_assumes() {
    const BUNDLES: &str = "In one equilibrium at these prices, the bidders get these bundles:";
    assert_states(
        &Subject::auction(BIDS, OFFERS),
        clearing(),
        &format!("the lowest equilibrium prices are (3,1). {BUNDLES}\n(1,0)\n(0,1)"),
        ("/rule", json!("highest")),
    );
    assert_states(
        &Subject::auction("bidder,w1,w2,supply\nA,0,1,1\nA,1,0,1\nA,2,2,1\nA,1,1,-1\n", OFFERS),
        json!({"format": "assignval-clearing/1", "goods": 2, "rule": "lowest", "prices": ["0", "0"],
               "bidders": [{"bundle": [1, 1], "mix": [{"share": "1", "order": [0, 1, 2]}]}],
               "sold": [[1, 1, 1], [2, 2, 1]], "pins": []}),
        &format!(
            "if each list with a negative bid has a convex utility, which was NOT tested, then the \
             lowest equilibrium prices are (0,0). {BUNDLES}\n(1,1)"
        ),
        ("/prices/0", json!("1/2")),
    );
}

#[test]
#[ignore = "needs Coq"]
fn an_auction_that_cannot_be_cleared_is_unusable() {
    let comparison = Comparison::new();
    for (old, new, complaint) in [
        ("bidder,", "name,", "the bids: found \"name,w1,w2,supply\", expected a header"),
        ("B,4,2,1", "B,4,1", "the bids: line 3: found 1 goods, expected 2"),
        ("B,4,2,1", "B,,,1", "the bids: line 3: found only blanks"),
        ("B,4,2,1", "B,4,2,-1", "the bids: bidder 2: found both blanks and negative bids"),
        ("B,4,2,1", "B,4,2,1\nC,1,1,1", "found a bidder whose lines are apart"),
        ("B,4,2,1", "\"B,4,2,1", "expected the end of a line"),
        ("\n,0,1", "\n,0,-1", "the offers: line 3: found -1, expected a quantity of 0 or more"),
        ("\n,0,1", "", "the offers: good 2: found no offer"),
        (OFFERS, "c1,quantity\n0,1\n", "found offers of 1 goods, expected 2"),
    ] {
        let subject = Subject::auction(BIDS.replace(old, new), OFFERS.replace(old, new));
        let (exit, message) = comparison.proved(&subject, &clearing().to_string());
        assert!(exit == 2 && message.contains(complaint), "{new:?}: {message}");
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_example_in_the_readme_prints_what_it_shows() {
    let readme = fs::read_to_string(root("proofs/README.md")).unwrap();
    let example = readme.split("\n\n").find(|block| block.starts_with("    $ ")).unwrap();
    let (commands, shown): (Vec<&str>, Vec<&str>) =
        example.lines().map(str::trim).partition(|line| line.starts_with("$ "));
    let script = format!(
        "assignval() {{ \"$TOOL\" \"$@\"; }}; ln -s \"$ROOT\"/{{corpus,target}} .\n{}",
        commands.join("\n").replace("$ ", "")
    );
    let folder = tempfile::tempdir().unwrap();
    let mut bash = Command::new("bash");
    bash.env("TOOL", env!("CARGO_BIN_EXE_assignval")).env("ROOT", root(""));
    let output = bash.args(["-c", &script]).current_dir(&folder).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), shown.join("\n") + "\n");
}
