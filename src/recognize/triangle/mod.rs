//! The paper's algorithm for checking an assignment valuation (Section 3), in O(Φ²) operations.

pub(crate) mod concave;
mod merge;
mod patch;
mod rhombi;
mod sorted;
pub(crate) mod step;

use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::Cell;
use concave::{Concave, bids_of};
use merge::for_each_patch;
use patch::Patch;
use step::kink_distance;

/// Steps 1-3. Evidence of prices comes with the negative cell whose slope they surround.
pub(crate) fn recognize(table: &Triangle) -> (Evidence, Option<Cell>) {
    if *table.at((0, 0)) != Number::ZERO {
        return (Evidence::Origin, None);
    }
    // The excesses sum to Φ, so the positive cells are few as long as there is no negative one.
    let (mut positive, mut negative, mut smallest) = (Vec::new(), None, usize::MAX);
    let concavity = for_each_patch(table, Patch::is_signed, |cell| {
        if cell.window_side() < smallest && cell.excess() < 0 {
            // The first of the negative cells that make the smallest counterexample.
            (negative, smallest) = (Some(cell), cell.window_side());
        } else if negative.is_none() {
            positive.push(cell);
        }
    });
    match (concavity, negative) {
        (Err(rhombus), _) => (Evidence::Rhombus(rhombus), None),
        (Ok(()), Some(cell)) => {
            let slope = cell.slope(table);
            let cell = Cell::new(&slope, cell.bounds());
            let step = kink_distance(Concave(table), &cell).min(Number::ONE);
            (Evidence::Prices { price: slope.into(), step }, Some(cell))
        }
        (Ok(()), None) => {
            let mut bids = BidList::empty(2);
            bids_of(table, &positive).iter().for_each(|(slope, excess)| bids.push(slope, *excess));
            (Evidence::Bids(bids), None)
        }
    }
}
