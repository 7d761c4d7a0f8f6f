//! `cargo bench --bench fit`: how near the default effort comes to its own bound, and in what time.
//!
//! It runs on Linux, prints the tables of `docs/fit.md`, and fails if a target is missed. To run
//! some parts only, name them: `cargo bench --bench fit -- small scattered`.

mod any_shape;
mod outcome;
#[path = "../speed/process.rs"]
#[allow(dead_code)]
mod process;
#[path = "../speed/report.rs"]
#[allow(dead_code)]
mod report;
mod shapes;
mod tables;
mod tiny;
mod triangles;

use std::process::ExitCode;

use report::Report;

type Part = fn(&mut Report);

const PARTS: [(&str, Part); 7] = [
    ("triangles", triangles::measure),
    ("large-triangle", triangles::measure_large),
    ("small", any_shape::small),
    ("medium", any_shape::medium),
    ("smooth", any_shape::smooth),
    ("scattered", any_shape::scattered),
    ("limits", any_shape::limits),
];

fn main() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let mut report = Report::default();
    for (name, measure) in PARTS {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            measure(&mut report);
        }
    }
    report.exit_code()
}
