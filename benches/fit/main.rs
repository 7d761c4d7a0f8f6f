//! `cargo bench --bench fit`: how near the default effort comes to its own bound, and in what time.
//!
//! It runs on Linux, prints the table of `docs/fit.md`, and fails if a target is missed.

#[path = "../speed/process.rs"]
#[allow(dead_code)]
mod process;
#[path = "../speed/report.rs"]
#[allow(dead_code)]
mod report;
mod tables;

use std::fs::{self, File};
use std::process::ExitCode;

use assignval::BigRational;
use assignval::format::{ReadOptions, read_fit_certificate};
use num_traits::{One, ToPrimitive};

use report::Report;
use tables::{Kind, case, distance};

/// Φ, the number of tables of each kind, and the most seconds for one.
const SIZES: [(usize, u64, f64); 4] = [(7, 20, 15.0), (20, 3, 15.0), (50, 1, 15.0), (100, 1, 60.0)];

/// For each size, the most that distance ÷ lower bound may be, in hundredths.
const ROWS: [(&str, &[Kind], [u32; 4]); 4] = [
    ("of bids, in doubles or cents", &[Kind::Doubles, Kind::Cents], [100, 105, 125, 150]),
    (
        "of a few large bids, in doubles",
        &[Kind::Few(2), Kind::Few(5), Kind::Few(12)],
        [100, 105, 125, 150],
    ),
    ("of bids, with noise", &[Kind::Noise], [100, 110, 115, 120]),
    ("smooth", &[Kind::Separable, Kind::Ces, Kind::Quadratic, Kind::Sum], [100, 250, 400, 1000]),
];

/// The worst of some runs.
struct Outcome {
    /// Distance ÷ lower bound.
    ratio: BigRational,
    /// Processor time.
    seconds: f64,
    /// The bids that made a table are nearer to it than those that were found.
    beaten: bool,
}

fn run(kind: Kind, phi: usize, seed: u64) -> Outcome {
    let [table, json] =
        ["csv", "json"].map(|end| format!("{}/fit.{end}", env!("CARGO_TARGET_TMPDIR")));
    let case = case(kind, phi, seed);
    fs::write(&table, case.table.to_string()).unwrap();
    let process = process::tool(&["fit", &table, "--json", "-o", &json], 0).run(&[]);
    let found = read_fit_certificate(File::open(json).unwrap(), &ReadOptions::default()).unwrap();
    let outcome = Outcome {
        ratio: match found.distance == found.lower_bound {
            true => BigRational::one(),
            false => &found.distance / found.lower_bound,
        },
        seconds: process.milliseconds / 1e3,
        beaten: case.makers.is_some_and(|bids| distance(&case.table, &bids) < found.distance),
    };
    eprintln!("{kind:?}, Φ = {phi}, seed {seed}: {}", outcome.cell());
    outcome
}

impl Outcome {
    fn worst(self, other: Outcome) -> Outcome {
        Outcome {
            ratio: self.ratio.max(other.ratio),
            seconds: self.seconds.max(other.seconds),
            beaten: self.beaten || other.beaten,
        }
    }

    fn cell(&self) -> String {
        let places = if self.ratio.is_one() { 0 } else { 3 };
        let beaten = if self.beaten { ", farther than its makers" } else { "" };
        format!("{:.places$} in {:.1} s{beaten}", self.ratio.to_f64().unwrap(), self.seconds)
    }
}

fn main() -> ExitCode {
    let mut report = Report::default();
    report.heading(&["tables", "Φ = 7", "20", "50", "100"]);
    for (name, kinds, targets) in ROWS {
        let mut line = format!("| {name} |");
        for ((phi, seeds, seconds), target) in SIZES.into_iter().zip(targets) {
            let runs =
                kinds.iter().flat_map(|&kind| (1..=seeds).map(move |seed| run(kind, phi, seed)));
            let worst = runs.reduce(Outcome::worst).unwrap();
            let is_near = worst.ratio <= BigRational::new(target.into(), 100.into());
            let missed = report.judge(is_near && worst.seconds <= seconds && !worst.beaten);
            line += &format!(" {} ({}){missed} |", worst.cell(), f64::from(target) / 100.0);
        }
        println!("{line}");
    }
    let large = run(Kind::Noise, 300, 1);
    println!("\nWith noise at Φ = 300: {}{}", large.cell(), report.judge(large.seconds <= 300.0));
    report.exit_code()
}
