//! Goods with names of their own.

use assignval::format::GoodNames;

use crate::{BIDS, TABLE, all_plainly_read, any, bids, notes, refused, table};

const POINTS: &str = "\n0,0,0\n1,0,2\n2,0,3\n0,1,4\n1,1,5\n0,2,7";
const SWAPPED: &str = "0,4,7 / 2,5 / 3";

#[test]
fn the_columns_beside_the_value_are_the_goods() {
    let headers = [
        "Gilts,RMBS,Value",
        "700 MHz,2.1 GHz,Value (EUR m)",
        "x1,Loans,f",
        "# a,b,value",
        "a,b,value\n(m),(m),(EUR)",
    ];
    all_plainly_read("", &headers.map(|header| format!("{header}{POINTS}")));
    all_plainly_read("", &[format!("Gilts RMBS value{}", POINTS.replace(',', " "))]);
    assert_eq!(notes(format!("Gilts,RMBS,Value{POINTS}"), ""), "x1 is `Gilts` and x2 is `RMBS`");
    assert_eq!(notes(format!("'=1+1,'a,Value{POINTS}"), ""), "x1 is `=1+1` and x2 is `'a`");
    for header in ["q2,q1,value", "x2,Loans,value", "dim_1,dim_0,value"] {
        assert_eq!(table(format!("{header}{POINTS}"), "").as_deref(), Ok(SWAPPED), "{header}");
    }
    let busy = "id,desk,value,b,a\n7,EU,0,0,0\n8,EU,2,1,0\n9,EU,4,0,1";
    assert_eq!(table(busy, "").unwrap(), "0,2 / 4");
    let third = "x1,x2,Loans,value\n0,0,0,0\n1,0,0,1\n0,1,0,2\n0,0,1,3";
    assert_eq!(any(third, "").unwrap(), "3 goods, Φ = 1: 0 1 2 3");
    refused(
        table(format!("a,b,value{}", POINTS.replace("\n1,1,5", "")), ""),
        "no value for the point (1, 1)",
    );
}

#[test]
fn the_option_picks_the_goods_or_else_names_them() {
    let named = format!("Gilts (m),RMBS,Value{POINTS}");
    assert_eq!(table(&named, "--names rmbs,Gilts").as_deref(), Ok(SWAPPED));
    assert_eq!(table(format!("x1,x2,value{POINTS}"), "--names b,a").as_deref(), Ok(TABLE));
    refused(table(&named, "--names Gilts,Loans"), "the column `Loans` that --names gives for x2");
    refused(table("0,2\n4", "--names a,b,c"), "found 2 goods, but 3 names in --names");
    assert_eq!(
        bids("RMBS;quantity;Gilts\n2;3;1\n5;1;4,5", "--names Gilts,RMBS").as_deref(),
        Ok(BIDS)
    );
}

#[test]
fn axis_titles_name_the_goods() {
    for grid in [
        "RMBS\\Gilts,0,1,2\n0,0,2,3\n1,4,5\n2,7",
        ",Gilts\nRMBS,0,1,2\n0,0,2,3\n1,4,5\n2,7",
        "Gilts,0,1,2\nRMBS\n0,0,2,3\n1,4,5\n2,7",
        ",,Gilts\n,,0,1,2\nRMBS,0,0,2,3\n,1,4,5\n,2,7",
        ",Gilts=0,Gilts=1,Gilts=2\nRMBS=0,0,2,3\nRMBS=1,4,5\nRMBS=2,7",
    ] {
        assert!(notes(grid, "").contains("x1 is `Gilts` and x2 is `RMBS`"), "{grid}");
        assert_eq!(table(grid, "--names Gilts,RMBS").as_deref(), Ok(TABLE), "{grid}");
        assert_eq!(table(grid, "--names RMBS,Gilts").as_deref(), Ok(SWAPPED), "{grid}");
    }
    assert_eq!(
        table("RMBS,0,1,2\n0,0,2,3\n1,4,5\n2,7", "--names RMBS,Gilts").as_deref(),
        Ok(SWAPPED)
    );
    assert!(!notes(",Values\nEUR,0,1\n0,0,2\n1,4", "").contains("x1 is"));
}

#[test]
fn names_parse_as_a_line_of_csv() {
    let names = GoodNames::new(["a, b", "say \"c\"", "d"].map(String::from).into()).unwrap();
    assert_eq!(names.to_string(), r#""a, b","say ""c""",d"#);
    assert_eq!(names.to_string().parse(), Ok(names));
    for wrong in ["", "a,,b", "a, a", "\"a,b"] {
        assert!(wrong.parse::<GoodNames>().is_err(), "{wrong}");
    }
}
