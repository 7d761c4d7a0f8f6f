//! Delimited text, read one row at a time.

mod dialect;
mod lines;
mod split;

use super::error::Result;
use super::prose::is_data;
use super::row::{Origin, Row, Rows};
use super::source::Source;
use super::{Context, Delimiter};
use crate::model::progress;
use lines::Lines;
use split::Splitter;

/// The most lines that one row may span through line ends in quotes.
const MOST_LINES: usize = 100;

struct Text<'a> {
    lines: Lines<'a>,
    splitter: Splitter,
    size: usize,
    /// `lines.done` at the last progress report.
    reported: usize,
}

/// Hands the rows of a text to `read`.
pub(super) fn read<T>(
    source: &mut Source,
    context: &mut Context,
    read: impl FnOnce(&mut dyn Rows, &mut Context) -> Result<T>,
) -> Result<T> {
    let delimiter = match context.options.delimiter {
        Some(delimiter) => delimiter,
        None => dialect::detect(Lines::new(source.text()?))?,
    };
    match delimiter {
        Delimiter::Comma => context.numbers.presume_point(),
        _ => context.notes.push(format!("{delimiter}-separated")),
    }
    let (size, splitter) = (source.size, Splitter::new(delimiter));
    let mut text = Text { lines: Lines::new(source.text()?), splitter, size, reported: 0 };
    let value = read(&mut text, context)?;
    if text.lines.legacy {
        context.notes.push("Windows-1252 text".into());
    }
    Ok(value)
}

impl Rows for Text<'_> {
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        row.reset(Origin::Text, self.lines.number + 1);
        if !self.lines.append_to(&mut row.text)? {
            return Ok(false);
        }
        if self.lines.done > self.reported + 4096 {
            self.reported = self.lines.done;
            progress::report("reading", self.reported.min(self.size), self.size);
        }
        // Neither a declared delimiter nor a Markdown code fence is a row.
        if row.text.starts_with("```") || dialect::declared(&row.text).is_some() {
            row.text.clear();
        }
        while !self.splitter.split(row) {
            self.continue_quote(row)?;
        }
        Ok(true)
    }

    fn room(&self) -> usize {
        self.size / 2 + 1
    }
}

impl Text<'_> {
    /// Adds the next line to a cell in quotes, unless a stray quote would thereby hide data.
    fn continue_quote(&mut self, row: &mut Row) -> Result<()> {
        let mut next = Row::default();
        let more = self.lines.append_to(&mut next.text)?;
        row.text.extend(["\n", &next.text]);
        next.text.retain(|c| c != '"');
        self.splitter.split(&mut next);
        if !more
            || next.end() > 1 && is_data(&next)
            || self.lines.number >= row.place.row + MOST_LINES
        {
            return Err(
                row.error(row.cells.len(), "found an opening quote, expected a closing one")
            );
        }
        Ok(())
    }
}
