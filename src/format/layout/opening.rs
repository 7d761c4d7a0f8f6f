//! The rows above the data.

use super::grid::labels::has_labels;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::options::ReadOptions;
use crate::format::row::{Kind, Lead, Row};
use crate::format::rows::{MOST_HELD, Queue};
use crate::format::words::header::{HeaderKind, LONG, bundle_columns};
use crate::format::words::names::{is_sentence, names_in};
use crate::format::words::prose::{
    is_comment, is_content, is_data, is_plain_comment, is_value, may_be_value, tally,
};
use crate::model::message::{Setting, message};

pub(super) struct Opening {
    /// Titles, headers and comments, in order.
    pub above: Vec<Row>,
}

impl Opening {
    /// Takes the rows up to the first row of data, or through one that is surely a header.
    pub fn read(rows: &mut Queue, names: &HeaderKind, options: &ReadOptions) -> Result<Opening> {
        let (mut above, mut row) = (Vec::<Row>::new(), Row::default());
        // How many goods the latest possible header names.
        let mut named = 0;
        while rows.read(&mut row)? {
            if row.is_blank() && row.remark.is_empty() {
                continue;
            }
            if let Some(upper) =
                above.last().filter(|_| named == 0 && names.goods_in(&row, options) == 0)
                && let Some(header) =
                    stacked(upper, &row).filter(|it| names.goods_in(it, options) > 1)
            {
                (_, row) = (above.pop(), header);
            }
            let comment = !is_content(&row);
            let goods =
                if row.spaced() && has_labels(&row) { 0 } else { names.goods_in(&row, options) };
            // Under a header, a row with enough numbers is data however many words it has.
            let record = named > 0 && !is_plain_comment(&row) && tally(&row, is_value).1 > named;
            let full = above.len() >= MOST_HELD;
            if goods == 0 && (record || is_data(&row)) || full && !comment {
                rows.put_back(row);
                break;
            }
            if !full || goods > 0 && above.len() < 2 * MOST_HELD {
                above.push(row.clone());
            }
            if goods > 0 || !comment {
                named = goods;
            }
            // Words in a sentence may only look like a header.
            if goods > 1 && !comment && !row.spaced() || bundle_columns(&row).is_some() {
                break;
            }
        }
        Ok(Opening { above })
    }

    /// The place in `above` of the last header for at least this many goods.
    pub fn header(
        &self,
        names: &HeaderKind,
        least: usize,
        rows: &mut Queue,
        options: &ReadOptions,
    ) -> Result<Option<usize>> {
        let cells = rows.peek(0, |row| !row.is_blank())?.map_or(0, |row| row.end());
        Ok(self.above.iter().rposition(|row| {
            let (goods, words) = (names.goods_in(row, options), names_in(row));
            let printed = row.lead != Lead::Plain && !is_comment(row);
            let sentence = row.spaced() || is_comment(row);
            // `value of x1` has the names for one good, and may be as wide as a grid.
            let fits = (printed || words.len() == cells) && (goods > 1 || !is_sentence(&words));
            goods >= least && (!sentence || words.len() == goods + 1 || fits)
        }))
    }

    /// The place in `above` of the last row that has one column for the value, and other names over
    /// columns of numbers. Those may be the goods, whatever they are called.
    pub fn header_with_any_names(
        &self,
        rows: &mut Queue,
        options: &ReadOptions,
    ) -> Result<Option<usize>> {
        let (Some(first), Some(second)) = (rows.peek(0, is_data)?, rows.peek(1, is_data)?) else {
            return Ok(None);
        };
        Ok(self.above.iter().rposition(|row| {
            let names = names_in(row);
            let usual = LONG.roles(&names, options);
            let is_as_wide = |record: &Row| {
                record.cells.len() + 1 >= names.len() && record.end() <= names.len() + 1
            };
            usual.get(&0).is_some_and(|columns| columns.len() == 1)
                && usual.values().all(|columns| !columns.is_empty())
                && LONG.roles_with_any_names(&names, &first, options).len() > usual.len()
                && is_as_wide(&first)
                && second.cells.len() >= first.end()
                && !(row.spaced() && is_sentence(&names))
        }))
    }

    pub fn last_title(&self) -> Option<&Row> {
        self.above.iter().rfind(|row| is_content(row))
    }

    /// The row that was most likely meant as a header: the first of the widest.
    pub fn likely_header(&self) -> Option<&Row> {
        let titles = self.above.iter().filter(|row| is_content(row));
        match self.last_title() {
            Some(last) if last.spaced() => Some(last),
            _ => titles.rev().max_by_key(|row| row.filled().count()),
        }
    }
}

/// Joins two rows into one header, if they are how pandas writes a frame with an index: the names
/// of the columns, and below them the names of the index.
fn stacked(upper: &Row, lower: &Row) -> Option<Row> {
    let is_names = |row: &Row| is_content(row) && tally(row, may_be_value).1 == 0;
    let shift = match lower.spaced() {
        true if upper.lead == Lead::Space && lower.lead == Lead::Plain => lower.end(),
        false if upper.start() >= lower.end() => 0,
        _ => return None,
    };
    if !is_names(upper) || !is_names(lower) {
        return None;
    }
    let Row { place, delimiter, .. } = *lower;
    let mut header = Row { place, delimiter, lead: Lead::Stacked, ..Row::default() };
    (0..lower.end()).for_each(|at| header.push(lower.cell(at), Kind::Text));
    (lower.end() - shift..upper.end()).for_each(|at| header.push(upper.cell(at), Kind::Text));
    Some(header)
}

/// Says which rows were passed over as titles.
pub(super) fn note_titles(above: &[Row], context: &mut Context) {
    let titles: Vec<&Row> = above.iter().filter(|row| is_content(row)).collect();
    titles.iter().for_each(|title| context.skip(title.place, &title.words()));
    context.notes.push(match titles[..] {
        [] => return,
        [title] => format!("{} skipped as a title, {}", title.place, quote(&title.words())),
        [first, .., last] => format!("{} to {} skipped as titles", first.place, last.place),
    });
}

/// The error for a file, or a range of it, with nothing in it.
pub(super) fn empty(expected: &str, context: &Context) -> ReadError {
    ReadError::new(match context.options.range {
        Some(range) => {
            message!("found nothing in ", Setting::Range.text(range), ", expected {expected}")
        }
        None => message!("found an empty file, expected {expected}"),
    })
}
