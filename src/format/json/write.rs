//! The pieces of a line of JSON.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

pub(crate) fn array<T>(
    out: &mut dyn Write,
    items: impl IntoIterator<Item = T>,
    write: impl Fn(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.into_iter().enumerate() {
        out.write_all(if index > 0 { b", " } else { b"" })?;
        write(out, item)?;
    }
    out.write_all(b"]")
}

/// Buffers many small writes, and ends the line.
pub(crate) fn line(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    write(&mut out)?;
    writeln!(out)?;
    out.flush()
}

/// A JSON array of rationals in quotes.
pub(crate) fn quoted(out: &mut dyn Write, vector: &[impl Display]) -> io::Result<()> {
    array(out, vector, |out, number| write!(out, "\"{number}\""))
}
