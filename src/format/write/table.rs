//! Writing tables.

use std::io::{self, Write};

use crate::model::domain::DomainKind;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::words::joined;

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
///
/// A grid in other than two goods is an error of kind `InvalidInput`.
pub(crate) fn write(out: &mut dyn Write, table: &Table, format: TableFormat) -> io::Result<()> {
    use DomainKind::{Rectangle, Triangle};
    use TableFormat::{Grid, Json, Long};

    let (domain, mut text) = (table.domain(), Text { out, bytes: Vec::new() });
    let form = (format, domain.kind());
    let (start, end) = match form {
        (Grid, Triangle) => (String::new(), ""),
        (Grid, Rectangle) => (format!("x2,{}\n", joined(0..=domain.caps()[0], ",")), ""),
        (Grid, _) => {
            let message = format!("found a table with {domain}, expected two goods for a grid");
            return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
        }
        (Long, _) => (format!("x{},value\n", joined(1..=domain.goods(), ",x")), ""),
        (Json, Triangle) => ("{\"rows\": [".into(), "]}\n"),
        (Json, _) => ("[".into(), "]\n"),
    };
    text.push(&start);
    let mut opening = "{\"x1\": ";
    for (x, row) in table.rows("writing") {
        match form {
            (Grid, Triangle) => text.numbers(row, b",", "\n")?,
            (Grid, _) => {
                text.push(&format!("{},", x[1]));
                text.numbers(row, b",", "\n")?;
            }
            (Long, _) => text.lines(&x[1..], row)?,
            (Json, Triangle) => {
                text.push(if x[1] == 0 { "[\"" } else { ",[\"" });
                text.numbers(row, b"\",\"", "\"]")?;
            }
            (Json, _) => {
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
    text.push(end);
    text.drain_past(0)
}

/// The bytes that are gathered before they are passed on.
const CHUNK: usize = 1 << 16;

/// Gathers text and passes it on in large pieces, which is quicker than many small writes.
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
