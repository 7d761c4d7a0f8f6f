//! Text, read one row at a time: delimited, or a Markdown or LaTeX table.

mod dialect;
mod latex;
pub(crate) mod lines;
mod markup;
mod split;

use super::source::Source;
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::options::Delimiter;
use crate::format::row::{Origin, Row};
use crate::format::rows::Rows;
use crate::format::words::prose::is_data;
use dialect::Dialect;
use latex::Latex;
use lines::Lines;
use markup::Markup;
use split::Splitter;

/// The most lines that one row may span through line ends in quotes.
const MOST_LINES: usize = 100;

/// The rows of a text in which a delimiter separates the cells.
struct Text<'a, 'b> {
    lines: &'a mut Lines<'b>,
    splitter: Splitter,
}

/// Hands the rows of a text to `read`.
pub(crate) fn read<T>(
    source: &mut Source,
    context: &mut Context,
    read: impl FnOnce(&mut dyn Rows, &mut Context) -> Result<T>,
) -> Result<T> {
    let (options, size) = (context.options, source.size);
    let dialect = match options.delimiter {
        Some(delimiter) => Dialect::Delimited(delimiter),
        None => dialect::detect(Lines::new(source.text()?, size, options), options)?,
    };
    match dialect {
        Dialect::Delimited(Delimiter::Comma) => context.numbers.presume_point(),
        Dialect::Delimited(delimiter) => context.notes.push(format!("{delimiter}-separated")),
        Dialect::Markdown => context.notes.push("a Markdown table".into()),
        Dialect::Latex { .. } => context.notes.push("a LaTeX table".into()),
    }
    let lines = &mut Lines::new(source.text()?, size, options);
    let value = match dialect {
        Dialect::Delimited(delimiter) => {
            read(&mut Text { lines, splitter: Splitter::new(delimiter) }, context)
        }
        Dialect::Markdown => read(&mut Markup::new(lines, None), context),
        Dialect::Latex { enclosed } => {
            read(&mut Markup::new(lines, Some(Latex::new(enclosed))), context)
        }
    }?;
    if lines.legacy {
        context.notes.push("Windows-1252 text".into());
    }
    Ok(value)
}

impl Rows for Text<'_, '_> {
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        row.reset(Origin::Text, 0);
        if !self.lines.append_to(&mut row.text)? {
            return Ok(false);
        }
        row.place.row = self.lines.number;
        // A line such as `sep=;`, a Markdown code fence and a drawn line all count as blank rows.
        let line = &row.text;
        if !line.as_bytes().first().is_some_and(u8::is_ascii_digit)
            && (line.starts_with("```")
                || dialect::declared(line).is_some()
                || split::is_rule(line))
        {
            row.text.clear();
        }
        while !self.splitter.split(row) {
            self.continue_quote(row)?;
        }
        Ok(true)
    }

    fn room(&self) -> usize {
        self.lines.size / 2 + 1
    }
}

impl Text<'_, '_> {
    /// Adds the next line to a cell in quotes, unless a stray quote would thereby hide data.
    fn continue_quote(&mut self, row: &mut Row) -> Result<()> {
        let mut next = Row::default();
        let more = self.lines.append_to(&mut next.text)?;
        row.text.extend(["\n", &next.text]);
        next.text.retain(|c| c != '"');
        self.splitter.split(&mut next);
        let hides_data = next.end() > 1 && is_data(&next);
        if !more || hides_data || self.lines.number >= row.place.row + MOST_LINES {
            let cause = "found an opening quote, expected a closing one";
            return Err(row.error(row.cells.len(), cause));
        }
        Ok(())
    }
}
