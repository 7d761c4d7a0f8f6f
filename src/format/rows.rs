//! The rows of a file, one at a time, as the layout step takes them.

use std::collections::VecDeque;

use super::error::Result;
use super::row::{Lead, Row};
use super::selection::CellRange;

/// Rows in the order of the file. Every kind of file is turned into this.
pub(crate) trait Rows {
    /// Overwrites `row` with the next one, which may be blank. False at the end.
    fn read(&mut self, row: &mut Row) -> Result<bool>;

    /// The most values that the file has room for.
    fn room(&self) -> usize;
}

/// The most rows that are held while the layout is worked out.
pub(crate) const MOST_HELD: usize = 1000;

/// The rows within `--range`, which can be looked at before they are taken, and put back.
pub(crate) struct Queue<'a> {
    rows: &'a mut dyn Rows,
    range: Option<CellRange>,
    ahead: VecDeque<Row>,
}

impl<'a> Queue<'a> {
    pub fn new(rows: &'a mut dyn Rows, range: Option<CellRange>) -> Queue<'a> {
        Queue { rows, range, ahead: VecDeque::new() }
    }

    pub fn room(&self) -> usize {
        self.rows.room()
    }

    #[inline]
    pub fn read(&mut self, row: &mut Row) -> Result<bool> {
        match self.ahead.pop_front() {
            Some(next) => *row = next,
            None => return self.fetch(row),
        }
        Ok(true)
    }

    pub fn put_back(&mut self, row: Row) {
        self.ahead.push_front(row);
    }

    /// Looks ahead for a row that passes `wanted`, skipping the first `skip` such rows, and returns
    /// a copy.
    ///
    /// Rows that it passes stay in the queue. But once [`MOST_HELD`] rows wait there, those that
    /// fail `wanted` are dropped.
    pub fn peek(&mut self, skip: usize, wanted: impl Fn(&Row) -> bool) -> Result<Option<Row>> {
        let mut seen = 0;
        let mut is_it = |row: &Row| {
            seen += usize::from(wanted(row));
            seen > skip
        };
        if let Some(row) = self.ahead.iter().find(|row| is_it(row)) {
            return Ok(Some(row.clone()));
        }
        let mut row = Row::default();
        while self.fetch(&mut row)? {
            if wanted(&row) || self.ahead.len() < MOST_HELD {
                self.ahead.push_back(row.clone());
            }
            if is_it(&row) {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    #[inline]
    fn fetch(&mut self, row: &mut Row) -> Result<bool> {
        let Some(range) = self.range else { return self.rows.read(row) };
        while self.rows.read(row)? && row.place.row <= range.bottom {
            if row.place.row >= range.top || row.place.row == 0 {
                crop(row, range);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub(crate) fn crop(row: &mut Row, CellRange { left, right, .. }: CellRange) {
    fn keep<T>(cells: &mut Vec<T>, left: usize, right: usize) {
        cells.truncate(right.saturating_add(1));
        cells.drain(..left.min(cells.len()));
    }
    keep(&mut row.cells, left, right);
    keep(&mut row.kinds, left, right);
    row.remark.clear();
    row.place.left = left;
    if left > 0 {
        row.lead = Lead::Plain;
    }
}
