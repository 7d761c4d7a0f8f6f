//! Bids or offers as plain CSV, with their blanks.

use std::io::{self, Write};

use super::sheet::csv_text;
use crate::model::number::Number;

/// A bidder's name if there is a column for it, a value or a blank for each good, and the units.
pub(crate) type Line<'a> = (Option<&'a str>, Vec<Option<Number>>, i128);

/// The header is `before`, then the letter with each good's number, then `last`.
pub(crate) fn write_lines<'a>(
    out: &mut dyn Write,
    (before, letter, last): (&str, char, &str),
    goods: usize,
    lines: impl Iterator<Item = Line<'a>>,
) -> io::Result<()> {
    write!(out, "{before}")?;
    (1..=goods).try_for_each(|good| write!(out, "{letter}{good},"))?;
    writeln!(out, "{last}")?;
    for (name, values, units) in lines {
        name.map_or(Ok(()), |name| write!(out, "{},", csv_text(name)))?;
        for value in values {
            value.map_or(Ok(()), |value| write!(out, "{value}"))?;
            write!(out, ",")?;
        }
        writeln!(out, "{units}")?;
    }
    Ok(())
}
