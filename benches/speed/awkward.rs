//! Short inputs that could take very long, each in 2 GB of address space and beside plainer work of
//! the same size.

use std::fmt::Write;

use assignval::BigInt;

use crate::capped::IN_2_GB;
use crate::inputs::below;
use crate::process::tool;
use crate::report::Report;
use crate::{COMPARISON, file, path};

fn milliseconds(words: &[&str], exit: i32) -> f64 {
    tool(words, exit).run(IN_2_GB).milliseconds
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

    // Long multiplication takes about the power 1.5 of the length, and so does printing the sum.
    let mut twenty = digits(20);
    let [few, many] = [2000, 20_000].map(|count| {
        let list = bids(3, &vec![1; count], |_, _| format!("{}/{}", twenty() * 9, twenty()));
        milliseconds(
            &["demand", "--bids", &file("long.csv", list), "--price", "1,1,1", "--json"],
            0,
        )
    });
    let work = "`demand --bids`, 20,000 denominators of 20 digits";
    report.row(work, [many, few], "ms", "a tenth of them", 40.0);
}
