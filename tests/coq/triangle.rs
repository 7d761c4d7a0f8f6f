//! Triangles in two goods: the exports and the recognizer.

use std::fs::{self, File};

use assignval::format::{ReadOptions, read_table};
use assignval::generate::{self, Kind, Sample};
use assignval::render::{Format, Options, export};
use assignval::{BigRational, Table, Verdict, check, recognize, search};

use crate::coqc::{
    assert_all_true, assert_alone, assert_each_proves, assert_proves, assert_spoiled, root,
};
use crate::terms::{bids_term, table_term};

fn exported(table: &Table, options: &Options) -> String {
    export(&check(table).unwrap(), Format::Coq, options).unwrap()
}

fn claim(phi: usize, yes: bool) -> String {
    format!("{}assignment_valuation {phi} the_table", if yes { "" } else { "~ " })
}

const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];

fn samples(seeds: u64) -> impl Iterator<Item = Sample> {
    let sample =
        |kind, seed| Sample::from_seed(&generate::Options::new(kind, 2 + seed as usize % 4), seed);
    (0..seeds).flat_map(move |seed| KINDS.map(|kind| sample(kind, seed).unwrap()))
}

#[test]
fn a_yes_holds_only_the_proofs_that_it_needs() {
    let files = [
        "definitions/Definitions",
        "triangle/Assignments",
        "triangle/Rebuild",
        "definitions/Rhombi",
        "triangle/Exchange",
        "triangle/Utility",
        "triangle/Checker",
        "triangle/Soundness",
    ];
    let files = files.map(|name| fs::read_to_string(root(&format!("proofs/{name}.v"))).unwrap());
    let joined = files.join("\n");
    let kept = joined.split_inclusive('\n').filter(|line| !line.starts_with("From Assignval"));
    let source = exported(&Table::from_fn(1, |_, _| 0).unwrap(), &Options::default());
    assert!(source.contains(&format!("end. *)\n\n{}\n(** The table", kept.collect::<String>())));
}

#[test]
#[ignore = "needs Coq"]
fn a_yes_and_a_no_compile_alone_whatever_their_comments_say() {
    let text = "*) Fail Check 0. (* \" (*) \n é";
    let mut options = Options::default();
    (options.source, options.changed) = (Some(text.into()), Some(text.into()));
    let [yes, no] = [4, 3].map(|middle| {
        exported(&Table::from_rows(&[vec![0, 2, 2], vec![2, middle], vec![2]]).unwrap(), &options)
    });
    assert_alone(&yes, &claim(2, true));
    assert_alone(&no, &claim(2, false));
    let real = "forall K : ordered_field, ~ assignment_valuation_over K 2 the_table.";
    assert!(no.contains(&format!("Theorem verdict_real :\n  {real}\n")));
}

#[test]
#[ignore = "needs Coq"]
fn each_named_table_compiles() {
    let mut exports = Vec::new();
    for (folder, yes) in [("corpus/yes", true), ("corpus/no", false)] {
        for entry in fs::read_dir(root(folder)).unwrap() {
            let file = File::open(entry.unwrap().path()).unwrap();
            let table = read_table(file, &ReadOptions::default()).unwrap().value;
            exports.push((exported(&table, &Options::default()), claim(table.phi(), yes)));
        }
    }
    assert_each_proves(&exports);
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_with_negative_fractions_until_a_value_is_changed() {
    // In thirds. The last number of each line spoils the evidence in place of the one before it.
    let cases = [
        ([0, -2, -7, -2, -7, -7], true, "-2 # 3", "-1 # 3"),
        ([-1, -2, -7, -2, -7, -7], false, "-1 # 3", "0"),
        ([0, -4, -9, -4, -7, -9], false, "-7 # 3", "-8 # 3"),
        ([0, -2, -6, -2, -5, -6], false, "-5 # 3", "-6 # 3"),
    ];
    for ((thirds, yes, old, new), evidence) in
        cases.into_iter().zip(["the_bids", "Origin", "Rhombus", "Prices"])
    {
        let value =
            |x1: usize, x2: usize| BigRational::new(thirds[[0, 3, 5][x2] + x1].into(), 3.into());
        let source = exported(&Table::from_fn(2, value).unwrap(), &Options::default());
        assert!(source.rsplit_once("the_rows").unwrap().1.contains(evidence));
        assert_proves(&source, &claim(2, yes));
        assert_spoiled(&source, old, new);
    }
}

#[test]
#[ignore = "needs Coq"]
fn a_yes_and_a_no_compile_at_phi_30() {
    for kind in [Kind::Assignment, Kind::NegativeCell] {
        let sample = Sample::from_seed(&generate::Options::new(kind, 30), 1).unwrap();
        let source = exported(sample.table(), &Options::default());
        assert_proves(&source, &claim(30, kind == Kind::Assignment));
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_recognizers_agree_in_verdict_and_bids() {
    let census = [(2, 3), (3, 3)].map(|(phi, w)| search::concave_tables(phi, w).unwrap());
    let generated = samples(50).map(|sample| sample.table().clone());
    let case = |table: Table| {
        let (if_yes, if_no) = match recognize(&table) {
            Verdict::Assignment(bids) => {
                (format!("same_bids b {}", bids_term(bids.as_slice())), false)
            }
            _ => ("false".into(), true),
        };
        let table = table_term(&table);
        format!("match recognize {table} with Some b => {if_yes} | None => {if_no} end")
    };
    let cases: Vec<String> = census.into_iter().flatten().chain(generated).map(case).collect();
    assert_eq!(cases.len(), 146 + 960 + 200);
    assert_all_true(&cases);
}
