//! The warning that a no may be the work of rounding.

use super::margin::{excess, relative_margin};
use super::precision::{Precision, precisions};
use crate::model::message::{Message, Part, Setting, message};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::recognize::exchange::first_failure;

/// A warning, if the table fails so narrowly that rounding may be the cause.
///
/// `long_decimals` says that the file had decimals of 15 digits or more, and `changed` that the
/// reader has already rounded some value.
pub(crate) fn noise_warning(table: &Table, long_decimals: bool, changed: bool) -> Option<Message> {
    let precisions = if changed { Vec::new() } else { precisions(table) };
    if !long_decimals && !may_be_narrow(table, &precisions) {
        return None;
    }
    let margin = relative_margin(table)?;
    let fit = message!(Part::Operation("fit"), " finds the nearest bids");
    if long_decimals && margin < Number::fraction(1.into(), 10u64.pow(13).into()) {
        return Some(message!(
            "the values are decimals of 15 or more digits, and they fail by less than 10^-13 of \
             the largest. If they were computed in floating point, that may be rounding error. ",
            fit,
            ". If the true values are short, try ",
            Setting::Round.number("PLACES"),
            " or ",
            Setting::MaxDenominator.number("N")
        ));
    }
    let (precision, _) = precisions.iter().find(|(_, share)| *share >= margin)?;
    Some(message!(
        "the values look like {precision}, and they fail so narrowly that it may be rounding \
         error. ",
        fit
    ))
}

/// One wide failure settles the question, which spares a slow pass over a large table.
fn may_be_narrow(table: &Table, precisions: &[(Precision, Number)]) -> bool {
    let Some(widest) = precisions.iter().map(|(_, share)| share).max() else { return false };
    let Some(exchange) = first_failure(table) else { return true };
    let rows = table.rows("measuring");
    let sample = rows.flat_map(|(_, row)| [&row[0], &row[row.len() / 2], &row[row.len() - 1]]);
    let size = sample.map(Number::abs).fold(Number::ZERO, Number::max);
    excess(table, &exchange) <= &(&size + &size) * widest
}
