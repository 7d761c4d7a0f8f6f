//! Grids: one row of cells for each x2 or each x1, with or without labels and padding.

mod axes;
mod cells;
mod doubts;
mod frame;
mod head;
pub(super) mod labels;
mod lengths;
mod naming;
mod order;
mod shape;

use super::opening::{Opening, empty, note_titles};
use super::values::Values;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::number::lookalike::is_number;
use crate::format::options::Good;
use crate::format::row::{Origin, Row};
use crate::format::rows::{MOST_HELD, Queue};
use crate::format::words::phrase::Phrase;
use crate::format::words::prose::{
    self, Summary, is_comment, is_content, is_data, is_value, may_be_value,
};
use axes::Axes;
use cells::Grid;
use labels::{has_names, is_word};
use lengths::{continues_grid, run_end, values_end};

const NOT_DATA: &str = "if this row is a title or a remark, start it with # and a space";

pub(super) fn read(opening: Opening, rows: &mut Queue, context: &mut Context) -> Result<Values> {
    let (mut titles, mut axes) = (opening.above, Axes::default());
    head::restore_data(&mut titles, rows)?;
    let Some(first) = rows.peek(0, is_content)? else { return Err(no_numbers(&titles, context)) };
    let second = rows.peek(1, is_content)?.unwrap_or_else(|| first.clone());
    let frame = head::read(&mut titles, rows, &mut axes, context)?;
    let has_no_head = frame.columns.is_none() && !frame.numbered;
    for title in &titles {
        axes.title(title, &frame);
        if has_no_head {
            reject_if_data_row(
                title,
                [&first, &second].map(run_end),
                first.start(),
                true,
                context,
            )?;
        }
    }
    note_titles(&titles, context);
    let mut grid = Grid::new(frame, rows.room());
    let below = read_rows(&mut grid, rows, &mut axes, context)?;
    let (title, footer) = (titles.iter().rfind(|row| is_content(row)), below.first());
    if let Some(footer) = footer {
        reject_if_last_data_row(footer, &grid, context)?;
    }
    for row in &below {
        axes.title(row, &grid.frame);
        if is_content(row) {
            context.remark(row.place, &row.words());
        }
    }
    if let Some(place) = grid.extra_number.filter(|_| {
        context.options.phi.is_none() && prose::summary(&grid.frame.extra_name) == Summary::No
    }) {
        let name = quote(&grid.frame.extra_name);
        context.warn(place.error(format!("the column {name} is ignored, though it holds numbers")));
    }
    context.options.names.iter().for_each(|names| axes.match_names(&names.0));
    let down = axes.settle(context)?;
    let x1_down = down == Good::X1;
    context.notes.extend(grid.frame.note(x1_down));
    naming::report_names(axes.titles.each_ref().map(|(title, _)| &**title), down, context);
    naming::report_lots(&grid.frame, down, context)?;
    let is_named = axes.are_named() || context.options.down.is_some();
    let mut values = grid.finish(title, footer, is_named, context)?;
    if x1_down {
        values.transpose()?;
    }
    Ok(values)
}

/// Reads the rows of values, and returns the words below them.
fn read_rows(
    grid: &mut Grid,
    rows: &mut Queue,
    axes: &mut Axes,
    context: &mut Context,
) -> Result<Vec<Row>> {
    let (mut row, mut below) = (Row::default(), Vec::<Row>::new());
    let cropped = context.options.phi.is_some();
    while rows.read(&mut row)? {
        if !is_content(&row) {
            context.warn_if_columns_left_out(row.place, &row.words());
            match prose::looks_like_error(&row) && below.len() < MOST_HELD {
                true => below.push(row.clone()),
                false if row.is_blank() => axes.remark(&row.remark, row.place),
                false => axes.title(&row, &grid.frame),
            }
            continue;
        }
        let name = (row.start()..row.end()).find(|&at| !is_word(&row, at)).unwrap_or(row.start());
        if name > row.start() && prose::summary(&row.words_in(0..name)) == Summary::Labelled {
            context.leave_out("row", &row.words_in(0..name));
        } else if !holds_values(&row, grid, context) {
            below.extend((below.len() < MOST_HELD).then(|| row.clone()));
        } else {
            let words = below.iter().find(|row| is_content(row));
            let enough = grid.is_complete(context.options.phi);
            if cropped
                && enough
                && (words.is_some() || !grid.continues(&row) || grid.rows.len() > 1 << 20)
            {
                let from = words.unwrap_or(&row).place;
                context.notes.push(format!("everything from {from} on left out"));
                return Ok(Vec::new());
            }
            match words {
                Some(words) if enough && grid.is_upright() => {
                    let side = grid.rows[0].length;
                    return Err(grid.one_more_row(words.place, &grid.rows[side - 1], side));
                }
                Some(words) => return Err(error_as_values(words, context)),
                None => below.clear(),
            }
            grid.push(&row, axes, context)?;
        }
    }
    Ok(below)
}

/// Whether this is one more row of the grid, and not words below it.
fn holds_values(row: &Row, grid: &Grid, context: &Context) -> bool {
    let start = grid.frame.start;
    let starts_like_values = match grid.frame.row_stem {
        Some(_) => grid.frame.label(row).is_some() && (!row.spaced() || is_value(row, start)),
        // Between spaces, a remark may have more words than its row has values.
        None if row.spaced() => {
            let more = !row.cell(1).is_empty() && is_value(row, 1);
            is_number(row.cell(0))
                && (more
                    || prose::opens_remark(row.cell(1))
                    || !grid.is_complete(context.options.phi))
        }
        None => is_number(row.cell(start)) && is_word(row, row.start()) == (row.start() < start),
    };
    starts_like_values || is_data(row)
}

/// Refuses a row of words that may be a damaged row of values: it has just the length for one more
/// row of the grid, or it is longer and every cell may be a damaged value.
///
/// `above` says that the row is above the grid, where it may also name the columns.
fn reject_if_data_row(
    row: &Row,
    [first, second]: [usize; 2],
    start: usize,
    above: bool,
    context: &mut Context,
) -> Result<()> {
    if row.end() <= start || is_comment(row) && !prose::looks_like_error(row) || has_names(row) {
        return Ok(());
    }
    let lengths = [values_end(row, row.cells.len()), row.end()];
    let fits = lengths.into_iter().any(|length| continues_grid(length, first, second));
    let (cells, values) = prose::tally(row, may_be_value);
    // A sentence has as many cells as words, and column names are as wide as a rectangle.
    let is_just_words = (row.spaced() || above && first == second) && 2 * values < cells;
    let has_damaged_values = values == cells && row.filled().count() > first && !is_comment(row);
    let named = row.filled().all(|at| is_word(row, at))
        && row.filled().any(|at| Phrase::of(row.cell(at)).is_label);
    match (fits || has_damaged_values) && !is_just_words && !named {
        true => Err(error_as_values(row, context)),
        false => Ok(()),
    }
}

/// Refuses the first row of words below a grid, if the grid may go on with it.
fn reject_if_last_data_row(footer: &Row, grid: &Grid, context: &mut Context) -> Result<()> {
    let [.., before, last] = &grid.rows[..] else {
        let lone = footer.filled().count() == 1 && grid.rows.len() == 1;
        return if lone { Err(error_as_values(footer, context)) } else { Ok(()) };
    };
    let (start, complete) = (grid.frame.start, grid.is_complete(context.options.phi));
    let adjacent = footer.place.row == last.place.row + 1 || is_comment(footer);
    if grid.frame.row_stem.is_some() || complete && grid.is_upright() {
        Ok(())
    } else if adjacent && before.length > last.length && footer.end() < start + last.length {
        Err(error_as_values(footer, context))
    } else {
        let lengths = [last, before].map(|row| start + row.length);
        reject_if_data_row(footer, lengths, start, false, context)
    }
}

/// The error that this row of words would get if it were read as values.
fn error_as_values(row: &Row, context: &mut Context) -> ReadError {
    let column = row.filled().find(|&at| !is_number(row.cell(at))).unwrap_or(0);
    let error = context.numbers.read(row, column).err().unwrap_or_else(|| {
        row.place.error(format!("found {}, expected a row of numbers", quote(&row.words())))
    });
    if row.place.origin == Origin::List { error } else { error.advise(NOT_DATA) }
}

/// The error for a file in which every row looks like a title. It points to the first damaged
/// value, if there is one.
fn no_numbers(titles: &[Row], context: &mut Context) -> ReadError {
    let titles = || titles.iter().filter(|row| is_content(row));
    let damaged_row = titles().find(|row| {
        let (cells, values) = prose::tally(row, may_be_value);
        values > 1 && 2 * values > cells
    });
    let cell = damaged_row.and_then(|row| {
        let mut values = row.filled().filter(|&at| may_be_value(row, at));
        values.find_map(|at| context.numbers.read(row, at).err())
    });
    match (cell, titles().next_back()) {
        (Some(error), _) => error,
        (None, Some(row)) => row.error(
            row.start(),
            format!("found {} and no row of numbers, expected a table", quote(&row.words())),
        ),
        (None, None) => empty("a table", context),
    }
}
