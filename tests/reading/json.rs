//! JSON tables.

use crate::{TABLE, all_read_as, all_refused};

#[test]
fn strings_numbers_and_padding() {
    all_read_as(
        TABLE,
        "",
        &[
            r#"{"rows": [["0","2","3"],["4","5"],["7"]]}"#,
            "[[0, 2, 3], [4, 5], [7]]",
            "\n[\n [0, 2.0, 3e0],\n [4, \"10\\/2\", null],\n [7, null, null]\n]\n",
            "[[7],[4,5],[0,2,3]]",
            r#"{"title": {"rows": [1e999]}, "rows": [[0,2,3],[4,5],[7]]}"#,
        ],
    );
}

#[test]
fn numbers_come_from_their_text() {
    let exact = "1/10,9007199254740993 / 1000000000000000000001/1000000000000000000000";
    all_read_as(exact, "", &["[[0.1, 9007199254740993], [1.000000000000000000001]]"]);
    all_read_as("0,617/500 / 617/500", "", &[r#"[[0, 1.234], ["1.234"]]"#]);
    all_read_as("0,617/500 / 1", "--decimal comma", &["[[0, 1.234], [1]]"]);
}

#[test]
fn anything_else_is_refused() {
    all_refused(
        "",
        &[
            ("[[0, 2], [true]]", "row 2, column 1: found `true`"),
            ("[[0, [2]], [4]]", "row 1, column 2: found a list"),
            ("[[null, 2], [4]]", "row 1, column 1: found `null` … hole"),
            (r#"[[0, "1,234"], [4]]"#, "row 1, column 2: … --decimal"),
            ("[0, 2, 4]", "row 1: found the table to end here"),
            ("[[0, 2], [4], [5]]", "row 3, column 1: found one more row"),
            ("[[0, 2], [4, 5]]", "--phi 1"),
            ("[[0, 2],\n [4]", "line 2, column 5: found the end of the file"),
            ("[[0, 2], [4]] [", "found the end of the file"),
            ("[]", "empty file"),
            (r#"{"rows": 3}"#, "line 1, … expected an array of rows"),
            (r#"{"rows": [[0,2],[4]], "rows": [[0,1],[1]]}"#, "found the key `rows` again"),
            (r#"{"goods": 2, "bidlists": []}"#, "found product-mix bids, expected a table"),
        ],
    );
}
