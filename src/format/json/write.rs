//! The pieces of a line of JSON.

use std::fmt::{Display, Formatter};
use std::io::{self, BufWriter, Write};

use crate::model::words::{Displayed, write_list};

/// Displays as a JSON array. Each item must display as JSON, and is made only when it is written.
pub(crate) fn array(items: impl IntoIterator<Item: Display> + Clone) -> impl Display {
    Displayed(move |out: &mut Formatter<'_>| write_list(out, items.clone(), ", "))
}

/// A JSON array of rationals in quotes.
pub(crate) fn quoted(vector: &[impl Display]) -> impl Display {
    array(vector.iter().map(|number| format!("\"{number}\"")))
}

/// Writes the text and ends the line. `out` needs no buffer of its own.
pub(crate) fn line(out: &mut dyn Write, text: impl Display) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    writeln!(out, "{text}")?;
    out.flush()
}
