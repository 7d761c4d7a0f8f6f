//! Advice is given only if it has been tried on the file, or says what it leaves out.

use crate::{BIDS, TABLE, any, bids, corpus, read, refused, table, warned};

#[test]
fn labels_in_lots_are_not_offered_as_values() {
    let file = "0,50,100\n0,2,3\n4,5\n7";
    let message = any(file, "").unwrap_err();
    assert!(
        message.ends_with("pass --labels columns") && !message.contains("--rectangle"),
        "{message}"
    );
    assert_eq!(table(file, "--labels columns").as_deref(), Ok(TABLE));
    warned(read(file, "--labels columns"), "only one good has labels … lots of 50 too");
    warned(read(file, "--phi 2"), "the first row is read as values … --labels columns");
    let block = any("0,50,100\n0,2,3\n4,5,6", "").unwrap_err();
    assert!(block.contains("leave out the rest") && !block.contains("--rectangle"), "{block}");
}

#[test]
fn a_setting_that_fails_on_the_file_is_not_advised() {
    assert!(any("0,2,3\n4,5,6", "").unwrap_err().contains("--rectangle"));
    assert!(!any("0,2,3\n4,5,6", "--max-values 5").unwrap_err().contains("--rectangle"));
    assert!(!bids("Gilts,RMBS,quantity\n1,2,3\n4,x,6", "").unwrap_err().contains("--names"));
}

#[test]
fn a_refused_bid_list_gets_the_names_to_paste() {
    let file = "Bank,id,Gilts,RMBS,Quantity\nA,7,1,2,3\nB,9,4.5,5,1";
    refused(
        bids(file, ""),
        "expected a header with the columns w1,w2,supply; … pass --names Gilts,RMBS",
    );
    assert_eq!(bids(file, "--names Gilts,RMBS").as_deref(), Ok(BIDS));
    let awkward = "700 MHz,\"A, B\",it's,supply\n1,2,3,4";
    refused(bids(awkward, ""), r#"w1,w2,w3,supply; … --names '700 MHz,"A, B",it'\''s'"#);
}

#[test]
fn the_hint_for_columns_has_as_many_goods_as_the_file() {
    refused(bids("A,B,C,Weight\n1,2,3,4", ""), "--columns w1=NAME,w2=NAME,w3=NAME,supply=NAME for");
    refused(bids("A,Weight\n1,4", ""), "--columns w1=NAME,supply=NAME for");
}

#[test]
fn a_grid_that_may_be_a_long_table_gets_a_warning() {
    let read = |file: &[u8], flags| {
        assignval::format::read_any_table(std::io::Cursor::new(file), &crate::options(flags))
    };
    let pandas = corpus("formats/sheets/l2-pandas-default-header.csv");
    for flags in ["", "--labels yes", "--rectangle"] {
        warned(read(&pandas, flags), "read as a grid, but … long table");
    }
    warned(
        read(b",0,1,2\n0,0,0,0\n1,0,50,7\n2,0,100,9\n3,50,0,4\n4,50,50,8\n5,100,0,6", ""),
        "long table",
    );
    warned(read(b",0,1\n0,0,0\n1,1,9\n2,2,13", ""), "long table");
    warned(read(&corpus("formats/sheets/g2-dim0.csv"), ""), "found `dim_0` … --down");
}
