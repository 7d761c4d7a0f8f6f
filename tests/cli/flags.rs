//! No flag is ignored in silence: on each command it changes the outcome, or draws a warning.

use crate::Folder;

/// A value for each flag that takes one. It is chosen to matter for one of the inputs below.
const VALUES: &str = "delimiter=tab decimal=comma labels=no range=A1:B2 columns=x1=a names=A,B,C,D \
    lot=5 down=x1 phi=1 sheet=S bidder=2 round=0 max-denominator=1 max-digits=1 max-phi=1 \
    max-values=1 max-total-digits=1 max-cells=0 expect=no supply=2,1 reserve=4,1 offers=none.csv \
    to=json within=0 effort=0 max-bids=1 tick=2 floor=9 units=5 view=cells title=T fit=none.json \
    rule=highest explain=1 goods=3 caps=1,2 seed=5 bids=none.csv max-steps=0";

const TABLES: [(&str, &str); 5] = [
    ("scattered", "x1,x2,value\n1,0,2\n2,1,5\n"),
    ("grid", "x2,0,1,2\n0,0,2.5,2.5\n1,2.5,4.0000000000000000000001\n2,2.5\n"),
    ("three-goods", "x1,x2,x3,value\n0,0,0,0\n1,0,0,1\n0,1,0,2\n0,0,1,3\n"),
    ("cut-rectangle", "0,2,3\n2,4,5\n3,5\n"),
    ("rectangle", "x1,x2,value\n0,0,0\n1,0,2\n0,1,2\n1,1,3\n"),
];

const BIDS: [(&str, &str); 3] = [
    ("two", "w1,w2,supply\n3.5,5,2\n1,1.0000000000000000000001,1\n"),
    ("three", "w1,w2,w3,supply\n3.5,5,1,2\n"),
    ("auction", r#"{"goods": 2, "bidlists": [[{"weight": 2, "vector": [3.5, 5]}]]}"#),
];

/// Each way to run each command. TABLE and BIDS stand for any of the files above.
const RUNS: [&str; 19] = [
    "check TABLE",
    "verify TABLE origin.json",
    "build BIDS",
    "bids TABLE",
    "validate BIDS",
    "cells TABLE",
    "cells --bids BIDS",
    "demand TABLE --price 1,1",
    "demand --bids BIDS --price 1,1",
    "generate assignment --goods 3 --phi 3 --seed SEED",
    "fit TABLE --effort 1",
    "shrink TABLE",
    "export TABLE --to latex",
    "export TABLE --to coq",
    "export TABLE --to svg --view prices",
    "export --bids BIDS --to svg",
    "read TABLE",
    "read --bids BIDS",
    "clear BIDS --supply 1,1",
];

/// The words that start with `prefix` at the start of a line of some help, without that prefix.
fn listed(help: &str, prefix: &str) -> Vec<String> {
    let rests = help.lines().filter_map(|line| line.strip_prefix(prefix));
    rests
        .filter_map(|rest| rest.split(' ').next())
        .filter(|it| !it.is_empty())
        .map(Into::into)
        .collect()
}

#[test]
fn each_flag_has_an_effect_or_a_warning() {
    let folder = Folder::new();
    TABLES.iter().chain(&BIDS).for_each(|(name, text)| folder.write(name, text));
    folder.run("check origin.csv --json -o origin.json").gives(1);
    let outcome = |arguments: &str| format!("{:?}", folder.run(arguments));
    let mut ignored = Vec::new();
    for run in RUNS {
        let mut lines: Vec<String> = TABLES.iter().map(|it| run.replace("TABLE", it.0)).collect();
        lines.extend(BIDS.iter().map(|it| run.replace("BIDS", it.0)));
        lines.extend((0..20).map(|seed| run.replace("SEED", &seed.to_string())));
        lines.retain(|line| line != run);
        let usual: Vec<String> = lines.iter().map(|line| outcome(line)).collect();
        let command = run.split(' ').next().unwrap();
        let flags = listed(&folder.run(&format!("{command} --help")).out, "      --");
        assert!(flags.len() > 5, "{command} has {flags:?}");
        for flag in flags.iter().filter(|flag| !run.contains(&format!("--{flag} "))) {
            let value = VALUES.split(' ').find_map(|it| it.strip_prefix(&format!("{flag}=")));
            let mut flagged =
                lines.iter().map(|it| format!("{it} --{flag} {}", value.unwrap_or("")));
            let mut pairs = flagged.by_ref().map(|line| outcome(&line)).zip(&usual);
            match pairs.find(|(with, without)| with != *without) {
                Some((with, _)) => assert!(!with.contains("a value is required"), "{flag}: {with}"),
                None => ignored.push(format!("{run} --{flag}")),
            }
        }
    }
    assert!(ignored.is_empty(), "{ignored:#?}");
}

#[test]
fn each_command_is_tried() {
    let help = Folder::new().run("--help").out;
    let commands =
        listed(help.split("Commands:").nth(1).unwrap().split("\n\n").next().unwrap(), "  ");
    assert!(commands.len() > 10);
    for command in commands.iter().filter(|command| *command != "help") {
        assert!(RUNS.iter().any(|run| run.starts_with(&format!("{command} "))), "{command}");
    }
}

#[test]
fn exact_long_fractions_are_not_taken_for_floats() {
    let folder = Folder::new();
    let table = folder.run("generate negative-cell --phi 5 --seed 4").gives(0);
    let run = folder.pipe(&table, "check -");
    assert!(run.exit == 1 && !run.err.contains("floats"), "{run:?}");
}
