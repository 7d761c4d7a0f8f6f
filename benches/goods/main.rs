//! `cargo bench --bench goods`: a million values in more goods beside a million in two, and signed
//! bids in 200 goods.
//!
//! It needs GNU `time`, prints the tables of `docs/goods.md`, and fails if a target is missed.

#[path = "../speed/process.rs"]
mod process;
#[path = "../speed/report.rs"]
#[allow(dead_code)]
mod report;

use std::fmt::Display;
use std::process::ExitCode;

use assignval::Limits;
use assignval::generate::goods::Sample;
use assignval::generate::{Kind, Options};
use assignval::goods::{AnyTable, Bid, BidList, Shape};

use process::{milliseconds, tool};
use report::Report;

fn file(name: &str, text: impl Display) -> String {
    let path = format!("{}/goods-{name}.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, text.to_string()).unwrap();
    path
}

/// From unit bids with whole weights up to 10^6.
fn sample(kind: Kind, goods: usize, phi: usize) -> AnyTable {
    let mut options = Options::new(kind, phi);
    options.hard = false;
    Sample::from_seed(goods, &options, 1, &Limits::default()).unwrap().table
}

/// Strictly concave, so that it has more signed bids than values.
fn squares(goods: usize, phi: usize) -> AnyTable {
    let square = |units: usize| (units * units) as i64;
    let f = |x: &[usize]| -square(x.iter().sum()) - x.iter().copied().map(square).sum::<i64>();
    AnyTable::from_fn(Shape::simplex(goods, phi).unwrap(), f).unwrap()
}

fn tables(report: &mut Report) {
    let two = sample(Kind::Assignment, 2, 1413);
    let usual = tool(&["check", &file("two", &two)], 0);
    report.heading(&["table", "time", "÷ two goods", "target", "bytes a value", "target"]);
    let mut row = |name: &str, table: AnyTable, exit: i32| {
        let (shape, job) = (table.shape(), tool(&["check", &file("table", &table)], exit));
        let [ours, theirs] = milliseconds([&job, &usual], 5);
        let (times, bytes) = (ours / theirs, job.megabytes() * 1e6 / shape.count() as f64);
        let [time, memory] = [times <= 25.0, bytes <= 64.0].map(|met| report.judge(met));
        println!(
            "| {shape}, {name} | {ours:.0} ms | {times:.1} × | 25 ×{time} | {bytes:.0} | 64{memory} |"
        );
    };
    for (goods, phi) in [(3, 180), (5, 39)] {
        row("yes", sample(Kind::Assignment, goods, phi), 0);
        row("one negative bid", sample(Kind::NegativeCell, goods, phi), 1);
        row("strictly concave", squares(goods, phi), 1);
    }
    let whole = sample(Kind::Assignment, 2, 2000);
    let shape = Shape::rectangle([1000, 1000], 2000).unwrap();
    row("yes", AnyTable::from_fn(shape, |x| whole.value(x).unwrap()).unwrap(), 0);
}

/// 17 positive and 3 negative bids, which agree on most of their 200 weights.
fn auction() -> BidList {
    let bid = |supply, weight: &dyn Fn(i64) -> i64| Bid::new((1..=200).map(weight), supply);
    let mut bids = Vec::new();
    for notch in 0..3 {
        let centre = |good: i64| 10 + i64::from(good % 50 == notch + 1);
        bids.push(bid(-1, &centre));
        for shunned in [60, 70, 80].map(|good| good + notch) {
            bids.push(bid(1, &|good| centre(good) - i64::from(good == shunned)));
        }
    }
    let mixed =
        |good: i64, other: i64| i64::from((good * good * 31 + other * good * 17) % 101 < 30);
    bids.extend((0..8).map(|other| bid(1, &|good| 10 - mixed(good, other))));
    BidList::new(200, bids).unwrap()
}

/// Its 40 negative bids tie between the goods 0 and 1, and have 2^40 maxima that are all covered.
/// One of the positive units lies under no single negative bid, so cancelling does not settle it.
fn endless() -> BidList {
    let negative = (0..40).map(|bid| Bid::new((0..50).map(|good| i64::from(good == 5 + bid)), -1));
    let top = Bid::new((0..50).map(|good| i64::from((5..45).contains(&good))), 1);
    BidList::new(50, negative.chain([Bid::new([0; 50], 39), top])).unwrap()
}

fn lists(report: &mut Report) {
    let (auction, endless) = (file("auction", auction()), file("endless", endless()));
    let tied = file("tied", BidList::new(200, [Bid::new([1; 200], 20)]).unwrap());
    let price =
        |price: &dyn Fn(usize) -> &'static str| Vec::from_iter((0..200).map(price)).join(",");
    let (few, all) = (price(&|good| if good < 2 { "10" } else { "12" }), price(&|_| "1"));
    report.heading(&["work", "time", "target"]);
    let rows: [(&str, &[&str], i32, f64); 4] = [
        ("`validate`, 200 goods, 20 bids", &["validate", &auction], 0, 1000.0),
        ("`demand --bids`, the same", &["demand", "--bids", &auction, "--price", &few], 0, 1000.0),
        ("`validate` gives up", &["validate", &endless], 2, 3000.0),
        (
            "`demand --bids` refuses 10^28 points",
            &["demand", "--bids", &tied, "--price", &all],
            2,
            3000.0,
        ),
    ];
    for (work, words, exit, most) in rows {
        let job = tool(words, exit);
        let [one, other] = milliseconds([&job, &job], 2);
        let time = one.min(other);
        println!("| {work} | {time:.0} ms | {most} ms{} |", report.judge(time <= most));
    }
}

fn main() -> ExitCode {
    let mut report = Report::default();
    // `cargo test --all-targets` runs this program too, without the flag.
    if std::env::args().any(|word| word == "--bench") {
        tables(&mut report);
        lists(&mut report);
    }
    report.exit_code()
}
