//! Writing tables of any shape.

use std::io::{self, Write};

use crate::model::goods::joined;
use crate::model::goods::table::{self as general, AnyTable};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;

/// The forms in which a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFormat {
    /// Comma-separated, one row for each x2 from 0, with x1 running across. It needs two goods. A
    /// rectangle has labels on both edges.
    Grid,
    /// The header `x1,…,xn,value`, then one point a line.
    Long,
    /// `{"rows": [["0","2","2"],["2","3"],["2"]]}` for a two-good triangle, and otherwise
    /// `[{"x1": 0, "x2": 0, "x3": 0, "value": "0"}, …]`.
    Json,
}

/// Writes a table, ending in a newline. `out` needs no buffer of its own.
pub fn write_table(out: &mut dyn Write, table: &Table, format: TableFormat) -> io::Result<()> {
    let mut text = Text { out, bytes: Vec::new() };
    text.push(match format {
        TableFormat::Grid => "",
        TableFormat::Long => "x1,x2,value\n",
        TableFormat::Json => "{\"rows\": [",
    });
    for (x2, row) in table.rows().enumerate() {
        progress::report("writing", x2, table.phi());
        match format {
            TableFormat::Grid => text.numbers(row, b",", "\n")?,
            TableFormat::Long => text.lines(&[x2], row)?,
            TableFormat::Json => {
                text.push("[\"");
                text.numbers(row, b"\",\"", if x2 < table.phi() { "\"]," } else { "\"]]}\n" })?;
            }
        }
        text.drain_past(CHUNK)?;
    }
    text.drain_past(0)
}

/// The same for any shape. A grid in other than two goods is an error of kind `InvalidInput`.
pub fn write_any_table(
    out: &mut dyn Write,
    table: &AnyTable,
    format: TableFormat,
) -> io::Result<()> {
    match table {
        AnyTable::Triangle(table) => write_table(out, table, format),
        AnyTable::Other(table) => write_other(Text { out, bytes: Vec::new() }, table, format),
    }
}

fn write_other(mut text: Text, table: &general::Table, format: TableFormat) -> io::Result<()> {
    let shape = table.shape();
    text.push(&match (format, shape.caps()) {
        (TableFormat::Grid, Some([a, _])) => format!("x2,{}\n", joined(0..=a, ",")),
        (TableFormat::Grid, None) => {
            let message = format!("found a table with {shape}, expected two goods for a grid");
            return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
        }
        (TableFormat::Long, _) => format!("x{},value\n", joined(1..=shape.goods(), ",x")),
        (TableFormat::Json, _) => "[".into(),
    });
    let mut opening = "{\"x1\": ";
    for (x, row) in table.rows("writing") {
        match format {
            TableFormat::Grid => {
                text.push(&format!("{},", x[1]));
                text.numbers(row, b",", "\n")?;
            }
            TableFormat::Long => text.lines(&x[1..], row)?,
            TableFormat::Json => {
                let rest =
                    (2..).zip(&x[1..]).map(|(good, units)| format!(", \"x{good}\": {units}"));
                let middle = rest.collect::<String>() + ", \"value\": \"";
                for (x1, value) in row.iter().enumerate() {
                    text.push(std::mem::replace(&mut opening, ", {\"x1\": "));
                    text.integer(x1);
                    text.push(&middle);
                    text.number(value)?;
                    text.push("\"}");
                }
            }
        }
        text.drain_past(CHUNK)?;
    }
    text.push(if format == TableFormat::Json { "]\n" } else { "" });
    text.drain_past(0)
}

/// The bytes that are gathered before they are passed on.
const CHUNK: usize = 1 << 16;

struct Text<'a> {
    out: &'a mut dyn Write,
    bytes: Vec<u8>,
}

impl Text<'_> {
    #[inline]
    fn push(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    #[inline]
    fn integer(&mut self, value: impl itoa::Integer) {
        self.push(itoa::Buffer::new().format(value));
    }

    #[inline]
    fn number(&mut self, value: &Number) -> io::Result<()> {
        let Some((num, den)) = value.to_small() else {
            // A row of long values may be too large to gather.
            write!(self.bytes, "{value}")?;
            return self.drain_past(CHUNK);
        };
        self.integer(num);
        if den > 1 {
            self.bytes.push(b'/');
            self.integer(den);
        }
        Ok(())
    }

    #[inline]
    fn numbers<const N: usize>(
        &mut self,
        row: &[Number],
        between: &[u8; N],
        end: &str,
    ) -> io::Result<()> {
        for (x1, value) in row.iter().enumerate() {
            if x1 > 0 {
                self.bytes.extend_from_slice(between);
            }
            self.number(value)?;
        }
        self.push(end);
        Ok(())
    }

    /// A row in the long form, given its x2, …, xn.
    fn lines(&mut self, rest: &[usize], row: &[Number]) -> io::Result<()> {
        let middle = rest
            .iter()
            .fold(",".to_string(), |text, units| text + itoa::Buffer::new().format(*units) + ",");
        for (x1, value) in row.iter().enumerate() {
            self.integer(x1);
            self.push(&middle);
            self.number(value)?;
            self.bytes.push(b'\n');
        }
        Ok(())
    }

    fn drain_past(&mut self, length: usize) -> io::Result<()> {
        if self.bytes.len() > length {
            self.out.write_all(&self.bytes)?;
            self.bytes.clear();
        }
        Ok(())
    }
}
