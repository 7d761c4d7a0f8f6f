//! Inputs at and past the limits.

use std::io::Read;
use std::process::{Command, Stdio};

use assignval::BigInt;

use crate::{Folder, Run, TOOL};

const TWO_GB: usize = 2000;

impl Folder {
    /// The command, with this many MB of address space.
    fn capped_command(&self, megabytes: usize, arguments: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", &format!("ulimit -v {megabytes}000; exec \"$0\" {arguments}"), TOOL]);
        command.current_dir(&self.0);
        command
    }

    fn capped(&self, megabytes: usize, arguments: &str) -> Run {
        let output = self.capped_command(megabytes, arguments).output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Run { exit: output.status.code().expect(&err), out, err }
    }

    fn write_bids(&self, count: u64, weights: impl Fn(u64) -> (u64, u64)) {
        let lines = (0..count).map(weights).map(|(w1, w2)| format!("{w1},{w2},1\n"));
        self.write("bids.csv", &format!("w1,w2,supply\n{}", lines.collect::<String>()));
    }
}

fn unrelated(n: u64) -> (u64, u64) {
    ((n + 1000).pow(3) % 1_000_000_007, (n + 1000).pow(4) % 998_244_353)
}

#[test]
fn cells_are_counted_before_any_is_printed() {
    let folder = Folder::new();
    folder.write_bids(20_000, unrelated);
    folder.capped(TWO_GB, "cells --bids bids.csv").refuses(2, &["20000000", "--max-cells"]);
    // As many bids on one diagonal have one cell each.
    folder.write_bids(20_000, |n| (n, n + 5));
    let listed = folder.capped(TWO_GB, "cells --bids bids.csv").gives(0);
    assert_eq!(listed.lines().count(), 2 + 20_000);

    folder.run("bids negative.csv -o bids.csv").gives(0);
    for input in ["negative.csv", "--bids bids.csv"] {
        folder
            .run(&format!("cells {input} --max-cells 3"))
            .refuses(2, &["limit of 3", "--max-cells"]);
        assert!(folder.run(&format!("cells {input} --max-cells 4")).gives(0).contains("4 cells"));
    }
}

#[test]
fn the_first_of_millions_of_cells_come_before_the_rest_are_found() {
    let folder = Folder::new();
    folder.write_bids(6000, unrelated);
    let mut command = folder.capped_command(200, "cells --bids bids.csv --json");
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let mut start = [0; 20];
    child.stdout.take().unwrap().read_exact(&mut start).unwrap();
    assert_eq!((&start, child.wait().unwrap().code()), (br#"{"cells": [{"slope":"#, Some(0)));
}

#[test]
fn a_table_of_too_many_digits_is_not_made() {
    let folder = Folder::new();
    folder.write("bids.csv", "w1,w2,supply\n1e199990,2,300\n");
    folder.capped(TWO_GB, "build bids.csv").refuses(2, &["5000000000", "--max-total-digits"]);

    // Of the 6 values, the 3 with x1 > 0 have 100 digits. A negative bid takes the other path.
    for (more, long_values) in [("", 3), ("0,1,1\n1,0,1\n1,1,-1\n2,2,1\n", 10)] {
        folder.write("bids.csv", &format!("w1,w2,supply\n4e99,2,2\n{more}"));
        let build = |digits| folder.run(&format!("build bids.csv --max-total-digits {digits}"));
        build(99 * long_values).refuses(2, &["--max-total-digits"]);
        assert!(build(101 * long_values).gives(0).starts_with("0,4000"));
    }
}

#[test]
fn long_values_that_pass_the_memory_are_an_error() {
    let folder = Folder::new();
    folder.write("bids.csv", "w1,w2,supply\n1e9999,2,600\n");
    folder.capped(200, "build bids.csv").refuses(2, &["bids.csv", "memory"]);
}

/// The table takes 20 MB, and its bundles would take several times that.
#[test]
fn a_whole_table_that_is_too_large_to_list_its_bundles() {
    let (folder, phi) = (Folder::new(), 1600);
    let rows = (0..=phi).map(|x2| "0,".repeat(phi - x2) + "0\n");
    folder.write("zeros.csv", &rows.collect::<String>());
    folder.capped(150, "read zeros.csv --partial").refuses(2, &["zeros.csv", "memory"]);
    folder.write(
        "fit.json",
        r#"{"format": "assignval-fit/2", "goods": 2, "phi": 1600, "distance": "0", "lower_bound": "0",
        "bids": [{"weights": ["0", "0"], "supply": 1600}], "proof": {"kind": "origin"}}"#,
    );
    for command in ["verify zeros.csv fit.json", "export zeros.csv --fit fit.json --to coq"] {
        folder.capped(150, command).refuses(2, &["memory"]);
    }
}

#[test]
fn a_line_of_70_million_cells_is_refused() {
    let folder = Folder::new();
    folder.write("line.csv", &"0,".repeat(70_000_000));
    folder.capped(TWO_GB, "check line.csv").refuses(2, &["line 1", "--max-"]);
}

/// The rhombus at (1, 0) fails, and the long value there is subtracted from the whole window.
#[test]
fn a_window_with_more_digits_than_its_table() {
    let (folder, table) = (Folder::new(), "0,1e-99,-9,-99\n1,1,50\n0,0\n0\n");
    let shrink = |flags| folder.pipe(table, &format!("shrink - --max-total-digits {flags}"));
    shrink("300 --crop").refuses(2, &["limit of 300", "--max-total-digits"]);
    assert_eq!(shrink("1100 --crop").gives(0).matches('/').count(), 5);
    assert_eq!(shrink("300").gives(0), "0,0,0\n0,1\n0\n");
}

/// A copy of the weight for each unit would take 100 MB.
#[test]
fn a_certificate_with_a_long_weight_for_many_units() {
    let (folder, phi) = (Folder::new(), 600);
    folder.pipe(&format!("w1,w2,supply\n0,0,{phi}\n"), "build - -o zeros.csv").gives(0);
    let bids = format!(r#"[{{"w1": "0", "w2": "-1e400000", "supply": {phi}}}]"#);
    let certificate = format!(
        r#"{{"format": "assignval/1", "phi": {phi}, "assignment_valuation": true,
            "evidence": {{"kind": "bids", "bids": {bids}}}}}"#
    );
    folder.write("certificate.json", &certificate);
    let verdict = folder.capped(100, "verify zeros.csv certificate.json").gives(1);
    assert!(verdict.contains("the table has f(0, 1) = 0"));
}

#[test]
fn a_table_past_the_limit_is_not_made() {
    let folder = Folder::new();
    let huge = "w1,w2,supply\n1,1,1000000000000000000\n";
    folder.pipe(huge, "build -").refuses(2, &["--max-phi"]);
    folder.pipe(huge, &format!("build - --max-phi {}", u64::MAX)).refuses(2, &["memory"]);
    folder.run("generate assignment --phi 1000000000").refuses(2, &["--max-phi"]);
    folder.pipe("x1,x2,value\n1000000000,0,1\n", "check -").refuses(2, &["--max-phi"]);
    folder.pipe("0,1e999999999\n1\n", "check -").refuses(2, &["--max-digits"]);
    folder.pipe("w1,w2,supply\n1,1,3\n", "build - --max-phi 2").refuses(2, &["Φ = 3"]);
    folder.pipe("w1,w2,supply\n1,1,3\n", "build - --max-phi 3").gives(0);
}

/// Such ratios have the longest continued fractions, and neighbours differ only at the end.
#[test]
fn ratios_of_5000_digit_fibonacci_numbers_in_every_command() {
    let mut f = [BigInt::from(1), 1.into(), 2.into(), 3.into()];
    (0..23_925).for_each(|_| f = [f[1].clone(), f[2].clone(), f[3].clone(), &f[2] + &f[3]]);
    assert!(f[0].to_string().len() >= 5000);
    let mut ratios = [0, 1, 2].map(|n| format!("{}/{}", f[n + 1], f[n]));
    // They fall on alternate sides of the golden ratio, and the last lies between the others.
    if &f[1] * &f[1] > &f[0] * &f[2] {
        ratios.swap(0, 1);
    }
    let [low, high, middle] = ratios;
    let yes = format!("w1,w2,supply\n{low},{middle},1\n{middle},{low},1\n{high},{high},1\n");
    let no = format!("{yes}{middle},{middle},-1\n");

    let folder = Folder::new();
    for (bids, exit) in [(yes, 0), (no, 1)] {
        folder.write("bids.csv", &bids);
        folder.run("build bids.csv -o table.csv").gives(0);
        folder.run("check table.csv").gives(exit);
        folder.run("check table.csv --json -o certificate.json").gives(exit);
        folder.run("verify table.csv certificate.json").gives(0);
        folder.run("shrink table.csv --crop").gives(1 - exit);
        let sorted =
            |text: &str| text.lines().map(String::from).collect::<std::collections::BTreeSet<_>>();
        assert_eq!(sorted(&folder.run("bids table.csv").gives(0)), sorted(&bids));
        for command in ["cells".into(), format!("demand --price {middle},{middle}")] {
            let from_bids = folder.run(&format!("{command} --bids bids.csv")).gives(0);
            assert_eq!(from_bids, folder.run(&format!("{command} table.csv")).gives(0));
        }
    }
}

#[test]
fn arithmetic_on_long_unrelated_fractions_stops_at_the_limit_on_steps() {
    let long = |value: u32, base: u32| {
        let den = BigInt::from(base).pow(400);
        format!("{}/{den}", &den * value + 1)
    };
    let [a, b, c, d, e] =
        [(20, 3), (20, 5), (20, 7), (30, 11), (20, 13)].map(|it| long(it.0, it.1));
    let folder = Folder::new();
    folder.write("table.csv", &format!("0,{a},{b}\n{c},{d}\n{e}\n"));
    folder.run("check table.csv --json -o certificate.json").gives(1);
    for (command, exit) in [
        ("check table.csv", 1),
        ("verify table.csv certificate.json", 0),
        ("export table.csv --to latex", 0),
        ("shrink table.csv", 0),
        ("cells table.csv", 0),
        ("bids table.csv", 0),
    ] {
        let run = |steps| folder.run(&format!("{command} --max-steps {steps}"));
        run(10_000).refuses(2, &["limit of 10000", "--max-steps"]);
        assert_eq!(run(100_000_000).gives(exit), folder.run(command).gives(exit));
    }
}

#[test]
fn numbers_wider_than_any_column() {
    let table = format!("0,{}\n1\n", "7".repeat(70_000));
    assert!(Folder::new().pipe(&table, "cells -").gives(0).contains(&"7".repeat(70_000)));
}
