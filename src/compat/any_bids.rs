//! Valid bids in any number of goods, their table and their demand.

use std::fmt;

use num_rational::BigRational;

use super::any_table::AnyTable;
use super::shape::ShapeError;
use super::{bids as two, demand};
use crate::auction::demand as inside;
use crate::auction::error::{DemandError, ListError};
use crate::auction::valid::ValidBids;
use crate::model::bid::{BidList, numbers};
use crate::model::domain::DomainError;
use crate::model::limits::{LimitError, Limits};

/// The signed bids of a concave table in any number of goods: sorted, with equal weights merged.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnyBids {
    /// Bids in the paper's two goods.
    Two(two::Bids),
    /// Bids in another number of goods.
    Other(Bids),
}

/// Valid bids in other than two goods, for Φ ≥ 1 units. [`AnyBids`] makes and uses them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bids(ValidBids);

/// Why a table is not made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// No table has that shape.
    #[error(transparent)]
    Shape(#[from] ShapeError),
    /// It would pass a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

impl BuildError {
    pub(super) fn of(error: DomainError) -> BuildError {
        match error {
            DomainError::Limit(error) => BuildError::Limit(error),
            other => BuildError::Shape(ShapeError::of(other)),
        }
    }
}

impl AnyBids {
    /// Sorts and merges the bids, drops those with no supply, and tests that a table has them.
    pub fn new(list: &BidList) -> Result<AnyBids, ListError> {
        let valid = ValidBids::new(list)?;
        Ok(match list.goods() {
            2 => AnyBids::Two(two::Bids::of_list(valid.list())),
            _ => AnyBids::Other(Bids(valid)),
        })
    }

    fn valid(&self) -> ValidBids {
        match self {
            AnyBids::Two(bids) => bids.valid(),
            AnyBids::Other(Bids(valid)) => valid.clone(),
        }
    }

    /// n, the number of goods.
    pub fn goods(&self) -> usize {
        match self {
            AnyBids::Two(_) => 2,
            AnyBids::Other(Bids(valid)) => valid.list().goods(),
        }
    }

    /// Φ, the sum of the supplies.
    pub fn phi(&self) -> i128 {
        match self {
            AnyBids::Two(bids) => bids.phi(),
            AnyBids::Other(Bids(valid)) => valid.list().total(),
        }
    }

    /// The bids, sorted by their weights.
    pub fn to_list(&self) -> BidList {
        match self {
            AnyBids::Two(bids) => bids.as_slice().into(),
            AnyBids::Other(Bids(valid)) => valid.list().clone(),
        }
    }

    /// The table whose utility is u(p) = Σ supply · max(0, w1 − p1, …, wn − pn).
    ///
    /// If every supply is positive, it is the assignment valuation (2.1).
    pub fn table(&self, limits: &Limits) -> Result<AnyTable, BuildError> {
        self.valid().table(limits).map(AnyTable::of).map_err(BuildError::of)
    }

    /// The demand at a price, with no table and at any Φ.
    pub fn demand(&self, price: &[BigRational]) -> Result<Demand, DemandError> {
        Ok(Demand::of(inside::Demand::of_bids(&self.valid(), &numbers(price))?, price.len()))
    }
}

impl AnyTable {
    /// The demand at a price, by the definition.
    pub fn demand(&self, price: &[BigRational]) -> Result<Demand, DemandError> {
        if self.inside().domain().is_capped() {
            return Err(DemandError::Rectangle);
        }
        Ok(Demand::of(inside::Demand::of_table(self.inside(), &numbers(price))?, price.len()))
    }
}

/// What a bidder wants at one price. It displays as two sentences.
#[derive(Clone, Debug)]
pub struct Demand {
    pub(super) inside: inside::Demand,
    two: Option<demand::Demand>,
}

impl Demand {
    fn of(inside: inside::Demand, goods: usize) -> Demand {
        Demand { two: (goods == 2).then(|| demand::Demand::of(&inside)), inside }
    }

    /// u(p), the maximum of f(x) − p·x.
    pub fn utility(&self) -> &BigRational {
        self.inside.utility()
    }

    /// The points that attain it, in increasing order. In two goods there is no limit to how many.
    pub fn points(&self) -> Box<dyn Iterator<Item = Vec<i128>> + '_> {
        self.inside.points()
    }

    /// In two goods, the same demand with the bounds (2.6) of a concave table's demand set.
    pub fn in_two_goods(&self) -> Option<&demand::Demand> {
        self.two.as_ref()
    }
}

impl fmt::Display for Demand {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inside.fmt(out)
    }
}
