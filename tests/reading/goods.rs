//! Any number of goods, and rectangles.

use std::io::Cursor;

use assignval::format::{read_any_bids, read_any_table, read_bidders};

use crate::{any, bids, options, read_list, refused, table, warned};

const THREE: &str = "x3,value,x1,x2\n0,1,1,0\n2,9,0,0\n0,0,0,0\n1,7,1,0\n0,2,2,0\n0,3,0,1\n\
                     1,8,0,1\n0,4,1,1\n1,6,0,0\n0,5,0,2\n";

#[test]
fn long_tables_in_any_number_of_goods() {
    assert_eq!(any(THREE, "").unwrap(), "3 goods, Φ = 2: 0 1 2 3 4 5 6 7 8 9");
    assert_eq!(any("x1 (units);f\n2;5\n0;0\n1;3", "").unwrap(), "1 good, Φ = 2: 0 3 5");
    assert_eq!(any(THREE, "--phi 1").unwrap(), "3 goods, Φ = 1: 0 1 3 6");
    let notes = read_any_table(Cursor::new(THREE), &options("--phi 1")).unwrap().notes;
    assert!(notes.concat().contains("can change the verdict"));
    assert!(any(THREE, "--max-values 10").is_ok());
    refused(any(THREE, "--max-values 9"), "line 3, column 3: … --max-values");
    refused(any(THREE.replace("1,8,0,1\n", ""), ""), "no value for the point (0, 1, 1)");
    refused(any(format!("{THREE}1,8,0,1"), ""), "line 12, column 3: … (0, 1, 1) again");
    refused(any(THREE, "--transpose"), "found 3 goods, expected two for --transpose");
    refused(any("x1,f\n0,0\n1,2", "--rectangle"), "found 1 good, expected two or more");
    refused(table(THREE, ""), "3 goods … two goods only");
    let header: String = (1..=13).map(|good| format!("x{good},")).collect();
    refused(any(format!("{header}value\n{}0", "0,".repeat(13)), ""), "found 13 goods");
}

#[test]
fn bids_in_any_number_of_goods() {
    let list =
        |file: &str| read_any_bids(Cursor::new(file), &options("")).map(|it| it.value.to_string());
    assert_eq!(list("supply w3 w1 w2\n2 3 1 0.5").unwrap(), "w1,w2,w3,supply\n1,1/2,3,2\n");
    assert_eq!(list("w1,supply\n4,1").unwrap(), "w1,supply\n4,1\n");
    refused(bids("w1,w3,supply\n1,2,3", ""), "line 1, column 2: … w3, expected one for w2");
    warned(read_any_bids(Cursor::new("w1,v2,supply\n1,2,3"), &options("")), "--names w1,v2");
    // With a gap in the numbers, these are bids in two goods.
    warned(read_list("w1,w2,w4,supply\n1,2,3,4", ""), "the column `w4` is ignored");

    let file = r#"{"goods": 3, "bidlists": [[{"weight": -1, "vector": [1, 2, 3]}], [],
                  [{"weight": 2, "vector": [4, 5, 6]}]]}"#;
    let bidders = |flags| {
        let lists = read_bidders(Cursor::new(file), &options(flags)).unwrap().value;
        lists
            .iter()
            .map(|list| list.to_string().replace("w1,w2,w3,supply\n", ""))
            .collect::<Vec<_>>()
    };
    assert_eq!(bidders(""), ["1,2,3,-1\n", "", "4,5,6,2\n"]);
    assert_eq!(bidders("--bidder 3"), ["4,5,6,2\n"]);
    assert_eq!(list(file).unwrap(), "w1,w2,w3,supply\n1,2,3,-1\n4,5,6,2\n");
}

const LONG: &str = "x1,x2,value\n0,0,0\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n2,1,6\n";
const FULL: &str = "x1 ≤ 2, x2 ≤ 1, Φ = 3: 0 2 3 4 5 6";

#[test]
fn labels_show_a_rectangle_and_a_bare_block_needs_the_flag() {
    for file in [LONG, ",0,1,2\n0,0,2,3\n1,4,5,6", "x1,0,1\n0,0,4\n1,2,5\n2,3,6"] {
        assert_eq!(any(file, "").as_deref(), Ok(FULL), "{file}");
        assert_eq!(any(file, "--transpose").unwrap(), "x1 ≤ 1, x2 ≤ 2, Φ = 3: 0 4 2 5 3 6");
        assert_eq!(any(file, "--phi 1").unwrap(), "Φ = 1: 0 2 4");
        refused(any(file, "--max-values 5"), "--max-values");
    }
    refused(any("0,2,3\n4,5,6", ""), "--phi 1 … --rectangle");
    assert_eq!(any("0,2,3\n4,5,6", "--rectangle").as_deref(), Ok(FULL));
    refused(any("0,1,2\n0,2,3\n4,5,6", "--rectangle"), "--labels no or --labels columns");
    for zeros in [",0,1\n0,0,2\n1,4,0", "x1,x2,value\n0,0,0\n1,0,2\n0,1,4\n1,1,0"] {
        refused(any(zeros, ""), "--phi 1 … --rectangle");
        assert_eq!(any(zeros, "--rectangle").unwrap(), "x1 ≤ 1, x2 ≤ 1, Φ = 2: 0 2 4 0");
    }
    assert_eq!(any("0,2\n4", "--rectangle --max-values 1").unwrap(), "Φ = 1: 0 2 4");
}

#[test]
fn a_cut_corner_or_a_blank_needs_the_flag() {
    let cut = "x1 ≤ 2, x2 ≤ 1, Φ = 2: 0 2 3 4 5";
    let (long, blank) = (LONG.replace("2,1,6\n", ""), LONG.replace("2,1,6", "2,1,NaN\n0,2,NaN"));
    for file in ["0,2,3\n4,5", "4,5\n0,2,3", ",0,1,2\n0,0,2,3\n1,4,5,\n2,,,", &long, &blank] {
        refused(any(file, ""), "found");
        assert_eq!(any(file, "--rectangle").as_deref(), Ok(cut), "{file}");
    }
    for file in [LONG, "0,2,3\n4,5,6"] {
        assert_eq!(any(file, "--rectangle --phi 2").as_deref(), Ok(cut));
        assert_eq!(any(file, "--rectangle --phi 9").as_deref(), Ok(FULL));
        refused(any(file, "--phi 2"), "--rectangle");
    }
    refused(any(format!("{LONG}0,2,NaN"), ""), "line 8, column 3: found `NaN`");
    refused(any("0,2,3\n4,5,tbd", "--rectangle"), "line 2, column 3: found `tbd`");
    refused(any("0,2,3\n4\n7,8", "--rectangle"), "line 2, column 2: found 1 value");
}
