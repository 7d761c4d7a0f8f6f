//! The recognizer's answer on a table of any shape, once the checker has accepted it.

use crate::decide::check as triangle;
use crate::model::goods::bid::Bid;
use crate::model::goods::certificate::{AnyCertificate, Certificate, Evidence};
use crate::model::goods::table::{AnyTable, Table};
use crate::model::limits::{LimitError, Limits};
use crate::model::verdict::Verdict;
use crate::recognize::goods::recognize;
use crate::verify::goods::prices::Maxima;
use crate::verify::goods::{VerifyError, examine};

/// A table and a verdict on it whose certificate the checker has accepted.
///
/// It displays as the verdict, then the bids or the failed inequality with its numbers put in.
#[derive(Clone, Debug)]
pub struct Checked<'a> {
    table: &'a AnyTable,
    pub(crate) proof: Proof<'a>,
}

#[derive(Clone, Debug)]
pub(crate) enum Proof<'a> {
    Triangle(Box<triangle::Checked<'a>>),
    Other(Accepted<'a>),
}

/// An `assignval/2` certificate that the checker has accepted.
#[derive(Clone, Debug)]
pub(crate) struct Accepted<'a> {
    pub(crate) table: &'a Table,
    pub(crate) certificate: Certificate,
    /// For evidence of prices, the maxima as the checker found them.
    pub(crate) maxima: Option<Maxima>,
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
    let proof = match table {
        AnyTable::Triangle(table) => Proof::Triangle(
            triangle::check(table).map_err(|fault| CheckError::Fault(fault.to_string()))?.into(),
        ),
        AnyTable::Other(table) => Proof::Other(Accepted::new(table, recognize(table)?, limits)?),
    };
    Ok(Checked { table, proof })
}

impl<'a> Accepted<'a> {
    pub(crate) fn new(
        table: &'a Table,
        evidence: Evidence,
        limits: &Limits,
    ) -> Result<Accepted<'a>, CheckError> {
        let certificate = Certificate::new(table.shape(), evidence);
        match examine(table, &certificate, limits) {
            Ok(maxima) => Ok(Accepted { table, certificate, maxima }),
            Err(VerifyError::Limit(error)) => Err(error.into()),
            Err(VerifyError::Wrong(rejection)) => Err(CheckError::Fault(format!(
                "assignval is at fault: its checker refused its own certificate: {rejection}"
            ))),
        }
    }
}

impl<'a> Checked<'a> {
    /// The table that was checked.
    pub fn table(&self) -> &'a AnyTable {
        self.table
    }

    /// Whether the answer is yes.
    pub fn is_assignment_valuation(&self) -> bool {
        match &self.proof {
            Proof::Triangle(checked) => checked.verdict().is_assignment_valuation(),
            Proof::Other(accepted) => accepted.certificate.assignment_valuation,
        }
    }

    /// For a yes, the bids: sorted, merged and all positive.
    pub fn bids(&self) -> Option<Vec<Bid>> {
        match &self.proof {
            Proof::Triangle(checked) => match checked.verdict() {
                Verdict::Assignment(bids) => {
                    Some(bids.as_slice().iter().cloned().map(Bid::from).collect())
                }
                _ => None,
            },
            Proof::Other(accepted) => match &accepted.certificate.evidence {
                Evidence::Bids(bids) => Some(bids.clone()),
                _ => None,
            },
        }
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> AnyCertificate {
        match &self.proof {
            Proof::Triangle(checked) => AnyCertificate::Triangle(checked.certificate().clone()),
            Proof::Other(accepted) => AnyCertificate::Other(accepted.certificate.clone()),
        }
    }

    /// For a two-good triangle, the same answer with its cells, for figures and shrinking.
    pub fn in_triangle(&self) -> Option<&triangle::Checked<'a>> {
        match &self.proof {
            Proof::Triangle(checked) => Some(checked),
            Proof::Other(_) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::goods::shape::Shape;

    #[test]
    fn a_wrong_verdict_becomes_a_fault() {
        let table = AnyTable::from_fn(Shape::simplex(3, 1).unwrap(), |x| x[0]).unwrap();
        let AnyTable::Other(table) = &table else { panic!("three goods make no triangle") };
        let fault = Accepted::new(table, Evidence::Origin, &Limits::default()).unwrap_err();
        assert!(matches!(fault, CheckError::Fault(_)));
    }
}
