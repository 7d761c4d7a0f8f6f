//! Reading files.

use std::fs::File;
use std::io::{Read, Seek};
use std::path::Path;

use num_rational::BigRational;

use super::bidders::{Bidders, Offers};
use super::error::Error;
use super::input::{Input, gather};
use super::report::{RemarkKind, Report};
use super::verify::Certificate;
use crate::format::cells::source;
use crate::format::listed::BidFileKind;
use crate::format::{self, ReadError, ReadOptions, Reading};
use crate::model::bid::BidList;
use crate::model::table::Table;

/// The bytes of a file, and the name by which messages refer to it.
pub struct Source<'a> {
    name: Option<String>,
    bytes: Box<dyn source::Input + 'a>,
}

impl<'a> Source<'a> {
    /// Bytes with no name. Those in memory go in a [`Cursor`](std::io::Cursor).
    pub fn new(bytes: impl Read + Seek + 'a) -> Source<'a> {
        Source { name: None, bytes: Box::new(bytes) }
    }

    /// The file at this path, named by the path.
    pub fn open(path: impl AsRef<Path>) -> Result<Source<'a>, Error> {
        let name = path.as_ref().display().to_string();
        match File::open(path) {
            Ok(file) => Ok(Source::new(file).named(name)),
            Err(error) => Err(Error::unusable(format!("cannot read: {error}")).at(name)),
        }
    }

    /// The same bytes under this name.
    pub fn named(self, name: impl Into<String>) -> Source<'a> {
        Source { name: Some(name.into()), ..self }
    }

    pub(super) fn read<T>(
        mut self,
        reader: impl FnOnce(&mut dyn source::Input) -> Result<Reading<T>, ReadError>,
    ) -> Result<Report<Input<T>>, Error> {
        gather(self.name.as_deref(), |remarks| {
            let Reading { value, notes, warning_messages, changed, long_decimals, .. } =
                reader(&mut self.bytes)?;
            for warning in warning_messages.into_iter().chain(changed.clone().map(Into::into)) {
                remarks.add(RemarkKind::ReadingWarning, warning);
            }
            let (name, long_decimals) = (self.name.clone(), Some(long_decimals));
            Ok(Input { value, name, notes, changed, long_decimals })
        })
    }
}

/// Reads a table from text, a workbook or a bracket list. `docs/reading.md` says what is accepted.
pub fn read_table(source: Source, options: &ReadOptions) -> Result<Report<Input<Table>>, Error> {
    source.read(|bytes| format::read::table(bytes, options))
}

/// Reads bids as they are listed. The bids of several bidders are joined, unless the options pick one.
pub fn read_bids(source: Source, options: &ReadOptions) -> Result<Report<Input<BidList>>, Error> {
    source.read(|bytes| format::read_any_bids(bytes, options))
}

/// Reads the bidders of a file, each with its own bids. An empty cell is a blank.
pub fn read_bidders(
    source: Source,
    options: &ReadOptions,
) -> Result<Report<Input<Bidders>>, Error> {
    let kind = BidFileKind::BidsWithBlanks;
    source.read(|bytes| format::read::bid_file(bytes, options, kind)?.then(|it| Ok(Bidders(it))))
}

/// Reads what an auction has for sale, from a file with the header `c1,…,cn,quantity`.
pub fn read_offers(source: Source, options: &ReadOptions) -> Result<Report<Input<Offers>>, Error> {
    let kind = BidFileKind::Offers;
    source.read(|bytes| format::read::bid_file(bytes, options, kind)?.then(|it| Ok(Offers(it))))
}

/// Reads a certificate of any kind. Whether it is right is for [`verify`](super::verify()) to say.
pub fn read_certificate(
    mut source: Source,
    options: &ReadOptions,
) -> Result<Report<Input<Certificate>>, Error> {
    gather(source.name.as_deref(), |_| {
        let certificate = Certificate(format::certificate::read(&mut source.bytes, options)?);
        Ok(Input { name: source.name.clone(), ..certificate.into() })
    })
}

/// Reads one number, such as `-3/4` or `1.5e-3`. Of the options only `max_digits` counts.
pub fn read_number(text: &str, options: &ReadOptions) -> Result<BigRational, Error> {
    Ok(format::read_number(text, options)?)
}
