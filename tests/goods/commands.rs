//! The commands on other shapes, run as a user runs them, and the files of `corpus/goods/`.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

const CORPUS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/goods");

/// Standard output and standard error of a run in the corpus, which must end with this exit code.
#[track_caller]
pub fn pipe(input: &str, arguments: &str, exit: i32) -> (String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_assignval"));
    command.args(arguments.split_whitespace()).current_dir(CORPUS);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments reads nothing.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert_eq!(output.status.code(), Some(exit), "{arguments}: {out}{err}");
    (out, err)
}

#[track_caller]
pub fn run(arguments: &str, exit: i32) -> String {
    pipe("", arguments, exit).0
}

pub fn sample(name: &str) -> String {
    fs::read_to_string(format!("{CORPUS}/{name}")).unwrap()
}

#[test]
fn each_table_of_the_corpus_gets_its_verdict_and_a_right_certificate() {
    for (folder, exit) in [("yes", 0), ("no", 1)] {
        for entry in fs::read_dir(format!("{CORPUS}/{folder}")).unwrap() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            let kind = match (folder, name.split('-').next().unwrap()) {
                ("yes", _) => "bids",
                (_, "negative") => "prices",
                (_, kind) => kind,
            };
            let certificate = run(&format!("check {folder}/{name} --json"), exit);
            assert!(certificate.contains(&format!(r#""kind": "{kind}""#)), "{name}: {certificate}");
            pipe(&certificate, &format!("verify {folder}/{name} -"), 0);
        }
    }
}

#[test]
fn each_format_opens_and_is_written_byte_for_byte() {
    for (arguments, exit, name) in [
        ("build formats/bids.csv", 0, "long.csv"),
        ("build formats/product-mix.json --to json", 0, "table.json"),
        ("bids formats/table.json", 0, "bids.csv"),
        ("bids formats/long.csv --to product-mix --supply 2,1,0", 0, "product-mix.json"),
        ("check formats/long.csv --json", 0, "certificate-bids.json"),
        ("check no/origin-one-good.csv --json", 1, "certificate-origin.json"),
        ("check no/exchange-four-goods.csv --json", 1, "certificate-exchange.json"),
        ("check no/negative-faces-pass.csv --json", 1, "certificate-prices.json"),
        ("check no/negative-rectangle.csv --json", 1, "certificate-rectangle.json"),
    ] {
        assert_eq!(run(arguments, exit), sample(&format!("formats/{name}")), "{arguments}");
        if let Some(table) = arguments.strip_prefix("check ") {
            run(&format!("verify {} formats/{name}", table.trim_end_matches("--json")), 0);
        }
    }
}

#[test]
fn a_certificate_for_another_shape_is_wrong_and_a_malformed_one_unusable() {
    let origin = |head: &str| {
        format!(r#"{{{head}, "assignment_valuation": false, "evidence": {{"kind": "origin"}}}}"#)
    };
    let (first, second) = (r#""format": "assignval/1", "phi": 2"#, r#""format": "assignval/2""#);
    let fit = r#"{"format": "assignval-fit/1", "phi": 2, "bids": [], "distance": "0",
        "lower_bound": "0", "proof": {"kind": "origin"}}"#;
    for (table, certificate, exit) in [
        ("no/origin-one-good.csv", origin(&format!(r#"{second}, "goods": 1, "phi": 2"#)), 0),
        ("no/origin-one-good.csv", origin(&format!(r#"{second}, "goods": 3, "phi": 2"#)), 1),
        ("no/origin-one-good.csv", origin(first), 1),
        ("no/origin-one-good.csv", fit.into(), 1),
        ("../no/origin-entry-fee.csv", origin(&format!(r#"{second}, "goods": 2, "phi": 1"#)), 1),
        ("no/origin-one-good.csv", origin(r#""format": "assignval/9", "phi": 2"#), 2),
        (
            "no/negative-faces-pass.csv",
            sample("formats/certificate-prices.json").replacen(r#""1", "#, "", 1),
            2,
        ),
    ] {
        pipe(&certificate, &format!("verify {table} -"), exit);
    }
}

#[test]
fn generated_tables_come_back_from_their_bids() {
    for (kind, goods, exit) in
        [("assignment", 1, 0), ("assignment", 11, 0), ("negative-cell", 4, 1)]
    {
        let table = run(&format!("generate {kind} --goods {goods} --phi 3 --seed 2"), 0);
        pipe(&table, "check -", exit);
        assert_eq!(pipe(&pipe(&table, "bids -", 0).0, "build -", 0).0, table);
    }
}

#[test]
fn many_maxima_are_summed_by_the_size_of_their_sets() {
    let table = run("generate negative-cell --goods 6 --phi 2 --plain", 0);
    let (text, _) = pipe(&table, "check -", 1);
    assert!(
        text.contains("U[1] + U[3] + U[5] + U[7] = ") && text.contains("< U[0] + U[2]"),
        "{text}"
    );
}

#[test]
fn demand_lists_its_points_in_order() {
    // One bid gains 1 from good 2, and the other is tied between good 1, good 3 and nothing.
    let expected = "{\"utility\": \"1\", \"points\": [[0, 1, 0], [0, 1, 1], [1, 1, 0]]}\n";
    for input in ["formats/long.csv", "--bids formats/bids.csv"] {
        assert_eq!(run(&format!("demand {input} --price 2,2,1 --json"), 0), expected);
    }
}

#[test]
fn each_bidder_is_validated_singly_and_the_highest_code_wins() {
    let lines = run("validate auction.json --json", 1);
    let invalid = r#"{"valid": false, "price": ["1", "1", "1"], "goods": [1, 2], "supply": -1}"#;
    assert_eq!(
        Vec::from_iter(lines.lines()),
        [r#"{"valid": true}"#, invalid, r#"{"valid": true}"#]
    );
    run("validate auction.json --bidder 3", 0);
    run("build auction.json --bidder 2", 1);
    let huge = sample("auction.json").replace(r#""weight": 2"#, r#""weight": 2e36"#);
    let (out, err) = pipe(&huge, "validate -", 2);
    assert!(
        out.starts_with("standard input, bidder 1: ERROR\n") && out.lines().count() == 3,
        "{out}"
    );
    assert!(err.contains("10^36"), "{err}");
}

#[test]
fn what_needs_another_shape_is_refused() {
    for (arguments, message) in [
        ("export yes/variety.csv --to svg", "two goods"),
        ("export yes/variety.csv --fit formats/certificate-bids.json --to coq", "two goods"),
        ("check yes/variety.csv --transpose", "--transpose"),
        ("build formats/bids.csv --to grid", "found 3 goods"),
        ("build formats/bids.csv --max-values 9", "--max-values"),
        ("generate assignment --goods 1 --phi 2 --to grid", "found 1 good,"),
        ("generate negative-cell --goods 1 --phi 4", "--goods: there is no such table"),
        ("generate assignment --goods 13 --phi 1", "1 to 12 goods"),
        ("demand yes/variety.csv --price 1,1", "--price: found 2 numbers, expected 3"),
        ("bids yes/variety.csv --supply 1,1", "--supply: found 2 numbers, expected 3"),
    ] {
        let (out, err) = pipe("", arguments, 2);
        assert!(out.is_empty() && err.contains(message), "{arguments}: {err}");
    }
}

#[test]
fn a_no_that_is_floating_point_noise_is_pointed_out() {
    let table = sample("yes/variety.csv").replace("1,1,1,3", "1,1,1,3.0000000000000004");
    assert!(pipe(&table, "check -", 1).1.contains("rounding error"));
    let table =
        sample("no/exchange-four-goods.csv").replace("1,1,0,16", "1,1,0,16.000000000000004");
    assert_eq!(pipe(&table, "check -", 1).1, "");
}
