//! `check`: verdicts, certificates and the gate.

use std::fs;

use serde_json::json;

use crate::{Folder, ROOT, YES, json};

#[test]
fn certificates_of_each_kind() {
    let bid = |w1, w2| json!({"w1": w1, "w2": w2, "supply": 1});
    let bids = [bid("0", "2"), bid("1", "1"), bid("2", "3")];
    let expected = [
        (3, true, json!({"kind": "bids", "bids": bids})),
        (2, false, json!({"kind": "prices", "price": ["1", "1"], "step": "1"})),
        (2, false, json!({"kind": "rhombus", "inequality": "2.3", "at": [0, 0]})),
        (1, false, json!({"kind": "origin"})),
    ]
    .map(|(phi, yes, evidence)| {
        json!({"format": "assignval/1", "phi": phi, "assignment_valuation": yes, "evidence": evidence})
    });
    let lines =
        Folder::new().run("check --json yes.csv negative.csv rhombus.csv origin.csv").gives(1);
    assert_eq!(lines.lines().map(json).collect::<Vec<_>>(), expected);
}

#[test]
fn the_exit_code_is_that_of_the_worst_file() {
    let folder = Folder::new();
    for (arguments, exit) in [
        ("yes.csv", 0),
        ("negative.csv", 1),
        ("yes.csv yes.csv --expect yes", 0),
        ("yes.csv origin.csv --expect yes", 1),
        ("negative.csv rhombus.csv origin.csv --expect no", 0),
        ("yes.csv negative.csv --expect no", 1),
        ("missing.csv yes.csv negative.csv", 2),
        ("negative.csv missing.csv --expect no", 2),
        ("yes.csv . --json", 2),
    ] {
        assert_eq!(folder.run(&format!("check {arguments}")).exit, exit, "{arguments}");
    }
}

#[test]
fn an_unusable_file_keeps_its_line_and_stops_no_other() {
    let folder = Folder::new();
    folder.write("bad.csv", "0,\"one\"\n1\n");
    let run = folder.run("check yes.csv bad.csv origin.csv --expect yes");
    assert!(run.err.starts_with("error: bad.csv: line 1, column 2"), "{run:?}");
    let expected = "yes.csv: yes (Φ = 3): 3 bids give every value of the table\n\
                    bad.csv: ERROR\n\
                    origin.csv: UNEXPECTED no (Φ = 1): the empty bundle is worth 5, but with any bids it is worth 0\n";
    assert_eq!(run.gives(2), expected);

    let lines = folder.run("check bad.csv yes.csv --json").gives(2);
    let [error, certificate] = &lines.lines().map(json).collect::<Vec<_>>()[..] else { panic!() };
    assert!(error["error"].as_str().unwrap().contains("one"));
    assert_eq!((error.as_object().unwrap().len(), &certificate["phi"]), (1, &json!(3)));
}

#[test]
fn bad_input_gets_no_verdict() {
    let folder = Folder::new();
    for table in [
        "",
        "0\n",
        "0,1,2\n1\n2\n",
        "0,1/0\n1\n",
        "0,1\nnone\n",
        "x1,x2,value\n0,0,0\n1,0,1\n",
        "x1,x2,value\n0,0,0\n1,0,1\n0,1,1\n1,0,1\n",
        "x1,x2,value\n0,0,0\n1,0,1\n0,1,1\n1,1,1\n2,0,1\n",
    ] {
        folder.pipe(table, "check -").refuses(2, &["error: standard input: ", "expected"]);
    }
    folder.pipe(YES, "check - -").refuses(2, &["at most once"]);
    folder.run("check").refuses(2, &["TABLE"]);
}

#[test]
fn a_tenth_and_two_tenths_make_three_tenths() {
    let verdict = Folder::new().pipe("0,0.2,0.3\n0.2,0.3\n0.3\n", "check -").gives(0);
    assert!(
        verdict.contains(
            "at 0.1 or good 2 at 0.1\n  up to 1 unit of good 1 at 0.2 or good 2 at 0.2\n"
        )
    );
}

#[test]
fn plain_output_says_how_the_file_was_read() {
    let folder = Folder::new();
    folder.write("german.csv", "0;1,5\n2,25\n");
    for command in ["check german.csv", "check german.csv --expect yes"] {
        let text = folder.run(command).gives(0);
        assert!(text.contains("Φ = 1") && text.contains("decimal commas"), "{text}");
    }
    assert!(folder.run("check german.csv --json").err.contains("decimal commas"));
    assert_eq!(folder.run("check yes.csv --json").err, "");
}

#[test]
fn float_noise_is_pointed_out_and_can_be_rounded_away() {
    let folder = Folder::new();
    folder.write("noisy.csv", "0,0.2,0.3\n0.2,0.30000000000000004\n0.3\n");
    for command in ["check", "bids", "cells", "shrink"] {
        let err = folder.run(&format!("{command} noisy.csv")).err;
        assert!(err.contains("--round") && err.contains("--max-denominator"), "{command}: {err}");
    }
    for flag in ["--round 10", "--max-denominator 1000"] {
        let run = folder.run(&format!("check noisy.csv --json -o c.json {flag}"));
        assert!(run.exit == 0 && run.err.contains("changed"), "{run:?}");
        folder.run(&format!("verify noisy.csv c.json {flag}")).gives(0);
        folder.run("verify noisy.csv c.json").gives(1);
    }
    // A wide failure in long decimals, and a thin one in fractions, are both real.
    for table in [
        "0,0.2,0.3\n0.2,0.90000000000000004\n0.3\n",
        "0,9,18\n9,18\n18000000000000001/1000000000000000\n",
    ] {
        let run = folder.pipe(table, "check -");
        assert_eq!((run.exit, run.err.as_str()), (1, ""));
    }
}

#[test]
fn named_tables_have_the_verdict_in_their_name() {
    let folder = Folder::new();
    for (place, exit) in [("yes", 0), ("no", 1)] {
        for entry in fs::read_dir(format!("{ROOT}/corpus/{place}")).unwrap() {
            let entry = entry.unwrap();
            fs::copy(entry.path(), folder.path("table")).unwrap();
            let name = entry.file_name().into_string().unwrap();
            let kind = match (place, name.split('-').next().unwrap()) {
                ("yes", _) => "bids",
                (_, "negative") => "prices",
                (_, kind) => kind,
            };
            let certificate = folder.run("check table --json").gives(exit);
            assert_eq!(json(&certificate)["evidence"]["kind"], kind, "{name}");
            folder.pipe(&certificate, "verify table -").gives(0);
        }
    }
}

#[test]
fn help_has_an_example_of_each_command() {
    let folder = Folder::new();
    let overview = folder.run("--help").gives(0);
    for command in
        ["check", "verify", "build", "bids", "cells", "demand", "generate", "shrink", "export"]
    {
        let example = format!("\n  assignval {command} ");
        assert!(overview.contains(&example), "{command}");
        assert!(folder.run(&format!("{command} --help")).gives(0).contains(&example), "{command}");
    }
}

#[test]
fn a_workbook_gets_the_same_answer_from_rust() {
    use assignval::ops::{self, Limits, ReadOptions, Source};

    let path = format!("{}/corpus/formats/saved/libreoffice.ods", crate::ROOT);
    let mut options = ReadOptions::default();
    options.sheet = Some("Grid".into());
    let table = ops::read_table(Source::open(&path).unwrap(), &options).unwrap().answer;
    let verdict = ops::check(&table, &Limits::default()).unwrap().answer;

    let folder = Folder::new();
    std::fs::copy(&path, folder.path("book.ods")).unwrap();
    assert!(folder.run("check book.ods --sheet Grid").out.starts_with(&verdict.to_string()));
    let certificate = verdict.certificate().json().into_string().unwrap();
    assert_eq!(folder.run("check book.ods --sheet Grid --json").out, certificate);
}
