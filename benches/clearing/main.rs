//! `cargo bench --bench clearing`: the whole of `assignval clear`, with the test of validity and the
//! checker.
//!
//! It needs GNU `time`, prints the tables of `docs/performance.md`, and fails if a target is missed.

mod auctions;
#[path = "../speed/process.rs"]
mod process;
#[path = "../speed/report.rs"]
#[allow(dead_code)]
mod report;

use std::process::ExitCode;

use auctions::{Auction, Weights, positive, scaled, signed};
use process::{Job, milliseconds, tool};
use report::Report;

/// Writes the bids to a file, and returns the command that clears them.
fn job(name: &str, auction: &Auction) -> Job {
    let joined = |all: &[i128]| Vec::from_iter(all.iter().map(i128::to_string)).join(",");
    let header = String::from_iter((1..=auction.supply.len()).map(|good| format!("w{good},")));
    let rows = auction.bids.iter().map(|(who, w, units)| format!("B{who},{},{units}\n", joined(w)));
    let path = format!("{}/clearing-{name}.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, format!("bidder,{header}supply\n{}", String::from_iter(rows))).unwrap();
    tool(&["clear", &path, "--supply", &joined(&auction.supply), "--json"], 0)
}

fn negative_bids(report: &mut Report) {
    report.heading(&["5 bidders with negative bids", "scattered", "tied", "target"]);
    let mut row = |name: &str, most: f64, make: &dyn Fn(Weights) -> Auction| {
        let jobs = [job("one", &make(Weights::Scattered)), job("other", &make(Weights::Tied))];
        let [scattered, tied] = milliseconds(jobs.each_ref(), 3);
        let missed = report.judge(scattered.max(tied) <= most);
        println!("| {name} | {scattered:.0} ms | {tied:.0} ms | {most} ms{missed} |");
    };
    for (goods, count, most) in
        [(2, 6000, 100.0), (10, 6000, 300.0), (30, 1300, 500.0), (50, 1300, 1000.0)]
    {
        row(&format!("{count} bids, {goods} goods"), most, &|w| signed(goods, count, w, 1));
    }
    let large = |weights| scaled(signed(50, 1300, weights, 1_000_000_000), (1 << 64) + 13);
    row("the same, with prices near 2^70 and quantities up to 10^9", 5000.0, &large);
}

fn positive_bids(report: &mut Report) {
    report.heading(&["100,000 bidders, 3 goods", "time", "target", "memory", "target"]);
    for (name, levels, spreads, most) in [
        ("distinct weights", 1, 1_000_000_000, 1000.0),
        ("each bid's weights close together", 1_000_000_000, 1_000_000, 1000.0),
        ("weights from 0 to 3", 1, 4, 2000.0),
    ] {
        let job = job("one", &positive(100_000, levels, spreads));
        let ([one, other], memory) = (milliseconds([&job, &job], 2), job.megabytes());
        let time = one.min(other);
        let [slow, large] = [time <= most, memory <= 200.0].map(|met| report.judge(met));
        println!("| {name} | {time:.0} ms | {most} ms{slow} | {memory:.0} MB | 200 MB{large} |");
    }
}

fn growth(report: &mut Report) {
    report.heading(&["ten times the bids", "time", "compared with", "ratio", "target"]);
    type Make = fn(usize) -> Auction;
    let rows: [(&str, usize, Make); 5] = [
        ("60,000 bids, 2 goods, tied", 60_000, |count| signed(2, count, Weights::Tied, 1)),
        ("60,000 bids, 10 goods, tied", 60_000, |count| signed(10, count, Weights::Tied, 1)),
        ("60,000 bids, 10 goods, scattered", 60_000, |count| {
            signed(10, count, Weights::Scattered, 1)
        }),
        ("100,000 bidders, distinct weights", 100_000, |count| positive(count, 1, 1_000_000_000)),
        ("100,000 bidders, weights from 0 to 3", 100_000, |count| positive(count, 1, 4)),
    ];
    for (name, count, make) in rows {
        let jobs = [job("one", &make(count)), job("other", &make(count / 10))];
        report.row(name, milliseconds(jobs.each_ref(), 3), "ms", "a tenth of them", 15.0);
    }
}

fn main() -> ExitCode {
    let mut report = Report::default();
    // `cargo test --all-targets` runs this program too, without the flag.
    if std::env::args().any(|word| word == "--bench") {
        negative_bids(&mut report);
        positive_bids(&mut report);
        growth(&mut report);
    }
    report.exit_code()
}
