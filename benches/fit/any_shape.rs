//! Other shapes than the triangle, scattered bundles, and limits on the bids.

use assignval::Table;
use assignval::ops::PartialTable;

use crate::outcome::Outcome;
use crate::report::Report;
use crate::shapes::{Shape, Values, sample};
use crate::tiny;

const SMALL: [(&str, Shape); 4] = [
    ("3 goods, Φ = 8", Shape::Simplex { goods: 3, phi: 8 }),
    ("caps 10, 10", Shape::Box { goods: 2, cap: 10 }),
    ("6 items", Shape::Box { goods: 6, cap: 1 }),
    ("1 good, Φ = 30", Shape::Simplex { goods: 1, phi: 30 }),
];
const MEDIUM: [(&str, Shape); 4] = [
    ("3 goods, Φ = 20", Shape::Simplex { goods: 3, phi: 20 }),
    ("5 goods, Φ = 10", Shape::Simplex { goods: 5, phi: 10 }),
    ("10 items", Shape::Box { goods: 10, cap: 1 }),
    ("caps 25, 25", Shape::Box { goods: 2, cap: 25 }),
];
const COLUMNS: [&str; 4] = ["tables", "as near as their makers", "distance ÷ bound", "seconds"];

fn run(shape: Shape, kind: Values, few: bool, seed: u64) -> Outcome {
    let sample = sample(shape, kind, few, seed);
    let table = PartialTable::new(sample.goods, sample.entries).unwrap();
    let flags: &[&str] =
        if matches!(shape, Shape::Scattered { .. }) { &["--partial"] } else { &[] };
    Outcome::of(
        &format!("{shape:?}, {kind:?}, few = {few}, seed {seed}"),
        table,
        flags,
        sample.made_at,
    )
}

/// The worst of so many tables, which take turns through the kinds of rounding and of bids.
fn worst_of(shape: Shape, tables: u64) -> Outcome {
    let kinds = [Values::Cents, Values::Doubles, Values::Noise];
    let runs = (0..tables).map(|seed| run(shape, kinds[seed as usize % 3], seed % 2 == 1, seed));
    runs.reduce(Outcome::worst).unwrap()
}

/// The targets are the tenths of the tables that must be as near as their makers, the most
/// hundredths for distance ÷ bound if any, and the most seconds.
fn row(report: &mut Report, name: &str, worst: Outcome, targets: (usize, Option<u32>, f64)) {
    let ((tenths, ratio, seconds), reached) = (targets, worst.runs - worst.beaten);
    let near =
        format!("{reached} of {}{}", worst.runs, report.judge(10 * reached >= tenths * worst.runs));
    let ratio = ratio.map_or(String::new(), |most| {
        let missed = report.judge(worst.is_within_ratio(most));
        format!("{} ({}){missed}", worst.ratio(), f64::from(most) / 100.0)
    });
    let missed = report.judge(worst.seconds <= seconds);
    println!("| {name} | {near} | {ratio} | {:.1} ({seconds}){missed} |", worst.seconds);
}

pub fn small(report: &mut Report) {
    report.heading(&COLUMNS);
    for (name, shape) in SMALL {
        row(report, name, worst_of(shape, 30), (10, Some(200), 3.0));
    }
}

pub fn medium(report: &mut Report) {
    report.heading(&COLUMNS);
    for (name, shape) in MEDIUM {
        row(report, name, worst_of(shape, 10), (9, Some(250), 60.0));
    }
}

/// No bids made these tables, and they have no target.
pub fn smooth(report: &mut Report) {
    report.heading(&["smooth tables", "distance ÷ bound"]);
    for (name, shape) in SMALL {
        let runs = (0..3).map(|seed| run(shape, Values::Smooth, false, seed));
        println!("| {name} | {} |", runs.reduce(Outcome::worst).unwrap().cell());
    }
}

pub fn scattered(report: &mut Report) {
    report.heading(&COLUMNS);
    let runs = (0..42).map(|seed| {
        let shape =
            Shape::Scattered { goods: 2 + seed as usize % 7, phi: 8 + 2 * (seed as usize % 3) };
        run(shape, Values::Whole, seed % 2 == 1, seed)
    });
    row(
        report,
        "30 bundles in 2 to 8 goods",
        runs.reduce(Outcome::worst).unwrap(),
        (9, None, 15.0),
    );
}

/// Here the bids to beat are the best that brute force finds.
pub fn limits(report: &mut Report) {
    report.heading(&["tables", "as near as brute force", "", "seconds"]);
    let runs = (0..120).map(|seed| {
        let (rows, most) = (tiny::rows(seed), if seed % 6 == 0 { 1 } else { 2 });
        let flags = ["--max-bids", &most.to_string(), "--tick", "1"];
        let mut outcome =
            Outcome::of(&format!("{rows:?}"), Table::from_rows(&rows).unwrap(), &flags, None);
        let found = outcome.distance.to_integer().try_into().unwrap();
        outcome.beaten = (tiny::least_distance(&rows, most, found) < found).into();
        outcome
    });
    row(
        report,
        "Φ ≤ 3, at most 2 bids, on a tick",
        runs.reduce(Outcome::worst).unwrap(),
        (10, None, 1.0),
    );
}
