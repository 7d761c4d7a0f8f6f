//! A survey is a first pass over a sheet. It finds what the calamine library does not report with
//! the values: hidden, merged and struck-out cells, and whether the formulas were calculated.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The row and the column of a cell.
pub(super) type Position = (usize, usize);

/// Rows and columns count from 0.
#[derive(Clone, Default)]
pub(super) struct Survey {
    pub hidden_rows: Vec<Range<usize>>,
    pub hidden_columns: Vec<Range<usize>>,
    /// The rows and the columns of each block of merged cells.
    pub merged: Vec<(Range<usize>, Range<usize>)>,
    /// The workbook is calculated by hand or on opening, so a saved 0 may be a placeholder.
    pub deferred: bool,
    /// Some formula has a result that no program writes as a placeholder.
    pub calculated: bool,
    /// Some cell is a number and no formula.
    pub constants: bool,
    /// The cells that are not empty and are struck out.
    pub struck: BTreeSet<Position>,
    /// The cells that calamine gets wrong, and what they hold.
    pub corrections: BTreeMap<Position, Correction>,
}

/// What a cell holds, where calamine reports something else.
#[derive(Clone)]
pub(super) enum Correction {
    /// This text, which calamine drops, or replaces by the 0 that is stored with an error.
    Text(String),
    /// A formula whose result has a type, but is missing.
    NoResult,
    /// A 0 among the results of an array formula, which calamine takes for a constant.
    ZeroInArray,
    /// A number whose format has letters, as in `0.00 EUR`, which calamine takes for a date.
    Number,
}

/// What a formula has saved, where that may be no result at all.
#[derive(Clone, Copy)]
pub(super) enum Placeholder {
    /// As openpyxl writes.
    Nothing,
    /// As XlsxWriter writes.
    Zero,
    EmptyText,
}

impl Survey {
    /// Whether the formula was never calculated. The settings alone prove nothing, since most
    /// programs that write workbooks leave the calculation to a spreadsheet.
    pub fn is_unsaved(&self, saved: Placeholder) -> bool {
        !self.calculated
            && match saved {
                Placeholder::Nothing => true,
                Placeholder::Zero => self.deferred,
                Placeholder::EmptyText => self.deferred && !self.constants,
            }
    }

    /// Whether the formula may not have been calculated, even if others in the sheet were.
    pub fn is_doubtful(&self, saved: Placeholder) -> bool {
        match saved {
            Placeholder::Nothing => true,
            Placeholder::Zero => self.deferred,
            Placeholder::EmptyText => false,
        }
    }
}

/// Adds a run of hidden rows or columns, in order.
pub(super) fn hide(runs: &mut Vec<Range<usize>>, run: Range<usize>) {
    match runs.last_mut() {
        Some(last) if last.end >= run.start => last.end = last.end.max(run.end),
        _ => runs.push(run),
    }
}

pub(super) fn is_in_runs(runs: &[Range<usize>], at: usize) -> bool {
    runs.get(runs.partition_point(|run| run.end <= at)).is_some_and(|run| run.contains(&at))
}
