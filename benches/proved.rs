//! `cargo bench --bench proved`: the time and memory of `assignval-check`, the proved checker.
//!
//! It needs what `proofs/extract` needs, and GNU `time`. It prints the table of
//! `docs/performance.md`, and fails if a target is missed.

#[path = "speed/process.rs"]
#[allow(dead_code)]
mod process;
#[path = "speed/report.rs"]
#[allow(dead_code)]
mod report;

use std::fs;
use std::process::{Command, ExitCode};

use process::job;
use report::Report;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn file(name: &str, text: &str) -> String {
    let path = format!("{}/proved-{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, text).unwrap();
    path
}

fn printed<'a>(arguments: impl IntoIterator<Item = &'a str>) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_assignval")).args(arguments).output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1)), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// From unit bids with whole weights up to 10^6.
fn generated(arguments: &str) -> String {
    printed(format!("generate {arguments} --seed 1 --plain --to long").split(' '))
}

/// From Φ unit bids whose weights have denominators up to 100, so that the values are long fractions.
fn fractions(phi: usize) -> String {
    let weight = |k: usize| format!("{}/{}", k * k * 7919 % 100_003, 1 + k * 37 % 100);
    let bids: String =
        (0..phi).map(|k| format!("{},{},1\n", weight(k), weight(k + 1001))).collect();
    printed(["build", &file("bids.csv", &format!("w1,w2,supply\n{bids}")), "--to", "long"])
}

/// The items are the 10 edges among 5 points. A set is worth as many edges as it has with no cycle.
fn forests() -> String {
    let edges: Vec<(usize, usize)> = (0..5).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
    let mut table: String =
        (1..=10).map(|item| format!("x{item},")).collect::<String>() + "value\n";
    for set in 0..1 << 10 {
        let (mut component, mut rank) = ([0, 1, 2, 3, 4], 0);
        for (item, &(a, b)) in edges.iter().enumerate() {
            let (held, a, b) = (set >> item & 1, component[a], component[b]);
            if held == 1 && a != b {
                (component, rank) = (component.map(|c| if c == a { b } else { c }), rank + 1);
            }
            table += &format!("{held},");
        }
        table += &format!("{rank}\n");
    }
    table
}

/// A row for the certificate that `check` writes. The target is in seconds.
fn row(report: &mut Report, name: &str, text: String, yes: bool, target: Option<f64>) {
    let table = file("table.csv", &text);
    let certificate = printed(["check", &table, "--json"]);
    assert!(certificate.contains(&format!(r#""assignment_valuation": {yes}"#)), "{name}");
    let files = [&table[..], &file("certificate.json", &certificate)];
    // The stack is held to its usual size, whatever the caller's is.
    let program = format!("{ROOT}/target/proofs/assignval-check");
    let shell = ["bash", "-c", r#"ulimit -s 8192 && exec time --format='%U %S %M' "$@""#, "-"];
    let measured = job(&program, &files, 0).run(&shell).messages;
    let figures: Vec<f64> = measured.split_whitespace().map(|it| it.parse().unwrap()).collect();
    let (seconds, megabytes) = (figures[0] + figures[1], figures[2] * 1024.0 / 1e6);
    let target = match target {
        Some(most) => format!("{most} s{}", report.judge(seconds <= most)),
        None => "none".into(),
    };
    let (verdict, values) = (if yes { "yes" } else { "no" }, text.lines().count() - 1);
    println!("| {name} | {verdict} | {values} | {seconds:.2} s | {target} | {megabytes:.0} MB |");
}

fn main() -> ExitCode {
    let report = &mut Report::default();
    // `cargo test --all-targets` runs this program too, without the flag.
    if std::env::args().any(|word| word == "--bench") {
        job(&format!("{ROOT}/proofs/extract"), &[], 0).run(&[]);
        report.heading(&["table", "verdict", "values", "time", "target", "memory"]);
        row(report, "Φ = 200", generated("assignment --phi 200"), true, Some(10.0));
        row(report, "Φ = 200, fractions", fractions(200), true, Some(10.0));
        let large = generated("negative-cell --phi 1000");
        row(report, "Φ = 1,000", large, false, Some(60.0));
        let items = generated("assignment --caps 1,1,1,1,1,1,1,1,1,1 --phi 10");
        row(report, "sets of 10 items", items, true, Some(10.0));
        row(report, "sets of 10 items, forests in K5", forests(), false, Some(10.0));
        row(report, "3 goods, Φ = 60", generated("assignment --goods 3 --phi 60"), true, None);
        row(
            report,
            "3 goods, Φ = 100",
            generated("negative-cell --goods 3 --phi 100"),
            false,
            None,
        );
    }
    report.exit_code()
}
