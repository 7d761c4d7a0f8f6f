//! The rows of a bid list or a long table: indexes, ids, totals and footers.

use assignval::format::Columns;

use crate::{BIDS, all_plainly_read, bids, read, read_list, refused, warned};

#[track_caller]
fn all_hold_the_bids(flags: &str, files: &[&str]) {
    for file in files {
        assert_eq!(bids(file, flags).as_deref(), Ok(BIDS), "{file:?}");
        assert_eq!(read_list(file, flags).unwrap().warnings, [""; 0], "{file:?}");
    }
}

const NAMED: &str = "id,w1,w2,supply\na,1,2,3\nb,4.5,5,1\n";

#[test]
fn headers_with_units_and_other_names() {
    all_hold_the_bids(
        "",
        &[
            "w1 (EUR),w2 [€],Supply in units\n1,2,3\n4.5,5,1",
            "w1 (EUR) w2 (EUR) supply (units)\n1 2 3\n4.5 5 1",
            "w1,w2,supply\n(EUR),(EUR),(units)\n1,2,3\n4.5,5,1",
            "w1 (old),w1,w2,supply\n,1,2,3\n,4.5,5,1",
        ],
    );
    all_hold_the_bids(
        "--columns w1=A,w2=B,supply=Weight",
        &["Weight,A,B\n3,1,2\n1,4.5,5", r#"[{"A":1,"B":2,"Weight":3},{"B":5,"A":4.5,"Weight":1}]"#],
    );
    all_hold_the_bids("--columns w1=w2,w2=w1", &["w2;w1;supply\n1;2;3\n4,5;5;1"]);
    let points = "\n0,0,0\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n0,2,7";
    all_plainly_read(
        "",
        &["x1,x2,f(x1,x2)", "x(1),x(2),f(x)"].map(|header| format!("{header}{points}")),
    );
    all_plainly_read("--columns x1=q1,x2=q2", &[format!("Q1,Q2,value{points}")]);
    refused(bids("Weight,A,B\n3,1,2", ""), "line 1: … --columns w1=NAME,w2=NAME,supply=NAME");
    refused(bids("w1,w2,supply\n3,1,2", "--columns w1=A"), "line 1: … the column `A`");
    refused(bids("w1,w2,supply\n3,1,2", "--columns w1=w2,w2=w2"), "a second column for w2");
    for wrong in ["", "a=b", "w1", "w1=", "w0=a", "w1=a,w1=b"] {
        assert!(wrong.parse::<Columns>().is_err(), "{wrong}");
    }
}

#[test]
fn row_names_that_the_header_has_no_cell_for() {
    all_hold_the_bids(
        "",
        &[
            "w1\tw2\tsupply\n1\t1\t2\t3\n2\t4.5\t5\t1",
            "w1,w2,supply\nfirst,1,2,3\nsecond,4.5,5,1",
            "\"w1\" \"w2\" \"supply\"\n\"17\" 1 2 3\n\"4\" 4.5 5 1",
            "      w1 w2 supply\n[1,] 1.0  2      3\n[2,] 4.5  5      1",
            "     w1  w2  supply\n17  1.0   2       3\n4   4.5   5       1",
            "   bidder   w1  w2  supply    note\n0  Bank A  1.0   2       3\n1    Solo  4.5   5       1  3 lots",
            "         w1  w2  supply\nbidder\nBank A  1.0   2       3\nSolo    4.5   5       1",
        ],
    );
    let (counted, sorted) =
        ("w1,w2,supply\n1,1,2,3\n2,4.5,5,1", "w1,w2,supply\n9,1,2,3\n4,4.5,5,1");
    warned(read_list(counted, ""), "one name short … --labels rows");
    warned(read_list(sorted.replace(',', "\t"), ""), "one name short");
    refused(bids(sorted, ""), "line 2, column 4: … --labels rows");
    all_hold_the_bids("--labels rows", &[counted, sorted]);
}

#[test]
fn an_index_that_leaves_repeats_blank() {
    all_plainly_read(
        "",
        &[
            "x1,x2,value\n0,0,0\n,1,4\n,2,7\n1,0,2\n,1,5\n2,0,3",
            "       value\nx1 x2\n0  0   0\n   1   4\n   2   7\n1  0   2\n   1   5\n2  0   3",
        ],
    );
    refused(bids("w1,w2,supply\n1,2,3\n,5,1", ""), "line 3, column 1: found an empty cell");
}

#[test]
fn a_labelled_sum_is_left_out() {
    for total in
        ["Total,5.5,7,4", "\nGrand total,,,4\nSource: us", "All,2.75,3.5,4", ",,,4", ",Sum,,4"]
    {
        let file = format!("{NAMED}{total}");
        assert_eq!(bids(&file, "").as_deref(), Ok(BIDS));
        warned(read_list(file, ""), "left out as a total");
    }
    all_plainly_read(
        "",
        &[",x1,x2,value\n0,0,0,0\n1,1,0,2\n2,2,0,3\n3,0,1,4\n4,1,1,5\n5,0,2,7\nTotal,4,4,21"],
    );
}

#[test]
fn what_may_be_a_total_is_kept_with_a_warning() {
    for (row, bid) in [
        ("Total,1,1,5", "1,1,5"),
        ("Total Energy,5.5,7,4", "11/2,7,4"),
        ("c,5.5,7,4", "11/2,7,4"),
        (",2.75,3.5,2", "11/4,7/2,2"),
    ] {
        let file = format!("{NAMED}{row}");
        assert_eq!(bids(&file, ""), Ok(format!("{BIDS} / {bid}")));
        warned(read_list(&file, ""), "line 4: … is read as a bid … --range :3");
    }
    warned(read_list("id,w1,w2,supply\na,1,2,3\nTotal,1,2,3", ""), "line 3: … like a total");
    warned(read_list("w1,w2,supply\n0.1,1,1\n0.2,1,1\n0.30000000000000004,2,2", ""), "line 4:");
    warned(read_list("w1,w2,supply\n1,0,1\n0,0,1\n0,3,1\n0.33,1,1", ""), "line 5:");
    let both = format!("{NAMED}Total,5.5,7,4\nMean,2.75,3.5,2");
    assert_eq!(bids(&both, ""), Ok(format!("{BIDS} / 11/4,7/2,2")));
    let warnings = read_list(&both, "").unwrap().warnings.concat();
    refused::<()>(Err(warnings), "line 4: … left out … line 5: … like a total");
    warned(read_list(format!("{NAMED}Total,5.5,7,4\nc,1,1,1"), ""), "line 4: … take it out");
    assert!(read_list(format!("{NAMED}c,5.5,8,4"), "").unwrap().warnings.is_empty());
    refused(bids(format!("{NAMED}Mean,1,1,1.5"), ""), "line 4, column 4: … --range :3");
}

#[test]
fn an_id_may_start_with_a_hash() {
    all_hold_the_bids(
        "",
        &[
            "id w1 w2 supply note\n#1 1 2 3 ok\n#2 4.5 5 1 late",
            "id w1 w2 supply note\n#see 2 notes below\na 1 2 3 ok\nb 4.5 5 1 late",
            "w1,w2,supply\n1,2,3\n# 9,9,9\n4.5,5,1",
        ],
    );
    for file in [format!("{NAMED}# 3,9,9,9"), format!("{NAMED}# 3,9,9,9").replace(',', " ")] {
        assert_eq!(bids(&file, "").as_deref(), Ok(BIDS));
        warned(read_list(file, ""), "line 4: … skipped as a comment");
    }
}

#[test]
fn remarks_and_footers_but_no_damaged_bid() {
    all_hold_the_bids(
        "",
        &[
            "w1,w2,supply\n1,2,3,checked\n4.5,5,1 % a \"late\" one\n\nSource: ECB, 2026",
            "w1 w2 supply\n1 2 3 #early 9\n4.5 5 1\n[2 rows x 3 columns]",
        ],
    );
    for last in ["c,tbd,tbd,tbd", "c,7,,", "\nc,$1,$2,$3", "Source: us\nc,1,1,1", "# ℹ 5 more rows"]
    {
        refused(bids(format!("{NAMED}{last}"), ""), "line … found");
    }
}

#[test]
fn a_flag_with_nothing_to_act_on_gets_a_warning() {
    warned(read_list(NAMED, "--bidder 2"), "--bidder has no effect");
    warned(read_list(NAMED, "--sheet 2"), "--sheet has no effect");
    warned(read_list(NAMED, "--columns x1=a"), "--columns has no effect");
    warned(read("0,1\n2", "--bidder 1"), "--bidder has no effect");
    warned(read("0,1\n2", "--columns w1=a"), "--columns has no effect");
    warned(read_list(r#"{"goods": 2, "bidlists": []}"#, "--range A1:B2"), "--range has no effect");
}
