//! Inferring the layout: which cells are values, and which are labels, headers, titles or remarks.
//!
//! The rule is that skipping a cell must never change the result. So a title that names a good is
//! used, a row that could be part of the table is never taken for a title, and words are a remark
//! only where no value could stand. A file that can be read in two ways is refused.

mod bundles;
mod extent;
mod gather;
mod grid;
mod nested;
mod opening;
mod pivot;
mod points;
mod records;
pub(super) mod values;

use super::context::Context;
use super::error::{Result, quote};
use super::listed::{BidFileKind, Listed};
use super::plan::Form;
use super::row::Row;
use super::rows::{Queue, Rows};
use super::words::header::{BIDS, LONG, bundle_columns};
use super::words::names::{is_sentence, names_in};
use super::words::prose;
use crate::model::message::{Part, Setting, message};
use crate::model::words::joined;
use grid::labels::{has_labels, has_names};
use opening::{Opening, empty, note_titles};
use pivot::Pivot;
use records::header::Header;
use values::Values;

/// Reads a table: a long table or a pivot if it has the header for that, and otherwise a grid.
pub(crate) fn table(rows: &mut dyn Rows, context: &mut Context) -> Result<Values> {
    let (options, rows) = (context.options, &mut Queue::new(rows, context.options.range));
    let form = context.plan.form;
    if form == Form::Nested {
        return nested::read(rows, context);
    }
    let mut opening = Opening::read(rows, &LONG, options)?;
    if let Some(columns) =
        opening.above.last().and_then(bundle_columns).filter(|_| form == Form::Likeliest)
    {
        note_titles(&opening.above[..opening.above.len() - 1], context);
        return bundles::read(columns, rows, context);
    }
    // Over a row of labels, `f, x1` is an axis title and not the header of a table in one good.
    let labelled = rows.peek(0, prose::is_content)?.is_some_and(|row| {
        !row.spaced()
            && has_labels(&row)
            && opening.last_title().is_none_or(|title| title.end() < row.end())
    });
    let usual = opening.header(&LONG, if labelled { 2 } else { 1 }, rows, options)?;
    let any_names = opening.header_with_any_names(rows, options)?.filter(|_| !labelled);
    let header = match (form, usual, any_names) {
        (Form::Likeliest, Some(at), _) => {
            any_names.inspect(|_| context.fall_back_on(Form::AnyNames, false));
            Some((at, false))
        }
        (Form::Likeliest | Form::AnyNames, _, Some(at)) => {
            context.fall_back_on(Form::Grid, false);
            Some((at, true))
        }
        _ => None,
    };
    if let Some((at, any_names)) = header {
        let header = Header::take(&LONG, any_names, opening, at, rows, context)?;
        return records::long::read(header, rows, context);
    }
    if form != Form::Grid
        && let Some(pivot) = Pivot::take(&mut opening, rows)?
    {
        context.fall_back_on(Form::Grid, false);
        note_titles(&opening.above, context);
        return pivot.read(rows, context);
    }
    // With these options almost any block passes for a grid, even a long table with a hole in it.
    if form == Form::Grid && (options.phi.is_some() || options.rectangle) {
        context.warn("this is read as a grid, though it starts like a list of bundles; as such a list it is incomplete or has an error");
    }
    let first = rows.peek(0, prose::is_content)?.unwrap_or_default();
    let is_picked = |row: &Row| {
        let names = names_in(row);
        !labelled
            && !LONG.picked(&names, options).is_empty()
            && !is_sentence(&names)
            && names.len() > 1
            && names.iter().any(|name| LONG.is_last(name))
    };
    let title = opening.last_title().cloned();
    let partial = match &title {
        Some(row) if BIDS.goods_in(row, options) > usize::from(is_sentence(&names_in(row))) => {
            return Err(row.place.error(message!(
                "found the header of a bid list, expected a table; ",
                Part::Operation("build"),
                " makes a table from bids"
            )));
        }
        Some(row) if LONG.are_chosen(options) || is_picked(row) => {
            return Err(LONG.expected(row, &first, options));
        }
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
            grid::read(opening, rows, context).map_err(|_| LONG.expected(row, &first, options))
        }
        Some(row) => Err(LONG.expected(row, &first, options)),
        None => grid::read(opening, rows, context),
    }
}

/// Reads a list of bids or of offers.
pub(crate) fn bids(
    kind: BidFileKind,
    rows: &mut dyn Rows,
    context: &mut Context,
) -> Result<Listed> {
    let (options, rows) = (context.options, &mut Queue::new(rows, context.options.range));
    let wanted = kind.names();
    let opening = Opening::read(rows, wanted, options)?;
    let loose = || opening.above.iter().rposition(|row| wanted.goods_in(row, options) > 0);
    if let Some(at) = opening.header(wanted, 1, rows, options)?.or_else(loose) {
        let header = Header::take(wanted, false, opening, at, rows, context)?;
        return records::bids::read(kind, header, rows, context);
    }
    let first = rows.peek(0, prose::is_content)?;
    let usual = joined([1, 2, 0].map(|role| wanted.name(role)), ",");
    Err(match opening.likely_header().or(first.as_ref()) {
        Some(row) if LONG.goods_in(row, options) > 0 => row.place.error(format!(
            "found {}, expected a header with the columns {usual}; this is a table",
            quote(&row.words())
        )),
        Some(row) => wanted.expected(row, &first.clone().unwrap_or_default(), options),
        None => empty(&format!("the header {usual} and rows under it"), context),
    })
}
