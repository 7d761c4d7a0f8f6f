//! `shrink`.

use super::check::decide;
use super::error::Error;
use super::input::Input;
use super::report::{RemarkKind, Report};
use crate::decide::shrink::cut;
use crate::decide::verdict::check;
use crate::model::limits::Limits;
use crate::model::table::Table;

/// A small table that fails in the same way. The checker has confirmed that it fails.
///
/// With `crop` it is the smallest part of the table that fails, with that part's own values.
pub fn shrink(table: &Input<Table>, crop: bool, limits: &Limits) -> Result<Report<Table>, Error> {
    table.run(|remarks| {
        let triangle = table.value.as_triangle().ok_or_else(|| {
            let domain = table.value.domain();
            Error::unusable(format!("found a table with {domain}, expected two goods with no caps"))
        })?;
        let cut = cut(&triangle, &decide(table, limits, remarks)?).ok_or_else(|| {
            Error::no_answer(
                "the table is an assignment valuation, so there is no failure to shrink",
            )
        })?;
        let small = cut.table(crop, limits)?;
        let verdict = check(&small, limits)?;
        if verdict.is_assignment_valuation() {
            return Err(Error::fault("assignval is at fault: shrinking lost the failure"));
        }
        let (side, corner, reason) = (cut.side, cut.corner, verdict.reason());
        remarks.add(
            RemarkKind::Note,
            format!(
                "the part that fails has Φ = {side} and its corner at (x1, x2) = {corner:?}. In \
                 the result, {reason}"
            ),
        );
        Ok(small)
    })
}
