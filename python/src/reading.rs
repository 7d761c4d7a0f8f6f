//! Files, text and numbers on their way in.

use std::fs::File;
use std::io::{Cursor, Read, Seek};
use std::path::PathBuf;

use assignval::format::{self, ReadError, ReadOptions, Reading};
use assignval::goods::Shape;
use assignval::{BigInt, BigRational};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::auction::{Pairs, pairs};
use crate::decide::Certificate;
use crate::error::unusable;
use crate::options::Options;
use crate::table::{Table, within_limits};
use crate::work::run;

#[derive(FromPyObject)]
pub enum Content {
    Bytes(PyBackedBytes),
    Path(PathBuf),
}

trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

fn read<T: Send + 'static>(
    py: Python,
    content: Content,
    options: Options,
    parse: fn(Box<dyn Input>, &ReadOptions) -> Result<T, ReadError>,
) -> PyResult<T> {
    run(py, move || {
        let input: Box<dyn Input> = match content {
            Content::Bytes(bytes) => Box::new(Cursor::new(bytes)),
            Content::Path(path) => Box::new(File::open(path).map_err(unusable)?),
        };
        parse(input, &options.read).map_err(unusable)
    })
}

fn warnings<T>(reading: &Reading<T>) -> Vec<String> {
    reading.warnings.iter().chain(&reading.changed).cloned().collect()
}

#[pyfunction]
pub fn read_table(
    py: Python,
    content: Content,
    options: Options,
) -> PyResult<(Table, Vec<String>)> {
    let reading = read(py, content, options, format::read_any_table)?;
    let warnings = warnings(&reading);
    Ok((Table::read(reading), warnings))
}

#[pyfunction]
pub fn read_bidders(
    py: Python,
    content: Content,
    options: Options,
) -> PyResult<(Vec<Pairs>, Vec<String>)> {
    let reading = read(py, content, options, format::read_bidders)?;
    Ok((reading.value.iter().map(|list| pairs(list.iter())).collect(), warnings(&reading)))
}

#[pyfunction]
pub fn read_certificate(py: Python, content: Content, options: Options) -> PyResult<Certificate> {
    read(py, content, options, format::read_any_certificate).map(Certificate)
}

/// The triangle in a square of (Φ + 1)² integers, each of 8 bytes with the least first.
#[pyfunction]
pub fn table_of_integers(
    py: Python,
    square: PyBackedBytes,
    phi: usize,
    options: &Options,
) -> PyResult<Table> {
    within_limits(Shape::simplex(2, phi).map_err(unusable)?, options)?;
    run(py, move || {
        let (values, _) = square.as_chunks();
        let value = |x1, x2| i64::from_le_bytes(values[x2 * (phi + 1) + x1]);
        assignval::Table::from_fn(phi, value).map(Table::made).map_err(unusable)
    })
}

#[pyfunction]
pub fn number(text: &str, options: &Options) -> PyResult<BigRational> {
    format::read_number(text, &options.read).map_err(unusable)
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
            "found a number of {bits} bits, expected at most {limit} digits; --max-digits raises \
             the limit"
        )));
    }
    let text = move || Ok(BigRational::new_raw(numerator, denominator).to_string());
    if bits < 10_000 { text() } else { run(py, text) }
}
