//! The recognizer's answer, and that answer once the checker has accepted it.

use num_rational::BigRational;

use crate::auction::Bids;
use crate::model::cell::Cell;
use crate::model::certificate::{Certificate, Evidence, Rhombus};
use crate::model::table::Table;
use crate::recognize::recognize;
use crate::verify::{Rejection, verify};

/// Whether a table is an assignment valuation, with the evidence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// Yes: these bids (3.1)-(3.2), all with positive supply, give the table.
    Assignment(Bids),
    /// No: f(0,0) ≠ 0.
    WrongOrigin,
    /// No: this rhombus fails.
    NotConcave(Rhombus),
    /// No: the table is concave, but a cell is of negative type.
    NegativeCell {
        /// That cell.
        cell: Box<Cell>,
        /// A step at which the six-price inequality fails around the cell's slope.
        step: BigRational,
    },
}

impl Verdict {
    /// Whether the answer is yes.
    pub fn is_assignment_valuation(&self) -> bool {
        matches!(self, Verdict::Assignment(_))
    }

    /// The part of the verdict that the checker needs.
    pub fn evidence(&self) -> Evidence {
        match self {
            Verdict::Assignment(bids) => Evidence::Bids(bids.as_slice().to_vec()),
            Verdict::WrongOrigin => Evidence::Origin,
            Verdict::NotConcave(rhombus) => Evidence::Rhombus(*rhombus),
            Verdict::NegativeCell { cell, step } => {
                Evidence::Prices { price: cell.slope().clone(), step: step.clone() }
            }
        }
    }
}

/// A table and a verdict on it whose certificate the checker has accepted.
#[derive(Clone, Debug)]
pub struct Checked<'a> {
    table: &'a Table,
    verdict: Verdict,
    certificate: Certificate,
}

impl<'a> Checked<'a> {
    fn new(table: &'a Table, verdict: Verdict) -> Result<Checked<'a>, Fault> {
        let certificate = Certificate {
            phi: table.phi(),
            assignment_valuation: verdict.is_assignment_valuation(),
            evidence: verdict.evidence(),
        };
        verify(table, &certificate).map_err(Fault)?;
        Ok(Checked { table, verdict, certificate })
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
}

/// The checker refused the recognizer's certificate. This is a bug in `assignval`, not a verdict.
#[derive(Clone, Debug, thiserror::Error)]
#[error("assignval is at fault: its checker refused its own certificate: {0}")]
pub struct Fault(Rejection);

/// Decides whether the table is an assignment valuation, and verifies the answer.
pub fn check(table: &Table) -> Result<Checked<'_>, Fault> {
    Checked::new(table, recognize(table))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_verdict_becomes_a_fault() {
        let table = Table::from_rows(&[vec![0, 1], vec![1]]).unwrap();
        let fault = Checked::new(&table, Verdict::WrongOrigin).unwrap_err();
        assert!(matches!(fault, Fault(Rejection::OriginIsZero)));
    }
}
