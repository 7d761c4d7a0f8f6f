//! `build`, `bids`, `cells` and `demand`.

use serde_json::json;

use crate::{Folder, NEGATIVE, YES, json};

const SIGNED: &str = "w1,w2,supply\n0,1,1\n1,0,1\n1,1,-1\n2,2,1\n";

#[test]
fn build_in_each_form() {
    let folder = Folder::new();
    assert_eq!(folder.pipe("w1,w2,supply\n2,3,1\n9,9,0\n0,2,1\n1,1,1\n", "build -").gives(0), YES);
    let build =
        |to| folder.pipe("w1,w2,supply\n0.5,-3,1\n", &format!("build - --to {to}")).gives(0);
    assert_eq!(build("long"), "x1,x2,value\n0,0,0\n1,0,1/2\n0,1,-3\n");
    assert_eq!(json(&build("json")), json!({"rows": [["0", "1/2"], ["-3"]]}));
}

#[test]
fn signed_bids_there_and_back() {
    let folder = Folder::new();
    assert_eq!(folder.run("bids negative.csv").gives(0), SIGNED);
    assert_eq!(folder.pipe(SIGNED, "build -").gives(0), NEGATIVE);
    let auction = folder.run("bids negative.csv --to product-mix --supply 2,1").gives(0);
    assert_eq!(json(&auction)["supply"], json!([2, 1]));
    assert_eq!(json(&auction)["bidlists"][0][2], json!({"weight": -1, "vector": [1, 1]}));
    assert_eq!(folder.pipe(&auction, "build -").gives(0), NEGATIVE);
}

#[test]
fn inputs_with_no_such_answer() {
    let folder = Folder::new();
    folder.run("bids rhombus.csv").refuses(1, &["rhombus.csv", "complements"]);
    folder.run("cells rhombus.csv --json").refuses(1, &["complements"]);
    folder.run("bids origin.csv").refuses(1, &["f(0, 0) = 5"]);
    folder.pipe("0,1/3\n1\n", "bids - --to product-mix").refuses(1, &["1/3"]);
    let uncovered = SIGNED.replace("2,2,1", "0,0,1");
    for command in ["build -", "cells --bids -", "demand --bids - --price 0,0"] {
        folder.pipe(&uncovered, command).refuses(1, &["(1, 1) with supply -1", "sum to -1"]);
        folder.pipe("w1,w2,supply\n1,1,0\n", command).refuses(2, &["sum to 0"]);
        folder.pipe("w1,w2,supply\n1,1,1.5\n", command).refuses(2, &["line 2", "whole"]);
    }
}

#[test]
fn cells_from_a_table_and_from_its_bids_are_the_same_bytes() {
    let folder = Folder::new();
    for (kind, flag) in [("assignment", ""), ("negative-cell", ""), ("negative-cell", "--json")] {
        folder.run(&format!("generate {kind} --phi 12 --seed 5 -o table.csv")).gives(0);
        let bids = folder.run("bids table.csv").gives(0);
        let from_bids = folder.pipe(&bids, &format!("cells --bids - {flag}")).gives(0);
        assert_eq!(from_bids, folder.run(&format!("cells table.csv {flag}")).gives(0));
    }
    let expected = json!({
        "slope": ["1", "1"],
        "bounds": {"x1": [0, 1], "x2": [0, 1], "sum": [1, 2]},
        "edges": {"lh": "0", "uh": "1", "lv": "0", "rv": "1", "urd": "0", "lld": "1"},
        "type": "negative",
    });
    assert_eq!(json(&folder.run("cells negative.csv --json").gives(0))["cells"][2], expected);
    folder.run("cells yes.csv --bids yes.csv").refuses(2, &["cannot be used with"]);
}

#[test]
fn demand_as_bounds_and_as_points() {
    let folder = Folder::new();
    let expected = json!({"utility": "1", "bounds": {"x1": [0, 1], "x2": [0, 1], "sum": [1, 2]}});
    assert_eq!(json(&folder.run("demand negative.csv --price 1,1 --json").gives(0)), expected);
    assert_eq!(json(&folder.pipe(SIGNED, "demand --bids - --price 1,1 --json").gives(0)), expected);

    let points = folder.run("demand rhombus.csv --price 1.5,3/2 --json").gives(0);
    assert_eq!(json(&points), json!({"utility": "0", "points": [[0, 0], [1, 1]]}));

    let bids = "w1,w2,supply\n1,4,1000000000000\n";
    let demand = json(&folder.pipe(bids, "demand --bids - --price -1/2,3 --json").gives(0));
    assert_eq!(demand["utility"], "1500000000000");
    for price in ["1", "1,2,3", "1,two", "1/0,1"] {
        folder.run(&format!("demand yes.csv --price {price}")).refuses(2, &["--price"]);
    }
}
