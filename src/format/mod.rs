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

mod cells;
pub(crate) mod certificate;
mod context;
mod error;
mod json;
mod layout;
mod listed;
mod number;
mod options;
mod row;
mod rows;
mod scaling;
mod selection;
mod words;
mod write;

use std::io::{Read, Seek};

use num_rational::BigRational;

use crate::model::bid::Bid;
use crate::model::goods::bid::BidList;
use crate::model::goods::table::AnyTable;
use crate::model::limits::{LimitError, past_max_phi, room_for};
use crate::model::message::{Message, Setting, message};
use crate::model::table::Table;
use cells::source::{self, Source};
use context::Context;
use error::count;
use listed::Listed;
use number::Evaluator;
use words::names::{BIDS, LONG};

#[cfg(feature = "cli")]
pub(crate) use source::Input;

pub use certificate::*;
pub use context::Reading;
pub use error::{ReadError, UnknownChoice};
pub use options::{Decimal, Delimiter, Good, Labels, ReadOptions, Rounding};
pub use scaling::scaling_advice;
pub use selection::{CellRange, Columns};
pub use write::*;

/// Reads a triangle in two goods, as [`read_any_table`] does. Any other shape is an error.
pub fn read_table(
    input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Table>, ReadError> {
    read_any_table(input, options)?.then(|table| {
        let shape = table.shape();
        match (table, shape.caps()) {
            (AnyTable::Triangle(table), _) => Ok(table),
            (_, Some([a, b])) => Err(ReadError::new(message!(
                "found a rectangle with {shape}, expected a triangle; pass ",
                Setting::Phi.number(a.min(b)),
                " or less",
                match options.rectangle {
                    true => message!(", and no ", Setting::Rectangle, ","),
                    false => Message::default(),
                },
                " to take the values with x1 + x2 ≤ Φ"
            ))),
            (_, None) => Err(two_goods_only("a table", shape.goods())),
        }
    })
}

/// Reads a table of any shape: a grid or a long table, in text, a workbook or a bracket list.
///
/// Text is streamed, so a file takes no memory beyond its values. `input` needs no buffer. Bytes
/// in memory, or from a pipe, go in a [`Cursor`](std::io::Cursor).
pub fn read_any_table(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<AnyTable>, ReadError> {
    table_from(&mut input, options)
}

fn table_from(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<AnyTable>, ReadError> {
    if let Some(phi) = options.phi.filter(|phi| *phi > options.max_phi) {
        return Err(ReadError::new(past_max_phi(Setting::Phi.number(phi), options.max_phi)));
    }
    let mut context = Context::new(options);
    let mut source = Source::open(input, &mut context.notes)?;
    let mut table = cells::read(&mut source, &LONG, &mut context, layout::table)?;
    let shape = table.shape;
    if shape.phi() > options.max_phi {
        return Err(ReadError::new(past_max_phi(shape.to_string(), options.max_phi)));
    } else if !shape.is_triangle() && shape.count() > options.max_values {
        return Err(LimitError::Values { found: shape.count(), limit: options.max_values }.into());
    }
    if swaps(shape.goods(), options)? {
        table.transpose()?;
    }
    table.values.shrink_to_fit();
    context
        .finish(&mut table.values)?
        .then(|()| Ok(AnyTable::from_values(table.shape, table.values)?))
}

/// Reads bids in two goods, as [`read_any_bids`] does. Any other number of goods is an error.
///
/// [`Bids::new`](crate::Bids::new) then merges them and tests that some table has them.
pub fn read_bids(
    input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Vec<Bid>>, ReadError> {
    read_any_bids(input, options)?
        .then(|list| list.in_two_goods().ok_or_else(|| two_goods_only("bids", list.goods())))
}

/// Reads bids as they are listed: the columns w1, …, wn and supply, or product-mix JSON, whose
/// bidders are joined unless the options pick one.
pub fn read_any_bids(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<BidList>, ReadError> {
    let mut reading = bids_from(&mut input, options)?;
    if let bidders @ 2.. = reading.value.bidders.len() {
        reading.notes.push(format!("the bids of {bidders} bidders joined"));
    }
    reading.then(|list| Ok(BidList::from_parts(list.goods, list.weights, list.supplies)))
}

/// Reads one list of bids for each bidder of a product-mix file, the empty ones too.
///
/// Any other file has one bidder, and so has one from which the options pick.
pub fn read_bidders(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Vec<BidList>>, ReadError> {
    bids_from(&mut input, options)?.then(|Listed { goods, weights, supplies, bidders }| {
        let (mut weights, mut supplies) = (weights.into_iter(), supplies.into_iter());
        let list = |bids| {
            let weights = weights.by_ref().take(bids * goods).collect();
            BidList::from_parts(goods, weights, supplies.by_ref().take(bids).collect())
        };
        Ok(bidders.into_iter().map(list).collect())
    })
}

fn bids_from(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<Listed>, ReadError> {
    let mut context = Context::new(options);
    let mut source = Source::open(input, &mut context.notes)?;
    let object = source.object()?;
    let mut list =
        match object.filter(|text| text.contains("\"bidlists\"") || text.contains("\"goods\"")) {
            Some(text) => json::product_mix::read(&text, &mut context)?,
            None => cells::read(&mut source, &BIDS, &mut context, layout::bids)?,
        };
    if swaps(list.goods, options)? {
        list.weights.chunks_mut(2).for_each(<[_]>::reverse);
    }
    // Each weight is copied into a big rational, and those are merged.
    room_for(175 * list.weights.len() + context.numbers.evaluator.tally.bytes())?;
    context.finish(&mut list.weights)?.then(|()| Ok(list))
}

fn swaps(goods: usize, options: &ReadOptions) -> Result<bool, ReadError> {
    match options.transpose && goods != 2 {
        true => Err(ReadError::new(message!(
            "found ",
            count(goods, "good"),
            ", expected two for ",
            Setting::Transpose,
            " to swap"
        ))),
        false => Ok(options.transpose),
    }
}

fn two_goods_only(what: &str, goods: usize) -> ReadError {
    ReadError::new(format!(
        "found {what} in {}, but this works for two goods only",
        count(goods, "good")
    ))
}

/// Reads one number, such as `-3/4` or `1.5e-3`. Of the options only `max_digits` counts.
pub fn read_number(text: &str, options: &ReadOptions) -> Result<BigRational, ReadError> {
    let number = Evaluator::new(options.max_digits).plain(text.trim_matches(row::is_space));
    Ok(number.map_err(ReadError::new)?.to_rational())
}
