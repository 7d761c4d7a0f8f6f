//! Long tables, and the headers that they share with bid lists.

use crate::{TABLE, all_read_as, all_refused, read};

const POINTS: [[u8; 3]; 6] = [[1, 1, 5], [0, 2, 7], [0, 0, 0], [2, 0, 3], [0, 1, 4], [1, 0, 2]];

/// A header, then a row for each point in which `a`, `b`, `v` and `i` are x1, x2, f and an index.
fn file(header: &str, row: &str) -> String {
    POINTS.iter().zip(0..).fold(format!("{header}\n"), |file, ([x1, x2, value], index)| {
        let fill = |row: String, (name, n): (char, &u8)| row.replace(name, &n.to_string());
        file + &[('a', x1), ('b', x2), ('v', value), ('i', &index)]
            .into_iter()
            .fold(row.into(), fill)
            + "\n"
    })
}

#[test]
fn headers_in_any_case_order_and_spacing() {
    for (header, row) in [
        ("x1,x2,value", "a,b,v"),
        ("VALUE , X2 , X1 ", "v,b,a"),
        ("x_1;x_2;f", "a;b;v"),
        ("\"x1\",\"x2\",\"value\"", "a.0,b.0,v.0"),
        ("x1  x2  value", " a   b   v"),
        ("# x1,x2,value", "a,b,v"),
        ("#x2,x1,value", "b,a,v"),
        ("# x1 x2 value", "a b v"),
        ("# x1,x2,value", "a b v"),
        ("# x1 x2 value", "a,b,v"),
        ("# x1\tx2\tvalue", "a\tb\tv"),
        (",x1,x2,value", "i,a,b,v"),
        ("Unnamed: 0,x1,x2,value", "i,a,b,v"),
        ("#,x1,x2,value", "i,a,b,v"),
        ("   x1  x2  value", "i  a  b  v"),
        ("x1,x2,value,", "a,b,v,"),
        ("x1,x2,value", "a,b,v,"),
        ("who,x1,x2,value,note", "Jo Ko,a,b,v,\"x, y\""),
        ("Values of x1 x2 value\n\nx1,x2,value", "a,b,v"),
        ("# x1,x2,value\nx2,x1,value", "b,a,v"),
        ("x1,x2,value\n# 0,0,9", "a,b,v"),
    ] {
        all_read_as(TABLE, "", &[&file(header, row)]);
    }
    let notes = read(file(",x1,x2,value,note", "i,a,b,v,"), "").unwrap().notes;
    assert_eq!(notes, ["the index column ignored", "1 column ignored: `note`"]);
}

#[test]
fn a_header_that_does_not_fit_is_refused() {
    for (header, row, message) in [
        ("x1,x2", "a,b", "line 1: … expected a header with the columns x1,x2,value"),
        ("x1,x2,price", "a,b,v", "line 1: … expected a header with the columns x1,x2,value"),
        ("x1,x2,value,value", "a,b,v,v", "line 1, column 4: found a second column for value"),
        ("x1,x2,x3,value", "a,b,0,v", "found no value for the point (0, 0, 1)"),
        ("x1,x2,value", "a,b,v,5", "line 2, column 4: found a cell that no name"),
        ("x1,x2,value,", "a,b,v,5", "line 2, column 4: found a cell that no name"),
        ("x1,x2,value,note", "a,b,v,5,", "line 2, column 5: found a cell that no name"),
        ("x1 x2 value", "a b v 1/2", "line 2, column 4: found a cell that no name"),
        ("x1,x2,value", "a,b", "column 3: found an empty cell"),
        ("x1,x2,value\nkg,kg,EUR", "a,b,v", "line 2, column 1: found `kg kg EUR` … units"),
    ] {
        all_refused("", &[(&file(header, row), message)]);
    }
}

#[test]
fn every_point_once() {
    let with = |rows: &str| file("x1,x2,value", "a,b,v") + rows;
    all_refused(
        "",
        &[
            (&with("1,1,5"), "line 8, column 1: found the point (1, 1) again"),
            (
                &with("2,1,9"),
                "line 8: found no value for the point (3, 0) … since this row has (2, 1)",
            ),
            (&with("-1,0,9"), "line 8, column 1: found x1 = -1"),
            (&with("0,1.5,9"), "line 8, column 2: found `1.5`, expected a whole number for x2"),
            (&with("").replace("0,1,4\n", ""), "found no value for the point (0, 1)"),
            (&with("").replace("0,1,4", "0,1,NaN"), "line 6, column 3: found `NaN`"),
            (&with("3,0,NaN"), "line 8, column 3: found `NaN`"),
            (&with("2,1,9\n1,2,9\n2,2,9"), "a rectangle … --phi 2"),
            ("x1,x2,value\n", "only a header"),
            ("x1,x2,value\n0,0,0", "Φ = 0"),
        ],
    );
    all_read_as(TABLE, "", &[&with("2,1,\n1,2,NaN\n2,2,-inf")]);
    all_read_as(TABLE, "--phi 2", &[&with("2,1,9\n1,2,9\n2,2,9\n1000000000,0,9")]);
    all_refused("--phi 3", &[(&with(""), "found no value for the point (3, 0)")]);
}
