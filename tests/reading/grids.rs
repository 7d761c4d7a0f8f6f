//! The shapes of a grid.

use crate::{TABLE, all_read_as, all_refused, read};

#[test]
fn padded_square() {
    for pad in ["", "NaN", "nan", "NA", "-inf", "-Inf", "-Infinity", "-", "None"] {
        all_read_as(
            TABLE,
            "",
            &[
                &format!("0,2,3\n4,5,{pad}\n7,{pad},{pad}"),
                &format!("7 {pad} {pad}\n4 5 {pad}\n0 2 3"),
            ],
        );
    }
}

#[test]
fn short_row_on_top_and_margins() {
    all_read_as(TABLE, "", &["7\n4,5\n0,2,3", "7,,\n4,5,\n0,2,3", ",,0,2,3\n,,4,5,\n,,7,,"]);
    all_read_as("0,1,2 / 1,2 / 2", "", &["0,1,2\n1,2\n2", ",0,1,2\n,1,2\n,2"]);
}

#[test]
fn labels_and_the_corner() {
    all_read_as(
        TABLE,
        "",
        &[
            ",0,1,2\n0,0,2,3\n1,4,5,\n2,7,,",
            "x2,0,1,2\n0,0,2,3\n1,4,5\n2,7",
            "x1,0,1,2\n0,0,4,7\n1,2,5\n2,3",
            "X_1 \\ X_2,0,1,2\n0,0,4,7\n1,2,5\n2,3",
            "x2/x1;0;1;2\n0;0;2;3\n1;4;5\n2;7",
            "x2,0.0,1.0,2.0\n0.0,0,2,3\n1.0,4,5\n2.0,7",
            ",0,1,2\n2,7\n1,4,5\n0,0,2,3",
            "Title\n,,0,1,2\n,0,0,2,3\n,1,4,5\n,2,7",
            "   0  1  2\n0  0  2  3\n1  4  5\n2  7",
            "x1 0 1 2\nx2\n0 0 2 3\n1 4 5\n2 7",
            "x2=0,x2=1,x2=2\n0,4,7\n2,5\n3",
            "x1=0,x1=1,x1=2\n0,2,3\n4,5\n7",
            ",x2\n,0,1,2\n0,0,4,7\n1,2,5\n2,3",
            "x2 0 1 2\nx1\n0 0 4 7\n1 2 5\n2 3",
            "\t0\t1\t2\n0\t0\t2\t3\n1\t4\t5\n2\t7",
        ],
    );
    let notes = read("x1,0,1\n0,0,4\n1,2", "").unwrap().notes;
    assert_eq!(notes, ["a grid with row and column labels, x1 down and x2 across"]);
    all_refused(
        "",
        &[
            (",0,1,2\n0,0,2,3\n3,4,5\n2,7", "line 3, column 1: found the label 3, expected 1"),
            (
                ",0,1,2,3\n0,0,2,3\n1,4,5\n2,7",
                "line 2, column 5: found 3 values in this row, expected 4",
            ),
            ("#NV,0,1\n0,0,2\n1,4", "line 1, column 1: found the spreadsheet error"),
            ("prices of x1,0,1\n0,0,2\n1,4", "line 1, column 1: … --down x1 or --down x2"),
        ],
    );
}

#[test]
fn matrices_as_r_writes_them() {
    all_read_as(
        TABLE,
        "",
        &[
            "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,2,3\n\"2\",4,5,NA\n\"3\",7,NA,NA",
            "\"X1\",\"X2\",\"X3\"\n0,2,3\n4,5,NA\n7,NA,NA",
            "\"V1\" \"V2\" \"V3\"\n\"1\" 0 2 3\n\"2\" 4 5 NA\n\"3\" 7 NA NA",
            "     [,1] [,2] [,3]\n[1,]    0    2    3\n[2,]    4    5   NA\n[3,]    7   NA   NA",
        ],
    );
}

#[test]
fn labels_that_could_be_values_need_the_flag() {
    let (columns, rows) = ("0,1,2\n0,2,3\n4,5,\n7,,", "0,0,2,3\n1,4,5\n2,7");
    let both = "0,0,1,2\n0,0,2,3\n1,4,5\n2,7";
    all_refused(
        "",
        &[(columns, "--labels columns"), (rows, "--labels rows"), (both, "--labels yes")],
    );
    all_read_as(TABLE, "--labels columns", &[columns]);
    all_read_as(TABLE, "--labels rows", &[rows]);
    all_read_as(TABLE, "--labels yes", &[both, "0 1 2\n0 0 2 3\n1 4 5\n2 7"]);
    all_refused(
        "--labels yes",
        &[("0,2,3\n4,5\n7", "line 1, column 2: found `2`, expected the label 0")],
    );

    let square = "0,0,1\n0,0,2\n1,4,9";
    all_refused(
        "--phi 1",
        &[
            (square, "--labels no or --labels yes"),
            ("0,1\n0,2\n4,9", "--labels no or --labels columns"),
        ],
    );
    all_refused(
        "--phi 1",
        &[(",a,b\n1,0,2\n2,4,9", "values or labels"), ("1,4,9\n0,0,2", "--labels rows")],
    );
    all_read_as("0,2 / 4", "--phi 1 --labels rows", &["1,4,9\n0,0,2"]);
    all_read_as("0,2 / 4", "--phi 1 --labels yes", &[square]);
    all_read_as("0,0 / 0", "--phi 1 --labels no", &[square]);
    all_read_as("0,1,2 / 1,2 / 2", "--phi 2", &["0,1,2\n1,2,3\n2,3,4"]);
}

#[test]
fn a_rectangle_needs_phi() {
    let square = "0,2,3\n4,5,9\n7,9,9";
    all_refused(
        "",
        &[
            (square, "full rectangle of 3 rows and 3 columns … --phi 2"),
            (",0,1,2\n0,0,2,3\n1,4,5,9", "a rectangle with x1 ≤ 2, x2 ≤ 1 … --phi 1"),
        ],
    );
    all_read_as(
        TABLE,
        "--phi 2",
        &[square, "0,2,3,9\n4,5,9\n7,9\n9", "9\n7,9\n4,5,9\n0,2,3,9", "0,2,3\n4,5\n7"],
    );
    all_refused("--phi 3", &[(square, "line 1, column 4: found 3 values in this row, expected 4")]);
    all_refused("--phi 0", &[(square, "Φ = 0")]);
}

#[test]
fn a_long_table_without_its_header_is_no_rectangle() {
    let file = "0,0,0\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n0,2,7";
    for flags in ["", "--phi 2"] {
        all_refused(flags, &[(file, "expected the header x1,x2,value")]);
    }
    all_read_as("0,0,0 / 1,0 / 2", "--phi 2 --labels no", &[file]);
}

#[test]
fn transposing_swaps_the_goods() {
    all_read_as(
        TABLE,
        "--transpose",
        &["0,4,7\n2,5\n3", "x1,0,1,2\n0,0,2,3\n1,4,5\n2,7", "[[0,4,7],[2,5],[3]]"],
    );
}

#[test]
fn a_wrong_shape_names_the_row_to_blame() {
    all_refused(
        "",
        &[
            ("0,2,3\n4\n7", "line 2, column 2: found 1 value in this row, expected 2 for Φ = 2"),
            ("0,2,3\n4,5,6\n7", "line 2, column 3: found 3 values in this row, expected 2"),
            ("0,2\n4,5\n7", "line 1, column 3: found 2 values in this row, expected 3"),
            ("0,2,3,3\n4,5\n7", "line 1, column 4: found 4 values in this row, expected 3"),
            ("0,2,3\n4,5", "line 2: found the table to end here after 2 rows, expected 3"),
            ("0,2,3\n4,5\n7\n8", "line 4, column 1: found one more row"),
            ("7\n4\n0,2,3", "line 2, column 2: found 1 value"),
            ("0,2,3\n4,NaN,NaN\n7,NaN,NaN", "line 2, column 2: found `NaN` … hole"),
            ("0,2,3\n4,,\n7,,", "line 2, column 2: found 1 value"),
            ("0,2,3\n,4,5\n,,7", "line 2, column 1: found an empty cell … hole"),
            ("0,2,NaN\n4,NaN,NaN", "line 1, column 3: found `NaN` … hole"),
            ("0,2,NA\n4,NA,NA\nNA,NA,NA", "found `NA` … hole"),
            (",0,2,3\n,4,5\n1,7", "line 3, column 1: found a cell to the left"),
            ("0,2,3", "line 1: found the table to end here"),
            ("0", "Φ = 0"),
            ("w1,w2,supply\n1,2,3\n4,5,6", "line 1: found the header of a bid list"),
        ],
    );
}
