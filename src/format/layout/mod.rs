//! Inferring the layout: which cells are values, and which are labels, headers, titles or remarks.
//!
//! The rule is that skipping a cell must never change the result. So a title that names a good is
//! used, a row that could be part of the table is never taken for a title, and words are a remark
//! only where no value could stand. A file that can be read in two ways is refused.

mod grid;
mod opening;
mod records;
mod values;

use super::context::Context;
use super::error::{Result, quote};
use super::listed::Listed;
use super::rows::{Queue, Rows};
use super::words::names::{BIDS, LONG, Names, is_sentence};
use super::words::prose;
use crate::model::message::{Part, Setting, message};
use grid::labels::{has_labels, has_names};
use opening::{Opening, empty};
use records::header::Header;
use values::Values;

/// A long table if it has the header for that, and otherwise a grid.
pub(crate) fn table(rows: &mut dyn Rows, context: &mut Context) -> Result<Values> {
    let (options, rows) = (context.options, &mut Queue::new(rows, context.options.range));
    let opening = Opening::read(rows, &LONG, options)?;
    // Over a row of labels, `f, x1` is an axis title and not the header of a table in one good.
    let labelled = rows.peek(0, prose::is_content)?.is_some_and(|row| {
        !row.spaced()
            && has_labels(&row)
            && opening.last_title().is_none_or(|title| title.end() < row.end())
    });
    if let Some(at) = opening.header(&LONG, if labelled { 2 } else { 1 }, rows, options)? {
        return records::long::read(
            Header::take(&LONG, opening, at, rows, context)?,
            rows,
            context,
        );
    }
    let title = opening.last_title().cloned();
    let partial = match &title {
        Some(row) if BIDS.goods_in(row, options) > usize::from(is_sentence(&Names::of(row))) => {
            return Err(row.place.error(message!(
                "found the header of a bid list, expected a table; ",
                Part::Operation("build"),
                " makes a table from bids"
            )));
        }
        Some(row) if LONG.are_chosen(options) => return Err(LONG.expected(row, options)),
        Some(row) if !labelled && LONG.is_partial_header(row, options) => Some(row),
        _ => None,
    };
    context.warn_if_unused(options.columns.is_some(), Setting::Columns, "this is a grid");
    match partial {
        // `x1,x2,x3` may just number the columns of a grid, but only if they make one.
        Some(row) if row.cell(row.start()).starts_with('X') && has_names(row) => {
            grid::read(opening, rows, context)
        }
        Some(row) if has_names(row) && row.filled().count() > 2 => {
            grid::read(opening, rows, context).map_err(|_| LONG.expected(row, options))
        }
        Some(row) => Err(LONG.expected(row, options)),
        None => grid::read(opening, rows, context),
    }
}

pub(crate) fn bids(rows: &mut dyn Rows, context: &mut Context) -> Result<Listed> {
    let (options, rows) = (context.options, &mut Queue::new(rows, context.options.range));
    let opening = Opening::read(rows, &BIDS, options)?;
    let loose = || opening.above.iter().rposition(|row| BIDS.goods_in(row, options) > 0);
    if let Some(at) = opening.header(&BIDS, 1, rows, options)?.or_else(loose) {
        return records::bids::read(
            Header::take(&BIDS, opening, at, rows, context)?,
            rows,
            context,
        );
    }
    Err(match opening.likely_header().cloned().or(rows.peek(0, prose::is_content)?) {
        Some(row) if LONG.goods_in(&row, options) > 0 => row.place.error(format!(
            "found {}, expected a header with the columns w1,w2,supply; this is a table",
            quote(&row.words())
        )),
        Some(row) => BIDS.expected(&row, options),
        None => empty("the header w1,w2,supply and bids", context),
    })
}
