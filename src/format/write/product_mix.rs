//! Writing the JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector`
//! our weights.

use std::fmt;

use crate::format::json::write::array;
use crate::model::bid::{Bid, BidList};
use crate::model::words::{Displayed, amount, decimal, joined};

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
    if let Some(bid) = bids.iter().find(|bid| bid.weights.iter().any(|it| decimal(it).is_none())) {
        return Err(InexactWeight { bid });
    }
    let (goods, supply) = (bids.goods(), joined((1..=bids.goods()).map(supply), ", "));
    let list = array(bids.entries().map(|(weights, supply)| {
        format!(r#"{{"weight": {supply}, "vector": {}}}"#, array(weights.iter().map(amount)))
    }));
    Ok(Displayed(move |out: &mut fmt::Formatter<'_>| {
        writeln!(
            out,
            r#"{{"goods": {goods}, "bidders": 1, "supply": [{supply}], "bidlists": [{list}]}}"#
        )
    }))
}
