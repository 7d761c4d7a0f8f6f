//! The recognizer's answer, once the checker has accepted it.

use crate::model::certificate::Certificate;
use crate::model::number::Number;
use crate::model::table::{Point, Table};
use crate::model::verdict::Verdict;
use crate::recognize::recognize;
use crate::verify::{Rejection, SixMaxima, examine};

/// A table and a verdict on it whose certificate the checker has accepted.
#[derive(Clone, Debug)]
pub struct Checked<'a> {
    table: &'a Table,
    verdict: Verdict,
    certificate: Certificate,
    maxima: Option<SixMaxima>,
}

impl<'a> Checked<'a> {
    fn new(table: &'a Table, verdict: Verdict) -> Result<Checked<'a>, Fault> {
        let certificate = Certificate {
            phi: table.phi(),
            assignment_valuation: verdict.is_assignment_valuation(),
            evidence: verdict.evidence(),
        };
        let maxima = examine(table, &certificate).map_err(Fault)?;
        Ok(Checked { table, verdict, certificate, maxima })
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

    /// For a negative cell, the six maxima as the checker found them. Other verdicts have none.
    pub(crate) fn maxima(&self) -> &[(Number, Point)] {
        self.maxima.as_ref().map_or(&[], |maxima| maxima)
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
