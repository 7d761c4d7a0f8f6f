//! The commands on boxes, and the files of `corpus/boxes/`.

use std::fs;

use crate::commands::{pipe, run, sample};

const K4: &str = "../boxes/no/sets-k4.csv";
const ANY_TWO: &str = "../boxes/yes/any-two.csv";
const ONE_OF_EACH: &str = "../boxes/yes/one-of-each.csv";

#[test]
fn each_table_of_the_corpus_gets_its_verdict_and_a_right_certificate() {
    for (folder, exit) in [("yes", 0), ("no", 1)] {
        for entry in
            fs::read_dir(format!("{}/corpus/boxes/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap()
        {
            let name = entry.unwrap().file_name().into_string().unwrap();
            let kind = if exit == 0 { "bids" } else { name.split('-').next().unwrap() };
            let path = format!("../boxes/{folder}/{name}");
            let certificate = run(&format!("check {path} --json"), exit);
            assert!(certificate.contains(&format!(r#""kind": "{kind}""#)), "{name}: {certificate}");
            pipe(&certificate, &format!("verify {path} -"), 0);
            assert_eq!(
                pipe("", &format!("bids {path}"), exit).1.contains("no bids give"),
                exit == 1
            );
            if exit == 1 {
                pipe(&run(&format!("shrink {path}"), 0), "check -", 1);
            }
        }
    }
}

#[test]
fn each_format_opens_and_is_written_byte_for_byte() {
    for (table, exit, kind) in [
        ("yes/three-goods", 0, "bids"),
        ("no/origin-fee", 1, "origin"),
        ("no/exchange-complements", 1, "exchange"),
        ("no/sets-k4", 1, "sets"),
    ] {
        let (table, path) =
            (format!("../boxes/{table}.csv"), format!("../boxes/formats/certificate-{kind}.json"));
        assert_eq!(run(&format!("check {table} --json"), exit), sample(&path));
        run(&format!("verify {table} {path}"), 0);
    }
    assert_eq!(run(&format!("cells {ANY_TWO} --json"), 0), sample("../boxes/formats/cells.json"));
}

#[test]
fn only_a_monotone_set_function_is_called_oxs_or_not() {
    assert!(run(&format!("check {K4}"), 1).contains("is not OXS"));
    assert!(run(&format!("check {ANY_TWO}"), 0).contains("is OXS"));
    let falling = sample(ANY_TWO).replace("a+b+c,2", "a+b+c,1");
    for (table, exit) in [(falling, 0), (sample("../boxes/yes/three-goods.csv"), 0)] {
        assert!(!pipe(&table, "check -", exit).0.contains("function is"), "{table}");
    }
    let reason = run("check ../boxes/no/exchange-complements.csv", 1);
    assert!(reason.starts_with("No: left adds 0 alone, but 5 beside right"), "{reason}");
}

#[test]
fn saturated_bids_stay_within_the_caps() {
    assert_eq!(run(&format!("bids {ONE_OF_EACH}"), 0), "w1,w2,supply\n10,5,2\n");
    assert_eq!(pipe("0 10\n5 15\n", "bids - --saturate", 0).0, "w1,w2,supply\n0,5,1\n10,0,1\n");
    let certificate = run(&format!("check {ANY_TWO} --saturate --json"), 1);
    pipe(&certificate, &format!("verify {ANY_TWO} - --saturate"), 0);
    pipe(&certificate, &format!("verify {ANY_TWO} -"), 1);
    assert!(run(&format!("bids {ANY_TWO} --saturate"), 0).contains(",-1\n"));
}

#[test]
fn all_bids_for_a_capped_table_come_with_the_caveat() {
    for command in ["check", "check --json", "bids", "export --to latex"] {
        let (out, err) = pipe("", &format!("{command} {ANY_TWO}"), 0);
        let said = out + &err;
        assert!(
            ["beyond the table's caps", "--saturate", "stricter"]
                .iter()
                .all(|it| said.contains(it)),
            "{said}"
        );
    }
}

#[test]
fn saturating_needs_a_whole_box_within_the_limits() {
    let cut = sample(ANY_TWO).replace("a+b+c,2\n", "");
    assert!(pipe(&cut, "check - --saturate", 2).1.contains("without its far corner"));
    assert!(
        pipe("", &format!("check {K4} --saturate --max-values 100"), 2).1.contains("924 values")
    );
    assert!(pipe("", "check yes/variety.csv --saturate", 0).1.contains("--saturate has no effect"));
}

#[test]
fn cells_are_limited_and_need_a_concave_table() {
    assert!(pipe("", &format!("cells {K4} --max-cells 1"), 2).1.contains("--max-cells"));
    assert!(pipe("", "cells ../boxes/no/exchange-complements.csv", 1).1.contains("complements"));
    assert_eq!(run("cells --bids formats/bids.csv", 0), run("cells formats/long.csv", 0));
}

#[test]
fn a_no_that_is_floating_point_noise_is_pointed_out() {
    let rounded = sample(ANY_TWO).replace("a+b,2", "a+b,2.0000000000000004");
    assert!(pipe(&rounded, "check -", 1).1.contains("rounding error"));
    // K4 is scaled down to the last digits of long values, so the table is concave.
    let blurred = |line: &str| match line.split_once(',') {
        Some((set, rank)) if !["bundle", "{}"].contains(&set) => {
            format!("{set},{}.000000000000000{rank}\n", set.split('+').count())
        }
        _ => format!("{line}\n"),
    };
    let table: String = sample(K4).lines().map(blurred).collect();
    assert!(pipe(&table, "check -", 1).1.contains("rounding error"));
    assert!(
        !pipe(&sample(K4).replace(",3", ",3.000000000000000"), "check -", 1).1.contains("rounding")
    );
}
