//! `--phi` and `--range`.

use assignval::format::CellRange;

use crate::{BIDS, all_plainly_read, all_read_as, all_refused, bids};

#[test]
fn anything_may_lie_outside_the_triangle() {
    for junk in ["x", "#DIV/0!", "$5", "2026-01-05", "\"1,234\"", "\"2,5\"", "1e999999999", "Total"]
    {
        let bare = "0,2.0,3,?\n4,5,?,?\n7,?,?,?\n?,?,?,?";
        let labelled = ",0,1,2,?\n0,0,2,3,?\n1,4,5,?,9\n2,7,9,?\n?,?,9";
        all_plainly_read("--phi 2", &[bare, labelled].map(|file| file.replace('?', junk)));
    }
    all_plainly_read(
        "--phi 2",
        &["0,2,3\n4,5\n7\nBidder B\nx1,0,1\n0,0,1\n1,1", "0,2,3,\n4,5,9,9\n7,9,9,9"],
    );
    // A cell outside may still prove the decimal mark of one inside.
    all_read_as("0,617/500 / 4", "--phi 1", &["0;1,234\n4;2,5"]);
    all_refused("--phi 2", &[("0,2,3\n4,x,9\n7,9,9", "line 2, column 2: found `x`")]);
}

#[test]
fn a_long_table_does_not_pass_for_a_grid() {
    let points = "0,0,0\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n0,2,7\n";
    let indexed: String =
        points.lines().zip(1..).map(|(line, row)| format!("{row},{line}\n")).collect();
    for file in [
        format!("a,b,c\n{points}"),
        format!(",q1,q2,price\n{indexed}"),
        format!(",V1,V2,V3\n{indexed}"),
    ] {
        all_refused("--phi 2", &[(&file, "x1,x2,value … --columns")]);
        all_refused("--rectangle", &[(&file, "--columns")]);
    }
    all_refused(
        "--phi 2",
        &[
            ("1,1,0\n2,1,2\n3,1,3\n1,2,4\n2,2,5\n1,3,7", "list points"),
            ("0,1,2,0,1,0\n0,0,0,1,1,2\n0,2,3,4,5,7", "list points"),
            ("price A,price B,quantity\n4,5,2\n7,8,1\n9,6,1", "line 1: … expected a header"),
        ],
    );
}

#[test]
fn a_line_of_sizes_does_not_pass_for_a_row() {
    for sizes in ["3 3", "3", "2", "3 3 9", "17 4"] {
        let file = format!("{sizes}\n0 2 3\n4 5 0\n7 0 0");
        all_refused("--phi 2", &[(&file, "line 1: … --range A2:")]);
        all_plainly_read("--phi 2 --range A2:", &[file]);
    }
}

#[test]
fn a_range_is_read_as_if_it_were_the_file() {
    all_plainly_read(
        "--range B3:D5",
        &[
            "1;2;3;4\n\"open\n9,0,2,3,9\n9,4,5,,9\n#,7,,,9\n9,9,9",
            "| a | b |\n|---|---|\n| 9 | 0 | 2 | 3 |\n| 9 | 4 | 5 |\n| 9 | 7 |\n| 9 | 9 |",
            "[[9], [9, 9], [9, 0, 2, 3, 9], [9, 4, 5], [9, 7], [9, 9]]",
        ],
    );
    assert_eq!(
        bids("x,w1,w2,supply\n9,1,2,3,9\n9,4.5,5,1\n9,9,9,9", "--range b1:d3").unwrap(),
        BIDS
    );
    all_refused(
        "--range B2:C3",
        &[
            ("a\n9,0,$2\n9,4", "line 2, column 3: found `$2`"),
            ("0,2\n4", "nothing in --range B2:C3"),
        ],
    );
}

#[test]
fn the_spellings_of_a_range() {
    let parse = |text: &str| text.parse::<CellRange>().ok().map(|range| range.to_string());
    for (text, range) in
        [("$a$1:$AB$12", "A1:AB12"), ("B2:", "B2:"), ("B:D", "B1:D"), ("2:6", "A2:6")]
    {
        assert_eq!(parse(text).as_deref(), Some(range));
    }
    for text in ["A1", "E5:A1", "A0:B2", "1A:2B", "A1:B2:C3", &"Z".repeat(20)] {
        assert_eq!(parse(text), None, "{text}");
    }
}
