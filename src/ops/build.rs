//! `build`.

use super::error::Error;
use super::input::Input;
use super::report::Report;
use crate::model::bid::BidList;
use crate::model::limits::Limits;
use crate::model::table::Table;

/// The table of a list of bids, for every bundle of at most as many units as they are for.
///
/// Some of the bids may be negative, if the list is valid.
pub fn build(bids: &Input<BidList>, limits: &Limits) -> Result<Report<Table>, Error> {
    bids.run(|_| Ok(bids.valid()?.table(limits)?))
}
