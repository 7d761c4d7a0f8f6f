//! Files, text and numbers on their way in.

use std::fs::File;
use std::io::Cursor;
use std::path::PathBuf;

use assignval::ops::{self, Error, ReadOptions, Report, Source};
use assignval::{BigInt, BigRational};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::auction::{Pairs, pairs};
use crate::clearing::{Bidders, Offers};
use crate::decide::Certificate;
use crate::error::{raised, unusable};
use crate::options::Options;
use crate::partial::PartialTable;
use crate::table::Table;
use crate::work::{operate, run};

#[derive(FromPyObject)]
pub enum Content {
    Bytes(PyBackedBytes),
    Path(PathBuf),
}

/// What `reader` makes of the content, and its warnings.
fn read<T: Send + 'static>(
    py: Python,
    content: Content,
    options: Options,
    reader: fn(Source, &ReadOptions) -> Result<Report<T>, Error>,
) -> PyResult<(T, Vec<String>)> {
    let (value, said) = operate(py, move || {
        let source = match content {
            Content::Bytes(bytes) => Source::new(Cursor::new(bytes)),
            Content::Path(path) => Source::new(File::open(path)?),
        };
        reader(source, &options.read)
    })?;
    Ok((value, said.reading))
}

#[pyfunction]
pub fn read_table(
    py: Python,
    content: Content,
    options: Options,
) -> PyResult<(Table, Vec<String>)> {
    let (table, warnings) = read(py, content, options, ops::read_table)?;
    Ok((Table::new(table), warnings))
}

#[pyfunction]
pub fn read_partial(
    py: Python,
    content: Content,
    options: Options,
) -> PyResult<(PartialTable, Vec<String>)> {
    let (table, warnings) = read(py, content, options, ops::read_partial)?;
    Ok((PartialTable(table.into()), warnings))
}

#[pyfunction]
pub fn read_bids(py: Python, content: Content, options: Options) -> PyResult<(Pairs, Vec<String>)> {
    let (bids, warnings) = read(py, content, options, ops::read_bids)?;
    Ok((pairs(bids.value()), warnings))
}

#[pyfunction]
pub fn read_bidders(
    py: Python,
    content: Content,
    options: Options,
) -> PyResult<(Bidders, Vec<String>)> {
    let (bidders, warnings) = read(py, content, options, ops::read_bidders)?;
    Ok((Bidders(bidders.into()), warnings))
}

#[pyfunction]
pub fn read_offers(
    py: Python,
    content: Content,
    options: Options,
) -> PyResult<(Offers, Vec<String>)> {
    let reader =
        |source: Source, read: &ReadOptions| ops::read_offers(source, &read.clone().for_offers());
    let (offers, warnings) = read(py, content, options, reader)?;
    Ok((Offers(offers), warnings))
}

#[pyfunction]
pub fn read_certificate(py: Python, content: Content, options: Options) -> PyResult<Certificate> {
    Ok(Certificate(read(py, content, options, ops::read_certificate)?.0))
}

/// The triangle in a square of (Φ + 1)² integers, each of 8 bytes with the least first.
#[pyfunction]
pub fn table_of_integers(
    py: Python,
    square: PyBackedBytes,
    phi: usize,
    options: Options,
) -> PyResult<Table> {
    let tabulate = move || {
        let (values, _) = square.as_chunks();
        let value = |x: &[usize]| i64::from_le_bytes(values[x[1] * (phi + 1) + x[0]]);
        ops::tabulate(ops::domain(2, phi, None)?, &options.limits, value)
    };
    run(py, tabulate)?.map(Table::new).map_err(raised)
}

#[pyfunction]
pub fn number(text: &str, options: &Options) -> PyResult<BigRational> {
    ops::read_number(text, &options.read).map_err(raised)
}

/// The text of a fraction, which Python refuses to write beyond a few thousand digits.
#[pyfunction]
pub fn spell(
    py: Python,
    numerator: BigInt,
    denominator: BigInt,
    options: &Options,
) -> PyResult<String> {
    let (bits, limit) = (numerator.bits().max(denominator.bits()), options.read.max_digits);
    // A digit is less than 4 bits. The reader applies the limit exactly.
    if bits / 4 > limit as u64 {
        return Err(unusable(format_args!(
            "found a number of {bits} bits, expected at most {limit} digits; max_digits= raises \
             the limit"
        )));
    }
    let text = move || BigRational::new_raw(numerator, denominator).to_string();
    if bits < 10_000 { Ok(text()) } else { run(py, text) }
}
