//! Signed bids in any number of goods: their validity, their table and their demand.

mod build;
mod demand;
mod points;
mod walk;

use super::{BidsError, MOST_UNITS};
use crate::model::bids as two;
use crate::model::goods::bid::BidList;
use crate::verify::validity::validity;

pub use build::BuildError;
pub(crate) use build::{by_prices, by_units, values_of};
pub use demand::{Demand, DemandError};

pub use crate::model::work::TooMuchWork;
pub use crate::verify::validity::{Uncovered, Validity};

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
pub struct Bids(BidList);

/// Why a list of bids is not taken.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ListError {
    /// The supplies are too few or too many, or a list in two goods is not valid.
    #[error(transparent)]
    Common(#[from] BidsError),
    /// A list in another number of goods is not valid.
    #[error("no table has these bids: {0}")]
    Invalid(Uncovered),
    /// It is not known whether the list is valid.
    #[error(transparent)]
    TooMuchWork(#[from] TooMuchWork),
}

impl ListError {
    /// Whether the list is known not to be valid, rather than out of range.
    pub fn is_invalid(&self) -> bool {
        matches!(self, ListError::Invalid(_) | ListError::Common(BidsError::NoTable { .. }))
    }
}

impl AnyBids {
    /// Sorts and merges the bids, drops those with no supply, and tests that a table has them.
    pub fn new(list: &BidList) -> Result<AnyBids, ListError> {
        if let Some(bids) = list.in_two_goods() {
            return Ok(AnyBids::Two(two::Bids::new(bids)?));
        }
        let list = merged(list)?;
        if let total @ ..1 = list.total() {
            return Err(BidsError::TooFewUnits { total }.into());
        }
        match validity(list.goods(), list.entries())? {
            Validity::Valid => Ok(AnyBids::Other(Bids(list))),
            Validity::Invalid(uncovered) => Err(ListError::Invalid(uncovered)),
        }
    }

    /// n, the number of goods.
    pub fn goods(&self) -> usize {
        match self {
            AnyBids::Two(_) => 2,
            AnyBids::Other(Bids(list)) => list.goods(),
        }
    }

    /// Φ, the sum of the supplies.
    pub fn phi(&self) -> i128 {
        match self {
            AnyBids::Two(bids) => bids.phi(),
            AnyBids::Other(Bids(list)) => list.total(),
        }
    }

    /// The bids, sorted by their weights.
    pub fn to_list(&self) -> BidList {
        match self {
            AnyBids::Two(bids) => bids.as_slice().into(),
            AnyBids::Other(Bids(list)) => list.clone(),
        }
    }
}

/// Tests a list of signed bids, whatever their supplies sum to. The empty list is valid.
///
/// The work can grow exponentially in the lesser of the number of goods and the number of negative
/// bids, so it has a limit.
pub fn validate(list: &BidList) -> Result<Validity, ListError> {
    Ok(validity(list.goods(), merged(list)?.entries())?)
}

/// The list sorted and merged. No sum of its supplies overflows.
fn merged(list: &BidList) -> Result<BidList, BidsError> {
    let sizes = list.entries().map(|(_, supply)| supply.saturating_abs());
    if sizes.fold(0, i128::saturating_add) > MOST_UNITS {
        return Err(BidsError::TooManyUnits);
    }
    Ok(list.merged())
}
