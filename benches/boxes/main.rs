//! `cargo bench --bench boxes`: set functions, and a million values in goods with caps.
//!
//! It needs GNU `time`, prints the table of `docs/boxes.md`, and fails if a target is missed.

#[path = "../speed/process.rs"]
mod process;
#[path = "../speed/report.rs"]
#[allow(dead_code)]
mod report;
mod tables;

use std::process::ExitCode;

use assignval::ops::{self, GenerateOptions, Kind, Limits, Table};

use process::{Job, milliseconds, tool};
use report::Report;

fn check(name: &str, table: &Table, exit: i32) -> Job {
    let path = format!("{}/boxes-{name}.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, table.to_string()).unwrap();
    tool(&["check", &path], exit)
}

fn rows(report: &mut Report) {
    let mut wanted = GenerateOptions::new(Kind::Assignment, 1413);
    wanted.plain = true;
    let two = check("two", &ops::generate(&wanted, &Limits::default()).unwrap().answer, 0);
    report.heading(&["table", "time", "target", "bytes a value", "target"]);
    for (goods, cap, most) in
        [(12, 1, Some(100.0)), (16, 1, Some(5000.0)), (3, 99, None), (5, 15, None)]
    {
        for (answer, exit, allowance) in [("yes", 0, 1.0), ("no", 1, 10.0)] {
            let table = if exit == 0 { tables::yes(goods, cap) } else { tables::no(goods, cap) };
            let (domain, job) = (table.value().domain(), check("table", table.value(), exit));
            let [time, usual] = milliseconds([&job, &two], 2);
            let limit = most.unwrap_or(25.0 * allowance * usual);
            print!(
                "| {domain}, {answer} | {time:.0} ms | {limit:.0} ms{} | ",
                report.judge(time <= limit)
            );
            if most.is_some() {
                println!("| |");
            } else {
                let (bytes, limit) =
                    (job.megabytes() * 1e6 / domain.count() as f64, 64.0 * allowance);
                println!("{bytes:.0} | {limit}{} |", report.judge(bytes <= limit));
            }
        }
    }
}

fn main() -> ExitCode {
    let mut report = Report::default();
    // `cargo test --all-targets` runs this program too, without the flag.
    if std::env::args().any(|word| word == "--bench") {
        rows(&mut report);
    }
    report.exit_code()
}
