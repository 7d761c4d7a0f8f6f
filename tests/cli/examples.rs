//! `generate` and `shrink`.

use crate::{Folder, NEGATIVE, json};

#[test]
fn each_kind_is_generated_and_shrinks_to_its_kind() {
    let folder = Folder::new();
    let evidence =
        |table: &str| json(&folder.pipe(table, "check - --json").out)["evidence"].clone();
    for (kind, expected) in [
        ("assignment", "bids"),
        ("negative-cell", "prices"),
        ("not-concave", "rhombus"),
        ("wrong-origin", "origin"),
    ] {
        let table = folder.run(&format!("generate {kind} --phi 200 --seed 7")).gives(0);
        assert_eq!((table.lines().count(), &evidence(&table)["kind"]), (201, &expected.into()));
        for command in ["shrink -", "shrink - --crop"] {
            let run = folder.pipe(&table, command);
            if kind == "assignment" {
                run.refuses(1, &["is an assignment valuation"]);
            } else {
                assert_eq!(evidence(&run.gives(0))["kind"], expected);
            }
        }
    }
}

#[test]
fn shrink_says_where_the_window_is() {
    let folder = Folder::new();
    let table = "0,100,120,120\n20,120,130\n20,120\n0\n";
    let run = folder.pipe(table, "shrink -");
    assert!(run.err.contains("Φ = 2 and its corner at (x1, x2) = (1, 0)"), "{run:?}");
    assert_eq!(run.gives(0), NEGATIVE);
    assert_eq!(folder.pipe(table, "shrink - --crop").gives(0), "0,20,20\n20,30\n20\n");
}

#[test]
fn kinds_that_cannot_exist() {
    let folder = Folder::new();
    folder.run("generate negative-cell --phi 1 --seed 1").refuses(2, &["Φ ≥ 2"]);
    folder.run("generate assignment --phi 0 --seed 1").refuses(2, &["Φ ≥ 1"]);
}
