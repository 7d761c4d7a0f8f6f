//! Reading and writing the earlier types.

use std::borrow::Borrow;
use std::io::{self, Read, Seek, Write};

use num_rational::BigRational;

use super::any_bids;
use super::any_certificate::AnyCertificate;
use super::any_table::AnyTable;
use super::bids::Bids;
use super::demand::{Demand, DemandSet};
use super::evidence::Certificate;
use super::triangle::TableError;
use crate::format::json::node::Object;
use crate::format::listed::BidFileKind;
use crate::format::stream_cells;
use crate::format::write::{answers, solver, table};
use crate::format::{
    InexactWeight, ReadError, ReadOptions, Reading, TableFormat, any_product_mix, certificate,
    read, read_any_bids,
};
use crate::model::bid::BidList;
use crate::model::certificate::Version;
use crate::model::claim::Claim;
use crate::model::domain::DomainKind;
use crate::model::fit::FitCertificate;
use crate::model::message::{Message, Setting, message};
use crate::model::progress;
use crate::model::triangle::Triangle as Table;
use crate::model::triangle::bid::TwoGoodBid as Bid;
use crate::model::triangle::cell::Cell;
use crate::model::words::counted;
use crate::verify::validity::Validity;

impl From<TableError> for ReadError {
    fn from(error: TableError) -> ReadError {
        ReadError::new(error.to_string())
    }
}

/// Reads a triangle in two goods, as [`read_any_table`] does. Any other shape is an error.
///
/// ```
/// use std::io::Cursor;
/// use assignval::format::{ReadOptions, read_table};
///
/// let reading = read_table(Cursor::new("0;1,5\n2,25\n"), &ReadOptions::default())?;
/// assert_eq!(reading.value.to_string(), "0,3/2\n9/4\n");
/// assert_eq!(reading.notes, ["semicolon-separated", "decimal commas"]);
/// # Ok::<(), assignval::format::ReadError>(())
/// ```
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

/// Reads a simplex or a rectangle: a grid or a long table, in text, a workbook or a bracket list.
///
/// Text is streamed, so a file takes no memory beyond its values. `input` needs no buffer. Bytes
/// in memory, or from a pipe, go in a [`Cursor`](std::io::Cursor).
pub fn read_any_table(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<AnyTable>, ReadError> {
    read::table(&mut input, options)?.then(|table| match table.domain().kind() {
        DomainKind::Box => Err(ReadError::new(format!(
            "found a table with {}, expected a simplex or a rectangle; assignval::ops reads boxes",
            table.domain()
        ))),
        _ => Ok(AnyTable::of(table)),
    })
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

fn two_goods_only(what: &str, goods: usize) -> ReadError {
    ReadError::new(format!(
        "found {what} in {}, but this works for two goods only",
        counted(goods, "good")
    ))
}

/// Reads a certificate, which may still be wrong: that is for [`verify`](crate::verify()) to say.
///
/// An unknown version, an unknown or repeated key and a value of the wrong type are errors. Of the
/// options only `max_digits` counts, with room for any certificate of a table within it.
pub fn read_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Certificate, ReadError> {
    let text = certificate::text_of(&mut input)?;
    let keys = keys_of_format(&text, &Version::One.to_string())?;
    Ok(Certificate::of(&certificate::verdict::read(Version::One, keys, options)?))
}

/// Reads the certificate of a fit to a triangle, which may still be wrong: that is for
/// [`verify_fit`](crate::fit::verify_fit) to say. It is as strict as [`read_certificate`].
pub fn read_fit_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<FitCertificate, ReadError> {
    let text = certificate::text_of(&mut input)?;
    certificate::fit::read(keys_of_format(&text, certificate::fit::VERSION)?, options)
}

/// The other keys of a certificate whose `format` must be this version.
fn keys_of_format<'a>(text: &'a str, version: &str) -> Result<Object<'a>, ReadError> {
    let (format, object) = certificate::open(text)?;
    if format.string("a version in quotes")? != version {
        return Err(format.expected(format!("the format version \"{version}\"")));
    }
    Ok(object)
}

/// Reads a certificate in any of the formats `assignval/1`, `assignval/2` and `assignval-fit/1`.
/// [`goods::verify`](crate::goods::verify()) judges it.
///
/// A vector that does not have one entry for each of the certificate's goods is an error too.
pub fn read_any_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<AnyCertificate, ReadError> {
    match certificate::read(&mut input, options)? {
        Claim::Verdict(it) if it.version != Version::Three => Ok(AnyCertificate::of(&it)),
        Claim::Fit(it) => Ok(AnyCertificate::Fit(it)),
        _ => Err(ReadError::new("found a later format of certificate; assignval::ops reads it")),
    }
}

/// Writes a certificate as one line of JSON.
pub fn write_certificate(out: &mut dyn Write, certificate: &Certificate) -> io::Result<()> {
    certificate::write(out, &Claim::Verdict(certificate.inside()))
}

/// Writes the certificate of a fit to a triangle as one line of JSON.
pub fn write_fit_certificate(out: &mut dyn Write, certificate: &FitCertificate) -> io::Result<()> {
    certificate::write(out, &Claim::Fit(certificate.clone().into()))
}

/// Writes a certificate of any version as one line of JSON.
pub fn write_any_certificate(out: &mut dyn Write, certificate: &AnyCertificate) -> io::Result<()> {
    let goods = if let AnyCertificate::Other(it) = certificate { it.goods.max(1) } else { 2 };
    let claim = certificate.inside(goods);
    certificate::write(out, &claim.map_err(|it| io::Error::new(io::ErrorKind::InvalidInput, it))?)
}

/// Writes a table, ending in a newline. `out` needs no buffer of its own.
pub fn write_table(out: &mut dyn Write, table: &Table, format: TableFormat) -> io::Result<()> {
    table::write(out, table.table(), format)
}

/// The same for any shape. A grid in other than two goods is an error of kind `InvalidInput`.
pub fn write_any_table(
    out: &mut dyn Write,
    table: &AnyTable,
    format: TableFormat,
) -> io::Result<()> {
    table::write(out, table.inside(), format)
}

/// Writes a demand set and its utility as one line of JSON.
pub fn write_demand(out: &mut dyn Write, demand: &Demand) -> io::Result<()> {
    let (bounds, points) = match &demand.set {
        DemandSet::Bounds(bounds) => (Some(*bounds), &[][..]),
        DemandSet::Points(points) => (None, &points[..]),
    };
    let points = points.iter().map(|&(x1, x2)| vec![x1 as i128, x2 as i128]);
    answers::write_demand(out, &demand.utility, bounds, points)
}

/// The same in any number of goods. In other than two, the set is always given by its points.
pub fn write_any_demand(out: &mut dyn Write, demand: &any_bids::Demand) -> io::Result<()> {
    answers::write_demand(out, demand.utility(), demand.inside.bounds(), demand.points())
}

/// The bids as one bidder's product-mix JSON, ending in a newline. `supply` is the auctioneer's.
pub fn product_mix(bids: &Bids, supply: [u64; 2]) -> Result<String, InexactWeight> {
    Ok(any_product_mix(&bids.as_slice().into(), |good| supply[good - 1])?.to_string())
}

/// Writes cells as one line of JSON, in the order given.
pub fn write_cells(out: &mut dyn Write, cells: &[Cell]) -> io::Result<()> {
    let reported = |(index, cell)| {
        progress::report("writing", index, cells.len());
        cell
    };
    stream_cells(out, cells.iter().enumerate().map(reported))
}

/// A warning that says by what to multiply these weights, unless they are all integers.
///
/// The solver of E. Lock's `product-mix` assumes integers, and can be wrong without them.
pub fn scaling_advice(weights: impl IntoIterator<Item: Borrow<BigRational>>) -> Option<String> {
    solver::advice_to_scale(&solver::common_denominator(weights))
}

/// Writes whether a list of bids is valid, and if not where it fails, as one line of JSON.
pub fn write_validity(out: &mut dyn Write, validity: &Validity) -> io::Result<()> {
    answers::write_bidder_validity(out, validity, None)
}

/// Reads one list of bids for each bidder: each name in a column `bidder`, or each list of
/// product-mix JSON, the empty ones too.
///
/// Any other file has one bidder, and so has one from which the options pick.
pub fn read_bidders(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Vec<BidList>>, ReadError> {
    read::bid_file(&mut input, options, BidFileKind::Bids)?
        .then(|list| Ok(list.bidders.iter().map(|bidder| list.list_of(bidder)).collect()))
}
