//! The auction side of the paper: lists of signed bids, their cells, their table and their demand.

mod build;
pub(crate) mod clearing;
mod count;
mod demand;
pub(crate) mod goods;
mod learn;
mod lines;
mod sum;
mod sweep;

use crate::model::bid::Bid;
use crate::model::bids::Bids;
use crate::model::cell::Cell;
use crate::model::limits::{LimitError, Limits};
use lines::{Weighted, weighted};
use sweep::Sweep;

pub use demand::{Demand, DemandSet};
pub use learn::{LearnError, learn_bids};

/// The sizes of all supplies together stay below this, so that no sum of bounds overflows.
const MOST_UNITS: i128 = 10i128.pow(36);

/// Why a list of bids is that of no table.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BidsError {
    /// Φ would be less than 1.
    #[error("the supplies sum to {total}, expected a sum Φ of at least 1")]
    TooFewUnits {
        /// The sum of the supplies.
        total: i128,
    },
    /// The supplies are too large to count with.
    #[error("the sizes of the supplies sum to more than the limit of 10^36")]
    TooManyUnits,
    /// A negative bid is not covered by positive ones, so an edge would have negative length.
    #[error(
        "no table has these bids: at the bid {bid}, the supplies of the bids with {ray} sum to {sum}, expected at least 0"
    )]
    NoTable {
        /// The bid, after merging.
        bid: Box<Bid>,
        /// The bids that were summed, in words.
        ray: String,
        /// Their total supply.
        sum: i128,
    },
}

impl Bids {
    /// Sorts and merges the bids, drops those with no supply, and tests that a table has them.
    pub fn new(bids: impl IntoIterator<Item = Bid>) -> Result<Bids, BidsError> {
        let mut merged: Vec<Weighted> = Vec::new();
        let mut units: i128 = 0;
        for bid in bids {
            units = units.saturating_add(bid.supply.saturating_abs());
            if units > MOST_UNITS {
                return Err(BidsError::TooManyUnits);
            }
            merged.push((bid.weights(), bid.supply));
        }
        merged.sort_unstable();
        merged.dedup_by(|(weights, supply), kept| {
            (*weights == kept.0).then(|| kept.1 += *supply).is_some()
        });
        merged.retain(|(_, supply)| *supply != 0);
        let bids = Bids::of_table(
            merged.into_iter().map(|(weights, supply)| Bid::at(&weights, supply)).collect(),
        );
        if bids.phi() < 1 {
            return Err(BidsError::TooFewUnits { total: bids.phi() });
        }
        if !bids.are_positive() {
            lines::validate(bids.as_slice())?;
        }
        Ok(bids)
    }

    /// All of [`iter_cells`](Bids::iter_cells), at some 200 bytes each.
    pub fn cells(&self) -> Vec<Cell> {
        self.iter_cells().collect()
    }

    /// The cells of the table, sorted by slope, found without making the table (Section 5).
    ///
    /// There are O(|V|²) of them whatever Φ is. They come one at a time, from O(|V|) memory.
    pub fn iter_cells(&self) -> impl Iterator<Item = Cell> + Clone + use<> {
        Sweep::new(weighted(self.as_slice())).map(|(slope, bounds)| Cell::new(&slope, bounds))
    }

    /// [`iter_cells`](Bids::iter_cells), if their number is within the limit.
    pub fn cells_within(
        &self,
        limits: &Limits,
    ) -> Result<impl Iterator<Item = Cell> + Clone + use<>, LimitError> {
        lines::room_for_lines(self.as_slice())?;
        let (least, most) = count::cells_between(&weighted(self.as_slice())).into_inner();
        limits.allow_cells(least)?;
        if most > limits.max_cells {
            let mut counts = Sweep::new(weighted(self.as_slice())).zip(1..);
            counts.try_for_each(|(_, count)| limits.allow_cells(count))?;
        }
        Ok(self.iter_cells())
    }
}
