//! Collecting a grid's values, and cutting the triangle out of them in place.

use std::collections::HashSet;

use super::layout::{Layout, row_label};
use super::shape::{Extent, Shape, hole};
use crate::format::error::{ReadError, Result, past_max_phi};
use crate::format::number::lookalike::is_missing;
use crate::format::row::Row;
use crate::format::{Context, Triangle};
use crate::model::number::Number;
use crate::model::table::row_start;

pub(in crate::format) struct Grid {
    layout: Layout,
    /// The most values that the file has room for.
    room: usize,
    /// Row by row, as in the file.
    values: Vec<Number>,
    rows: Vec<Extent>,
}

impl Grid {
    pub fn new(layout: Layout, room: usize) -> Grid {
        Grid { layout, room, values: Vec::new(), rows: Vec::new() }
    }

    /// Whether only the last row of a triangle, with its one value, is still to come.
    pub fn lacks_only_apex(&self) -> bool {
        self.rows.first().is_some_and(|first| first.length == self.rows.len() + 1)
    }

    pub fn push(&mut self, row: &Row, context: &mut Context) -> Result<()> {
        let start = self.layout.start();
        if row.start() < self.layout.margin {
            return Err(
                row.error(row.start(), "found a cell to the left of the table, expected none")
            );
        }
        let label = self.layout.row_labels.map(|_| match row_label(row.cell(start - 1)).parse() {
            Ok(label) => Ok(label),
            Err(_) => context.numbers.whole(row, start - 1, "a label"),
        });
        let label = label.transpose()?;
        let end = values_end(row).max(start);
        let length = end - start;
        let (max_phi, side) = (context.options.max_phi, length.max(self.rows.len() + 1));
        if context.options.phi.is_none() && side - 1 > max_phi {
            return Err(row.place.error(past_max_phi(format!("Φ ≥ {}", side - 1), max_phi)));
        }
        if self.rows.is_empty() && length.saturating_mul(length + 1) / 2 <= self.room {
            // If this much is not to be had, the vector can still grow as far as the file goes.
            _ = self.values.try_reserve_exact(length * (length + 1) / 2);
        }
        for column in start..end {
            match context.numbers.read(row, column) {
                Ok(value) => self.values.push(value),
                Err(_) if is_missing(row.cell(column)) => {
                    return Err(hole(row.place.cell(column), row.cell(column)));
                }
                Err(error) => return Err(error),
            }
        }
        let padding = Some(row.cell(end)).filter(|cell| !cell.is_empty()).map(Box::from);
        self.rows.push(Extent { place: row.place, length, padding, label });
        Ok(())
    }

    pub fn finish(mut self, context: &mut Context) -> Result<Triangle> {
        if self.rows.is_empty() {
            return Err(ReadError::new("found no rows of values, expected a table"));
        }
        context.notes.extend(self.layout.note());
        let upside_down = self.is_upside_down()?;
        let phi = self.phi(upside_down, context)?;
        if upside_down {
            context.notes.push("the rows counted from the bottom".into());
            self.values.reverse();
            self.rows.reverse();
            let mut start = 0;
            for row in &self.rows {
                self.values[start..start + row.length].reverse();
                start += row.length;
            }
        }
        if self.values.len() > row_start(phi, phi + 1) {
            context.notes.push(format!("values with x1 + x2 > {phi} left out"));
            let rows = self.rows.iter().enumerate();
            let mut inside =
                rows.flat_map(|(x2, row)| (0..row.length).map(move |x1| x1 + x2 <= phi));
            self.values.retain(|_| inside.next() == Some(true));
        }
        let mut triangle = Triangle { phi, values: self.values };
        if self.layout.rows_are_x1 == Some(true) {
            triangle.transpose();
        }
        Ok(triangle)
    }

    fn shape(&self, upside_down: bool) -> Shape<'_> {
        let mut rows: Vec<&Extent> = self.rows.iter().collect();
        if upside_down {
            rows.reverse();
        }
        Shape { rows, start: self.layout.start() }
    }

    /// Whether the row x2 = 0 comes last, by the labels or else by the lengths.
    fn is_upside_down(&self) -> Result<bool> {
        let Some(least) = self.layout.row_labels else {
            let steps =
                self.rows.windows(2).map(|pair| pair[1].length.cmp(&pair[0].length) as isize);
            return Ok(steps.sum::<isize>() > 0 && !self.shape(false).is_rectangle());
        };
        let upside_down = self.rows[0].label > self.rows[self.rows.len() - 1].label;
        for (row, expected) in self.shape(upside_down).rows.iter().zip(least as i128..) {
            if let Some(label) = row.label.filter(|label| *label != expected) {
                let message = format!("found the label {label}, expected {expected}");
                return Err(row.place.cell(self.layout.margin).error(message));
            }
        }
        Ok(upside_down)
    }

    fn phi(&self, upside_down: bool, context: &Context) -> Result<usize> {
        let shape = self.shape(upside_down);
        let (across, down) = (shape.rows[0].length, shape.rows.len());
        if shape.is_rectangle() && context.options.labels.is_none() && self.lists_points() {
            return Err(ReadError::new(
                "found three columns that list points and their values, expected the header \
                 x1,x2,value above them; if they are a grid, pass --labels no and --phi",
            ));
        }
        let (columns, rows) = self.may_have_labels();
        if let Some(phi) = context.options.phi {
            shape.covers(phi.saturating_add(1))?;
            // A triangle is too tight to have labels as well, but any other shape may have.
            let flag = labels_flag(columns && down > phi + 1, rows && across > phi + 1);
            return match flag.filter(|_| shape.is_triangle(down).is_err()) {
                Some((edge, flag)) => Err(ReadError::new(format!(
                    "found that {edge} consecutive numbers, which may be values or labels; pass \
                     --labels no or --labels {flag}"
                ))),
                None => Ok(phi),
            };
        }
        let side = self.layout.column_labels.unwrap_or_else(|| shape.likely_side());
        let error = match shape.is_triangle(side) {
            Ok(()) => return shape.has_no_padding_on_axis().map(|()| side - 1),
            Err(_) if shape.is_rectangle() => ReadError::new(format!(
                "found a full rectangle of {down} rows and {across} columns, expected a triangle; \
                 pass --phi {} or less to take the values with x1 + x2 ≤ Φ",
                across.min(down) - 1
            )),
            Err(error) => error,
        };
        // Labels on one edge make the grid longer than it is wide, or wider than it is long.
        let both = columns && rows && down == across;
        Err(match labels_flag(both || columns && down > across, both || rows && across > down) {
            Some((edge, flag)) => error.advise(format!("if {edge} labels, pass --labels {flag}")),
            None => error,
        })
    }

    /// Whether the first row, and the first column, count as labels would.
    fn may_have_labels(&self) -> (bool, bool) {
        if !self.layout.unmarked || self.rows.iter().any(|row| row.length == 0) {
            return (false, false);
        }
        let starts =
            self.rows.iter().scan(0, |next, row| Some(std::mem::replace(next, *next + row.length)));
        let column: Vec<Number> = starts.map(|start| self.values[start].clone()).collect();
        let row = &self.values[..self.rows[0].length];
        let counts = |values: &[Number], from: usize| {
            values.len() > 1 && values.iter().zip(from..).all(|(value, n)| *value == n.into())
        };
        let upward: Vec<Number> = column.iter().rev().cloned().collect();
        let labels = |values: &[Number]| counts(values, 0) || counts(values, 1);
        match counts(&row[1..], 0) && counts(&column[1..], 0) {
            true => (true, true),
            false => (labels(row), labels(&column) || counts(&upward, 0)),
        }
    }

    /// For a rectangle: whether it is a long table that lacks its header.
    fn lists_points(&self) -> bool {
        let rows = self.rows.len();
        let Some(phi) = (1..rows).find(|&phi| row_start(phi, phi + 1) >= rows) else {
            return false;
        };
        let point = |row: &[Number]| {
            let [x1, x2] = [&row[0], &row[1]].map(|x| x.to_string().parse::<usize>().ok());
            x1.zip(x2).filter(|(x1, x2)| x1.saturating_add(*x2) <= phi)
        };
        self.rows[0].length == 3
            && self.values.chunks(3).filter_map(point).collect::<HashSet<_>>().len() == rows
    }
}

/// One past the last cell that is not padding.
pub(super) fn values_end(row: &Row) -> usize {
    (0..row.cells.len()).rfind(|&column| !is_missing(row.cell(column))).map_or(0, |last| last + 1)
}

fn labels_flag(columns: bool, rows: bool) -> Option<(&'static str, &'static str)> {
    match (columns, rows) {
        (true, true) => Some(("the first row and column are", "yes")),
        (true, false) => Some(("the first row is", "columns")),
        (false, true) => Some(("the first column is", "rows")),
        (false, false) => None,
    }
}
