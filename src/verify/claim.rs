//! Which checker judges which certificate.

use super::fit::points::{PointsRejection, verify_points};
use super::fit::{FitRejection, verify_fit};
use super::rejection::{Rejection, VerifyError};
use super::verdict::examine;
use crate::model::claim::Claim;
use crate::model::limits::{LimitError, Limits};
use crate::model::partial::PartialTable;
use crate::model::table::Table;

/// Why a certificate of any kind is wrong.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum Flaw {
    #[error(transparent)]
    Verdict(Rejection),
    #[error(transparent)]
    Fit(FitRejection),
    #[error(transparent)]
    PointsFit(PointsRejection),
    #[error("its format is for a whole table, expected assignval-fit/2 for a partial one")]
    NeedsWholeTable,
}

/// Finds no flaw in a certificate that proves its claim about the table, whoever wrote it.
///
/// Of the limits only `max_total_digits` counts: a short certificate can ask for long numbers.
pub(crate) fn flaw(
    table: &Table,
    claim: &Claim,
    limits: &Limits,
) -> Result<Option<Flaw>, LimitError> {
    Ok(match claim {
        Claim::Verdict(certificate) => match examine(table, certificate, limits) {
            Ok(_) => None,
            Err(VerifyError::Wrong(rejection)) => Some(Flaw::Verdict(rejection)),
            Err(VerifyError::Limit(error)) => return Err(error),
        },
        Claim::Clearing(_) => Some(Flaw::Verdict(Rejection::format("assignval-clearing/1", table))),
        Claim::PointsFit(fit) => {
            verify_points(&PartialTable::of_whole(table)?, fit).err().map(Flaw::PointsFit)
        }
        Claim::Fit(certificate) => match table.as_triangle() {
            Some(triangle) => verify_fit(&triangle, certificate).err().map(Flaw::Fit),
            None => Some(Flaw::Verdict(Rejection::format("assignval-fit/1", table))),
        },
    })
}

/// The same for a table that may leave some bundles out.
pub(crate) fn flaw_for_partial(
    table: &PartialTable,
    claim: &Claim,
    limits: &Limits,
) -> Result<Option<Flaw>, LimitError> {
    if let Claim::PointsFit(fit) = claim {
        return Ok(verify_points(table, fit).err().map(Flaw::PointsFit));
    }
    table.whole().map_or(Ok(Some(Flaw::NeedsWholeTable)), |whole| flaw(&whole, claim, limits))
}
