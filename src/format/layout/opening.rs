//! The rows above the data.

use super::prose::{is_comment, is_content, is_data, is_plain_comment, is_value, tally};
use super::records::names::Names;
use crate::format::ReadOptions;
use crate::format::error::{Result, quote};
use crate::format::row::{Lead, Row};
use crate::format::rows::{MOST_HELD, Queue};

pub(super) struct Opening {
    /// Titles, headers and comments, in order.
    pub above: Vec<Row>,
}

impl Opening {
    /// Takes the rows up to the first row of data, or through one that is surely a header.
    pub fn read(rows: &mut Queue, names: &Names, options: &ReadOptions) -> Result<Opening> {
        let (mut above, mut row) = (Vec::new(), Row::default());
        // The goods in the last row that may be a header.
        let mut named = 0;
        while rows.read(&mut row)? {
            if row.is_blank() && row.remark.is_empty() {
                continue;
            }
            let (goods, comment) = (names.goods_in(&row, options), !is_content(&row));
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
            if goods > 1 && !comment && !row.spaced() {
                break;
            }
        }
        Ok(Opening { above })
    }

    /// The place in `above` of the last header for at least this many goods.
    pub fn header(
        &self,
        names: &Names,
        least: usize,
        rows: &mut Queue,
        options: &ReadOptions,
    ) -> Result<Option<usize>> {
        let cells = rows.peek(0, |row| !row.is_blank())?.map_or(0, |row| row.end());
        Ok(self.above.iter().rposition(|row| {
            let (goods, words) = (names.goods_in(row, options), Names::of(row).len());
            let printed = row.lead != Lead::Plain && !is_comment(row);
            let sentence = row.spaced() || is_comment(row);
            goods >= least
                && (!sentence || words == goods + 1 || goods > 1 && (printed || words == cells))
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

/// Says which rows were passed over as titles.
pub(super) fn note_titles(above: &[Row], notes: &mut Vec<String>) {
    let titles: Vec<&Row> = above.iter().filter(|row| is_content(row)).collect();
    match titles[..] {
        [] => {}
        [title] => {
            notes.push(format!("{} skipped as a title, {}", title.place, quote(&title.words())))
        }
        [first, .., last] => {
            notes.push(format!("{} to {} skipped as titles", first.place, last.place))
        }
    }
}
