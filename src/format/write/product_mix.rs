//! Writing the JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector`
//! our weights.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};

use crate::model::bids::Bids;
use crate::model::goods::bid::{Bid, BidList};
use crate::model::goods::joined;

/// A weight, such as 1/3, that no JSON number equals.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the bid {bid} has a weight with no exact decimal form, which product-mix JSON needs; \
     CSV holds any fraction"
)]
pub struct InexactWeight {
    bid: Bid,
}

/// The bids as one bidder's product-mix JSON, ending in a newline. `supply` is the auctioneer's.
pub fn product_mix(bids: &Bids, supply: [u64; 2]) -> Result<String, InexactWeight> {
    Ok(any_product_mix(&bids.as_slice().into(), |good| supply[good - 1])?.to_string())
}

/// The same in any number of goods, as text that is made while it is displayed. `supply` gives the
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

/// The finite decimal of a fraction in lowest terms, if it has one.
fn decimal(value: &BigRational) -> Option<String> {
    if value.denom().is_one() {
        return Some(value.numer().to_string());
    }
    // 2^a · 5^b divides 10^max(a, b), and b is less than half the length in bits.
    let places = value.denom().trailing_zeros()?.max(value.denom().bits() / 2) as usize;
    let (scaled, rest) =
        (value.numer().abs() * Pow::pow(BigInt::from(10), places)).div_rem(value.denom());
    let digits = scaled.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if value.is_negative() { "-" } else { "" };
    rest.is_zero().then(|| format!("{sign}{whole}.{}", fraction.trim_end_matches('0')))
}
