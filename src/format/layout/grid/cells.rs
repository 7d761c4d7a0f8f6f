//! The role of each cell in a row of values: axis title, label, value, padding or remark.

use super::axes::Axes;
use super::frame::Frame;
use super::labels::is_word;
use super::lengths::values_end;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::number::Marks;
use crate::format::number::lookalike::{is_missing, is_number};
use crate::format::row::{Kind, Place, Row};
use crate::format::words::prose::{may_be_value, opens_remark};
use crate::model::limits::{LimitError, past_max_phi};
use crate::model::message::{Setting, message};
use crate::model::number::Number;

/// The rows of values that have been read, before their order and their shape are known.
#[derive(Default)]
pub(super) struct Grid {
    pub frame: Frame,
    /// The most values that the file has room for.
    room: usize,
    /// Row by row, as in the file.
    pub values: Vec<Number>,
    pub rows: Vec<GridRow>,
    /// What each row says about the decimal mark. It is kept only when `phi` may leave out some
    /// cells.
    pub marks: Vec<Marks>,
    /// The first number in the column that follows the labelled ones.
    pub extra_number: Option<Place>,
}

/// What is kept of a row besides its values.
pub(super) struct GridRow {
    pub place: Place,
    pub label: Option<usize>,
    /// Where its values are in [`Grid::values`], and how many there are before any gap.
    pub offset: usize,
    pub length: usize,
    /// The length of the row up to its last number, with any gaps counted.
    pub reach: usize,
    /// The cell after its values, and what that is.
    pub end: Place,
    pub next: Next,
    /// A number that is neither among its values nor in a remark.
    pub stray: Option<ReadError>,
}

/// What follows the values of a row. The error is reported if the table turns out to need a value
/// in that cell.
pub(super) enum Next {
    Nothing,
    Padding(ReadError),
    /// Words right next to the values, with no comment mark. When `phi` is given, any cell that is
    /// not a number.
    Word(ReadError),
}

impl Grid {
    pub fn new(frame: Frame, room: usize) -> Grid {
        Grid { frame, room, ..Grid::default() }
    }

    /// Whether the first row is longer than the last, as in a triangle that is written from x2 = 0.
    pub fn is_upright(&self) -> bool {
        matches!(&self.rows[..], [first, .., last] if first.length > last.length)
    }

    /// Whether the rows so far, taken from the top, hold a whole triangle, or the one of `--phi`.
    pub fn is_complete(&self, phi: Option<usize>) -> bool {
        let Some(first) = self.rows.first() else { return false };
        let side = phi.map_or(first.length, |phi| phi.saturating_add(1));
        let in_place = |(at, row): (usize, &GridRow)| {
            row.length + at >= side
                && row.label.zip(first.label).is_none_or(|(a, b)| a - at.min(a) == b && b <= 1)
        };
        self.rows.len() >= side && self.rows.iter().take(side).enumerate().all(in_place)
    }

    /// Whether the row has the next label, if there are labels.
    pub fn continues(&self, row: &Row) -> bool {
        self.frame.label(row) == self.rows.last().and_then(|last| last.label?.checked_add(1))
    }

    /// The error for a row at `place`, after the `last` of a triangle with this side.
    pub fn one_more_row(&self, place: Place, last: &GridRow, side: usize) -> ReadError {
        let range = match last.place.row < place.row {
            true => format!(":{}", last.place.row),
            false => format!("{}:", last.place.row),
        };
        let phi = side.saturating_sub(1);
        place.cell(self.frame.start).error(message!(
            "found one more row, expected the table to end with Φ = {phi}; ",
            Setting::Range.text(range),
            " leaves it out"
        ))
    }

    /// Reads one row of values, and hands the words around them to `axes`.
    pub fn push(&mut self, row: &Row, axes: &mut Axes, context: &mut Context) -> Result<()> {
        let options = context.options;
        let label = self.read_left(row, axes, options.phi)?;
        let (offset, start) = (self.values.len(), self.frame.start);
        let width =
            self.frame.extra.unwrap_or(usize::MAX).min(row.cells.len()).saturating_sub(start);
        self.reserve(width, row)?;
        let order = self.frame.columns.as_deref().filter(|order| !order.is_sorted()).unwrap_or(&[]);
        let column = |at: usize| start + order.get(at).copied().unwrap_or(at);
        let columns = (0..width.max(order.len())).map(column);
        let fault = match order {
            [] => read_values(row, start..start + width, &mut self.values, context),
            _ => read_values(row, columns.clone(), &mut self.values, context),
        };
        self.marks.extend(options.phi.map(|_| context.numbers.take_marks()));
        let length = self.values.len() - offset;
        let phi = length.max(self.rows.len() + 1) - 1;
        if options.phi.is_none() && phi > options.max_phi {
            return Err(row.place.error(past_max_phi(format!("Φ ≥ {phi}"), options.max_phi)));
        }
        if let Some(at) =
            self.frame.extra.filter(|&at| self.extra_number.is_none() && is_number(row.cell(at)))
        {
            self.extra_number = Some(row.place.cell(at));
        }
        let after = column(length);
        let is_remark = starts_remark(row, after);
        let is_missing = is_missing(row.cell(after)) && !is_remark;
        let may_be_damaged = || !is_remark && !is_missing && may_be_value(row, after);
        if let Some(fault) = fault.as_ref().filter(|_| options.phi.is_none() && may_be_damaged()) {
            return Err(fault.clone());
        }
        let (more, stray) = read_right(row, columns.skip(length), axes, context);
        let next = match fault {
            Some(_) if is_remark || row.cell(after).is_empty() && more == 0 => Next::Nothing,
            Some(fault) if is_missing => {
                Next::Padding(fault.advise("the triangle has a hole here"))
            }
            Some(fault) => Next::Word(fault),
            None => Next::Nothing,
        };
        let (place, reach, end) = (row.place, length + more, row.place.cell(after));
        self.rows.push(GridRow { place, label, offset, length, reach, end, next, stray });
        Ok(())
    }

    /// Reads what is left of the values: an axis title, and the row's label.
    fn read_left(&self, row: &Row, axes: &mut Axes, phi: Option<usize>) -> Result<Option<usize>> {
        let edge = self.frame.edge;
        for column in row.filled().take_while(|&column| column < edge) {
            if is_word(row, column) {
                axes.edge(row.cell(column), true, row.place.cell(column));
                axes.set_title(row.cell(column), true, row.place.cell(column));
            } else if phi.is_none() || !self.is_complete(phi) {
                let error =
                    row.error(column, "found a cell to the left of the table, expected none");
                return Err(error.advise(message!(Setting::Range, " can leave it out")));
            }
        }
        let found = match (self.frame.label(row), row.cell(edge)) {
            (None, "") if self.frame.row_stem.is_some() => "an empty cell".into(),
            (None, cell) if self.frame.row_stem.is_some() => quote(cell),
            (label, _) => return Ok(label),
        };
        Err(row.error(edge, format!("found {found}, expected a count of units as the row's label")))
    }

    /// Reserves memory for this row. For the first row, it reserves enough for a triangle of that
    /// width.
    fn reserve(&mut self, width: usize, row: &Row) -> Result<()> {
        let triangle = width.saturating_mul(width + 1) / 2;
        if self.rows.is_empty() && triangle <= self.room {
            // If this fails, the vector still grows row by row.
            _ = self.values.try_reserve_exact(triangle);
        }
        // Padding is not stored, so it must not make the vector grow.
        let length = values_end(row, self.frame.start + width).saturating_sub(self.frame.start);
        let room = self.values.try_reserve(length).and(self.rows.try_reserve(1));
        room.and(self.marks.try_reserve(1))
            .map_err(|_| row.place.error(LimitError::Memory.message()))
    }
}

/// Reads the cells up to the first that is no number, and returns the error of that one.
#[inline]
fn read_values(
    row: &Row,
    columns: impl Iterator<Item = usize>,
    values: &mut Vec<Number>,
    context: &mut Context,
) -> Option<ReadError> {
    for column in columns {
        match context.numbers.read(row, column) {
            Ok(value) => values.push(value),
            Err(fault) => return Some(fault),
        }
    }
    None
}

/// Reads what is right of the values: padding, then a remark.
///
/// Returns how many of these columns it takes to reach the last number before any remark, and the
/// error for a number that is in none.
fn read_right(
    row: &Row,
    columns: impl Iterator<Item = usize>,
    axes: &mut Axes,
    context: &mut Context,
) -> (usize, Option<ReadError>) {
    axes.remark(&row.remark, row.place);
    let (mut reach, mut stray) = (0, None);
    let mut cells = columns.zip(1..).filter(|(at, _)| !is_missing(row.cell(*at)));
    while let Some((column, count)) = cells.next() {
        if is_number(row.cell(column)) || row.kind(column) == Kind::Number {
            (reach, stray) = (count, stray.or_else(|| Some(outside(row, column))));
            continue;
        }
        let (numbers, words): (Vec<_>, Vec<_>) =
            cells.by_ref().partition(|(at, _)| is_number(row.cell(*at)));
        let text = row.words_in(column..row.end());
        if !opens_remark(row.cell(column)) {
            if numbers.len() > 1 + words.len() {
                stray = stray.or_else(|| Some(outside(row, numbers[0].0)));
            }
            context.remark(row.place.cell(column), &text);
        }
        axes.remark(&text, row.place.cell(column));
    }
    (reach, stray)
}

/// Whether a remark starts at this cell: with a comment mark, or with a dash between spaces that
/// words follow.
fn starts_remark(row: &Row, column: usize) -> bool {
    let cell = row.cell(column);
    let is_dash =
        row.spaced() && matches!(cell, "-" | "--" | "–" | "—") && !may_be_value(row, column + 1);
    is_dash || opens_remark(cell) && (cell.len() > 1 || row.end() > column + 1)
}

/// The error for a number beside the table, with advice on how to leave it out.
fn outside(row: &Row, column: usize) -> ReadError {
    let advice = message!("pass ", Setting::Phi, " or ", Setting::Range, " to leave it out");
    row.stray_number(column).advise(advice)
}
