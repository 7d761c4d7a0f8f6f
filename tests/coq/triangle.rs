//! Triangles in two goods: the exports, the checker and the recognizer.

use std::fs::{self, File};

use assignval::format::{ReadOptions, read_table};
use assignval::generate::{self, Kind, Sample};
use assignval::render::{Format, Options, export};
use assignval::{
    Bid, BigRational, Certificate, Evidence, Inequality, Rhombus, Table, Verdict, check, recognize,
    search, verify,
};

use crate::KINDS;
use crate::coqc::{Cases, assert_alone, assert_proves, assert_spoiled, root};
use crate::terms::{bids_term, inequality_term, rational, table_term, whole};

fn exported(table: &Table, options: &Options) -> String {
    export(&check(table).unwrap(), Format::Coq, options).unwrap()
}

fn claim(phi: usize, yes: bool) -> String {
    format!("{}assignment_valuation {phi} the_table", if yes { "" } else { "~ " })
}

fn evidence_term(evidence: &Evidence) -> String {
    match evidence {
        Evidence::Bids(bids) => format!("Bids {}", bids_term(bids)),
        Evidence::Origin => "Origin".into(),
        Evidence::Rhombus(rhombus @ Rhombus { k, h, .. }) => {
            format!("Rhombus {} {k} {h}", inequality_term(rhombus))
        }
        Evidence::Prices { price, step } => {
            format!("Prices {}", [&price.p1, &price.p2, step].map(rational).join(" "))
        }
        other => panic!("no Coq term for {other:?}"),
    }
}

fn samples(seeds: u64) -> impl Iterator<Item = Sample> {
    let sample =
        |kind, seed| Sample::from_seed(&generate::Options::new(kind, 2 + seed as usize % 4), seed);
    (0..seeds).flat_map(move |seed| KINDS.map(|kind| sample(kind, seed).unwrap()))
}

/// The evidence, and versions of it with one thing changed, which may or may not still be right.
fn variations(evidence: Evidence, phi: usize) -> Vec<Evidence> {
    let mut all = vec![Evidence::Origin];
    match &evidence {
        Evidence::Bids(bids) => {
            let changes: [fn(&mut Vec<Bid>); 6] = [
                |bids| bids.reverse(),
                |bids| bids[0].w1 += BigRational::new(1.into(), 1000.into()),
                |bids| bids[0].supply += 1,
                |bids| bids.truncate(bids.len() - 1),
                |bids| bids.push(Bid::new(0, 0, 0)),
                |bids| bids.extend([Bid::new(1, 1, 1), Bid::new(1, 1, -1)]),
            ];
            for change in changes {
                let mut bids = bids.clone();
                change(&mut bids);
                all.push(Evidence::Bids(bids));
            }
        }
        &Evidence::Rhombus(rhombus) => {
            let others = [Inequality::Eq2_3, Inequality::Eq2_4, Inequality::Eq2_5];
            all.extend(
                others.map(|inequality| Evidence::Rhombus(Rhombus { inequality, ..rhombus })),
            );
            all.push(Evidence::Rhombus(Rhombus { k: rhombus.h, h: rhombus.k, ..rhombus }));
            all.push(Evidence::Rhombus(Rhombus { k: phi - 1 - rhombus.h, ..rhombus }));
        }
        Evidence::Prices { price, step } => {
            let steps = [whole(0), -step, step / whole(3), step * whole(1000)];
            all.extend(steps.map(|step| Evidence::Prices { price: price.clone(), step }));
            let mut price = price.clone();
            price.p1 += step;
            all.push(Evidence::Prices { price, step: step.clone() });
        }
        _ => {}
    }
    all.push(evidence);
    all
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
    for (folder, yes) in [("corpus/yes", true), ("corpus/no", false)] {
        for entry in fs::read_dir(root(folder)).unwrap() {
            let file = File::open(entry.unwrap().path()).unwrap();
            let table = read_table(file, &ReadOptions::default()).unwrap().value;
            assert_proves(&exported(&table, &Options::default()), &claim(table.phi(), yes));
        }
    }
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
fn the_checkers_agree_on_right_and_wrong_certificates() {
    let mut cases = Cases::default();
    for sample in samples(24) {
        let (table, phi) = (sample.table(), sample.table().phi());
        let check = cases.name(format!("check {}", table_term(table)));
        for evidence in variations(sample.certificate().evidence, phi) {
            let term = format!("{check} ({})", evidence_term(&evidence));
            let assignment_valuation = matches!(evidence, Evidence::Bids(_));
            let certificate = Certificate { phi, assignment_valuation, evidence };
            cases.expect(term, verify(table, &certificate).is_ok());
        }
    }
    cases.assert_varied(&["Bids", "Origin", "Rhombus", "Prices"], 20);
    cases.assert_evaluate();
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
    let mut cases = Cases::default();
    census.into_iter().flatten().chain(generated).for_each(|table| cases.expect(case(table), true));
    assert_eq!(cases.count("recognize"), [146 + 960 + 200, 0]);
    cases.assert_evaluate();
}
