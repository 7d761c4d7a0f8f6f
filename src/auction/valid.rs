//! Lists of bids that some table has.

use super::error::{BidsError, ListError};
use super::two_goods::lines;
use crate::model::bid::BidList;
use crate::verify::validity::{Validity, validity};

/// The sizes of all supplies together stay below this, so that no sum of them overflows.
pub(super) const MOST_UNITS: i128 = 10i128.pow(36);

/// The signed bids of a concave table: sorted, with equal weights merged, and for Φ ≥ 1 units.
///
/// If every supply is positive, the table is the assignment valuation (2.1). In general it is the
/// table whose utility is u(p) = Σ supply · max(0, w1 − p1, …, wn − pn).
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ValidBids(BidList);

impl ValidBids {
    /// Sorts and merges the bids, drops those with no supply, and tests that a table has them.
    pub(crate) fn new(list: &BidList) -> Result<ValidBids, ListError> {
        if list.goods() == 2 {
            return Ok(ValidBids::in_two_goods(list)?);
        }
        let list = with_units(list)?;
        match validity(list.goods(), list.entries())? {
            Validity::Valid => Ok(ValidBids(list)),
            Validity::Invalid(uncovered) => Err(ListError::Invalid(uncovered)),
        }
    }

    /// The same by Section 5 of the paper, which needs no limit on its work.
    pub(crate) fn in_two_goods(list: &BidList) -> Result<ValidBids, BidsError> {
        let list = with_units(list)?;
        if !list.are_positive() {
            lines::require_valid(&list)?;
        }
        Ok(ValidBids(list))
    }

    /// For a list that is known to be sorted, merged and valid, as the bids of a table are.
    pub(crate) fn of_table(list: BidList) -> ValidBids {
        ValidBids(list)
    }

    pub(crate) fn list(&self) -> &BidList {
        &self.0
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

/// The same, if the supplies sum to at least 1.
fn with_units(list: &BidList) -> Result<BidList, BidsError> {
    let list = merged(list)?;
    match list.total() {
        total @ ..1 => Err(BidsError::TooFewUnits { total }),
        _ => Ok(list),
    }
}
