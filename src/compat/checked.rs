//! A verified verdict on a triangle, and shrinking it.

use std::fmt;

use num_rational::BigRational;

use super::evidence::Certificate;
use super::verdict::Verdict;
use crate::decide::noise::margin::relative_margin;
use crate::decide::shrink::triangle::{Cut, cut};
use crate::decide::verdict::{self as inside, CheckError, Fault};
use crate::model::limits::{LimitError, Limits};
use crate::model::triangle::{Point, Triangle as Table};

/// A table and a verdict on it whose certificate the checker has accepted.
#[derive(Clone, Debug)]
pub struct Checked<'a> {
    table: &'a Table,
    verdict: Verdict,
    certificate: Certificate,
    pub(super) inside: inside::Verdict,
}

/// Decides whether the table is an assignment valuation, and verifies the answer.
pub fn check(table: &Table) -> Result<Checked<'_>, Fault> {
    match inside::check(table.table(), &Limits::NONE) {
        Ok(inside) => Ok(Checked::of(table, inside)),
        Err(CheckError::Fault(fault)) => Err(fault),
        Err(CheckError::Limit(_)) => unreachable!("checking a triangle meets no limit"),
    }
}

impl<'a> Checked<'a> {
    pub(super) fn of(table: &'a Table, inside: inside::Verdict) -> Checked<'a> {
        let verdict = Verdict::of(inside.evidence(), inside.negative_cell());
        Checked { table, verdict, certificate: Certificate::of(inside.accepted()), inside }
    }

    /// The table that was checked.
    pub fn table(&self) -> &'a Table {
        self.table
    }

    /// The verdict.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    /// How narrowly the table fails, as a share of its largest absolute value; `None` for a yes.
    ///
    /// It is the widest margin of any failure: the value at the origin, the amount by which a
    /// rhombus fails or, in a concave table, the least bend around a negative cell. A share near
    /// 10^-16 in values that were computed in floating point is likely to be rounding error.
    pub fn relative_margin(&self) -> Option<BigRational> {
        margin(&self.inside)
    }

    /// The corner (x1, x2) that [`shrink()`] finds, with its window if `crop` and otherwise its small table,
    /// unless that passes the limit on total digits.
    pub fn shrink_within(
        &self,
        crop: bool,
        limits: &Limits,
    ) -> Result<Option<(Point, Table)>, LimitError> {
        let Some(cut) = cut(self.table, &self.inside) else { return Ok(None) };
        Ok(cut.table(crop, limits)?.as_triangle().map(|table| (cut.corner, table)))
    }
}

pub(super) fn margin(verdict: &inside::Verdict) -> Option<BigRational> {
    let failing = Some(verdict.table()).filter(|_| !verdict.is_assignment_valuation());
    Some(relative_margin(failing?)?.to_rational())
}

/// The verdict, then the bids or the failed inequality with its numbers put in.
impl fmt::Display for Checked<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inside.fmt(out)
    }
}

/// The failure of a table, on its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shrunk {
    /// The point (x1, x2) of the original table at which the window has its origin.
    pub corner: (usize, usize),
    /// The smallest upright window with a wrong origin, the failing rhombus, or a negative cell. It
    /// cuts a deeper cell to excess −1. The corner's value is subtracted, unless it is the failure.
    pub window: Table,
    /// A table of the window's size with small whole values, and with a wrong origin, the same
    /// failing inequality, or concavity and a negative cell with the same bounds as the window's.
    pub small: Table,
}

/// Cuts a counterexample down to size. An assignment valuation gives `None`.
///
/// The window may be as large as the table. [`Checked::shrink_within`] sets a limit.
pub fn shrink(checked: &Checked) -> Option<Shrunk> {
    let Cut { corner, side, window, small } = cut(checked.table, &checked.inside)?;
    Some(Shrunk { corner, window: Table::of(side, window), small: Table::of(side, small) })
}
