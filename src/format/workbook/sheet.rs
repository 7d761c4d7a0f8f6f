//! The cells of a sheet as rows.

use std::iter::Peekable;

use calamine::DataRef;

use super::damaged;
use super::package::{MAX_UNPACKED, too_large};
use crate::format::error::{Result, quote};
use crate::format::number::lookalike::DATE_ADVICE;
use crate::format::row::{Kind, Origin, Row, Rows};
use crate::model::progress;

/// A cell that is not empty. Rows and columns count from 0.
pub(super) struct Filled {
    row: usize,
    column: usize,
    text: String,
    kind: Kind,
}

impl Filled {
    /// `None` for an empty cell. `unsaved` is a formula whose result the file does not hold.
    pub fn new((row, column): (u32, u32), value: &DataRef, unsaved: bool) -> Option<Filled> {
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
    /// Shared strings and gaps take up more here than in the file, so they are counted again.
    bytes_left: u64,
}

impl<'a> Sheet<'a> {
    pub fn new(cells: Cells<'a>, height: usize) -> Sheet<'a> {
        Sheet { cells: cells.peekable(), height, next_row: 0, bytes_left: MAX_UNPACKED }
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
            // An error is taken too, since the row that it cuts short must not be read.
            match self.cells.next_if(|next| !matches!(next, Ok(next) if next.row != number)) {
                Some(next) => cell = next?,
                None => break,
            }
        }
        self.next_row = row.place.row;
        Ok(true)
    }

    fn room(&self) -> usize {
        // The markup of a cell is longer than this.
        MAX_UNPACKED as usize / 16
    }
}
