//! `bids`.

use super::error::Error;
use super::input::Input;
use super::report::{RemarkKind, Report};
use crate::decide::bids::{signed_bids, with_bids};
use crate::model::bid::BidList;
use crate::model::limits::Limits;
use crate::model::table::Table;
use crate::model::triangle::Triangle;

/// Bids that are ready to be listed or written. A [`BidList`] becomes one with `into()`.
#[derive(Clone, Debug)]
pub struct SignedBids(pub(super) Stored);

#[derive(Clone, Debug)]
pub(super) enum Stored {
    List(BidList),
    /// A triangle that has bids. There may be millions, and they can be written as they are found.
    Triangle(Triangle, Limits),
}

impl From<BidList> for SignedBids {
    fn from(list: BidList) -> SignedBids {
        SignedBids(Stored::List(list))
    }
}

impl SignedBids {
    /// The bids, if their number is within `max_cells`.
    pub fn into_list(self) -> Result<BidList, Error> {
        match self.0 {
            Stored::List(list) => Ok(list),
            Stored::Triangle(triangle, limits) => Ok(signed_bids(triangle.table(), &limits)?),
        }
    }
}

/// The signed bids of a table, sorted by their weights.
///
/// A *negative* bid cancels demand. There is none exactly when [`check`](super::check()) says yes.
/// A table that is not concave has no bids at all, and neither has a box whose verdict is no.
pub fn bids(table: &Input<Table>, limits: &Limits) -> Result<Report<SignedBids>, Error> {
    table.run_within(limits, |remarks| {
        remarks.warn_of_noise(table);
        if let Some(triangle) = table.value.as_triangle() {
            with_bids(&triangle)?;
            return Ok(SignedBids(Stored::Triangle(triangle, *limits)));
        }
        let list = signed_bids(&table.value, limits)?;
        if table.value.domain().is_capped() {
            let note = "the table stops at its caps, so other bids may agree with it too";
            remarks.add(RemarkKind::Note, note);
            remarks.tell_of_caps(RemarkKind::Note, table.value.domain());
        }
        Ok(list.into())
    })
}
