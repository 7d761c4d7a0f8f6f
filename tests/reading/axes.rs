//! Which good runs down a grid.

use crate::{TABLE, all_plainly_read, all_read_as, all_refused, read, warned};

/// The table's rows under labels, with x2 down and with x1 down.
const X2_DOWN: &str = ",0,1,2\n0,0,2,3\n1,4,5\n2,7\n";
const X1_DOWN: &str = ",0,1,2\n0,0,4,7\n1,2,5\n2,3\n";

#[test]
fn the_corner_names_the_rows_unless_it_says_otherwise() {
    let x1 = "q1|Good 1|x_1|$x_{1}$|x(1)|ｘ１|x1 (units)|units of good one|Item A|q1\\q2|lot1 \\ lot2|\
              x2→|↓x1|x2 across|x2 → / x1 ↓|rows: q1|Good 1: gilts";
    let x2 =
        "q2|x2\\x1|x1→|x1 across / x2 down|x1 (columns)|f(x1,x2)|v(q1, q2)|Q1 2026|Table 1|EUR";
    for (corners, grid) in [(x1, X1_DOWN), (x2, X2_DOWN)] {
        for corner in corners.split('|') {
            all_plainly_read(
                "",
                &[format!("{corner}{grid}"), format!("{corner}{}", grid.replace(',', " "))],
            );
        }
    }
}

#[test]
fn titles_that_name_an_axis() {
    let x1 = ",Good 2|,,q2 (units)|,x2\nIn EUR|x1,x2|value,x2|x1 ↓|Rows,x1\nColumns,x2|# rows: x1, columns: x2";
    let x2 = ",x1|Q1 2026|,Q2 2026|Good 1 is gilts|Goods,x1,x2|x1,x2 <= 2|f(x1,x2)|x1 across";
    for (titles, grid) in [(x1, X1_DOWN), (x2, X2_DOWN)] {
        all_plainly_read(
            "",
            &titles.split('|').map(|title| format!("{title}\n{grid}")).collect::<Vec<_>>(),
        );
    }
    all_plainly_read(
        "",
        &[
            ",,0,1,2\n,0,0,4,7\nGood 1,1,2,5\n,2,3",
            "x1,0,4,7\n,2,5\n,3",
            "x1,x2\nx1,0,1,2\n0,0,4,7\n1,2,5\n2,3",
            "0,4,7\n2,5\n3\nNote: rows are x1",
            "0,4,7\n2,5\n3\nRows are good 1 and columns are good 2",
            "   q2\nq1 0 1 2\n0 0 4 7\n1 2 5\n2 3",
            "Good 2  0 1 2\nGood 1\n0 0 4 7\n1 2 5\n2 3",
        ],
    );
}

#[test]
fn labels_that_name_their_good() {
    all_plainly_read(
        "",
        &[
            "x2_0,x2_1,x2_2\n0,4,7\n2,5\n3",
            "x20,x21,x22\n0,4,7\n2,5\n3",
            "x1,x2=0,x2=1,x2=2\n0,0,4,7\n1,2,5\n2,3",
            ",q2=0,q2=1,q2=2\nq1=1,2,5\nq1=2,3\nq1=0,0,4,7",
            "x1 = 0 0 4 7\nx1 = 1 2 5\nx1 = 2 3",
            "x2=2,7\nx2=1,4,5\nx2=0,0,2,3",
            ",0 of good 2,1 of good 2,2 of good 2\n0,0,4,7\n1,2,5\n2,3",
            "# x2=0 x2=1 x2=2\n0 4 7\n2 5\n3",
            "0 4 7 # x1 = 0\n2 5 # x1 = 1\n3",
        ],
    );
    all_read_as("0,1 / 1", "", &[",x2=0,x2=1\nx1=0,0,1\nx1=1,1"]);
    all_read_as(
        TABLE,
        "--labels rows",
        &["x1,x2=0,x2=1,x2=2\n0,0,4,7\n1,2,5\n2,3", &format!("# good 1{X1_DOWN}")],
    );
    all_refused(
        "",
        &[("x1=1,x1=2,x1=3\n0,2,3\n4,5\n7", "line 1, column 1: … expected the label 0")],
    );
}

#[test]
fn words_with_two_readings_need_the_flag_or_get_a_warning() {
    for words in
        ["x2\n", "Value by x1 and x2", ",x1\nx1", ",Q2\n", "Later rows have more of good 1\n"]
    {
        let file = format!("{words}{X1_DOWN}");
        all_refused("", &[(&file, "pass --down x1 or --down x2")]);
        all_plainly_read("--down x1", &[file]);
    }
    for words in ["x1\n", "Lot 1", "k\\h", "# Each row has more of good 1\n"] {
        let file = format!("{words}{X2_DOWN}");
        all_read_as(TABLE, "", &[&file]);
        warned(read(&file, ""), "line 1 … x2 is taken to run down … --down");
    }
}

#[test]
fn the_flag_has_the_last_word() {
    all_plainly_read(
        "--down x1",
        &["0,4,7\n2,5\n3", "[[0,4,7],[2,5],[3]]", &format!("x2{X1_DOWN}")],
    );
    all_plainly_read("--down x2", &[format!("x1{X2_DOWN}")]);
    all_plainly_read("--down x1 --transpose", &[format!("q1{X2_DOWN}")]);
    warned(read("x1,x2,value\n0,0,0\n1,0,1\n0,1,2", "--down x1"), "--down has no effect");
}

#[test]
fn transposing_uses_only_the_simplest_labels() {
    for file in [format!("q1{X1_DOWN}"), format!("x1 across{X2_DOWN}"), format!("x2\n{X1_DOWN}")] {
        all_read_as(TABLE, "--transpose", &[&file]);
        warned(read(&file, "--transpose"), "ignored under --transpose … --down");
    }
    // It heeded the first of these, and refused the second.
    all_plainly_read("--transpose", &[&format!("x1{X2_DOWN}"), "x1=0,0,2,3\nx1=1,4,5\nx1=2,7"]);
}
