//! How long a row of values is, and whether that length fits a grid.

use crate::format::number::lookalike::is_missing;
use crate::format::row::Row;
use crate::format::words::prose::{self, may_be_value};

/// One past the last value of a row, before any padding or remark.
pub(super) fn run_end(row: &Row) -> usize {
    let first = row.filled().find(|&at| may_be_value(row, at)).unwrap_or(row.start());
    let words = (first + 1..row.cells.len())
        .find(|&at| !may_be_value(row, at) || prose::opens_remark(row.cell(at)));
    values_end(row, words.unwrap_or(row.cells.len()))
}

/// One past the last cell before `end` that is not padding.
pub(super) fn values_end(row: &Row, end: usize) -> usize {
    (0..end).rfind(|&column| !is_missing(row.cell(column))).map_or(0, |last| last + 1)
}

/// Whether a row of this length would carry on a grid whose nearest rows have these lengths.
pub(super) fn continues_grid(length: usize, first: usize, second: usize) -> bool {
    match length == first + 1 {
        true => second <= first,
        false => length + second == 2 * first && first.abs_diff(second) <= 1,
    }
}
