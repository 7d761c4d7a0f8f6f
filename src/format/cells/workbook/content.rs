//! Whether a sheet could be the one that is wanted, from a look at its rows.

use crate::format::error::Result;
use crate::format::options::ReadOptions;
use crate::format::row::Row;
use crate::format::rows::Rows;
use crate::format::words::header::{BIDS, HeaderKind, LONG};
use crate::format::words::prose::{is_content, is_data, may_be_value, tally};

/// How much a sheet looks like data, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Content {
    /// Nothing, or notes.
    Words,
    /// A header with nothing under it, or several numbers in a row that is mostly words.
    Traces,
    /// Rows of numbers, or of cells that should be numbers, such as formulas with no result.
    Data,
}

impl Content {
    pub fn of(rows: &mut dyn Rows, wanted: &HeaderKind, options: &ReadOptions) -> Result<Content> {
        let (mut content, mut row) = (Content::Words, Row::default());
        let (mut headed, mut of_other_kind) = (false, false);
        while rows.read(&mut row)? {
            if !is_content(&row) {
                continue;
            }
            let (cells, values) = tally(&row, may_be_value);
            if is_data(&row) || values > 1 && (headed || values == cells) {
                return Ok(Content::Data);
            }
            headed |= wanted.goods_in(&row, options) > 0;
            of_other_kind |= [&LONG, &BIDS].iter().any(|names| names.goods_in(&row, options) > 0);
            if headed || values > 2 && !of_other_kind {
                content = Content::Traces;
            }
        }
        Ok(content)
    }
}
