//! `cargo bench`: `check` beside the csv floor, Python's fractions and an exact convex hull, and the
//! other commands beside `check`.
//!
//! It needs `python3`, `lrs` and GNU `time`, prints the tables of `docs/performance.md`, and fails
//! if a target is missed. `cargo bench --bench speed -- PART` runs only the parts that are named.

mod awkward;
mod capped;
mod inputs;
mod process;
mod report;

use std::fmt::Display;
use std::process::ExitCode;

use inputs::{list, table};
use process::{Job, job, milliseconds, tool};
use report::Report;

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

fn path(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))
}

fn file(name: &str, text: impl Display) -> String {
    std::fs::write(path(name), text.to_string()).unwrap();
    path(name)
}

fn check(path: &str, exit: i32) -> Job {
    tool(&["check", path], exit)
}

type Part = (&'static str, fn(&mut Report));

const PARTS: [Part; 5] = [
    ("check", against_the_floor),
    ("commands", against_check),
    ("capped", capped::measure),
    ("awkward", awkward::measure),
    ("others", against_other_programs),
];

const COMPARISON: [&str; 5] = ["work", "assignval", "compared with", "ratio", "target"];

fn main() -> ExitCode {
    let (words, mut report) = (std::env::args().skip(1).collect::<Vec<_>>(), Report::default());
    match &words[..] {
        [word, path] if word == "floor" => floor(path),
        // `cargo test --all-targets` runs this program too, without the flag.
        _ if words.iter().any(|word| word == "--bench") => {
            let wanted =
                |(name, _): &&Part| words.len() == 1 || words.iter().any(|word| word == name);
            PARTS.iter().filter(wanted).for_each(|(_, part)| part(&mut report));
        }
        _ => {}
    }
    report.exit_code()
}

fn against_the_floor(report: &mut Report) {
    let this_program = std::env::current_exe().unwrap();
    let floor = |path: &str| job(this_program.to_str().unwrap(), &["floor", path], 0);
    let grid = table(inputs::integers(1000)).to_string();
    let yes = file("yes.csv", &grid);
    let no = file("negative.csv", table(inputs::negative_cell(1000)));
    let sum = file("sum.csv", inputs::sum_of_two(1000));
    let cents = file("cents.csv", inputs::two_decimals(&grid));
    let bids = file("bids.csv", list(inputs::integers(1000)));

    report.heading(&COMPARISON);
    for (work, ours, digits) in [
        ("`check`, integers, yes", check(&yes, 0), &yes),
        ("`check`, one negative cell", check(&no, 1), &no),
        ("`check`, the sum of two assignment valuations", check(&sum, 1), &sum),
        ("`check`, two decimals", check(&cents, 0), &yes),
        ("`build`", tool(&["build", &bids], 0), &yes),
    ] {
        report.row(work, milliseconds([&ours, &floor(digits)], 21), "ms", "floor", 4.0);
    }
    let memory = [check(&yes, 0).megabytes(), 24.0 * 0.501_501 + 10.0];
    report.row("`check`, memory", memory, "MB", "budget", 1.0);

    let demand = |count| {
        let bids = file(&format!("{count}-bids.csv"), list(inputs::unrelated_weights(count)));
        tool(&["demand", "--bids", &bids, "--price", "1,1"], 0)
    };
    let [few, more, most] = [1000, 10_000, 100_000].map(demand);
    for (count, jobs) in [("10,000", [&more, &few]), ("100,000", [&most, &more])] {
        let work = format!("`demand --bids`, {count} bids, a denominator for each weight");
        report.row(&work, milliseconds(jobs, 11), "ms", "a tenth of them", 15.0);
    }
}

fn against_check(report: &mut Report) {
    let yes = file("yes.csv", table(inputs::integers(1000)));
    let no = file("negative.csv", table(inputs::negative_cell(1000)));
    let sum = file("sum.csv", inputs::sum_of_two(1000));
    let large = file("large.csv", table(inputs::integers(3162)));
    let long = file("long.csv", table(inputs::one_long_denominator(1000, 1000)));
    let bids = file("bids.csv", list(inputs::integers(1000)));
    let signed = file("signed.csv", list(inputs::negative_cell(1000)));
    let (generate, generated) =
        (["generate", "negative-cell", "--plain", "--phi", "1000"], path("generated.csv"));
    tool(&[&generate[..], &["-o", &generated]].concat(), 0).run(&[]);

    report.heading(&["work", "time", "÷ `check`", "target", "memory", "÷ `check`", "target"]);
    let (usual, negative) = (check(&yes, 0), check(&no, 1));
    let rows: [(&str, &[&str], &Job, [f64; 2]); _] = [
        ("`cells`", &["cells", &yes], &usual, [12.0, 2.0]),
        ("`cells --json`", &["cells", "--json", &yes], &usual, [12.0, 2.0]),
        ("`cells --bids`", &["cells", "--bids", &bids], &usual, [12.0, 2.0]),
        ("`bids`, the sum of two", &["bids", &sum], &check(&sum, 1), [12.0, 2.0]),
        ("`build`, one negative bid", &["build", &signed], &negative, [3.0, 2.0]),
        ("`generate negative-cell --plain`", &generate, &check(&generated, 1), [3.0, 2.0]),
        ("`export --to coq`", &["export", "--to", "coq", &yes], &usual, [4.0, 2.0]),
        ("`check`, Φ = 3,162", &["check", &large], &usual, [13.0, 11.0]),
        ("`check`, one 1,000-digit denominator", &["check", &long], &usual, [3.0, 3.0]),
    ];
    for (work, words, check, most) in rows {
        report.beside(work, [&tool(words, 0), check], most);
    }
}

fn against_other_programs(report: &mut Report) {
    const BASELINE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/baseline.py");
    let yes = file("yes.csv", table(inputs::integers(1000)));
    let forty = file("forty.csv", table(inputs::forty_digits(1000)));
    let values = file("values.csv", inputs::unrelated_values(1000));
    let weights = file("weights.csv", table(inputs::unrelated_weights(150)));

    report.heading(&COMPARISON);
    for (work, path, exit, times) in [
        ("integers", &yes, 0, 100.0),
        ("40-digit values", &forty, 0, 5.0),
        ("a denominator for each value", &values, 1, 5.0),
        ("a denominator for each weight, Φ = 150", &weights, 0, 5.0),
    ] {
        let python = job("python3", &[BASELINE, path], exit);
        report.row(
            work,
            milliseconds([&check(path, exit), &python], 3),
            "ms",
            "Python",
            1.0 / times,
        );
    }

    let small = table(inputs::integers(30));
    let hull = job("lrs", &[&file("hull.ext", inputs::polyhedron(&small))], 0);
    let [ours, theirs] = milliseconds([&check(&file("small.csv", small), 0), &hull], 3);
    let times = theirs / ours;
    println!("| Φ = 30 | {ours:.1} ms | `lrs`, {theirs:.1} ms | {times:.0} × faster | none |");
}
