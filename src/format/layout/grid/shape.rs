//! Which shape the lengths of a grid's rows make, and which cell is to blame if they make none.

use super::cells::{Grid, GridRow, Next};
use super::doubts::labels_setting;
use crate::format::error::{ReadError, Result, full_block};
use crate::format::options::{Labels, ReadOptions};
use crate::format::row::Row;
use crate::model::domain::Domain;
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use crate::model::words::counted;

/// The rows of a grid from x2 = 0 on. There is at least one.
pub(super) struct Outline<'a> {
    pub grid: &'a Grid,
    pub rows: Vec<&'a GridRow>,
}

impl Outline<'_> {
    /// The shape of the table. `words_by_shortest_row` is the title or the footer, if there is one.
    pub fn domain(
        &self,
        words_by_shortest_row: Option<&Row>,
        options: &ReadOptions,
    ) -> Result<Domain> {
        let (across, down) = (self.rows[0].length, self.rows.len());
        let labelled = self.grid.frame.columns.as_ref().map(Vec::len);
        let side = labelled.unwrap_or_else(|| self.likely_side());
        let triangle = self
            .require_triangle(side)
            .and_then(|()| self.require_nothing_left_over(words_by_shortest_row));
        if options.phi.is_some() || options.rectangle && triangle.is_err() {
            return self.cut_out(options.phi, options.rectangle && triangle.is_err());
        }
        let error = match triangle {
            Ok(()) => return Ok(Domain::simplex(2, side - 1)?),
            Err(_) if self.is_block() && labelled.is_none_or(|labels| labels == across) => {
                let is_zero = |(x2, row): (usize, &&GridRow)| {
                    self.grid.row(row)[across - x2..].iter().all(|value| *value == Number::ZERO)
                };
                let padded = across == down && self.rows.iter().enumerate().all(is_zero);
                if labelled.is_some() && self.rows[0].label == Some(0) && !padded {
                    return self.rectangle(None);
                }
                let found = format!("a full rectangle of {down} rows and {across} columns");
                full_block(&found, across.min(down) - 1)
            }
            Err(error) if self.lacks_only_far_corner() => {
                error.offer("if it is a rectangle without its far corner", Setting::Rectangle.on())
            }
            Err(error) => error,
        };
        // Labels on one edge make the grid longer than it is wide, or wider than it is long.
        let (columns, rows) = self.grid.may_have_labels(true);
        let both = columns && rows && down == across;
        Err(match labels_setting(both || columns && down > across, both || rows && across > down) {
            Some((edge, setting)) => error.offer(format!("if {edge} labels"), setting),
            None => error,
        })
    }

    /// The rectangle, or else the triangle, that the options cut out of the values.
    fn cut_out(&self, phi: Option<usize>, is_rectangle: bool) -> Result<Domain> {
        let (domain, side) = match phi {
            Some(phi) if !is_rectangle => {
                let (rectangle, cut) = (Setting::Rectangle.on(), Setting::Phi);
                let advice = message!("with ", rectangle, ", ", cut, " cuts a rectangle's corner");
                let advised =
                    |error: ReadError| if self.is_block() { error.advise(advice) } else { error };
                self.require_all_points(phi).map_err(advised)?;
                (Domain::simplex(2, phi)?, phi.saturating_add(1))
            }
            _ => (self.rectangle(phi)?, 2),
        };
        // An exact triangle has no cells to spare for labels, but any other block may have labels.
        let (across, down) = (self.rows[0].length, self.rows.len());
        let (columns, rows) = self.grid.may_have_labels(false);
        let setting = labels_setting(columns && down > side, rows && across > side);
        let Some((edge, setting)) = setting.filter(|_| self.require_triangle(down).is_err()) else {
            return Ok(domain);
        };
        let found = format!("found that {edge} consecutive numbers, which may be values or labels");
        Err(ReadError::new(message!(
            "{found}; pass ",
            Setting::Labels.text(Labels::No),
            " or ",
            setting
        )))
    }

    /// Whether the rows make a rectangle whose far corner is cut off.
    fn lacks_only_far_corner(&self) -> bool {
        matches!(self.rows[..], [first, second, _, ..] if first.length == second.length)
            && self.rectangle(None).is_ok_and(|domain| domain.is_capped())
    }

    fn is_block(&self) -> bool {
        let across = self.rows[0].length;
        self.rows.len() > 1 && across > 1 && self.rows.iter().all(|row| row.length == across)
    }

    /// The rectangle that the values span, with as much of its far corner as they or `phi` leave.
    fn rectangle(&self, phi: Option<usize>) -> Result<Domain> {
        let rows = || self.rows.iter().enumerate().filter(|(_, row)| row.reach > 0);
        let a = rows().map(|(_, row)| row.reach - 1).max().unwrap_or(0);
        let b = rows().map(|(x2, _)| x2).max().unwrap_or(0);
        let farthest = rows().map(|(x2, row)| x2 + row.reach - 1).max().unwrap_or(0);
        let domain = Domain::capped(&[a, b], phi.unwrap_or(farthest))?;
        for (x2, row) in self.rows.iter().enumerate().take(b.min(domain.phi()) + 1) {
            let expected = a.min(domain.phi() - x2) + 1;
            if row.length < expected {
                return Err(self.wrong_length(row, expected, domain.phi()));
            }
        }
        let stray = self.rows.iter().find_map(|row| row.stray.clone()).filter(|_| phi.is_none());
        // A word next to the values may be a damaged value of a larger rectangle.
        let every_row_has_more = self.rows.iter().all(|row| matches!(row.next, Next::Word(_)));
        let damaged_value = self.rows.iter().find_map(|row| match &row.next {
            Next::Word(word) if phi.is_none() && (every_row_has_more || row.length <= a) => {
                Some(word.clone())
            }
            _ => None,
        });
        stray.or(damaged_value).map_or(Ok(domain), Err)
    }

    /// How many rows have the length that they would in a triangle with this side.
    fn agreement(&self, side: usize) -> usize {
        self.rows.iter().enumerate().filter(|(x2, row)| row.length + x2 == side).count()
    }

    /// The side Φ + 1 of the triangle that most rows agree with.
    fn likely_side(&self) -> usize {
        let (across, down) = (self.rows[0].length, self.rows.len());
        let whole = across > 1 && self.agreement(across) >= across;
        if whole || self.agreement(across) > self.agreement(down) { across } else { down }
    }

    /// Requires exactly the triangle with this side.
    pub fn require_triangle(&self, side: usize) -> Result<()> {
        if let Some(extra) = self.rows.get(side).filter(|_| self.agreement(side) >= side) {
            return Err(match &extra.next {
                Next::Padding(hole) if extra.length == 0 => hole.clone(),
                _ => self.grid.one_more_row(extra.place, self.rows[side.saturating_sub(1)], side),
            });
        }
        self.require_lengths(side, |found, expected| found == expected)
    }

    /// Refuses a triangle that may be part of a larger one whose outer values are damaged or
    /// missing, and refuses numbers beside it.
    fn require_nothing_left_over(&self, words_by_shortest_row: Option<&Row>) -> Result<()> {
        let every_row_has_more = self.grid.frame.columns.is_none()
            && self.rows.iter().all(|row| !matches!(row.next, Next::Nothing))
            && words_by_shortest_row
                .is_some_and(|row| row.spaced() && row.end() == 1 || !row.spaced());
        match &self.rows[0].next {
            // Padding fills the square around a triangle. Past the longest row it is a hole.
            Next::Padding(hole) if self.rows[0].stray.is_none() => Err(hole.clone()),
            Next::Word(word) if every_row_has_more => {
                Err(word.clone().advise("a remark starts with # and a space"))
            }
            _ => self.rows.iter().find_map(|row| row.stray.clone()).map_or(Ok(()), Err),
        }
    }

    /// Requires a value for every bundle of at most Φ units.
    fn require_all_points(&self, phi: usize) -> Result<()> {
        self.require_lengths(phi.saturating_add(1), |found, expected| found >= expected)
    }

    fn require_lengths(&self, side: usize, enough: impl Fn(usize, usize) -> bool) -> Result<()> {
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
                counted(self.rows.len(), "row")
            ))),
            _ => Ok(()),
        }
    }

    fn wrong_length(&self, row: &GridRow, expected: usize, phi: usize) -> ReadError {
        let place = match &row.next {
            _ if row.length > expected => row.place.cell(self.grid.frame.start + expected),
            Next::Padding(error) | Next::Word(error) => return error.clone(),
            Next::Nothing => row.end,
        };
        let found = counted(row.length, "value");
        place.error(format!("found {found} in this row, expected {expected} for Φ = {phi}"))
    }
}
