//! Short inputs that could take very long, each in 2 GB of address space and beside plainer work of
//! the same size.

use std::fmt::Write;

use assignval::{BigInt, BigRational, ops};

use crate::capped::IN_2_GB;
use crate::inputs::below;
use crate::process::tool;
use crate::report::Report;
use crate::{COMPARISON, file, path};

fn milliseconds(words: &[&str], exit: i32) -> f64 {
    tool(words, exit).run(IN_2_GB).milliseconds
}

/// The processor time of some work on this thread.
fn thread_milliseconds(work: impl FnOnce()) -> f64 {
    let now = || {
        // The kernel brings the figure up to date when the thread gives up its turn.
        std::thread::sleep(std::time::Duration::from_millis(1));
        let statistics = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap();
        statistics.split(' ').next().unwrap().parse::<f64>().unwrap() / 1e6
    };
    let before = now();
    work();
    now() - before
}

/// A bid file. `weight` is given the number of the bid and that of the good.
fn bids(goods: usize, supplies: &[i64], mut weight: impl FnMut(usize, usize) -> String) -> String {
    let mut text: String = (1..=goods).map(|good| format!("w{good},")).collect();
    text += "supply\n";
    for (bid, supply) in supplies.iter().enumerate() {
        (0..goods).for_each(|good| write!(text, "{},", weight(bid, good)).unwrap());
        writeln!(text, "{supply}").unwrap();
    }
    text
}

/// Random numbers of about so many digits.
fn digits(count: usize) -> impl FnMut() -> BigInt {
    let mut draw = below(10_000_000_000);
    move || (0..count / 10).fold(BigInt::from(1), |number, _| number * 10_000_000_000u64 + draw())
}

pub fn measure(report: &mut Report) {
    report.heading(&COMPARISON);
    negative_bids(report);
    one_good(report);
    long_fractions(report);
    long_tables(report);
    long_utility(report);
}

fn negative_bids(report: &mut Report) {
    let generate = ["generate", "assignment", "--plain", "--goods", "12", "--phi", "12"];
    let generate = milliseconds(&generate, 0);
    let notch = [[2, 2], [1, 0], [0, 1], [1, 1]];
    // Adding the same amount to every bid's weight for a good keeps the list valid.
    for (others, step) in [("alike", 0), ("all different", 7)] {
        let weight = |bid: usize, good: usize| {
            (notch[bid].get(good).unwrap_or(&0) + step * good).to_string()
        };
        let list = file("twelve.csv", bids(12, &[6, 6, 6, -6], weight));
        let work = format!("`build`, a negative bid in 12 goods, the other goods {others}");
        let times = [milliseconds(&["build", &list], 0), generate];
        report.row(&work, times, "ms", "`generate`", 10.0);
    }
}

fn one_good(report: &mut Report) {
    let (table, mut ten, mut twenty) = (path("one-good.csv"), digits(10), digits(20));
    let read = || milliseconds(&["read", &table], 0);
    let unrelated = file("one.csv", bids(1, &[1; 2000], |_, _| format!("{}/{}", ten(), ten())));
    let build = milliseconds(&["build", &unrelated, "-o", &table], 0);
    let work = "`build`, one good, 2,000 unrelated denominators";
    report.row(work, [build, read()], "ms", "`read` of the result", 3.0);

    let long = file("one.csv", bids(1, &[1; 10_000], |_, _| twenty().to_string()));
    milliseconds(&["build", &long, "-o", &table], 0);
    let times = [milliseconds(&["check", &table, "--json"], 0), read()];
    report.row("`check`, one good, Φ = 10,000, 20 digits", times, "ms", "`read`", 5.0);
}

fn long_fractions(report: &mut Report) {
    let (table, mut long) = (path("twelve-goods.csv"), digits(1000));
    milliseconds(
        &["generate", "assignment", "--plain", "--goods", "12", "--phi", "3", "-o", &table],
        0,
    );
    let mut fraction = || format!("\"{}/{}\"", long() * 500_000, long());
    let (step, price) = (fraction(), [(); 12].map(|()| fraction()).join(", "));
    let certificate = format!(
        r#"{{"format": "assignval/2", "goods": 12, "phi": 3, "assignment_valuation": false,
        "evidence": {{"kind": "prices", "price": [{price}], "step": {step}}}}}"#
    );
    let verify = milliseconds(&["verify", &table, &file("prices.json", certificate)], 1);
    let work = "`verify`, prices of 1,000 digits in 12 goods";
    report.row(work, [verify, 2000.0], "ms", "budget", 1.0);
}

/// A number a little above a whole one, with a denominator of its own.
fn near(whole: i64, long: &mut impl FnMut() -> BigInt) -> String {
    let den = long();
    format!("{}/{den}", &den * whole + &den / 1000)
}

/// A strictly concave table. Its values are whole, or have unrelated denominators of so many digits.
fn concave_table(goods: usize, phi: usize, length: usize) -> String {
    let mut text: String = (1..=goods).map(|good| format!("x{good},")).collect();
    text += "value\n";
    let mut long = digits(length);
    for x in ops::domain(goods, phi, None).unwrap().points() {
        x.iter().for_each(|units| write!(text, "{units},").unwrap());
        let squares = x.iter().copied().chain([x.iter().sum()]).map(|units| (units * units) as i64);
        match -5 * squares.sum::<i64>() {
            0 => text += "0\n",
            whole => writeln!(text, "{}", near(whole, &mut long)).unwrap(),
        }
    }
    file("concave.csv", text)
}

/// The evidence that takes longest on each shape of table. It is wrong, which shows only at the end.
fn long_tables(report: &mut Report) {
    let mut verify = |work: &str, (goods, phi, length), is_yes: bool, evidence: String, most| {
        let certificate = format!(
            r#"{{"format": "assignval/2", "goods": {goods}, "phi": {phi},
            "assignment_valuation": {is_yes}, "evidence": {{{evidence}}}}}"#
        );
        let files = [concave_table(goods, phi, length), file("evidence.json", certificate)];
        let times = [milliseconds(&["verify", &files[0], &files[1]], 1), most];
        report.row(&format!("`verify`, {work}"), times, "ms", "budget", 1.0);
    };
    let prices = format!(r#""kind": "prices", "price": {:?}, "step": "7""#, ["-100"; 12]);
    let work = "prices in 12 goods, Φ = 3, values with unrelated denominators of 1,000 digits";
    verify(work, (12, 3, 1000), false, prices, 4000.0);

    let mut long = digits(300);
    let bid = |n: i64| {
        let weights = [n, 40 - n, n * n % 31].map(|whole| near(whole, &mut long));
        format!(r#"{{"weights": {weights:?}, "supply": 1}}"#)
    };
    let bids =
        format!(r#""kind": "bids", "bids": [{}]"#, Vec::from_iter((0..30).map(bid)).join(","));
    let work = "30 bids in 3 goods with unrelated denominators of 300 digits";
    verify(work, (3, 30, 0), true, bids, 1000.0);
}

/// To print a long number takes about the power 1.5 of its length, so that is what to compare with.
fn long_utility(report: &mut Report) {
    let (mut twenty, out) = (digits(20), path("demand.json"));
    for (count, words) in [(20_000, "20,000"), (100_000, "100,000")] {
        let list = bids(3, &vec![1; count], |_, _| format!("{}/{}", twenty() * 9, twenty()));
        let list = file("long.csv", list);
        let demand = ["demand", "--bids", &list, "--price", "1,1,1", "--json", "-o", &out];
        let demand = milliseconds(&demand, 0);
        let json = std::fs::read_to_string(&out).unwrap();
        let (num, den) = json.split('"').nth(3).unwrap().split_once('/').unwrap();
        let utility = BigRational::new_raw(num.parse().unwrap(), den.parse().unwrap());
        let printing =
            thread_milliseconds(|| assert!(json[13..].starts_with(&utility.to_string())));
        let work = format!("`demand --bids`, {words} denominators of 20 digits");
        report.row(&work, [demand, printing], "ms", "printing the utility", 10.0);
    }
}
