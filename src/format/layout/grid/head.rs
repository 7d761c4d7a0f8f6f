//! The top of a grid: which rows are titles, which are labels, and what they say of the axes.

use super::axes::Axes;
use super::frame::Frame;
use super::labels::{CountLabels, has_labels, is_word, natural, split_count};
use super::lengths::{continues_grid, run_end};
use super::naming::{row_lot, warn_if_thousands};
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::number::lookalike::is_number;
use crate::format::options::Good::{self, X1, X2};
use crate::format::row::{Lead, Origin, Row};
use crate::format::rows::Queue;
use crate::format::words::names::plain_name;
use crate::format::words::phrase::Phrase;
use crate::format::words::prose::{is_content, is_data, leading_values, opens_remark};

/// The row of labels over the columns.
struct Head {
    row: Row,
    series: CountLabels,
    /// Under the labels of a pivot table, pandas gives the name of the rows a line of its own.
    axis: Option<Row>,
}

/// Moves rows from the end of `titles` back to the data. A row of data can look like a title if it
/// has a long remark, a long corner or a label in words.
pub(super) fn restore_data(titles: &mut Vec<Row>, rows: &mut Queue) -> Result<()> {
    let leads = |row: &Row| row.spaced() && is_number(row.cell(0));
    loop {
        let (first, second) = (rows.peek(0, is_content)?, rows.peek(1, is_content)?);
        let second = second.filter(|row| is_data(row) || leads(row));
        let last =
            titles.iter().rposition(|row| is_content(row) && (first.is_some() || leads(row)));
        let Some(at) = last else { return Ok(()) };
        let belongs = first.is_none_or(|first| {
            let title = &titles[at];
            let stem = |row: &Row| split_count(row.cell(first.start())).map(|(stem, _)| stem);
            let (length, next) = (run_end(title), run_end(&first));
            // One number at the start may be the year in a title, unless a comment mark follows it.
            let is_surely_data = length > 1 || opens_remark(title.cell(leading_values(title)));
            let fits = second
                .as_ref()
                .map_or(length + 1 >= next, |second| continues_grid(length, next, run_end(second)));
            let is_head = |labels: CountLabels| {
                Phrase::of(&title.words_in(0..labels.start)).is_label
                    && natural(first.cell(0)).is_some_and(|label| label < labels.counts.len())
            };
            title.spaced() && CountLabels::labels(title, None).is_some_and(is_head)
                || stem(&first).is_some_and(|stem| stem.contains('=') || !has_labels(&first))
                    && stem(&first) == stem(title)
                    && title.end() > first.start() + 1
                || leads(title)
                    && (fits || length > next)
                    && (is_surely_data || CountLabels::labels(&first, None).is_none())
        });
        if !belongs {
            return Ok(());
        }
        titles.drain(at..).rev().for_each(|row| rows.put_back(row));
    }
}

/// Takes the labels of the columns out of `rows`, or off the end of `titles`.
pub(super) fn read(
    titles: &mut Vec<Row>,
    rows: &mut Queue,
    axes: &mut Axes,
    context: &mut Context,
) -> Result<Frame> {
    let options = context.options;
    let first = rows.peek(0, is_content)?.unwrap_or_default();
    let second = rows.peek(1, is_content)?.unwrap_or_else(|| first.clone());
    let axis = Some(second.clone()).filter(names_rows);
    let below = match axis {
        Some(_) => rows.peek(2, is_content)?.unwrap_or_else(|| first.clone()),
        None => second,
    };
    let last_title = titles.iter().rfind(|row| is_content(row)).cloned();
    let named = titles.iter().rposition(|row| is_content(row) && !names_rows(row));
    let names = named.and_then(|at| Some((at, CountLabels::names(&titles[at])?.cut(options.phi))));
    // If names count from 0, they are the labels that --labels speaks of.
    let is_named = options.labels.is_some() && names.as_ref().is_some_and(|it| it.1.counting() > 1);
    let numbers = if is_named { None } else { Frame::under_numbers(&first, &below, options)? };
    let (mut frame, head) = if let Some((frame, series)) = numbers {
        let mut row = Row::default();
        for _ in 0..1 + usize::from(axis.is_some()) {
            while rows.read(&mut row)? && !is_content(&row) {
                axes.title(&row, &frame);
            }
        }
        let corner = axis.as_ref().map_or(first.words_in(0..series.start), Row::words);
        axes.simple_reading = simple_reading(&corner, last_title.as_ref(), &frame);
        (frame, Some(Head { row: first.clone(), series, axis }))
    } else if let Some((at, names)) = names
        && let Some((frame, series)) = Frame::under_names(names, &titles[at], &first, options)?
    {
        let has_simple_reading =
            frame.row_stem.is_none() || frame.numbered || options.labels.is_some();
        axes.simple_reading =
            simple_reading("", last_title.as_ref(), &frame).filter(|_| has_simple_reading);
        let axis = (at + 1..titles.len()).rfind(|&at| is_content(&titles[at]));
        let axis = axis.filter(|_| frame.row_stem.is_some()).map(|at| titles.remove(at));
        (frame, Some(Head { row: titles.remove(at), series, axis }))
    } else {
        let frame = Frame::bare(&first, &below, options.labels);
        axes.simple_reading = simple_reading("", last_title.as_ref(), &frame);
        (frame, None)
    };
    frame.decimal = options.decimal;
    frame.row_lot = row_lot(&frame, rows)?;
    if let Some(head) = head {
        let is_over_values = |title: &&Row| {
            if title.spaced() {
                title.lead == Lead::Space
            } else {
                title.filled().count() == 1 && title.start() >= frame.start
            }
        };
        if let Some(title) = titles.iter().rfind(|row| is_content(row)).filter(is_over_values) {
            axes.set_title(&title.words(), false, title.place);
        }
        frame.extra_name = head.report(axes, context);
    }
    let stem = frame.row_stem.as_deref().unwrap_or("");
    axes.edge(stem, true, first.place.cell(frame.edge));
    axes.set_title(name_in(stem), true, first.place.cell(frame.edge));
    let origin = first.place.origin;
    if stem.contains(char::is_alphabetic)
        || origin == Origin::Markup
        || origin == Origin::List && frame.row_stem.is_some()
    {
        axes.simple_reading = None;
    }
    Ok(frame)
}

impl Head {
    /// Hands the words in this row to `axes`. Returns the name of any column after the labels.
    fn report(&self, axes: &mut Axes, context: &mut Context) -> String {
        let Head { row, series, axis } = self;
        let (corner, place) = (row.words_in(0..series.start), row.place.cell(row.start()));
        // The corner names the rows, unless they have a name below it.
        axes.edge(&corner, axis.is_none(), place);
        match corner.split_once('\\') {
            Some((rows, columns)) => {
                axes.set_title(rows, true, place);
                axes.set_title(columns, false, place);
            }
            None => axes.set_title(&corner, axis.is_none(), place),
        }
        if let Some(row) = axis {
            axes.edge(&row.words(), true, row.place);
            axes.set_title(&row.words(), true, row.place);
        }
        axes.edge(&series.stem, false, row.place.cell(series.start));
        axes.set_title(name_in(&series.stem), false, row.place.cell(series.start));
        axes.remark(&row.remark, row.place);
        warn_if_thousands(row, series.start..series.end(), context);
        let Some(after) = row.filled().find(|&at| at >= series.end()) else { return String::new() };
        let name = row.words_in(after..row.end());
        if Phrase::of(&name).is_label {
            axes.edge(&name, false, row.place.cell(after));
        }
        context.leave_out("column", &name);
        name
    }
}

/// The name in labels such as `Gilts=50`, given their stem. It is empty for other labels.
fn name_in(stem: &str) -> &str {
    stem.split_once('=').map_or("", |(name, _)| name)
}

/// Whether the row is just a name, as of the rows under it.
fn names_rows(row: &Row) -> bool {
    let phrase = || Phrase::of(&row.words());
    row.start() + 1 == row.end() && is_word(row, row.start())
        || row.spaced() && phrase().good().is_some() && CountLabels::names(row).is_none()
}

/// The good that runs down by a simple rule, or `None` if the rule does not decide.
///
/// The rule looks only for a corner that starts with `x1` or `x2`, and for `x2` in the last title.
/// It is used when the goods are swapped, since scripts rely on that combination.
fn simple_reading(corner: &str, title: Option<&Row>, frame: &Frame) -> Option<Good> {
    let corner = plain_name(corner);
    let names_x2 = |row: &Row, column| match plain_name(row.cell(column)).strip_prefix("x2") {
        Some(rest) => column >= frame.start && (rest.is_empty() || rest.starts_with('=')),
        None => false,
    };
    let across = |row: &Row| row.end() > frame.edge + 1 && row.filled().all(|at| names_x2(row, at));
    match corner.get(..2) {
        Some("x1") => Some(X1),
        Some("x2") => Some(X2),
        _ if corner.contains("x1") => None,
        _ => Some(if title.is_some_and(across) { X1 } else { X2 }),
    }
}
