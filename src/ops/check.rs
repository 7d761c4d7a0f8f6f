//! `check`.

use super::error::Error;
use super::input::{Input, Remarks};
use super::report::{RemarkKind, Report};
use crate::decide::verdict::{self, Verdict};
use crate::model::limits::Limits;
use crate::model::message::{Part, message};
use crate::model::table::Table;

/// Decides whether a list of bids gives the table. The checker has accepted the answer.
pub fn check(table: &Input<Table>, limits: &Limits) -> Result<Report<Verdict>, Error> {
    table.run_within(limits, |remarks| {
        let verdict = verdict::check(&table.value, limits)?;
        if verdict.is_assignment_valuation() {
            remarks.tell_of_caps(RemarkKind::Advice, table.value.domain());
        } else if !remarks.warn_of_noise(table) {
            // The warning has the same advice.
            let advice = message!("To find the nearest bids, run ", Part::Operation("fit"), ".");
            remarks.add(RemarkKind::Advice, advice);
        }
        Ok(verdict)
    })
}

/// The verdict, for an operation that goes on from it.
pub(super) fn decide(
    table: &Input<Table>,
    limits: &Limits,
    remarks: &mut Remarks,
) -> Result<Verdict, Error> {
    let verdict = verdict::check(&table.value, limits)?;
    if !verdict.is_assignment_valuation() {
        remarks.warn_of_noise(table);
    }
    Ok(verdict)
}
