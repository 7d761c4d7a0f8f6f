//! `clear`, and the other commands on bids with bidders and blanks.

use crate::{Folder, ROOT, json};

const BIDS: &str = "bidder,w1,w2,supply\nA,5,,1\nB,4,2,1\nB,,1,1\n";

/// A list with a negative bid. At the prices (1, 1) it demands (1, 0), (0, 1) and (1, 1).
const SIGNED: &str = "w1,w2,supply\n0,1,1\n1,0,1\n1,1,-1\n2,2,1\n";

fn folder(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::new();
    folder.write("bids.csv", BIDS);
    files.iter().for_each(|(name, text)| folder.write(name, text));
    folder
}

/// The prices and the bundles, from a certificate that `verify` accepts.
#[track_caller]
fn cleared(folder: &Folder, files: &str, supply: &str, rule: &str) -> (String, String) {
    let certificate = folder.run(&format!("clear {files} {supply} {rule} --json")).gives(0);
    folder.pipe(&certificate, &format!("verify {files} - {supply}")).gives(0);
    let certificate = json(&certificate);
    let bundles = certificate["bidders"].as_array().unwrap().iter().map(|it| it["bundle"].clone());
    (
        certificate["prices"].to_string().replace('"', ""),
        serde_json::Value::from_iter(bundles).to_string(),
    )
}

fn pair(prices: &str, bundles: &str) -> (String, String) {
    (prices.into(), bundles.into())
}

#[test]
fn each_rule_takes_its_end_of_the_prices() {
    let (folder, bundles) = (folder(&[]), "[[1,0],[0,1]]");
    let under = |supply, rule| cleared(&folder, "bids.csv", supply, rule);
    assert_eq!(under("--supply 1,1", ""), pair("[3,1]", bundles));
    assert_eq!(under("--supply 1,1", "--rule highest"), pair("[5,2]", bundles));
    assert_eq!(under("--supply 1,1 --reserve -1,1.5", ""), pair("[7/2,3/2]", bundles));
    assert_eq!(under("--supply 0,0", ""), pair("[5,2]", "[[0,0],[0,0]]"));
}

#[test]
fn one_good_is_shared_in_proportion_at_any_size() {
    let zeros = "0".repeat(30);
    let bids = format!("bidder,w1,supply\nA,0.07,1{zeros}\nB,0.07,3{zeros}\nC,0.06,5\n");
    let folder = folder(&[("large.csv", &bids), ("odd.csv", "bidder,w1,supply\nA,2,1\nB,2,1\n")]);
    let sheet = folder.run(&format!("clear large.csv --supply 4{} --to sheet", &zeros[1..]));
    let (units, cost) = (&zeros[1..], &zeros[3..]);
    let expected = format!("bidder,x1,payment\nA,1{units},7{cost}\nB,3{units},21{cost}\nC,0,0\n");
    assert_eq!(sheet.gives(0), expected);
    assert_eq!(cleared(&folder, "odd.csv", "--supply 1", ""), pair("[2]", "[[1],[0]]"));
}

#[test]
fn files_are_bidders_and_may_have_negative_bids() {
    let folder = folder(&[("north.csv", SIGNED), ("south.csv", SIGNED)]);
    let files = "north.csv south.csv";
    assert_eq!(cleared(&folder, files, "--supply 1,1", "").0, "[1,1]");
    let report = folder.run(&format!("clear {files} --supply 1,1")).gives(0);
    assert!(report.contains("who would be as happy with one unit more of good 1"), "{report}");
    let letter = folder.run(&format!("clear {files} --supply 1,1 --explain south")).gives(0);
    assert!(letter.contains("from 1 to 2 in all, and it is rationed to 1"), "{letter}");
    assert!(!letter.contains("north"), "{letter}");
    let twice = folder.run("clear north.csv north.csv --supply 1,1 --to sheet");
    assert!(twice.err.contains("two bidders are called") && twice.out.contains("\nnorth (2),"));
}

#[test]
fn a_product_mix_file_brings_its_supply() {
    let file = |supply: &str| {
        let lists = r#"[[{"weight": 1, "vector": [5]}], [], [{"weight": 2, "vector": [3]}]]"#;
        format!(r#"{{"goods": 1, "supply": {supply}, "bidlists": {lists}}}"#)
    };
    let files = [("a.json", file("[2]")), ("b.json", file("[1]")), ("bad.json", file("null"))];
    let folder = folder(&files.each_ref().map(|(name, text)| (*name, &**text)));
    assert_eq!(cleared(&folder, "a.json", "", ""), pair("[3]", "[[1],[0],[1]]"));
    assert_eq!(cleared(&folder, "bad.json", "--supply 9", ""), pair("[0]", "[[1],[0],[2]]"));
    let listed = folder.run("read --bids a.json --to bidders").gives(0);
    assert_eq!(listed, "bidder,w1,supply\n1,5,1\n2,0,0\n3,3,2\n");
    folder.run("validate bad.json").gives(0);
    folder.run("clear bad.json").refuses(2, &["bad.json", "null"]);
    folder.run("clear a.json b.json").refuses(2, &["b.json", "--supply"]);
}

#[test]
fn what_cannot_be_cleared_is_refused_with_the_reason() {
    let folder = folder(&[
        ("invalid.csv", "bidder,w1,w2,supply\nA,1,1,1\nB,1,1,-1\n"),
        ("both.csv", "w1,w2,supply\n1,,1\n1,1,-1\n"),
        ("dash.csv", "w1,w2,supply\n1,-,1\n"),
        ("error.csv", "w1,w2,supply\n1,#N/A,1\n"),
        ("void.csv", "w1,w2,supply\n1,1,1\n,,1\n"),
        ("one.csv", "w1,supply\n1,1\n"),
        ("half.csv", "c1,c2,quantity\n0,,1\n"),
        ("minus.csv", "c1,c2,quantity\n0,0,-1\n"),
    ]);
    for (arguments, exit, reason) in [
        ("invalid.csv --supply 1,1", 1, "bidder B: its list of bids is not valid"),
        ("bids.csv --supply 1,0 --rule highest", 1, "no unit of good 2"),
        ("both.csv --supply 1,1", 2, "blanks and negative bids in the list of both"),
        ("dash.csv --supply 1,1", 2, "line 2"),
        ("error.csv --supply 1,1", 2, "#N/A"),
        ("void.csv --supply 1,1", 2, "line 3"),
        ("bids.csv one.csv --supply 1,1", 2, "one.csv: found 1 good, expected 2"),
        ("bids.csv", 2, "nothing for sale"),
        ("bids.csv --supply 1", 2, "--supply: found 1 number"),
        ("bids.csv --supply 1,-1", 2, "whole numbers"),
        ("bids.csv --supply 1,1 --reserve 1", 2, "--reserve: found 1 number"),
        ("bids.csv --offers half.csv", 2, "no offer of good 2"),
        ("bids.csv --offers minus.csv", 2, "negative quantity"),
        ("bids.csv --offers half.csv --supply 1,1", 2, "expected neither"),
        ("bids.csv --supply 1,1 --lot 5", 2, "single units"),
        ("bids.csv --supply 1,1 --explain C", 2, "--explain: found \"C\""),
        (&format!("bids.csv --supply 1,{}", i128::MAX), 2, "10^36"),
    ] {
        folder.run(&format!("clear {arguments}")).refuses(exit, &[reason]);
    }
}

#[test]
fn a_certificate_goes_with_its_own_kind_of_input() {
    let folder = folder(&[]);
    folder.run("clear bids.csv --supply 1,1 --json -o auction.json").gives(0);
    folder.run("check yes.csv --json -o table.json").gives(0);
    assert!(folder.run("verify bids.csv auction.json --supply 2,1").gives(1).contains("wrong"));
    folder.run("verify bids.csv auction.json").refuses(2, &["nothing for sale"]);
    folder.run("verify bids.csv table.json --supply 1,1").refuses(2, &["of a table"]);
    folder.run("verify yes.csv yes.csv table.json").refuses(2, &["one table"]);
}

#[test]
fn the_sample_certificate_stays_right() {
    let folder = Folder::new();
    for file in ["bids.csv", "offers.csv", "certificate.json"] {
        std::fs::copy(format!("{ROOT}/corpus/clearing/sample/{file}"), folder.path(file)).unwrap();
    }
    folder.run("verify bids.csv certificate.json --offers offers.csv").gives(0);
}

#[test]
fn read_shows_what_a_certificate_numbers() {
    let bids = "bidder,w1,w2,supply\n\"Smith, J\",0.5,,1\nA,1,2,1\n\"Smith, J\",0.5,,2\n";
    let folder = folder(&[("mixed.csv", bids), ("offers.csv", "quantity;c2;c1\n3;;1,5\n0;2;0\n")]);
    let listed = "bidder,w1,w2,supply\n\"Smith, J\",1/2,,1\n\"Smith, J\",1/2,,2\nA,1,2,1\n";
    assert_eq!(folder.run("read --bids mixed.csv --to bidders").gives(0), listed);
    assert_eq!(folder.run("read --bids mixed.csv").gives(0), "w1,w2,supply\n1/2,,3\n1,2,1\n");
    let offers = folder.run("read --offers offers.csv").gives(0);
    assert_eq!(offers, "c1,c2,quantity\n3/2,,3\n0,2,0\n");
}

#[test]
fn a_blank_is_never_demanded_and_has_no_table() {
    let folder = folder(&[("both.csv", "w1,w2,supply\n1,,1\n1,1,-1\n")]);
    let demand = |price| folder.run(&format!("demand --bids bids.csv --price {price} --json"));
    assert_eq!(json(&demand("9,-100").gives(0))["utility"], "203");
    folder.run("validate bids.csv").gives(0);
    assert_eq!(folder.run("validate both.csv").exit, 2);
    folder.run("demand --bids both.csv --price 1,1").refuses(2, &["blanks and negative bids"]);
    folder.run("build bids.csv").refuses(2, &["line 2", "never takes", "no table"]);
}

#[test]
fn validate_judges_each_bidder_by_name() {
    let bids = "bidder,w1,w2,supply\nB,10,20,1\nA,10,20,-1\nA,30,40,2\nC,1,1,-1\n";
    let folder = folder(&[("named.csv", bids)]);
    let text = folder.run("validate named.csv --names Gilts,RMBS").gives(1);
    assert!(text.contains("bidder B: valid") && text.contains("bidder A: not valid"), "{text}");
    assert!(text.contains("Gilts at 10 and RMBS at 20"), "{text}");
    assert_eq!(json(&folder.run("validate named.csv --json").gives(1))["bidder"], "A");
    assert_eq!(folder.run("validate bids.csv --json").gives(0), "{\"valid\": true}\n");
    folder.run("validate named.csv --bidder B").gives(0);
}

#[test]
fn a_list_that_cannot_be_settled_is_named() {
    // Only the last bid, above them all, cancels the last of 2^30 sets of negative bids. Long
    // numbers reach the limit on work sooner.
    let bid = |is_high: &dyn Fn(usize) -> bool, supply: i32| {
        let weights = (0..33).map(|good| if is_high(good) { "2e3999," } else { "1e3999," });
        format!("Z,{}{supply}\n", String::from_iter(weights))
    };
    let header = String::from_iter((1..=33).map(|good| format!("w{good},")));
    let negative = String::from_iter((3..33).map(|own| bid(&|good| good == own, -1)));
    let (low, high) = (bid(&|_| false, 29), bid(&|good| good >= 3, 1));
    let folder = folder(&[("hard.csv", &format!("bidder,{header}supply\n{negative}{low}{high}"))]);
    let run = folder.run(&format!("clear hard.csv --supply 1{}", ",1".repeat(32)));
    run.refuses(2, &["bidder Z: could not settle"]);
}

#[test]
fn the_figure_of_bids_marks_the_clearing_price() {
    let folder = folder(&[]);
    let figure = |flags| folder.run(&format!("export --bids bids.csv --to svg {flags}"));
    let figures = ["", "--supply 1,1", "--supply 1,1 --rule highest"].map(figure);
    let [plain, lowest, highest] = figures.map(|run| run.gives(0));
    assert!(!plain.contains("clearing") && lowest.contains("clearing") && lowest != highest);
    folder.run("export yes.csv --to svg --supply 1,1").refuses(2, &["--bids"]);
}

#[test]
fn the_allocation_is_saved_as_a_workbook() {
    let folder = folder(&[]);
    folder.run("clear bids.csv --supply 1,1 -o allocation.xlsx").gives(0);
    let again = "read --bids allocation.xlsx --columns w1=x1,w2=x2,supply=payment --to bidders";
    assert_eq!(folder.run(again).gives(0), "bidder,w1,w2,supply\nA,1,0,3\nB,0,1,1\n");
}

#[test]
fn advice_on_names_keeps_a_good_that_the_first_bid_leaves_blank() {
    let folder = folder(&[("named.csv", "bidder,Gilts,RMBS,quantity\nA,5,,1\nB,6,3,1\n")]);
    folder.run("clear named.csv --supply 1,1").refuses(2, &["--names Gilts,RMBS"]);
}
