//! The rows that the benchmark prints, and the count of missed targets.

use std::process::ExitCode;

use crate::process::{Job, milliseconds};

#[derive(Default)]
pub struct Report {
    missed: usize,
}

impl Report {
    /// Starts a table.
    pub fn heading(&self, columns: &[&str]) {
        println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
    }

    /// A word for the end of a cell, if the target is missed.
    pub fn judge(&mut self, met: bool) -> &'static str {
        self.missed += usize::from(!met);
        if met { "" } else { " MISSED" }
    }

    /// `most` bounds ours ÷ theirs. A bound below 1 is shown the other way up.
    pub fn row(
        &mut self,
        work: &str,
        [ours, theirs]: [f64; 2],
        unit: &str,
        whose: &str,
        most: f64,
    ) {
        let ratio = ours / theirs;
        let comparison = match most < 1.0 {
            true => format!("{:.1} × faster | {:.0} ×", 1.0 / ratio, 1.0 / most),
            false => format!("{ratio:.2} × | {most} ×"),
        };
        let missed = self.judge(ratio <= most);
        println!(
            "| {work} | {ours:.1} {unit} | {whose}, {theirs:.1} {unit} | {comparison}{missed} |"
        );
    }

    /// The time and memory of the first job as multiples of those of the second, with their bounds.
    pub fn beside(&mut self, work: &str, jobs: [&Job; 2], most: [f64; 2]) {
        let mut cells = |[ours, theirs]: [f64; 2], unit, most: f64| {
            let ratio = ours / theirs;
            format!("{ours:.1} {unit} | {ratio:.2} × | {most} ×{}", self.judge(ratio <= most))
        };
        let time = cells(milliseconds(jobs, 11), "ms", most[0]);
        let memory = cells(jobs.map(Job::megabytes), "MB", most[1]);
        println!("| {work} | {time} | {memory} |");
    }

    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(u8::from(self.missed > 0))
    }
}
