//! The recognizer's answer, once the checker has accepted it.

use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence};
use crate::model::domain::DomainKind;
use crate::model::limits::{LimitError, Limits};
use crate::model::table::Table;
use crate::model::triangle::cell::Cell;
use crate::recognize::{recognize, walk};
use crate::verify::rejection::{Rejection, VerifyError};
use crate::verify::verdict::{Maxima, examine};

/// Whether bids give a table, with evidence that the checker has accepted.
///
/// It displays as the answer in a bidder's words, followed by the mathematics.
#[derive(Clone, Debug)]
pub struct Verdict {
    table: Table,
    certificate: Certificate,
    maxima: Maxima,
    cell: Option<Cell>,
}

/// The checker refused the recognizer's certificate. This is a bug in `assignval`, not a verdict.
#[derive(Clone, Debug, thiserror::Error)]
#[error("assignval is at fault: its checker refused its own certificate: {0}")]
pub struct Fault(pub(crate) Rejection);

/// Why there is no verdict.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum CheckError {
    #[error(transparent)]
    Fault(Fault),
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// Decides whether some assignment valuation agrees with the table, and verifies the answer. Of the
/// limits only `max_total_digits` counts.
pub(crate) fn check(table: &Table, limits: &Limits) -> Result<Verdict, CheckError> {
    let (evidence, cell) = recognize(table)?;
    match Verdict::accept(table, evidence, limits) {
        // The first bids that are found for a box are a guess. Where they fail is the best clue.
        Err(CheckError::Fault(Fault(Rejection::ValueAt { point, .. })))
            if table.domain().kind() == DomainKind::Box =>
        {
            Verdict::accept(table, walk::bids::search(table, Some(&point))?, limits)
        }
        verdict => Ok(Verdict { cell, ..verdict? }),
    }
}

impl Verdict {
    /// The verdict that this evidence proves, if the checker agrees.
    pub(crate) fn accept(
        table: &Table,
        evidence: Evidence,
        limits: &Limits,
    ) -> Result<Verdict, CheckError> {
        let evidence = match evidence {
            Evidence::Bids(bids) => Evidence::Bids(bids.named(table.naming().clone())),
            refutation => refutation,
        };
        let certificate = Certificate::new(table.domain(), evidence);
        match examine(table, &certificate, limits) {
            Ok(maxima) => Ok(Verdict { table: table.clone(), certificate, maxima, cell: None }),
            Err(VerifyError::Limit(error)) => Err(error.into()),
            Err(VerifyError::Wrong(rejection)) => Err(CheckError::Fault(Fault(rejection))),
        }
    }

    /// The table that was checked.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// Whether the answer is yes.
    pub fn is_assignment_valuation(&self) -> bool {
        self.certificate.assignment_valuation
    }

    /// Whether the table is OXS, if it is a monotone set function, and otherwise `None`.
    ///
    /// A *set function* has a value for each set of its goods, and it is *monotone* if no good ever
    /// lowers the value. OXS is what the literature calls an assignment valuation of that kind.
    pub fn is_oxs(&self) -> Option<bool> {
        let (domain, values) = (self.table.domain(), self.table.values());
        let is_set_function =
            domain.phi() == domain.goods() && domain.caps().iter().all(|cap| *cap == 1);
        // The place of a set has a bit for each of its goods.
        let never_lowers =
            |j| (0..values.len()).all(|set| values[set] <= values[set | 1usize << j]);
        (is_set_function && (0..domain.goods()).all(never_lowers))
            .then(|| self.is_assignment_valuation())
    }

    /// For a yes, the bids that give the table: sorted, merged and all positive.
    pub fn bids(&self) -> Option<&BidList> {
        if let Evidence::Bids(bids) = self.evidence() { Some(bids) } else { None }
    }

    pub(crate) fn evidence(&self) -> &Evidence {
        &self.certificate.evidence
    }

    pub(crate) fn accepted(&self) -> &Certificate {
        &self.certificate
    }

    /// For evidence of prices or of sets, the maxima as the checker found them.
    pub(crate) fn maxima(&self) -> &Maxima {
        &self.maxima
    }

    /// For evidence of prices on a triangle, the cell whose slope they surround.
    pub(crate) fn negative_cell(&self) -> Option<&Cell> {
        self.cell.as_ref()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::domain::Domain;

    #[test]
    fn a_wrong_verdict_becomes_a_fault() {
        for goods in 1..=3 {
            let table = Table::tabulate(Domain::uncapped(goods, 1), 100, |x| x[0].into()).unwrap();
            let error = Verdict::accept(&table, Evidence::Origin, &Limits::default()).unwrap_err();
            assert!(matches!(error, CheckError::Fault(Fault(Rejection::OriginIsZero))));
        }
    }
}
