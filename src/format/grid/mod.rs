//! Grids: one row of cells for each x2, with or without labels and padding.

mod layout;
mod shape;
mod values;

use super::error::{Result, quote};
use super::number::lookalike::is_number;
use super::prose::{is_comment, looks_like_error, may_be_value, note_titles};
use super::row::{Row, Rows};
use super::{Context, Labels, Triangle};
use values::values_end;

pub(super) use layout::{Layout, is_r_header};
pub(super) use values::Grid;

/// Reads the grid that starts with the row `first`, under the titles `above`.
pub(super) fn read(
    above: &[Row],
    first: Row,
    rows: &mut dyn Rows,
    context: &mut Context,
) -> Result<Triangle> {
    let mut body = Body { rows, doubtful: None };
    let (mut row, mut axis) = (Row::default(), None);
    let mut more = body.next(&mut row)?;
    if more && layout::is_axis_name(&row) {
        axis = Some(row.clone());
        more = body.next(&mut row)?;
    }
    let second = if more { &row } else { &first };
    let of_r = above.last().and_then(|header| Layout::of_r(header, &first));
    let (mut layout, titles) = match of_r.filter(|_| context.options.labels != Some(Labels::No)) {
        Some(layout) => (layout, &above[..above.len() - 1]),
        None => (Layout::detect(&first, axis.as_ref(), second, context)?, above),
    };
    if let Some(title) = titles.last() {
        layout.heed(title);
    }
    let labelled = layout.column_labels.is_some();
    if !labelled && layout.row_labels != Some(1) {
        titles.iter().try_for_each(|title| is_no_row_of(title, &first, second, context))?;
    }
    note_titles(titles, &mut context.notes);
    let mut grid = Grid::new(layout, body.rows.room());
    if !labelled {
        [Some(&first), axis.as_ref()]
            .into_iter()
            .flatten()
            .try_for_each(|row| grid.push(row, context))?;
    }
    while more {
        grid.push(&row, context)?;
        more = body.next(&mut row)?;
    }
    // `#NV` or `#####` alone on a line is a comment, unless the last value is missing without it.
    if let Some(apex) = body.doubtful.filter(|_| grid.lacks_only_apex()) {
        grid.push(&apex, context)?;
    }
    grid.finish(context)
}

/// The rows after the first, without blank ones and comments.
struct Body<'a> {
    rows: &'a mut dyn Rows,
    /// A comment since the last row that looks like a spreadsheet error.
    doubtful: Option<Row>,
}

impl Body<'_> {
    fn next(&mut self, row: &mut Row) -> Result<bool> {
        self.doubtful = None;
        while self.rows.read(row)? {
            if row.end() > 0 && !is_comment(row) {
                return Ok(true);
            }
            if looks_like_error(row) {
                self.doubtful.get_or_insert_with(|| row.clone());
            }
        }
        Ok(false)
    }
}

/// Refuses a title that has just the length for one more row on top of the grid, or that is longer
/// and all spoiled values.
fn is_no_row_of(title: &Row, first: &Row, second: &Row, context: &mut Context) -> Result<()> {
    if title.end() <= first.start() {
        return Ok(());
    }
    let (first, second) = (values_end(first), values_end(second));
    let fits = [values_end(title), title.end()].into_iter().any(|length| match length {
        _ if length == first + 1 => second <= first,
        _ => length + second == 2 * first && first.abs_diff(second) <= 1,
    });
    let (cells, values) =
        (title.filled().count(), title.filled().filter(|&at| may_be_value(title, at)).count());
    // A sentence has as many cells as words, and column names are as wide as a rectangle.
    let innocent = (title.spaced || first == second) && 2 * values < cells;
    let spoiled = values == cells && cells > first && !is_comment(title);
    if !(fits || spoiled) || innocent || is_r_header(title) {
        return Ok(());
    }
    let column = title.filled().find(|&at| !is_number(title.cell(at))).unwrap_or(0);
    let error = context.numbers.read(title, column).err().unwrap_or_else(|| {
        title.place.error(format!("found {}, expected a row of numbers", quote(&title.words())))
    });
    Err(error.advise("if this row is a title, start it with # and a space"))
}
