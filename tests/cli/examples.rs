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

#[test]
fn each_kind_is_generated_with_caps() {
    let folder = Folder::new();
    for (size, caps, phi) in [
        ("2,3", vec![2, 3], 5),
        ("4,4 --phi 5", vec![4, 4], 5),
        ("1,2,1", vec![1, 2, 1], 4),
        ("1,1,1,1,1", vec![1; 5], 5),
        ("5,1,9 --phi 6", vec![5, 1, 6], 6),
    ] {
        let negative = if caps.len() == 2 { "prices" } else { "sets" };
        for (kind, expected) in [
            ("assignment", "bids"),
            ("negative-cell", negative),
            ("not-concave", "exchange"),
            ("wrong-origin", "origin"),
        ] {
            for flags in ["--seed 1", "--seed 2", "--plain"] {
                let table = folder.run(&format!("generate {kind} --caps {size} {flags}")).gives(0);
                let found = json(&folder.pipe(&table, "check - --json --rectangle").out);
                assert_eq!(found["evidence"]["kind"], expected, "{kind} {size} {flags}");
                assert_eq!((&found["caps"], &found["phi"]), (&caps.clone().into(), &phi.into()));
            }
        }
    }
    // Caps that cut nothing off leave a simplex.
    let [capped, simplex] = ["--caps 3,4,3", "--goods 3"]
        .map(|flags| folder.run(&format!("generate assignment --phi 3 {flags}")).gives(0));
    assert_eq!(capped, simplex);
    folder.run("generate negative-cell --caps 1,1,1").refuses(2, &["--caps", "two groups"]);
    folder.run("generate assignment --caps 1,0").refuses(2, &["--caps", "a cap of 0"]);
    folder.run("generate assignment --caps 9999,9999,9999").refuses(2, &["--max-"]);
}
