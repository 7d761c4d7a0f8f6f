//! Recognition in any number of goods, and on rectangles.
//!
//! f is an assignment valuation exactly when it is 0 at the origin, every exchange inequality holds
//! and none of its signed bids is negative. That is not the paper's, and it is tested rather than
//! proved, so the answer is only a proposal for the checker. `docs/goods.md` has the statements.

mod exchange;
mod rectangle;
mod slices;

use crate::model::goods::bid::{Bid, rationals};
use crate::model::goods::certificate::Evidence;
use crate::model::goods::table::Table;
use crate::model::limits::LimitError;
use crate::model::number::Number;

pub(crate) use exchange::{first_failure, for_each_failure};

/// Why a search for signed bids ends before the last.
pub(crate) enum Stop {
    /// The visitor has seen enough, at the bid with these weights.
    At(Vec<Number>),
    Limit(LimitError),
}

impl From<LimitError> for Stop {
    fn from(error: LimitError) -> Stop {
        Stop::Limit(error)
    }
}

/// Visits each signed bid of a concave table once, with its weights and supply, in no set order.
pub(crate) fn for_each_signed_bid(
    table: &Table,
    visit: &mut dyn FnMut(Vec<Number>, i128) -> Result<(), Stop>,
) -> Result<(), Stop> {
    match table.shape().caps() {
        Some(caps) => rectangle::for_each_bid(table, caps, visit),
        None => slices::for_each_bid(table, table.shape().goods(), &[], visit),
    }
}

/// The evidence for the right verdict.
pub(crate) fn recognize(table: &Table) -> Result<Evidence, LimitError> {
    if table.values()[0] != Number::ZERO {
        return Ok(Evidence::Origin);
    }
    if let Some(exchange) = first_failure(table) {
        return Ok(Evidence::Exchange(exchange));
    }
    match positive_bids(table) {
        Ok(bids) => {
            Ok(Evidence::Bids(bids.iter().map(|(w, supply)| Bid::at(w, *supply)).collect()))
        }
        Err(Stop::At(price)) => {
            let step = shortfall(table, &price).min(Number::ONE).to_rational();
            Ok(Evidence::Prices { price: rationals(&price), step })
        }
        Err(Stop::Limit(error)) => Err(error),
    }
}

/// The bids of a concave table in order, unless the search stops at a negative one.
pub(crate) fn positive_bids(table: &Table) -> Result<Vec<(Vec<Number>, i128)>, Stop> {
    let shape = table.shape();
    // A face's bids are the table's, less their later weights. So a negative bid of a face leads to
    // one of the table, without the millions that the whole table may have.
    let mut prefix = Vec::new();
    for goods in 2..shape.goods() {
        let mut negative = |w, supply| if supply < 0 { Err(Stop::At(w)) } else { Ok(()) };
        match slices::for_each_bid(table, goods, &prefix, &mut negative) {
            Err(Stop::At(weights)) => prefix = weights,
            other => other?,
        }
    }
    let mut bids = Vec::new();
    let mut keep = |weights, supply| {
        if supply < 0 {
            return Err(Stop::At(weights));
        }
        // The supplies sum to Φ, so with more bids than that a negative one is sure to come.
        if bids.len() < shape.phi() {
            bids.push((weights, supply));
        }
        Ok(())
    };
    match prefix.is_empty() {
        true => for_each_signed_bid(table, &mut keep)?,
        false => slices::for_each_bid(table, shape.goods(), &prefix, &mut keep)?,
    }
    bids.sort_unstable();
    Ok(bids)
}

/// The best value of f(x) − p·x less the next best. Any step up to it exposes a negative bid at p.
///
/// Lowering some prices by ε changes the gap between neighbouring points by at most ε. So a
/// demanded point that the change favours most is beaten by no neighbour, and so by no point of a
/// concave table. The two sides of the price inequality then differ by ε times the supply at p.
pub(crate) fn shortfall(table: &Table, price: &[Number]) -> Number {
    let (mut best, mut next) = (table.values()[0].clone(), None);
    table.for_each_utility(price, |_, utility| {
        if utility > best {
            next = Some(std::mem::replace(&mut best, utility));
        } else if best > utility && next.as_ref().is_none_or(|next| utility > *next) {
            next = Some(utility);
        }
    });
    next.map_or(Number::ONE, |next| &best - &next)
}
