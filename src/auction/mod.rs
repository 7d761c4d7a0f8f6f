//! The auction side of the paper: lists of signed bids, their cells, their table and their demand.

mod arrangement;
mod demand;
pub(crate) mod goods;
mod learn;
mod lines;

use std::collections::BTreeMap;

use crate::model::bid::Bid;
use crate::model::bids::Bids;
use crate::model::cell::Cell;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::{Table, TableError, row_start};
use crate::verify::rebuild::Units;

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
        let mut merged: BTreeMap<[Number; 2], i128> = BTreeMap::new();
        let mut units: i128 = 0;
        for bid in bids {
            units = units.saturating_add(bid.supply.saturating_abs());
            if units > MOST_UNITS {
                return Err(BidsError::TooManyUnits);
            }
            *merged.entry(bid.weights()).or_default() += bid.supply;
        }
        merged.retain(|_, supply| *supply != 0);
        let bids = Bids::of_table(
            merged.iter().map(|(weights, supply)| Bid::at(weights, *supply)).collect(),
        );
        if bids.phi() < 1 {
            return Err(BidsError::TooFewUnits { total: bids.phi() });
        }
        if !bids.are_positive() {
            lines::Lines::new(bids.as_slice()).validate()?;
        }
        Ok(bids)
    }

    /// The cells of the table, sorted by slope, found without making the table (Section 5).
    ///
    /// There are O(|V|²) of them whatever Φ is, and each costs O(log |V|).
    pub fn cells(&self) -> Vec<Cell> {
        Cell::list(&arrangement::cells(self.as_slice()))
    }

    /// The table of these bids. It takes 8Φ² bytes or more, so look at [`phi`](Bids::phi) first.
    pub fn table(&self) -> Result<Table, TableError> {
        let mut values = Table::reserve(self.phi())?;
        let phi = self.phi() as usize;
        // Each point first holds the step to it from its left, or from below where x1 = 0.
        let units = self.are_positive().then(|| Units::new(self.as_slice()));
        if units.is_none() {
            self.steps_from_slopes(phi, &mut values);
        }
        for x2 in 0..=phi {
            progress::report("building", x2, phi);
            if let Some(units) = &units {
                values.append(&mut units.steps(x2));
            }
            let mut before = row_start(phi, x2.saturating_sub(1));
            for index in row_start(phi, x2)..row_start(phi, x2 + 1) {
                values[index] = &values[index] + &values[before];
                before = index;
            }
        }
        Table::from_values(phi, values)
    }

    /// Proposition 2.7: the cells' slopes are the differences of f.
    fn steps_from_slopes(&self, phi: usize, values: &mut Vec<Number>) {
        values.resize(row_start(phi, phi + 1), Number::ZERO);
        for ([p1, p2], bounds) in arrangement::cells(self.as_slice()) {
            for x2 in bounds.x2[0]..=bounds.x2[1] {
                let row = &mut values[row_start(phi, x2 as usize)..];
                let first = bounds.x1[0].max(bounds.sum[0] - x2) as usize;
                let last = bounds.x1[1].min(bounds.sum[1] - x2) as usize;
                row[first + 1..last + 1].fill(p1.clone());
                if first == 0 && bounds.contains(0, x2 - 1) {
                    row[0] = p2.clone();
                }
            }
        }
    }
}
