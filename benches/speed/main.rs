//! `cargo bench`: the tool beside the csv floor, Python's fractions and an exact convex hull.
//!
//! It needs `python3`, `lrs` and GNU `time`, prints the table of `docs/performance.md`, and fails
//! if a target is missed.

mod inputs;
mod process;

use std::fmt::Display;
use std::process::ExitCode;

use assignval::Bids;

use inputs::table;
use process::{Job, milliseconds};

/// The floor: read the file with the csv crate, parse each value as an i64 and sum them.
fn floor(path: &str) {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_path(path).unwrap();
    let (mut record, mut sum) = (csv::StringRecord::new(), 0i64);
    while reader.read_record(&mut record).unwrap() {
        sum += record.iter().map(|cell| cell.parse::<i64>().unwrap()).sum::<i64>();
    }
    println!("{sum}");
}

fn file(name: &str, text: impl Display) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, text.to_string()).unwrap();
    path
}

fn job(words: [&str; 3], exit: i32) -> Job {
    Job(words.map(String::from).to_vec(), exit)
}

#[derive(Default)]
struct Report {
    missed: usize,
}

impl Report {
    /// `most` bounds ours ÷ theirs. A bound below 1 is shown the other way up.
    fn row(&mut self, work: &str, [ours, theirs]: [f64; 2], unit: &str, whose: &str, most: f64) {
        let ratio = ours / theirs;
        let comparison = match most < 1.0 {
            true => format!("{:.1} × faster | {:.0} ×", 1.0 / ratio, 1.0 / most),
            false => format!("{ratio:.2} × | {most} ×"),
        };
        let missed = if ratio > most { " MISSED" } else { "" };
        self.missed += usize::from(ratio > most);
        println!(
            "| {work} | {ours:.1} {unit} | {whose}, {theirs:.1} {unit} | {comparison}{missed} |"
        );
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().collect();
    match &arguments[1..] {
        [word, path] if word == "floor" => floor(path),
        // `cargo test --all-targets` runs this program too, without the flag.
        words if words.iter().any(|word| word == "--bench") => return measure(&arguments[0]),
        _ => {}
    }
    ExitCode::SUCCESS
}

fn measure(this_program: &str) -> ExitCode {
    const TOOL: &str = env!("CARGO_BIN_EXE_assignval");
    const BASELINE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/baseline.py");
    let check = |path: &str, exit| job([TOOL, "check", path], exit);
    let floor = |path: &str| job([this_program, "floor", path], 0);
    let python = |path: &str, exit| job(["python3", BASELINE, path], exit);

    let grid = table(inputs::integers(1000)).to_string();
    let yes = file("yes.csv", &grid);
    let no = file("negative.csv", table(inputs::negative_cell(1000)));
    let cents = file("cents.csv", inputs::two_decimals(&grid));
    let bids = file("bids.csv", Bids::new(inputs::integers(1000)).unwrap());
    let usual = check(&yes, 0);

    let mut report = Report::default();
    println!("| work | assignval | compared with | ratio | target |\n|---|---|---|---|---|");
    for (work, ours, digits, most) in [
        ("`check`, integers, yes", &usual, &yes, 5.0),
        ("`check`, integers, negative cell", &check(&no, 1), &no, 5.0),
        ("`check`, two decimals", &check(&cents, 0), &yes, 6.0),
        ("`build`", &job([TOOL, "build", &bids], 0), &yes, 5.0),
    ] {
        report.row(work, milliseconds([ours, &floor(digits)], 21), "ms", "floor", most);
    }
    let memory = usual.megabytes();
    report.row("`check`, memory", [memory, 24.0 * 0.501_501 + 10.0], "MB", "budget", 1.0);

    let large = check(&file("large.csv", table(inputs::integers(3162))), 0);
    let long = check(&file("long.csv", table(inputs::one_long_denominator(1000))), 0);
    for (work, ours, most_time, most_memory) in
        [("Φ = 3,162", &large, 13.0, 11.0), ("one 1,000-digit denominator", &long, 3.0, 3.0)]
    {
        report.row(work, milliseconds([ours, &usual], 11), "ms", "first row", most_time);
        report.row(
            &format!("{work}, memory"),
            [ours.megabytes(), memory],
            "MB",
            "first row",
            most_memory,
        );
    }

    let forty = file("forty.csv", table(inputs::forty_digits(1000)));
    let values = file("values.csv", inputs::unrelated_values(1000));
    let weights = file("weights.csv", table(inputs::unrelated_weights(150)));
    for (work, path, exit, times) in [
        ("integers", &yes, 0, 100.0),
        ("40-digit values", &forty, 0, 5.0),
        ("a denominator for each value", &values, 1, 5.0),
        ("a denominator for each weight, Φ = 150", &weights, 0, 5.0),
    ] {
        let times_taken = milliseconds([&check(path, exit), &python(path, exit)], 3);
        report.row(work, times_taken, "ms", "Python", 1.0 / times);
    }

    let small = table(inputs::integers(30));
    let hull = Job(vec!["lrs".into(), file("hull.ext", inputs::polyhedron(&small))], 0);
    let [ours, theirs] = milliseconds([&check(&file("small.csv", small), 0), &hull], 3);
    let times = theirs / ours;
    println!("| Φ = 30 | {ours:.1} ms | `lrs`, {theirs:.1} ms | {times:.0} × faster | none |");
    ExitCode::from(u8::from(report.missed > 0))
}
