//! Large work in 2 GB of address space: it succeeds, or is refused at once, but never aborts.

use crate::inputs::{self, list};
use crate::process::{Outcome, tool};
use crate::report::Report;
use crate::{file, path};

pub const IN_2_GB: &[&str] = &["sh", "-c", "ulimit -v 2000000; exec \"$@\"", "sh"];

const MOST_SECONDS_TO_REFUSE: f64 = 2.0;

pub fn measure(report: &mut Report) {
    let built = |name: &str, bids| {
        tool(&["build", &file("unit-bids.csv", list(bids)), "-o", &path(name)], 0).run(&[]);
        path(name)
    };
    let large = built("3000.csv", inputs::integers(3000));
    let larger = built("5000.csv", inputs::integers(5000));
    let largest = built("10000.csv", inputs::integers(10_000));
    let one_long = file("one-long.csv", list(inputs::one_long_denominator(1000, 199_980)));
    let signed = file("signed.csv", list(inputs::negative_cell(4998)));
    let diagonal = file("diagonal.csv", list(inputs::one_diagonal(20_000)));
    let unrelated = file("unrelated.csv", list(inputs::integers(20_000)));
    let huge = file("huge.csv", "w1,w2,supply\n1e199990,2,300\n");
    let huge_in_three = file("huge-3.csv", "w1,w2,w3,supply\n1e199990,2,3,300\n");
    let line = file("line.csv", "0,".repeat(70_000_000));
    let generate = ["generate", "negative-cell", "--plain", "--phi", "5000"];
    let rectangle = ["generate", "negative-cell", "--plain", "--caps", "3000,3000"];
    let one_bid = file("one-bid.csv", "w1,w2,w3,supply\n1,1,1,300\n");

    report.heading(&["work in 2 GB", "time", "outcome"]);
    // The flag is that of the limit which refuses the work, if one must.
    let rows: [(&str, &[&str], Option<&str>); _] = [
        ("`cells --json`, Φ = 3,000", &["cells", "--json", &large], None),
        ("`build`, 5,000 signed bids", &["build", &signed], None),
        ("`generate negative-cell --plain`, Φ = 5,000", &generate, None),
        ("`generate negative-cell --plain --caps 3000,3000`", &rectangle, None),
        ("`cells --bids`, one cell of 4.6 million bundles", &["cells", "--bids", &one_bid], None),
        ("`export --to coq`, Φ = 10,000", &["export", "--to", "coq", &largest], None),
        ("`build`, one value of 200,000 digits", &["build", &one_long], None),
        ("`cells --bids`, 20,000 bids on one diagonal", &["cells", "--bids", &diagonal], None),
        (
            "`cells --bids`, 20,000 unrelated bids",
            &["cells", "--bids", &unrelated],
            Some("--max-cells"),
        ),
        ("`build`, the bid `1e199990,2,300`", &["build", &huge], Some("--max-total-digits")),
        (
            "`build`, the bid `1e199990,2,3,300`",
            &["build", &huge_in_three],
            Some("--max-total-digits"),
        ),
        ("`fit --partial`, Φ = 5,000", &["fit", "--partial", &larger], Some("memory")),
        ("`check`, one line of 70 million cells", &["check", &line], Some("--max-")),
    ];
    for (work, words, flag) in rows {
        let Outcome { exit, messages, milliseconds } = tool(words, 0).outcome(IN_2_GB);
        let seconds = milliseconds / 1e3;
        let (outcome, met) = match flag {
            None => ("done", exit == Some(0)),
            Some(flag) => (
                "refused in under 2 s",
                exit == Some(2) && messages.contains(flag) && seconds < MOST_SECONDS_TO_REFUSE,
            ),
        };
        println!("| {work} | {seconds:.2} s | {outcome}{} |", report.judge(met));
    }
    [large, larger, largest, line].iter().for_each(|path| std::fs::remove_file(path).unwrap());
}
