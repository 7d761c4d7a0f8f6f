//! A verified verdict on a simplex or a rectangle, and its signed bids.

use std::fmt;

use num_rational::BigRational;

use super::any_certificate::AnyCertificate;
use super::any_table::AnyTable;
use super::checked as triangle;
use crate::decide::bids::{self, NoBids};
use crate::decide::verdict as inside;
use crate::model::bid::{Bid, BidList};
use crate::model::limits::{LimitError, Limits};

/// A table and a verdict on it whose certificate the checker has accepted.
///
/// It displays as the verdict, then the bids or the failed inequality with its numbers put in.
#[derive(Clone, Debug)]
pub struct Checked<'a> {
    table: &'a AnyTable,
    pub(super) inside: inside::Verdict,
    triangle: Option<triangle::Checked<'a>>,
}

/// Why there is no verdict.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CheckError {
    /// The checker refused the recognizer's certificate. This is a bug in `assignval`.
    #[error("{0}")]
    Fault(String),
    /// Checking the answer passes a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// Decides whether the table is an assignment valuation, or on a rectangle whether one agrees with
/// it, and verifies the answer. Of the limits only `max_total_digits` counts.
pub fn check<'a>(table: &'a AnyTable, limits: &Limits) -> Result<Checked<'a>, CheckError> {
    let inside = inside::check(table.inside(), limits).map_err(|error| match error {
        inside::CheckError::Fault(fault) => CheckError::Fault(fault.to_string()),
        inside::CheckError::Limit(error) => CheckError::Limit(error),
    })?;
    let triangle = match table {
        AnyTable::Triangle(table) => Some(triangle::Checked::of(table, inside.clone())),
        AnyTable::Other(_) => None,
    };
    Ok(Checked { table, inside, triangle })
}

/// The signed bids of a concave table, sorted by weights. `max_cells` limits their number.
///
/// None is negative exactly when [`check`](check()) says yes. On a rectangle they are the
/// totals of its triangles, and other bids may agree with it too.
pub fn signed_bids(table: &AnyTable, limits: &Limits) -> Result<BidList, NoBids> {
    bids::signed_bids(table.inside(), limits)
}

impl<'a> Checked<'a> {
    /// The table that was checked.
    pub fn table(&self) -> &'a AnyTable {
        self.table
    }

    /// Whether the answer is yes.
    pub fn is_assignment_valuation(&self) -> bool {
        self.inside.is_assignment_valuation()
    }

    /// For a yes, the bids: sorted, merged and all positive.
    pub fn bids(&self) -> Option<Vec<Bid>> {
        self.inside.bids().map(|bids| bids.iter().collect())
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> AnyCertificate {
        AnyCertificate::of(self.inside.accepted())
    }

    /// For a two-good triangle, the same answer with its cells, for figures and shrinking.
    pub fn in_triangle(&self) -> Option<&triangle::Checked<'a>> {
        self.triangle.as_ref()
    }

    /// The reason, on one line.
    pub fn reason(&self) -> String {
        self.inside.reason()
    }

    /// How narrowly the table fails, as a share of its largest absolute value; `None` for a yes.
    ///
    /// A share near 10^-16 in values that were computed in floating point is likely to be rounding
    /// error. See [`crate::Checked::relative_margin`]; in other shapes only the first negative bid
    /// is measured.
    pub fn relative_margin(&self) -> Option<BigRational> {
        triangle::margin(&self.inside)
    }
}

impl fmt::Display for Checked<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inside.fmt(out)
    }
}
