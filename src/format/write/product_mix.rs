//! Writing the JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector`
//! our weights.

use std::fmt;

use crate::model::bid::{Bid, BidList};
use crate::model::words::{decimal, joined};

/// A weight, such as 1/3, that no JSON number equals.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the bid {bid} has a weight with no exact decimal form, which product-mix JSON needs; \
     CSV holds any fraction"
)]
pub struct InexactWeight {
    bid: Bid,
}

/// The bids as one bidder's product-mix JSON, which is made while it is displayed. `supply` gives the
/// auctioneer's supply of each good, from 1.
pub fn any_product_mix(
    bids: &BidList,
    supply: impl Fn(usize) -> u64,
) -> Result<impl fmt::Display, InexactWeight> {
    match bids.iter().find(|bid| bid.weights.iter().any(|weight| decimal(weight).is_none())) {
        Some(bid) => Err(InexactWeight { bid }),
        None => Ok(Auction { bids, supply: (1..=bids.goods()).map(supply).collect() }),
    }
}

/// Every weight has a decimal.
struct Auction<'a> {
    bids: &'a BidList,
    supply: Vec<u64>,
}

impl fmt::Display for Auction<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (goods, supply) = (self.bids.goods(), joined(&self.supply, ", "));
        write!(out, r#"{{"goods": {goods}, "bidders": 1, "supply": [{supply}], "bidlists": [["#)?;
        for (index, Bid { weights, supply }) in self.bids.iter().enumerate() {
            let vector = joined(weights.iter().filter_map(decimal), ", ");
            let comma = if index > 0 { ", " } else { "" };
            write!(out, r#"{comma}{{"weight": {supply}, "vector": [{vector}]}}"#)?;
        }
        writeln!(out, "]]}}")
    }
}
