//! The column `bidder` in a list of bids.

use std::io::Cursor;

use assignval::format::read_bidders;

use crate::{bids, options, read_list, refused, warned};

const FILE: &str = "w1,Bidder,w2,supply\n10,A,20,-1\n10,2,20,1\n30,A,40,2\n5,b,5,5\n";

/// Each bidder's bids.
fn lists(file: &str, flags: &str) -> Vec<String> {
    let lists = read_bidders(Cursor::new(file), &options(flags)).unwrap().value;
    lists
        .iter()
        .map(|list| list.to_string().lines().skip(1).collect::<Vec<_>>().join(" / "))
        .collect()
}

#[test]
fn bidders_come_in_the_order_of_their_first_bids() {
    let each = ["10,20,-1 / 30,40,2", "10,20,1", "5,5,5"];
    assert_eq!(lists(FILE, ""), each);
    assert_eq!(lists(&FILE.replace("Bidder", "Bank"), "--columns bidder=Bank"), each);
    assert_eq!(bids(FILE, "").unwrap(), "10,20,-1 / 10,20,1 / 30,40,2 / 5,5,5");
    assert_eq!(read_list(FILE, "").unwrap().notes, ["the bids of 3 bidders joined"]);
    let printed = "        w1  w2  supply\nbidder\nA        1   2       3\nB        4   5       6";
    assert_eq!(lists(printed, ""), ["1,2,3", "4,5,6"]);
}

#[test]
fn a_bidder_is_chosen_by_name_or_else_by_number() {
    for (bidder, list) in [("A", "10,20,-1 / 30,40,2"), ("B", "5,5,5"), ("3", "5,5,5")] {
        assert_eq!(lists(FILE, &format!("--bidder {bidder}")), [list]);
    }
    assert_eq!(lists("bidder,w1,supply\n2,7,1\n1,8,1", "--bidder 1"), ["8,1"]);
    refused(bids(FILE, "--bidder C"), "found 3 bidders … (`A`, `2`, `b`) … --bidder C");
}

#[test]
fn an_empty_cell_repeats_the_bidder_above_with_a_warning() {
    let file = "bidder,w1,w2,supply\nA,1,2,3\n,4,5,6\nB,7,8,1";
    assert_eq!(lists(file, ""), ["1,2,3 / 4,5,6", "7,8,1"]);
    warned(read_list(file, ""), "line 3, column 1: … the bidder above it");
}
