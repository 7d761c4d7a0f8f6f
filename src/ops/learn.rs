//! Learning bids from demand.

use super::error::Error;
use super::report::Report;
use crate::auction::learn;
use crate::model::bid::BidList;
use crate::model::triangle::price::Price;

/// Finds the bids of an assignment valuation in two goods, by asking what it demands.
///
/// The bids must be for `phi` units, with whole weights from −`bound` to `bound`. `oracle` returns
/// any one bundle that is demanded at a price. It is trusted: the bids agree with every answer that
/// it gave, and that is all that is known.
pub fn learn_bids(
    phi: i128,
    bound: u64,
    oracle: impl FnMut(&Price) -> (i128, i128),
) -> Result<Report<BidList>, Error> {
    Ok(learn::learn_bids(phi, bound, oracle)?.into())
}
