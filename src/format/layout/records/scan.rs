//! Going through the rows under a header, and telling records from the words between them.

use super::header::Header;
use super::index::stray;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::number::lookalike::is_number;
use crate::format::row::{Kind, Lead, Row};
use crate::format::rows::Queue;
use crate::format::words::prose::{
    self, Summary, is_comment, is_data, is_value, may_be_value, opens_remark,
};
use crate::model::words::counted;

impl Header {
    /// Calls `each` on every record, and tells it which is the last.
    pub(super) fn for_each(
        &mut self,
        rows: &mut Queue,
        context: &mut Context,
        mut each: impl FnMut(&Header, &Row, bool, &mut Context) -> Result<()>,
    ) -> Result<()> {
        let (mut row, mut next) = (Row::default(), Row::default());
        if !self.next_record(rows, &mut row, None, context)? {
            return Err(ReadError::new("found only a header, expected rows of numbers under it"));
        }
        if !row.text.contains(char::is_numeric) {
            return Err(no_numbers(&row));
        }
        loop {
            self.admit(&mut row, context)?;
            let more = self.next_record(rows, &mut next, Some(row.place.row), context);
            each(self, &row, more == Ok(false), context)?;
            if !more? {
                return Ok(());
            }
            std::mem::swap(&mut row, &mut next);
        }
    }

    /// Passes over blank rows, comments, and words below the last record, which was in row `last`.
    fn next_record(
        &self,
        rows: &mut Queue,
        row: &mut Row,
        last: Option<usize>,
        context: &mut Context,
    ) -> Result<bool> {
        let mut footer = None;
        while rows.read(row)? {
            let numeric = |at: usize| row.bytes(at).last().is_some_and(u8::is_ascii_digit);
            let plain = numeric(self.columns[0])
                && numeric(self.columns[self.goods()])
                && (row.bytes(0).first().is_some_and(u8::is_ascii_digit) || !is_comment(row));
            if !plain {
                if row.is_blank() {
                    continue;
                }
                let comment = is_comment(row) && !self.has_id(row, context);
                if comment || self.is_footer(row, last.is_some_and(|last| row.place.row > last + 1))
                {
                    reject_if_cut_short(row)?;
                    if !comment {
                        footer.get_or_insert_with(|| no_numbers(row));
                        context.remark(row.place, &row.words());
                    } else {
                        context.warn_if_columns_left_out(row.place, &row.words());
                    }
                    continue;
                }
            }
            return footer.map_or(Ok(true), Err);
        }
        Ok(false)
    }

    /// How many of the columns with a role pass the test, if the cells of the row are moved `shift`
    /// columns to the right.
    fn tally(&self, row: &Row, shift: usize, test: impl Fn(&Row, usize) -> bool) -> usize {
        let cells = self.columns.iter().map(|column| column + shift);
        cells.filter(|&at| !row.cell(at).is_empty() && test(row, at)).count()
    }

    /// Whether the `#` of what looks like a comment starts the id of a record.
    fn has_id(&self, row: &Row, context: &mut Context) -> bool {
        let first = row.start();
        let numbers = |shift| self.tally(row, shift, |row, at| is_number(row.cell(at)));
        let whole = |shift| numbers(shift) == self.columns.len();
        if self.columns.iter().any(|column| *column <= first) {
            return false;
        }
        let text = quote(&row.words());
        if prose::is_plain_comment(row) {
            if whole(0) || row.spaced() && whole(1) {
                context.warn(row.place.error(format!(
                    "{text} is skipped as a comment; if the # is part of an id, take out the \
                     space after it"
                )));
            }
            return false;
        }
        let numbered = row.cell(first)[1..].starts_with(|c: char| c.is_ascii_digit());
        if whole(0) && !numbered {
            context.warn(
                row.place
                    .error(format!("{text} is read as data; a comment starts with # and a space")),
            );
        }
        whole(0) || numbered && numbers(0) > 0
    }

    /// Whether the row is words below the list, and cannot be a damaged record. `apart` says that a
    /// blank row comes before it.
    fn is_footer(&self, row: &Row, apart: bool) -> bool {
        let is_likely = |row: &Row, at| {
            may_be_value(row, at) && row.cell(at).split(' ').count() < 3
                || row.kind(at) == Kind::Unusable
        };
        let [filled, likely, values] =
            [|_: &Row, _| true, is_likely, is_value].map(|test| self.tally(row, 0, test));
        let first = row.cell(row.start());
        let captioned = first.contains(':') && !first.starts_with(|c: char| c.is_ascii_digit());
        let sentence = row.spaced() && row.cells.len() != self.known.len() && row.cells.len() > 2;
        !is_data(row)
            && 2 * values < self.columns.len()
            && (captioned || sentence || likely == 0 && (filled <= 1 || apart))
    }

    /// Lines the row up with the header. Refuses it if it has too few cells, or a number in a
    /// column with no name.
    fn admit(&mut self, row: &mut Row, context: &mut Context) -> Result<()> {
        let expected = self.known.len();
        if let Some(printed) = &self.printed
            && (row.cells.len() != expected
                || expected > self.columns.len() + usize::from(self.index.is_some()))
        {
            printed.align(row, self.index.is_some());
        }
        if self.sparse && row.spaced() && row.lead == Lead::Space {
            let blanks = expected.saturating_sub(row.cells.len());
            row.cells.splice(..0, std::iter::repeat_n(0..0, blanks));
            row.kinds = vec![Kind::MergedUp; blanks];
        }
        if let Some(index) = &mut self.index {
            index.admit(row, expected)?;
        }
        if !self.ignored.is_empty() {
            let with_number = self.ignored.extract_if(.., |(at, _)| is_number(row.cell(*at)));
            with_number.for_each(|(_, warning)| context.warn(warning));
        }
        let cells = row.cells.len();
        let unknown = |&at: &usize| self.known.get(at) != Some(&true) && !row.cell(at).is_empty();
        if let Some(column) =
            (0..cells).find(unknown).or((cells > self.width).then_some(self.width))
        {
            let words = |from| (from..cells).filter(unknown).all(|at| !may_be_value(row, at));
            let marked = column >= expected && opens_remark(row.cell(column));
            if !marked && (cells > self.width || !words(column)) {
                return Err(stray(row, column));
            } else if !marked {
                context.remark(row.place.cell(column), &row.words_in(column..cells));
            }
        }
        // With spaces between cells an empty one is invisible, and moves the rest along.
        if row.spaced() && cells < expected {
            let found = counted(cells, "cell");
            return Err(
                row.error(cells, format!("found {found}, expected {expected} as in the header"))
            );
        }
        Ok(())
    }

    /// How plainly some cell that holds no number calls the row a total.
    pub(super) fn summary(&self, row: &Row) -> Summary {
        let words = row.filled().take(100).filter(|&at| !row.bytes(at)[0].is_ascii_digit());
        words.map(|at| prose::summary(row.cell(at))).max().unwrap_or(Summary::No)
    }
}

fn no_numbers(row: &Row) -> ReadError {
    row.error(row.start(), format!("found {}, expected numbers", quote(&row.words())))
        .advise("if this row holds units or remarks, start it with # and a space")
}

/// Refuses the line with which R says that it has not printed all rows.
fn reject_if_cut_short(row: &Row) -> Result<()> {
    let words = row.words();
    let counted = |end: &str| {
        words.split_once(end).is_some_and(|(before, _)| before.ends_with(char::is_numeric))
    };
    match counted(" more row") && !row.text.is_ascii() || words.contains("max.print") {
        true => Err(row.place.error(format!("found {}, expected the whole list", quote(&words)))),
        false => Ok(()),
    }
}
