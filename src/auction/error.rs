//! Why a list of bids is not taken, or its demand not given.

use crate::model::bid::LengthError;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::work::TooMuchWork;
use crate::verify::validity::Uncovered;

/// The most points × goods in a demand set that is listed.
pub(super) const MOST_COORDINATES: usize = 10_000_000;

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
        "no table has these bids: the negative bid {bid} needs positive ones to cancel it, but the \
         supplies of the bids with {ray} sum to {sum}, expected at least 0"
    )]
    NoTable {
        /// The bid, after merging.
        bid: Box<TwoGoodBid>,
        /// The bids that were summed, in words.
        ray: String,
        /// Their total supply.
        sum: i128,
    },
}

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

/// Why the demand is not given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DemandError {
    /// The price does not have one number for each good.
    #[error(transparent)]
    Price(#[from] LengthError),
    /// `goods::AnyTable::demand` takes no rectangle. `ops::demand` does.
    #[error("found a rectangle, expected a triangle for demand")]
    Rectangle,
    /// The demand set is too large to list.
    #[error(
        "found more than {limit} demanded bundles, expected bundles × goods within the limit of \
         {MOST_COORDINATES}"
    )]
    TooManyPoints {
        /// The most points in this number of goods.
        limit: usize,
    },
    /// Listing the points takes too long.
    #[error(transparent)]
    TooMuchWork(#[from] TooMuchWork),
}
