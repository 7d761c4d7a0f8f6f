//! Certificates as JSON, one file for each version of the format.

pub(crate) mod fit;
pub(crate) mod goods;
pub(super) mod triangle;

use std::io::{self, Read, Seek, Write};

use super::cells::source::Source;
use super::error::ReadError;
use super::json::node::Node;
use super::options::ReadOptions;
use super::write::write_certificate;
use crate::model::certificate::Certificate;
use crate::model::goods::certificate::AnyCertificate;

pub use fit::{read_fit_certificate, write_fit_certificate};

/// Reads a certificate, which may still be wrong: that is for [`verify`](crate::verify()) to say.
///
/// An unknown version, an unknown or repeated key and a value of the wrong type are errors. Of the
/// options only `max_digits` counts, with room for any certificate of a table within it.
pub fn read_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Certificate, ReadError> {
    triangle::read(&Source::open(&mut input, &mut Vec::new())?.whole_text()?, options)
}

/// The same for every version of the format. [`goods::verify`](crate::goods::verify()) judges it.
///
/// A vector that does not have one entry for each of the certificate's goods is an error too.
pub fn read_any_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<AnyCertificate, ReadError> {
    let text = Source::open(&mut input, &mut Vec::new())?.whole_text()?;
    if text.trim().is_empty() {
        return Err(ReadError::new("found an empty file, expected a certificate"));
    }
    let mut object = Node::parse(&text)?.object("a certificate, which is a JSON object")?;
    let format = object.take("format")?;
    match &*format.string("a version in quotes")? {
        triangle::VERSION => triangle::read(&text, options).map(AnyCertificate::Triangle),
        goods::VERSION => goods::read(object, options).map(AnyCertificate::Other),
        fit::VERSION => fit::read(&text, options).map(|it| AnyCertificate::Fit(it.into())),
        _ => {
            let [a, b, c] = [triangle::VERSION, goods::VERSION, fit::VERSION];
            Err(format.expected(format!("the format version {a:?}, {b:?} or {c:?}")))
        }
    }
}

/// Writes a certificate of any version as one line of JSON.
pub fn write_any_certificate(out: &mut dyn Write, certificate: &AnyCertificate) -> io::Result<()> {
    match certificate {
        AnyCertificate::Triangle(certificate) => write_certificate(out, certificate),
        AnyCertificate::Other(certificate) => goods::write(out, certificate),
        AnyCertificate::Fit(certificate) => write_fit_certificate(out, certificate),
    }
}
