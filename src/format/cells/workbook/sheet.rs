//! The cells of a sheet as rows.

use std::collections::BTreeSet;
use std::iter::Peekable;
use std::ops::Range;

use calamine::DataRef;

use super::package::{MAX_UNPACKED, damaged, too_large};
use super::survey::{Placeholder, Survey, is_hidden};
use crate::format::context::Context;
use crate::format::error::{Result, quote};
use crate::format::number::lookalike::DATE_ADVICE;
use crate::format::row::{Kind, Origin, Row};
use crate::format::rows::Rows;
use crate::format::selection::{CellRange, letters};
use crate::model::progress;

/// A cell that is not empty. Rows and columns count from 0.
pub(super) struct Filled {
    row: usize,
    column: usize,
    text: String,
    kind: Kind,
}

impl Filled {
    /// `None` for an empty cell. `formula` is the survey of its sheet, if it is one.
    pub fn new(
        (row, column): (u32, u32),
        value: &DataRef,
        formula: Option<&Survey>,
    ) -> Option<Filled> {
        let saved = match value {
            DataRef::Empty => Some(Placeholder::Nothing),
            DataRef::Float(0.0) => Some(Placeholder::Zero),
            DataRef::String(text) if text.is_empty() => Some(Placeholder::EmptyText),
            _ => None,
        };
        let unsaved = formula.zip(saved).is_some_and(|(survey, saved)| survey.is_unsaved(saved));
        let date =
            |date: &str| (format!("{date}, expected a number; {DATE_ADVICE}"), Kind::Unusable);
        let (text, kind) = match value {
            _ if unsaved => {
                let text = "a formula with no saved result, expected a number; \
                            recalculate the workbook in a spreadsheet program and save it";
                (text.into(), Kind::Unusable)
            }
            DataRef::Empty => return None,
            DataRef::Int(number) => (number.to_string(), Kind::Number),
            // Both forms are the shortest decimal that gives the double back.
            DataRef::Float(number) if number.abs() < 1e15 => (number.to_string(), Kind::Number),
            DataRef::Float(number) => (format!("{number:e}"), Kind::Number),
            DataRef::String(text) => (text.clone(), Kind::Text),
            DataRef::SharedString(text) => ((*text).into(), Kind::Text),
            DataRef::Bool(truth) => (truth.to_string().to_uppercase(), Kind::Text),
            DataRef::Error(error) => (error.to_string(), Kind::Text),
            DataRef::DateTime(_) => date("a cell formatted as a date or time"),
            DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                date(&format!("the date or time {}", quote(text)))
            }
        };
        Some(Filled { row: row as usize, column: column as usize, text, kind })
    }
}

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
    /// The hidden rows and columns within `range` that have had a cell.
    pub range: Option<CellRange>,
    hidden: [BTreeSet<usize>; 2],
}

impl<'a> Sheet<'a> {
    pub fn new(cells: Cells<'a>, height: usize, survey: &'a Survey) -> Sheet<'a> {
        let mut merged: Vec<_> = survey.merged.iter().collect();
        merged.sort_by_key(|(rows, _)| std::cmp::Reverse(rows.start));
        let (cells, (open, range, hidden)) = (cells.peekable(), Default::default());
        Sheet {
            cells,
            height,
            next_row: 0,
            bytes_left: MAX_UNPACKED,
            survey,
            merged,
            open,
            range,
            hidden,
        }
    }

    /// Reports what was read although the user may not see it in a spreadsheet program.
    pub fn report(&self, context: &mut Context) {
        let names: [fn(usize) -> String; 2] = [|row| (row + 1).to_string(), letters];
        for ((hidden, name), noun) in self.hidden.iter().zip(names).zip(["row", "column"]) {
            let names: Vec<String> = hidden.iter().take(5).copied().map(name).collect();
            let (plural, more) = (
                if hidden.len() > 1 { "s" } else { "" },
                if hidden.len() > 5 { ", …" } else { "" },
            );
            if !names.is_empty() {
                context
                    .notes
                    .push(format!("hidden {noun}{plural} {}{more} read too", names.join(", ")));
            }
        }
        if let Survey { deferred: true, calculated: true, zeros: zeros @ 2.., .. } = self.survey {
            context.warn(format!(
                "{zeros} formulas have the saved result 0, which may be a placeholder; if no \
                 spreadsheet has calculated them, recalculate the workbook and save it"
            ));
        }
    }

    fn see(&mut self, Filled { row, column, .. }: &Filled) {
        let within = |it: CellRange| {
            (it.top..=it.bottom).contains(&(row + 1)) && (it.left..=it.right).contains(column)
        };
        let runs = [&self.survey.hidden_rows, &self.survey.hidden_columns];
        for ((seen, runs), at) in self.hidden.iter_mut().zip(runs).zip([*row, *column]) {
            if is_hidden(runs, at) && self.range.is_none_or(within) {
                seen.insert(at);
            }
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
            let (covered, kind) = match rows.start == number {
                true => {
                    (columns.start + 1..columns.end.min(columns.start + MOST), Kind::MergedLeft)
                }
                false => (columns.start..columns.start + 1, Kind::MergedUp),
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
            self.see(&cell);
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
