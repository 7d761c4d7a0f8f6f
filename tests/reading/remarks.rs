//! Words beside and below a grid are passed over, and never take a row of data with them.

use crate::{all_plainly_read, all_refused, read};

#[test]
fn a_long_remark_leaves_its_row_data() {
    const WORDS: &str = "this row was checked by the other desk on the 5th";
    let grid = ["0 2 3", "4 5", "7"];
    for (mark, delimiter) in ["% ", "#", "# \"a\" ", "% 5\" ", "// ", "- ", ""]
        .into_iter()
        .zip([" ,;", " ,;", " ,;", " ,", " ", " ", " "])
    {
        for (delimiter, remarked) in
            delimiter.chars().flat_map(|it| [0, 1, 2, 3].map(|row| (it, row)))
        {
            let line = |row: usize| {
                let remark = if [row, 3].contains(&remarked) {
                    format!(" {mark}{WORDS}")
                } else {
                    String::new()
                };
                format!("{}{remark}\n", grid[row].replace(' ', &delimiter.to_string()))
            };
            all_plainly_read("", &[[0, 1, 2].map(line).concat(), [2, 1, 0].map(line).concat()]);
        }
    }
}

#[test]
fn words_beside_and_below() {
    all_plainly_read(
        "",
        &[
            "0,2,3,,checked\n4,5\n7",
            "0,2,3,ok\n4,5,,,Phi,2\n7,see note",
            "0,2,3\n4,5\n7\n\nSource: own work, 2026",
            "7\n4,5\n0,2,3\nNote",
            "0 2 3\n4 5\n7\n2026 survey of banks",
            "   0  1    2\n0  0  2    3\n1  4  5  NaN\n2  7  NaN NaN\n\n[3 rows x 3 columns]",
            "x2,0,1,2,All\n0,0,2,3,5\n1,4,5,,9\n2,7,,,7\nAll,11,7,3,21",
        ],
    );
    let notes = read("0,2,,ok\n4\nSource: us", "").unwrap().notes;
    assert_eq!(notes, ["line 1, column 4 skipped as a remark, `ok`, and 1 more"]);
}

#[test]
fn words_that_could_be_values_are_no_remark() {
    all_refused(
        "",
        &[
            ("0,2,tbd\n4,tbd\ntbd", "line 1, column 3: found `tbd`"),
            ("tbd\n4,tbd\n0,2,tbd", "found `tbd`"),
            ("7\n4,5\nzero,two,three", "line 3, column 1: found `zero`"),
            ("0,2,3\n4,5\nseven", "line 3, column 1: found `seven`"),
            ("0,2,3\nsee below\n4,5\n7", "line 2, column 1: found `see below`"),
            ("0,2,3,$4\n4,5\n7", "line 1, column 4: found `$4`"),
            ("0,2,3,,9\n4,5\n7", "line 1, column 5: found `9` beside the table"),
            ("0,2,3,,B,0,1,2\n4,5\n7", "line 1, column 6: found `0` beside the table"),
            ("0,\"3\"1\n4", "line 1, column 2: found `\"3\"1`"),
        ],
    );
}

#[test]
fn a_refusal_points_at_the_cell_that_is_wrong() {
    all_refused(
        "",
        &[
            ("$0,$2,$3\n$4,$5\n$7", "line 1, column 1: … currency"),
            ("$0;$2;$3\n$4;$5\n$7", "line 1, column 1: … currency"),
            ("x1,#REF!,1,2\n0,0,4,7\n1,2,5\n2,3", "line 1, column 2: … spreadsheet error"),
            (",0,1,3\n0,0,2,3\n1,4,5\n2,7", "line 1, column 4: found `3`, expected the label 2"),
            (",1,2,3\n1,0,2,3\n2,4,5\n3,7", "line 1, column 2: … the label 0 … --range B2:"),
            ("0,2,3\n4,5\n7\n\n0,1,1\n1,1\n1", "line 5, column 1: found one more row … --range :3"),
        ],
    );
    all_plainly_read("--range B2:", &[",1,2,3\n1,0,2,3\n2,4,5\n3,7"]);
    all_plainly_read("--range :3", &["0,2,3\n4,5\n7\n\n0,1,1\n1,1\n1"]);
    let place = |file| read(file, "").map(drop).map_err(|error| (error.row(), error.column()));
    assert_eq!(place("0,2,3\n\n4,$5\n7"), Err((Some(3), Some(2))));
    assert_eq!(place("0,2,3\n4,5"), Err((Some(2), None)));
    assert_eq!(place(""), Err((None, None)));
}

#[test]
fn frames_as_r_and_pandas_leave_them() {
    all_plainly_read(
        "",
        &[
            "0\t1\t2\n0\t0\t2\t3\n1\t4\t5\tNA\n2\t7\tNA\tNA",
            "\"\",\"X0\",\"X1\",\"X2\"\n\"0\",0,2,3\n\"1\",4,5,NA\n\"2\",7,NA,NA",
            "  X0 X1 X2\n1  0  2  3\n2  4  5 NA\n3  7 NA NA",
            "x1,x2,x3\n0,2,3\n4,5,\n7,,",
            ",0,1,2\n1,4,5,\n2,7,,\n0,0,2,3",
            ",2,0,1\n0,3,0,2\n1,,4,5\n2,,7,",
            "3×3 Matrix{Union{Missing, Int64}}:\n 0 2 3\n 4 5 missing\n 7 missing missing",
        ],
    );
}
