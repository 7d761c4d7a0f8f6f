//! The cells of a sheet as rows.

use std::collections::BTreeSet;
use std::iter::Peekable;
use std::ops::Range;

use super::cell::Filled;
use super::package::{MAX_UNPACKED, damaged, too_large};
use super::survey::{Position, Survey, is_in_runs};
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::row::{Kind, Origin, Row};
use crate::format::rows::Rows;
use crate::format::selection::{CellRange, letters};
use crate::model::progress;

pub(super) type Cells<'a> = Box<dyn Iterator<Item = Result<Filled>> + 'a>;

pub(super) struct Sheet<'a> {
    cells: Peekable<Cells<'a>>,
    /// The number of rows that the sheet says it has.
    height: usize,
    /// The least row that may still come.
    next_row: usize,
    /// How much more text the rows may hold. Shared strings and gaps between cells take more room
    /// here than in the file, so the limit on size is applied again.
    bytes_left: u64,
    survey: &'a Survey,
    /// The merged blocks still to come, the next one last, and those that reach the current row.
    merged: Vec<&'a (Range<usize>, Range<usize>)>,
    open: Vec<&'a (Range<usize>, Range<usize>)>,
    /// The block that is read. The fields below list only what lies within it.
    pub range: Option<CellRange>,
    hidden_rows: BTreeSet<usize>,
    hidden_columns: BTreeSet<usize>,
    /// The rows with a cell that is struck out.
    struck_rows: BTreeSet<usize>,
    /// The formulas whose saved results may be placeholders.
    placeholders: BTreeSet<Position>,
}

impl<'a> Sheet<'a> {
    pub fn new(cells: Cells<'a>, height: usize, survey: &'a Survey) -> Sheet<'a> {
        let mut merged: Vec<_> = survey.merged.iter().collect();
        merged.sort_by_key(|(rows, _)| std::cmp::Reverse(rows.start));

        Sheet {
            cells: cells.peekable(),
            height,
            next_row: 0,
            bytes_left: MAX_UNPACKED,
            survey,
            merged,
            open: Vec::new(),
            range: None,
            hidden_rows: BTreeSet::new(),
            hidden_columns: BTreeSet::new(),
            struck_rows: BTreeSet::new(),
            placeholders: BTreeSet::new(),
        }
    }

    /// Reports what was read although the user may not see it, or may not mean it.
    pub fn report(&self, context: &mut Context) {
        let rows =
            |rows: &BTreeSet<usize>| list("row", rows.iter().map(|row| (row + 1).to_string()));
        let columns = list("column", self.hidden_columns.iter().copied().map(letters));
        for hidden in [rows(&self.hidden_rows), columns].into_iter().flatten() {
            context.notes.push(format!("hidden {hidden} read too"));
        }
        if let Some(rows) = rows(&self.struck_rows) {
            context.warn(format!(
                "the struck-out cells in {rows} are read like any others; delete them if they no \
                 longer count"
            ));
        }
        let address = |&(row, column): &Position| format!("{}{}", letters(column), row + 1);
        if let Some(cells) = list("cell", self.placeholders.iter().map(address)) {
            context.warn(format!(
                "{cells}: the saved result of the formula is 0 or empty, and may be a placeholder; \
                 if no spreadsheet program has calculated it, recalculate the workbook and save it"
            ));
        }
    }

    /// Records what [`Sheet::report`] must say about this cell.
    fn notice(&mut self, &Filled { row, column, may_be_placeholder, .. }: &Filled) {
        let within = |it: CellRange| {
            (it.top..=it.bottom).contains(&(row + 1)) && (it.left..=it.right).contains(&column)
        };
        if self.range.is_none_or(within) {
            self.hidden_rows.extend(is_in_runs(&self.survey.hidden_rows, row).then_some(row));
            self.hidden_columns
                .extend(is_in_runs(&self.survey.hidden_columns, column).then_some(column));
            self.struck_rows.extend(self.survey.struck.contains(&(row, column)).then_some(row));
            self.placeholders.extend(may_be_placeholder.then_some((row, column)));
        }
    }

    /// Marks the first empty cells of each merged block.
    fn mark_merged(&mut self, row: &mut Row, number: usize) {
        const MOST: usize = 64;
        while let Some(block) = self.merged.pop_if(|(rows, _)| rows.start <= number) {
            self.open.push(block);
        }
        self.open.retain(|(rows, _)| rows.end > number);
        self.open.truncate(MOST);
        for (rows, columns) in &self.open {
            let left = columns.start;
            let (covered, kind) = match rows.start == number {
                true => (left + 1..columns.end.min(left + MOST), Kind::MergedLeft),
                false => (left..left + 1, Kind::MergedUp),
            };
            for column in covered {
                if column == row.cells.len() {
                    row.push("", kind);
                } else if column < row.cells.len() && row.cell(column).is_empty() {
                    row.kinds[column] = kind;
                }
            }
        }
    }
}

impl Rows for Sheet<'_> {
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        const MAX_COLUMNS: usize = 1 << 14;
        let Some(mut cell) = self.cells.next().transpose()? else { return Ok(false) };
        let number = cell.row;
        row.reset(Origin::Sheet, number.saturating_add(1));
        progress::report("reading", number.min(self.height), self.height);
        loop {
            if number < self.next_row || !(row.cells.len()..MAX_COLUMNS).contains(&cell.column) {
                return Err(damaged("its cells are out of order"));
            }
            let bytes = cell.text.len() + 16 * (cell.column - row.cells.len());
            self.bytes_left = self.bytes_left.checked_sub(bytes as u64).ok_or_else(too_large)?;
            (row.cells.len()..cell.column).for_each(|_| row.push("", Kind::Text));
            row.push(&cell.text, cell.kind);
            self.notice(&cell);
            // An error counts as part of this row, so that a row which it cuts short is not read.
            match self.cells.next_if(|next| !matches!(next, Ok(next) if next.row != number)) {
                Some(next) => cell = next?,
                None => break,
            }
        }
        self.mark_merged(row, number);
        self.next_row = row.place.row;
        Ok(true)
    }

    fn room(&self) -> usize {
        // The markup of a cell is longer than this.
        MAX_UNPACKED as usize / 16
    }
}

/// `row 3`, or `rows 3, 5` with at most five names. `None` if there are no names.
fn list(noun: &str, names: impl ExactSizeIterator<Item = String>) -> Option<String> {
    let count = names.len();
    let (plural, more) = (if count > 1 { "s" } else { "" }, if count > 5 { ", …" } else { "" });
    let names: Vec<String> = names.take(5).collect();
    (count > 0).then(|| format!("{noun}{plural} {}{more}", names.join(", ")))
}
