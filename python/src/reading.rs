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

/// What was read, and the warnings.
type Read<T> = PyResult<(T, Vec<String>)>;

/// What `reader` makes of the content, in the form that `wrap` gives it.
fn read<T, U: Send + 'static>(
    py: Python,
    content: Content,
    options: Options,
    reader: impl FnOnce(Source, &ReadOptions) -> Result<Report<T>, Error> + Send + 'static,
    wrap: impl FnOnce(T) -> U + Send + 'static,
) -> Read<U> {
    let (value, said) = operate(py, move || {
        let source = match content {
            Content::Bytes(bytes) => Source::new(Cursor::new(bytes)),
            Content::Path(path) => Source::new(File::open(path)?),
        };
        Ok(reader(source, &options.read)?.map(wrap))
    })?;
    Ok((value, said.reading))
}

#[pyfunction]
pub fn read_table(py: Python, content: Content, options: Options) -> Read<Table> {
    read(py, content, options, ops::read_table, Table::new)
}

#[pyfunction]
pub fn read_partial(py: Python, content: Content, options: Options) -> Read<PartialTable> {
    read(py, content, options, ops::read_partial, |table| PartialTable(table.into()))
}

#[pyfunction]
pub fn read_bids(py: Python, content: Content, options: Options) -> Read<Pairs> {
    let (bids, warnings) = read(py, content, options, ops::read_bids, |bids| pairs(bids.value()))?;
    Ok((bids.map_err(raised)?, warnings))
}

#[pyfunction]
pub fn read_bidders(py: Python, content: Content, options: Options) -> Read<Bidders> {
    read(py, content, options, ops::read_bidders, |bidders| Bidders(bidders.into()))
}

#[pyfunction]
pub fn read_offers(py: Python, content: Content, mut options: Options) -> Read<Offers> {
    options.read = options.read.for_offers();
    read(py, content, options, ops::read_offers, Offers)
}

#[pyfunction]
pub fn read_certificate(py: Python, content: Content, options: Options) -> Read<Certificate> {
    read(py, content, options, ops::read_certificate, Certificate)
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
