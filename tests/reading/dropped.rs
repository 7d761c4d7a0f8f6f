//! Numbers that are passed over, or that may not be data, get a warning.

use crate::{corpus, read, read_list, warned};

const LIST: &str = "w1,w2,supply\n1,2,3\n4.5,5,1\n";

#[test]
fn an_ignored_column_of_numbers_that_is_no_index() {
    warned(
        read_list("w0,w1,w2,supply\n9,1,2,3", ""),
        "line 1, column 1: the column `w0` is ignored … --names w0,w1,w2",
    );
    warned(read_list("w1,w2,Loans,supply\n1,2,,3\n4,5,6,1", ""), "the column `Loans` is ignored");
    warned(read_list("a,b,c,quantity\n1,2,3,4", "--names a,b"), "`c` … --names a,b,c");
    warned(read("x1,x2,value,cost\n0,0,0,1\n1,0,2,1\n0,1,4,1", ""), "the column `cost` is ignored");
    warned(read(",0,1,more\n0,0,2,3\n1,4", ""), "line 2, column 4: the column `more` is ignored");
    for name in ["", "id", "Bid ID", "No.", "Unnamed: 0", "index", "#"] {
        let file = format!("{name},w1,w2,supply,note\n17,1,2,3,late");
        assert_eq!(read_list(file, "").unwrap().warnings, [""; 0], "{name}");
    }
}

#[test]
fn a_title_or_remark_with_a_run_of_numbers() {
    warned(
        read_list(format!("A late bid from the desk: 7 8 9\n{LIST}"), ""),
        "line 1: … run of numbers",
    );
    warned(read_list(format!("{LIST}\n\"Late: 7,8,9\""), ""), "line 5: … run of numbers");
    warned(read("0,2,3\n4,5,,,it was 6 7 before\n7", ""), "line 2, column 5: … run of numbers");
    for title in ["Table 1: bidder 7", "Sent on March 5 2026", "shape: (2; 3)"] {
        assert_eq!(read_list(format!("{title}\n{LIST}"), "").unwrap().warnings, [""; 0], "{title}");
    }
}

#[test]
fn a_print_that_left_columns_out() {
    for file in [
        format!("{LIST}# ℹ 6 more variables: w3 <int>"),
        format!("{LIST}\n3 columns omitted"),
        "w1 w2 ... supply\n1 2 ... 3".into(),
        "│ w1 ┆ w2 ┆ … ┆ supply │\n│ i64 ┆ i64 ┆ ┆ i64 │\n│ 1 ┆ 2 ┆ … ┆ 3 │".into(),
    ] {
        warned(read_list(file, ""), "some columns were not printed");
    }
}

#[test]
fn a_row_that_sums_those_above_it() {
    let rollup = std::io::Cursor::new(corpus("formats/sheets/b3-rollup.csv"));
    let warnings = assignval::format::read_any_bids(rollup, &crate::options("")).unwrap().warnings;
    let sums = warnings.iter().filter(|it| it.contains("sums or means"));
    assert_eq!(sums.map(|it| &it[..6]).collect::<Vec<_>>(), ["line 4", "line 7", "line 8"]);
    warned(read_list(format!("{LIST}5.5,7,4\n9,9,1"), ""), "line 4: … sums or means");
    warned(read_list(format!("{LIST}\n1,1,1\n2,3,1\n3,4,2\n9,9,1"), ""), "line 7: … sums or means");
}
