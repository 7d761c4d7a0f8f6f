//! Coq accepts the exports, and its checker and recognizer agree with ours.
//!
//! `proofs/check` runs the ignored tests, which need `coqc` and the output of `proofs/build`.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use assignval::format::{ReadOptions, read_table};
use assignval::generate::{self, Kind, Sample};
use assignval::render::{Format, Options, export};
use assignval::{
    Bid, BigRational, Certificate, Evidence, Inequality, Rhombus, Table, Verdict, check, recognize,
    search, verify,
};

const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];

fn root(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// What `coqc` prints, or its complaint. It runs in an empty folder.
fn coqc(source: &str, arguments: &[&str]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Test.v"), source).unwrap();
    let output = Command::new("coqc").args(arguments).arg("Test.v").current_dir(&folder).output();
    let output = output.expect("coqc is missing: run proofs/check");
    let [out, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok(out) } else { Err(error) }
}

fn exported(table: &Table, options: &Options) -> String {
    export(&check(table).unwrap(), Format::Coq, options).unwrap()
}

fn assert_proves(source: &str, phi: usize, yes: bool) {
    let not = if yes { "" } else { "~ " };
    let (_, last) = source.rsplit_once("Theorem ").unwrap();
    assert!(last.starts_with(&format!("verdict : {not}assignment_valuation {phi} the_table.")));
    assert_eq!(coqc(source, &[]), Ok("Closed under the global context\n".into()));
}

/// Has the compiled proofs evaluate each boolean term, and compares the answers.
fn assert_evaluates(cases: &[(String, bool)]) {
    let mut source = String::from(
        "From Coq Require Import List ZArith QArith.\nImport ListNotations.\n\
         From Assignval Require Import Definitions Checker Recognizer.\nOpen Scope Q_scope.\n",
    );
    source.extend(cases.iter().map(|(term, _)| format!("Eval vm_compute in {term}.\n")));
    let built = root("target/proofs");
    assert!(built.join("Recognizer.vo").exists(), "the proofs are not built: run proofs/check");
    let output = coqc(&source, &["-Q", built.to_str().unwrap(), "Assignval"]).unwrap();
    let answers: Vec<&str> =
        output.lines().filter_map(|line| line.trim().strip_prefix("= ")).collect();
    assert_eq!(answers.len(), cases.len());
    for ((term, expected), answer) in cases.iter().zip(answers) {
        assert_eq!(answer, expected.to_string(), "{term}");
    }
}

fn rational(number: &BigRational) -> String {
    format!("({} # {})", number.numer(), number.denom())
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join("; "))
}

/// Φ and the table, as two arguments.
fn table_term(table: &Table) -> String {
    let phi = table.phi();
    let row = |x2| list((0..=phi - x2).map(|x1| rational(&table.value(x1, x2).unwrap())));
    format!("{phi} (table_of_rows {})", list((0..=phi).map(row)))
}

fn bids_term(bids: &[Bid]) -> String {
    list(
        bids.iter()
            .map(|b| format!("({}, {}, ({})%Z)", rational(&b.w1), rational(&b.w2), b.supply)),
    )
}

fn evidence_term(evidence: &Evidence) -> String {
    match evidence {
        Evidence::Bids(bids) => format!("Bids {}", bids_term(bids)),
        Evidence::Origin => "Origin".into(),
        Evidence::Rhombus(Rhombus { inequality, k, h }) => {
            format!("Rhombus Ineq_{} {k} {h}", inequality.to_string().replace('.', "_"))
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
    let whole = |n: i32| BigRational::from_integer(n.into());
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
fn an_export_holds_the_text_of_the_listed_proofs() {
    let list = fs::read_to_string(root("proofs/export.list")).unwrap();
    let files = list.lines().map(|name| fs::read_to_string(root("proofs").join(name)).unwrap());
    let joined = files.collect::<Vec<_>>().join("\n");
    let kept = joined.split_inclusive('\n').filter(|line| !line.starts_with("From Assignval"));
    let source = exported(&Table::from_fn(1, |_, _| 0).unwrap(), &Options::default());
    assert!(source.contains(&format!("*)\n\n{}\n(** The table", kept.collect::<String>())));
}

#[test]
#[ignore = "needs Coq"]
fn each_named_table_compiles() {
    for (folder, yes) in [("corpus/yes", true), ("corpus/no", false)] {
        for entry in fs::read_dir(root(folder)).unwrap() {
            let file = File::open(entry.unwrap().path()).unwrap();
            let table = read_table(file, &ReadOptions::default()).unwrap().value;
            assert_proves(&exported(&table, &Options::default()), table.phi(), yes);
        }
    }
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_with_negative_fractions_until_a_value_is_changed() {
    let text = "*) Fail Check 0. (* \" (*) \n é";
    let mut options = Options::default();
    (options.source, options.changed) = (Some(text.into()), Some(text.into()));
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
        let source = exported(&Table::from_fn(2, value).unwrap(), &options);
        assert_proves(&source, 2, yes);

        let (proofs, rows) = source.split_at(source.find("Definition the_rows").unwrap());
        assert!(rows.contains(evidence) && rows.contains(old), "{rows}");
        let complaint = coqc(&format!("{proofs}{}", rows.replacen(old, new, 1)), &[]).unwrap_err();
        assert!(complaint.contains(r#"Unable to unify "true" with "false""#), "{complaint}");
    }
}

#[test]
#[ignore = "needs Coq"]
fn a_yes_and_a_no_compile_at_phi_30() {
    for kind in [Kind::Assignment, Kind::NegativeCell] {
        let sample = Sample::from_seed(&generate::Options::new(kind, 30), 1).unwrap();
        assert_proves(&exported(sample.table(), &Options::default()), 30, kind == Kind::Assignment);
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_checkers_agree_on_right_and_wrong_certificates() {
    let mut cases = Vec::new();
    for sample in samples(24) {
        let (table, phi) = (sample.table(), sample.table().phi());
        for evidence in variations(sample.certificate().evidence, phi) {
            let term = format!("check {} ({})", table_term(table), evidence_term(&evidence));
            let assignment_valuation = matches!(evidence, Evidence::Bids(_));
            let certificate = Certificate { phi, assignment_valuation, evidence };
            cases.push((term, verify(table, &certificate).is_ok()));
        }
    }
    let right = cases.iter().filter(|(_, right)| *right).count();
    assert!(right >= 150 && cases.len() - right >= 150, "{right} of {}", cases.len());
    assert_evaluates(&cases);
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
        (format!("match recognize {table} with Some b => {if_yes} | None => {if_no} end"), true)
    };
    let cases: Vec<_> = census.into_iter().flatten().chain(generated).map(case).collect();
    assert_eq!(cases.len(), 146 + 960 + 200);
    assert_evaluates(&cases);
}
