//! Three or more goods as a pivot table, as nested lists and as printed frames.

use crate::{TABLE, all_plainly_read, any, notes, refused, table};

/// f(x) = x1 + 10·x2 + 100·x3.
const THREE: &str = "3 goods, Φ = 2: 0 1 2 10 11 20 100 101 110 200";

const ROWS: &str = "0,0,0,100,200\n0,1,10,110,\n0,2,20,,\n1,0,1,101,\n1,1,11,,\n2,0,2,,\n";

#[test]
fn a_pivot_has_several_columns_of_labels() {
    let across_x2 = "0,0,0,10,20\n1,0,1,11\n2,0,2\n0,1,100,110\n1,1,101\n0,2,200";
    for (file, flags) in [
        (format!("x1,x2,0,1,2\n{ROWS}"), ""),
        (format!("Gilts,RMBS,0,1,2\n{ROWS}Source: us"), ""),
        (format!(",Loans,0,50,100\nGilts,RMBS\n{}", ROWS.replace("\n0,", "\n,")), ""),
        (format!("x1,x3,0,1,2\n{across_x2}"), ""),
        (format!("a,c,0,1,2\n{across_x2}"), "--names a,b,c"),
        (format!("x1,x2,0,1,2,All\n{}All,,1,2,3,6", ROWS.replace('\n', ",9\n")), ""),
    ] {
        assert_eq!(any(&file, flags).as_deref(), Ok(THREE), "{file}");
    }
    let named = notes(format!(",Loans,0,50,100\nGilts,RMBS\n{ROWS}"), "");
    assert!(named.contains("x2 is `RMBS` and x3 is `Loans`; lots of 1, 1 and 50"), "{named}");
    refused(
        any(format!("x1,x2,0,1\n{ROWS}"), ""),
        "line 2, column 5: found `200` beside the table",
    );
    refused(
        any(format!("x1,x2,0,1,2\n{}", ROWS.replace("110", "")), ""),
        "line 3, column 4: found an empty cell",
    );
}

#[test]
fn nested_lists_are_indexed_from_the_first_good() {
    let ragged = "[[[0, 100, 200], [10, 110], [20]], [[1, 101], [11]], [[2]]]";
    let numpy = "array([[[0. 100. 200.]\n  [10. 110. nan]\n  [20. nan nan]]\n\n [[1. 101. nan]\n  [11. nan nan]\n  [nan nan nan]]\n\n [[2. nan nan]\n  [nan nan nan]\n  [nan nan nan]]])";
    for file in [
        ragged,
        numpy,
        &ragged.replace('[', "{").replace(']', "}"),
        &format!("{{\"rows\": {ragged}}}"),
    ] {
        assert_eq!(any(file, "").as_deref(), Ok(THREE), "{file}");
        assert_eq!(notes(file, ""), "nested lists, indexed [x1][x2][x3]");
    }
    assert_eq!(any("[[[[0,4],[3]],[[2]]],[[[1]]]]", "").unwrap(), "4 goods, Φ = 1: 0 1 2 3 4");
    assert_eq!(table("[[[0,2,3],[4,5],[7]]]", "").as_deref(), Ok(TABLE));
    refused(any(numpy.replace("nan", "0"), ""), "a full box … --phi 2");
    refused(any("[[[0,3],[2]],[[1]],[4]]", ""), "nested to different depths");
    refused(any(format!("{ragged}\n{ragged}"), ""), "a second list");
}

#[test]
fn frames_as_polars_and_duckdb_print_them() {
    let rows = [(0, 0, 0), (1, 0, 2), (2, 0, 3), (0, 1, 4), (1, 1, 5), (0, 2, 7)];
    let rows = rows.map(|(a, b, value)| format!("│     {a} │     {b} │    {value}.0 │\n")).concat();
    let duckdb = format!(
        "┌───────┬───────┬────────┐\n│ Gilts │ RMBS  │ value  │\n│ int32 │ int64 │ decimal(2,1) │\n\
         ├───────┼───────┼────────┤\n{rows}├───────┴───────┴────────┤\n│ 6 rows       3 columns │\n└────────────────────────┘"
    );
    let polars = format!(
        "shape: (6, 3)\n│ x1 ┆ x2 ┆ value │\n│ --- ┆ --- ┆ --- │\n│ u8 ┆ i128 ┆ f64 │\n╞════╪════╪════╡\n{rows}"
    );
    all_plainly_read("", &[&duckdb, &polars]);
    refused(any(polars.replace("│     2 │", "│ … ┆ … ┆ … │\n│     2 │"), ""), "found `…");
}
