//! Reading and writing tables, bids and certificates.
//!
//! The readers tell a file's format from its contents and read every number exactly. A file with
//! two readings is refused, with a message that names the option that chooses. `docs/formats.md`
//! specifies the formats, and `docs/reading.md` the variations that are accepted.
//!
//! ```
//! use std::io::Cursor;
//! use assignval::format::{ReadOptions, read_table};
//!
//! let reading = read_table(Cursor::new("0;1,5\n2,25\n"), &ReadOptions::default())?;
//! assert_eq!(reading.value.to_string(), "0,3/2\n9/4\n");
//! assert_eq!(reading.notes, ["semicolon-separated", "decimal commas"]);
//! # Ok::<(), assignval::format::ReadError>(())
//! ```

mod bids;
pub(crate) mod certificate;
mod error;
mod grid;
mod header;
mod json;
mod long;
mod number;
mod options;
mod prose;
mod row;
mod source;
mod table;
mod text;
mod workbook;
mod write;

use std::io::{Read, Seek};

use num_rational::BigRational;

use crate::model::bid::Bid;
use crate::model::number::Number;
use crate::model::table::Table;
use number::{Evaluator, Numbers};
use source::{Container, Source};
use table::Triangle;

#[cfg(feature = "cli")]
pub(crate) use {error::past_max_phi, source::Input};

pub use certificate::*;
pub use error::ReadError;
pub use options::{Decimal, Delimiter, Labels, ReadOptions, Rounding, UnknownChoice};
pub use write::*;

/// What a file holds, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading<T> {
    /// The table or the bids.
    pub value: T,
    /// A phrase for each way in which the reading was not the default, such as `decimal commas`.
    pub notes: Vec<String>,
    /// A sentence saying that rounding changed values, if it did.
    pub changed: Option<String>,
    /// Some value is a decimal of 15 or more digits, as floating-point output is, and none was
    /// changed by rounding.
    pub long_decimals: bool,
}

/// Reads a table: a grid or a long table, in text or in a workbook, or JSON.
///
/// Text is streamed, so a file takes no memory beyond its values. `input` needs no buffer. Bytes
/// in memory, or from a pipe, go in a [`Cursor`](std::io::Cursor).
pub fn read_table(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Table>, ReadError> {
    table_from(&mut input, options)
}

fn table_from(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<Table>, ReadError> {
    if let Some(phi) = options.phi.filter(|phi| *phi > options.max_phi) {
        return Err(ReadError::new(error::past_max_phi(format!("--phi {phi}"), options.max_phi)));
    }
    let mut context = Context::new(options);
    let mut source = Source::open(input, &mut context.notes)?;
    let mut triangle = match source.container {
        Container::Text => text::read(&mut source, &mut context, table::read)?,
        Container::Json => json::table::read(&mut source, &mut context)?,
        Container::Workbook => workbook::read(&mut source, &mut context, table::read)?,
    };
    if options.transpose {
        triangle.transpose();
    }
    triangle.values.shrink_to_fit();
    let reading = context.finish(&mut triangle.values)?;
    Ok(reading.of(Table::from_values(triangle.phi, triangle.values)?))
}

/// Reads bids as they are listed: the columns w1, w2 and supply, or product-mix JSON.
///
/// [`Bids::new`](crate::Bids::new) then merges them and tests that some table has them.
pub fn read_bids(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Vec<Bid>>, ReadError> {
    let mut context = Context::new(options);
    let mut source = Source::open(&mut input, &mut context.notes)?;
    let mut list = match source.container {
        Container::Text => text::read(&mut source, &mut context, bids::read)?,
        Container::Json => json::product_mix::read(&source.whole_text()?, &mut context)?,
        Container::Workbook => workbook::read(&mut source, &mut context, bids::read)?,
    };
    if options.transpose {
        list.weights.iter_mut().for_each(|weights| weights.reverse());
    }
    let reading = context.finish(list.weights.as_flattened_mut())?;
    let bids = list.weights.iter().zip(list.supplies);
    Ok(reading.of(bids.map(|(weights, supply)| Bid::at(weights, supply)).collect()))
}

/// Reads one number, such as `-3/4` or `1.5e-3`. Of the options only `max_digits` counts.
pub fn read_number(text: &str, options: &ReadOptions) -> Result<BigRational, ReadError> {
    let number = Evaluator::new(options.max_digits).plain(text.trim_matches(row::is_space));
    Ok(number.map_err(ReadError::new)?.to_rational())
}

/// What is known about one file while it is read.
struct Context<'a> {
    options: &'a ReadOptions,
    numbers: Numbers,
    notes: Vec<String>,
}

impl Context<'_> {
    fn new(options: &ReadOptions) -> Context<'_> {
        Context { options, numbers: Numbers::new(options), notes: Vec::new() }
    }

    /// Settles the decimal mark, and rounds the values.
    fn finish(mut self, values: &mut [Number]) -> Result<Reading<()>, ReadError> {
        self.numbers.finish(&mut self.notes)?;
        if self.options.transpose {
            self.notes.push("the goods swapped".into());
        }
        let changed = number::round(values, self.options)?;
        let long_decimals = self.numbers.evaluator.long_decimals && changed.is_none();
        Ok(Reading { value: (), notes: self.notes, changed, long_decimals })
    }
}

impl Reading<()> {
    fn of<T>(self, value: T) -> Reading<T> {
        let Reading { notes, changed, long_decimals, .. } = self;
        Reading { value, notes, changed, long_decimals }
    }
}
