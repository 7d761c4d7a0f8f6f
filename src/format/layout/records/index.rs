//! Row names that the header has no cell for, as R writes them and data frames print them.
//!
//! A row that is one cell too long could also have an unquoted decimal comma, or a last column
//! with no name. So unless the file shows which, the first cells must turn out to be row numbers.

use std::collections::HashSet;

use super::printed::Printed;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result};
use crate::format::options::{Delimiter, Labels, ReadOptions};
use crate::format::row::{Lead, Row};
use crate::format::words::prose::{is_value, may_be_value};
use crate::model::message::{Setting, message};

pub(super) enum Index {
    Sure,
    Presumed {
        /// The first row numbers.
        seen: HashSet<u64>,
        /// The error to report if the first cells turn out not to be row numbers.
        error: ReadError,
        quoted: bool,
        delimiter: Option<Delimiter>,
    },
}

const MOST_SEEN: usize = 100_000;

impl Index {
    /// The index of the rows under `header`, which has this many names, from the first of them.
    pub fn of(
        header: &Row,
        names: usize,
        columns: &[usize],
        first: &Row,
        printed: Option<&Printed>,
        options: &ReadOptions,
    ) -> Option<Index> {
        if let Some(indexed) = printed.and_then(|printed| printed.shows_index(first)) {
            return indexed.then_some(Index::Sure);
        }
        let has_role = |at: usize| columns.contains(&at);
        let start = header.filled().next().filter(|_| !header.spaced()).unwrap_or(0);
        let shifts = columns.iter().all(|column| is_value(first, column + 1));
        if first.end() != names + 1 || start > first.start() || options.labels == Some(Labels::No) {
            return None;
        }
        let is_name =
            !may_be_value(first, start) && (has_role(start) || !may_be_value(first, start + 1));
        let is_number = first.cell(start).parse::<u64>().is_ok();
        let indented = header.spaced() && header.lead == Lead::Space;
        let is_printed = first.cell(0).starts_with('[') || first.cell(0).ends_with(':');
        if options.labels.is_some() || shifts && (is_name || indented && is_number || is_printed) {
            return Some(Index::Sure);
        }
        (shifts && is_number && start == 0).then(|| Index::Presumed {
            seen: HashSet::new(),
            error: stray(first, names)
                .offer("if each row starts with its name", Setting::Labels.text(Labels::Rows)),
            quoted: header.lead == Lead::Quote && first.lead == Lead::Quote,
            delimiter: first.delimiter,
        })
    }

    /// Checks that the row starts with a new row number, and has at least this many cells.
    pub fn admit(&mut self, row: &Row, cells: usize) -> Result<()> {
        match self {
            Index::Presumed { seen, error, .. } if seen.len() < MOST_SEEN => {
                let is_new = row.cell(0).parse().is_ok_and(|number| seen.insert(number));
                if is_new && row.cells.len() >= cells { Ok(()) } else { Err(error.clone()) }
            }
            _ => Ok(()),
        }
    }

    /// Warns of a doubtful index in a bid list, or refuses it. A long table needs no such check,
    /// since its points would not fill a table if its columns were shifted.
    pub fn confirm(&self, context: &mut Context) -> Result<()> {
        let Index::Presumed { seen, error, quoted: false, delimiter } = self else { return Ok(()) };
        let span = seen.iter().min().zip(seen.iter().max());
        let counts =
            span.is_some_and(|(least, most)| *least <= 1 && most - least < seen.len() as u64);
        match (seen.len() > 1, counts, *delimiter == Some(Delimiter::Comma)) {
            (true, true, false) => {}
            (true, true, true) | (true, false, false) if delimiter.is_some() => {
                context.warn(message!(
                    "the header is one name short, so the first column is taken for row numbers; ",
                    Setting::Labels.text(Labels::Rows),
                    " confirms that, and ",
                    Setting::Range,
                    " can leave out the last column instead"
                ))
            }
            _ => return Err(error.clone()),
        }
        Ok(())
    }
}

pub(super) fn stray(row: &Row, column: usize) -> ReadError {
    let advice = match row.delimiter {
        Some(Delimiter::Space) => "a name with a space in it needs quotes".into(),
        Some(Delimiter::Comma) => "a number with a comma in it needs quotes".into(),
        _ => message!(Setting::Range, " can leave it out"),
    };
    row.error(
        column,
        "found a cell that no name in the header stands over, expected the row to end",
    )
    .advise(advice)
}
