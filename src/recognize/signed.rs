//! The signed bids of a concave table: the bids, some perhaps negative, that give its demand.

use super::stop::Stop;
use super::{rectangle, slices};
use crate::model::bid::BidList;
use crate::model::domain::DomainKind;
use crate::model::number::Number;
use crate::model::table::Table;

/// Visits each signed bid of a concave table once, with its weights and supply, in no set order.
/// The table is not a box.
pub(crate) fn for_each_signed_bid(
    table: &Table,
    visit: &mut dyn FnMut(Vec<Number>, i128) -> Result<(), Stop>,
) -> Result<(), Stop> {
    match table.domain().kind() {
        DomainKind::Rectangle => rectangle::for_each_bid(table, visit),
        _ => slices::for_each_bid(table, table.domain().goods(), &[], visit),
    }
}

/// The bids of such a table in order, unless the search stops at a negative one.
pub(crate) fn positive_bids(table: &Table) -> Result<BidList, Stop> {
    let domain = table.domain();
    // Leave out the last goods, and the bids stay the same but for their last weights. So a negative
    // bid of that smaller table leads to one of the whole, without the millions that it may have.
    let mut prefix = Vec::new();
    for goods in 2..domain.goods() {
        let mut negative = |w, supply| if supply < 0 { Err(Stop::At(w)) } else { Ok(()) };
        match slices::for_each_bid(table, goods, &prefix, &mut negative) {
            Err(Stop::At(weights)) => prefix = weights,
            other => other?,
        }
    }
    let mut bids = BidList::empty(domain.goods());
    let mut keep = |weights: Vec<Number>, supply| {
        if supply < 0 {
            return Err(Stop::At(weights));
        }
        // The supplies sum to Φ, so with more bids than that a negative one is sure to come.
        if bids.entries().len() < domain.phi() {
            bids.push(&weights, supply);
        }
        Ok(())
    };
    match prefix.is_empty() {
        true => for_each_signed_bid(table, &mut keep)?,
        false => slices::for_each_bid(table, domain.goods(), &prefix, &mut keep)?,
    }
    Ok(bids.merged())
}

/// The best value of f(x) − p·x less the next best. Any step up to it exposes a negative bid at p.
///
/// Lowering some prices by ε changes the gap between neighbouring points by at most ε. So a
/// demanded point that the change favours most is beaten by no neighbour, and so by no point of a
/// concave table. The two sides of the price inequality then differ by ε times the supply at p.
pub(crate) fn shortfall(table: &Table, price: &[Number]) -> Number {
    let (mut best, mut next) = (table.origin().clone(), None);
    table.for_each_utility(price, |_, utility| {
        if utility > best {
            next = Some(std::mem::replace(&mut best, utility));
        } else if best > utility && next.as_ref().is_none_or(|next| utility > *next) {
            next = Some(utility);
        }
    });
    next.map_or(Number::ONE, |next| &best - &next)
}
