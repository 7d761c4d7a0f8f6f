//! The paper's triangle.

use crate::outcome::Outcome;
use crate::report::Report;
use crate::tables::{Kind, case, distance};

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

fn run(kind: Kind, phi: usize, seed: u64) -> Outcome {
    let case = case(kind, phi, seed);
    let made_at = case.makers.map(|bids| distance(&case.table, &bids));
    Outcome::of(&format!("{kind:?}, Φ = {phi}, seed {seed}"), &case.table, &[], made_at)
}

pub fn measure(report: &mut Report) {
    report.heading(&["tables", "Φ = 7", "20", "50", "100"]);
    for (name, kinds, targets) in ROWS {
        let mut line = format!("| {name} |");
        for ((phi, seeds, seconds), target) in SIZES.into_iter().zip(targets) {
            let runs =
                kinds.iter().flat_map(|&kind| (1..=seeds).map(move |seed| run(kind, phi, seed)));
            let worst = runs.reduce(Outcome::worst).unwrap();
            let is_near = worst.is_within_ratio(target);
            let missed = report.judge(is_near && worst.seconds <= seconds && worst.beaten == 0);
            line += &format!(" {} ({}){missed} |", worst.cell(), f64::from(target) / 100.0);
        }
        println!("{line}");
    }
}

pub fn measure_large(report: &mut Report) {
    let large = run(Kind::Noise, 300, 1);
    println!("\nWith noise at Φ = 300: {}{}", large.cell(), report.judge(large.seconds <= 300.0));
}
