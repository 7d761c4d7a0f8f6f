//! Quantities in lots, such as 0, 50, 100.

use crate::{all_plainly_read, all_refused, bids, notes, read, refused, table, warned};

/// [`crate::TABLE`] in the long form, with these quantities for 0, 1 and 2 lots of each good.
fn long(a: [&str; 3], b: [&str; 3]) -> String {
    let points = [(1, 1, 5), (0, 2, 7), (0, 0, 0), (2, 0, 3), (0, 1, 4), (1, 0, 2)];
    let rows = points.map(|(x1, x2, value)| format!("{};{};{value}\n", a[x1], b[x2]));
    format!("x1;x2;value\n{}", rows.concat())
}

/// The same as a grid, with its rows out of order.
fn grid(a: [&str; 3], b: [&str; 3]) -> String {
    format!(";{}\n{};0;2;3\n{};7\n{};4;5", a.join(";"), b[0], b[2], b[1])
}

const FIFTIES: [&str; 3] = ["0", "50", "100"];

#[test]
fn multiples_of_one_step_are_lots() {
    for (a, b, note) in [
        (FIFTIES, FIFTIES, "lots of 50"),
        (["0", "1", "2"], FIFTIES, "lots of 1 and 50"),
        (["0", "0.5", "1"], ["0.0", "2.5", "5"], "lots of 0.5 and 2.5"),
        (["0", "1e6", "2000000"], ["0", "7", "14"], "lots of 1000000 and 7"),
    ] {
        for file in [long(a, b), grid(a, b)] {
            all_plainly_read("", &[&file]);
            assert!(notes(&file, "").ends_with(note), "{file}");
            assert_eq!(table(&file, "--phi 1").unwrap(), "0,2 / 4");
        }
    }
    all_plainly_read(
        "",
        &[
            "     0   50  100\n0    0   2   3\n50   4   5   NaN\n100  7   NaN NaN",
            "x2,0,50,100\n100,7\n50,4,5\n0,0,2,3",
            ",x1=0,x1=50,x1=100\nx2=0,0,2,3\nx2=50,4,5\nx2=100,7",
        ],
    );
    for values in ["0,5,10\n5,10\n10", " 0 5 10\n 5 10 two words\n10"] {
        assert_eq!(table(values, "").unwrap(), "0,5,10 / 5,10 / 10");
    }
}

#[test]
fn thousands_need_a_decimal_mark() {
    let thousands = ["0", "1.000", "2.000"];
    refused(table(long(thousands, thousands), ""), "--decimal comma");
    warned(read(grid(thousands, thousands), ""), "the label `1.000` … --decimal comma");
    for file in [long(thousands, thousands), grid(thousands, thousands)] {
        assert!(notes(file, "--decimal comma").contains("lots of 1000"));
    }
}

#[test]
fn a_given_lot_must_fit_and_a_gap_is_an_error() {
    all_plainly_read(
        "--lot 50",
        &[long(FIFTIES, FIFTIES), grid(FIFTIES, FIFTIES), "0,2,3\n4,5\n7".into()],
    );
    all_refused(
        "--lot 50,20",
        &[(&long(FIFTIES, FIFTIES), "`50`, expected a multiple of the lot 20 for x2")],
    );
    all_refused(
        "--lot 25",
        &[
            (&long(FIFTIES, FIFTIES), "no value for the point (25, 0)"),
            (&grid(FIFTIES, FIFTIES), "steps of 50, expected steps of 25"),
        ],
    );
    all_refused("--phi 1", &[(",0,2,3\n0,0,1,2\n1,3,4", "found `2`, expected the label 1")]);
    all_refused("--lot 0", &[("0,2\n4", "--lot 0, expected a lot above 0")]);
    all_refused("--lot 1,2,3", &[("0,2\n4", "found 3 numbers in --lot")]);
    all_refused(
        "",
        &[
            (&long(FIFTIES, FIFTIES).replace("50;50;5\n", ""), "no value for the point (50, 50)"),
            (&grid(FIFTIES, ["0", "50", "150"]), "expected 50"),
            (",0,50,100,175\n0,0,1,2,3", "found `175`, expected the label 150"),
        ],
    );
}

#[test]
fn a_bid_sheet_is_in_units_and_a_list_of_supplies_in_lots() {
    let sheet = "Gilts,RMBS,quantity\n21.78,5.25,100";
    assert_eq!(bids(sheet, "--names Gilts,RMBS").unwrap(), "1089/50,21/4,100");
    assert_eq!(bids(sheet, "--names Gilts,RMBS --lot 50").unwrap(), "1089,525/2,2");
    assert_eq!(bids("w1,w2,supply\n1089,262.5,2", "--lot 50").unwrap(), "1089,525/2,2");
    refused(bids(sheet, "--names Gilts,RMBS --lot 30"), "`100`, expected a multiple of the lot 30");
    refused(bids(sheet, "--names Gilts,RMBS --lot 50,25"), "lots that differ");
}
