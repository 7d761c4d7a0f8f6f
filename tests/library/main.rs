//! The library, through its public API.

mod auction;
mod brute_force;
mod cancelling;
mod census;
mod checker;
mod corpus;
mod cycles;
mod generator;
mod known_answers;
mod laws;
mod layers;
mod misprints;
mod script;
mod shrinking;

use assignval::{Bid, Bids, BigInt, BigRational, Table};

/// A table written as `0 2 2 / 2 3 / 2`.
fn table(rows: &str) -> Table {
    let row = |row: &str| row.split_whitespace().map(number).collect();
    Table::from_rows(&rows.split(" / ").map(row).collect::<Vec<_>>()).unwrap()
}

fn number(text: &str) -> BigRational {
    text.parse().unwrap()
}

fn bid_list(bids: &[(i64, i64, i128)]) -> Vec<Bid> {
    bids.iter().map(|&(w1, w2, supply)| Bid::new(w1, w2, supply)).collect()
}

fn bids(bids: &[(i64, i64, i128)]) -> Bids {
    Bids::new(bid_list(bids)).unwrap()
}

/// 10^-30.
fn thin() -> BigRational {
    BigRational::new(1.into(), BigInt::from(10).pow(30))
}

fn points(phi: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..=phi).flat_map(move |x2| (0..=phi - x2).map(move |x1| (x1, x2)))
}

const SMALLEST_NEGATIVE: &str = "0 2 2 / 2 3 / 2";
const THREE_BIDS: &str = "0 2 3 3 / 3 4 5 / 5 6 / 6";
