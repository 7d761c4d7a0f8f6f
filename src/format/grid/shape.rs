//! Whether the lengths of a grid's rows make a triangle, and which row is to blame if not.

use crate::format::error::{ReadError, Result, count};
use crate::format::number::lookalike::cause;
use crate::format::row::Place;

/// What is kept of a row besides its values.
pub(super) struct Extent {
    pub place: Place,
    /// The number of values.
    pub length: usize,
    /// The cell after the last value, if it marks a missing one.
    pub padding: Option<Box<str>>,
    pub label: Option<i128>,
}

/// The rows of a grid from x2 = 0 on, whose values begin in the column `start`.
pub(super) struct Shape<'a> {
    pub rows: Vec<&'a Extent>,
    pub start: usize,
}

impl Shape<'_> {
    pub fn is_rectangle(&self) -> bool {
        self.rows.len() > 1
            && self.rows[0].length > 1
            && self.rows.iter().all(|row| row.length == self.rows[0].length)
    }

    /// How many rows have the length that they would in a triangle with this side.
    pub fn agreement(&self, side: usize) -> usize {
        self.rows.iter().enumerate().filter(|(x2, row)| row.length + x2 == side).count()
    }

    /// The side Φ + 1 that the fewest rows speak against.
    pub fn likely_side(&self) -> usize {
        let (across, down) = (self.rows[0].length, self.rows.len());
        if self.agreement(across) > self.agreement(down) { across } else { down }
    }

    /// Requires exactly the triangle with this side.
    pub fn is_triangle(&self, side: usize) -> Result<()> {
        if let Some(extra) = self.rows.get(side).filter(|_| self.agreement(side) >= side) {
            if let (0, Some(padding)) = (extra.length, &extra.padding) {
                return Err(hole(extra.place.cell(self.start), padding));
            }
            let message = format!(
                "found one more row, expected the table to end with Φ = {}",
                side.saturating_sub(1)
            );
            return Err(extra.place.cell(self.start).error(message));
        }
        self.fits(side, |found, expected| found == expected)
    }

    /// Padding fills the square around a triangle. Past the longest row it is a hole.
    pub fn has_no_padding_on_axis(&self) -> Result<()> {
        let longest = self.rows[0];
        match &longest.padding {
            Some(padding) => Err(hole(longest.place.cell(self.start + longest.length), padding)),
            None => Ok(()),
        }
    }

    /// Requires a value at every point of the triangle with this side.
    pub fn covers(&self, side: usize) -> Result<()> {
        self.fits(side, |found, expected| found >= expected)
    }

    fn fits(&self, side: usize, enough: impl Fn(usize, usize) -> bool) -> Result<()> {
        let phi = side.saturating_sub(1);
        for (row, expected) in self.rows.iter().zip((1..=side).rev()) {
            if !enough(row.length, expected) {
                return Err(self.wrong_length(row, expected, phi));
            }
        }
        match self.rows.last() {
            Some(last) if self.rows.len() < side => Err(last.place.error(format!(
                "found the table to end here after {}, expected {side} rows for Φ = {phi}, \
                 down to one with a single value",
                count(self.rows.len(), "row")
            ))),
            _ => Ok(()),
        }
    }

    fn wrong_length(&self, row: &Extent, expected: usize, phi: usize) -> ReadError {
        let place = row.place.cell(self.start + row.length.min(expected));
        match &row.padding {
            Some(padding) if row.length < expected => hole(place, padding),
            _ => place.error(format!(
                "found {} in this row, expected {expected} for Φ = {phi}",
                count(row.length, "value")
            )),
        }
    }
}

pub(super) fn hole(place: Place, text: &str) -> ReadError {
    place.error(cause(text)).advise("the triangle has a hole here")
}
