//! Titles and comments are passed over, and rows of data never are.

use crate::{TABLE, all_read_as, all_refused, bids, refused, table};

#[test]
fn titles_and_comments_above_a_grid() {
    for above in [
        "Values",
        "Table 1: values for bidder 7",
        "n = 2",
        "Type 2",
        "Supply of w1",
        "x1 = gilts, x2 = bonds",
        "R&D \\\\ 2026",
        "2024 auction results",
        "Values,,",
        "[draft]",
        "Exported,2024-01-05\nPhi,2\n",
        "# 1,2,3,4",
        "#comment",
        "#see table 1, 2",
        "########",
        "# x1 runs across, x2 down; each value is in euros",
        "# w1,w2,supply\n# 1,2,3",
        "#seed 3",
    ] {
        let grids = ["0,2,3\n4,5\n7", "0;2;3\n4;5\n7", "0\t2\t3\n4\t5\n7", "0 2 3\n4 5\n7"];
        for grid in grids {
            all_read_as(TABLE, "", &[&format!("{above}\n{grid}")]);
        }
    }
    all_read_as(
        TABLE,
        "",
        &[
            "My four word title\n0 2 3\n4 5\n7",
            "0 units,1 unit,2 units\n0,2,3\n4,5\n7",
            "Title\n,7\n,4,5\n,0,2,3",
            "a,b,c\n0,2,3\n4,5,\n7,,",
        ],
    );
}

#[test]
fn comments_between_and_after_rows() {
    all_read_as(
        TABLE,
        "",
        &[
            "0,2,3\n# 9,9\n4,5\n#####\n7\n#end\n#####",
            "0,2,3 # first\n4,5 # 1,2\n7",
            "0,2,3\n\"# a, b\",,\n4,5,\n7,,",
            "0 2 3\n# 9 9\n4 5\n  # last\n7",
        ],
    );
}

#[test]
fn a_damaged_first_row_is_an_error_and_not_a_smaller_table() {
    for first in [
        "#NV,2,2",
        "########,2,2",
        "#,2,2",
        "#DIV/0!,#DIV/0!,#DIV/0!",
        "#Н/Д,#Н/Д,#Н/Д",
        "####,####,####",
        "#Error,2,2",
        "#0,2,2",
        "O,2,2",
        "NA,NA,NA",
        "Jan-50,Feb-50,Mar-50",
        "$0,$2,$2",
        "zero,two,2",
        "Err:502,2,2",
        "#NV,2,2,2",
        "$0,$2,$2,$2",
        "O,2,2,2",
        ",2,2",
    ] {
        for delimiter in [",", ";", "\t", " "] {
            let file = format!("{first}\n0,3\n2\n").replace(',', delimiter);
            // Between spaces these three are a comment, a sentence and a short row.
            if delimiter != " " || !["#,2,2", "zero,two,2", ",2,2"].contains(&first) {
                refused(table(&file, ""), "line 1, column 1: found");
            }
        }
    }
    all_refused(
        "",
        &[
            ("zero,two,two\n0,3\n2", "line 1, column 1: found `zero` … if this row is a title"),
            ("Jan-50,Feb-50\n0", "line 1, column 1: found the date"),
            ("1 234;2\n3", "line 1, column 1: … space between thousands"),
            ("zero,two,NA\n0,3\n2", "line 1, column 1: found `zero`"),
            ("0,two,two\n0,3\n2", "line 1, column 2: found `two`"),
            ("#NV,#NV,#NV\n#NV,#NV\n#NV", "line 1, column 1: found the spreadsheet error"),
        ],
    );
    all_refused("--phi 1", &[("$0,$1\n1,2\n3,4", "line 1, column 1: found `$0`")]);
}

#[test]
fn a_damaged_row_of_one_value_is_named() {
    all_refused(
        "",
        &[
            ("0,2,3\n4,5\n#NV\n", "line 3, column 1: found the spreadsheet error"),
            ("0,2,3\n4,5,\n#####,,\n", "line 3, column 1: … too narrow"),
            ("0,2\n#DIV/0!\n", "line 2, column 1: found the spreadsheet error"),
            ("0,2\n#NV\n", "line 2, column 1: found the spreadsheet error"),
            ("Jan-50\n4,5\n0,2,3\n", "line 1, column 1: found the date"),
            ("#NV\n4,5\n0,2,3\n", "line 1, column 1: found the spreadsheet error"),
        ],
    );
}

#[test]
fn no_bid_is_dropped() {
    for row in
        ["#NV,2,1", "#N/A,#N/A,#N/A", "####,####,####", "#NV,,", "#1,2,3", "Total,,5", "a,b,c"]
    {
        refused(bids(format!("w1,w2,supply\n{row}\n1,2,3\n"), ""), "line 2, column 1: found");
        refused(bids(format!("w1,w2,supply\n1,2,3\n{row}\n"), ""), "line 3, column 1: found");
    }
    refused(bids("w1 w2 supply who\n1 2 3 Al\n#NV 2 3 Bo\n", ""), "line 3, column 1: found");
    assert_eq!(
        bids("id,w1,w2,supply\n#1,1,2,3\n#2 Bo,\"4,5\",5,6\n", "").unwrap(),
        "1,2,3 / 9/2,5,6"
    );
    refused(bids("1,2,3\nw1,w2,supply\n4,5,6\n", ""), "line 1: … expected a header");
    refused(bids("# w1 w2 supply\na b c\n4 5 6\n", ""), "line 2, column 1: found `a b c`");
    refused(bids("w1,w2,supply,note\n1,2,3,\"\n4,5,6,\"\n", ""), "line 2, column 4: … quote");
}

#[test]
fn a_title_that_only_looks_like_a_header_stays_a_title() {
    for title in ["Desk,Bidder,Round,7,2", "# a,b,0,1", "Value,Bank A,EUR"] {
        assert_eq!(
            crate::table(format!("{title}\n0,2,3\n4,5,\n7,,"), "").as_deref(),
            Ok(crate::TABLE),
            "{title}"
        );
    }
    let with_hole = "dim_0,dim_1,value\n0,0,0\n1,0,2\n3,1,3";
    crate::warned(
        crate::read(with_hole, "--phi 1"),
        "read as a grid, though it starts like a list",
    );
}
