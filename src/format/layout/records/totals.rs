//! The row of totals or means that often ends a list of bids.

use num_bigint::BigInt;
use num_traits::Signed;

use super::header::Header;
use crate::format::context::Context;
use crate::format::error::{ReadError, quote};
use crate::format::listed::Listed;
use crate::format::number::lookalike::is_missing;
use crate::format::row::Row;
use crate::format::words::prose::Summary;
use crate::model::message::{Message, Setting, message};
use crate::model::number::Number;

/// Whether the last row is surely no bid: its supply is the sum of two or more above it, and it is
/// labelled as a total or has no weights.
pub(super) fn is_total(
    header: &Header,
    row: &Row,
    summary: Summary,
    above: &Listed,
    context: &mut Context,
) -> bool {
    let (weights, supply) = header.columns.split_at(above.goods);
    let sum = || above.supplies.iter().try_fold(0i128, |sum, supply| sum.checked_add(*supply));
    (summary == Summary::Labelled || weights.iter().all(|&at| is_missing(row.cell(at))))
        && above.supplies.len() > 1
        && context
            .numbers
            .whole(row, supply[0], "the supply")
            .is_ok_and(|total| Some(total) == sum())
}

/// Whether the last bid has the sum or the mean of two or more above it, in every column.
pub(super) fn sums_up(bids: &Listed) -> bool {
    let weights = |good: usize| bids.weights.iter().skip(good).step_by(bids.goods).cloned();
    bids.supplies.len() > 2
        && ends_in_summary(bids.supplies.iter().map(|supply| Number::from(*supply)))
        && (0..bids.goods).all(|good| ends_in_summary(weights(good)))
}

/// A spreadsheet sums in floating point and may round a mean to cents, so near enough counts.
fn ends_in_summary(
    mut column: impl DoubleEndedIterator<Item = Number> + ExactSizeIterator,
) -> bool {
    const UNIT: i64 = 1_000_000_000_000;
    let fixed = |value: Number| match value.to_small() {
        Some((num, den)) => BigInt::from(i128::from(num) * i128::from(UNIT) / i128::from(den)),
        None => {
            let (num, den) = value.to_rational().into_raw();
            num * UNIT / den
        }
    };
    let Some(last) = column.next_back().map(fixed) else { return false };
    let count = column.len();
    let sum: BigInt = column.map(fixed).sum();
    let noise = sum.abs() / UNIT + 2 * count;
    let is_whole = &last % UNIT == BigInt::ZERO;
    let rounding = if is_whole { BigInt::ZERO } else { BigInt::from(UNIT / 200) * count };
    (&last - &sum).abs() <= noise || (last * count - sum).abs() <= noise + rounding
}

pub(super) fn way_out(row: &Row, last: bool) -> Message {
    match last {
        true => message!(
            "if it is not a bid, ",
            Setting::Range.text(format!(":{}", row.place.row - 1)),
            " leaves it out"
        ),
        false => "if it is not a bid, take it out".into(),
    }
}

pub(super) fn warning(row: &Row, why: &str, last: bool) -> ReadError {
    let text = quote(&row.words());
    row.place.error(format!("{text} is read as a bid, though {why}")).advise(way_out(row, last))
}
