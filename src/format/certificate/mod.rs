//! Certificates as JSON, one file for each version of the format.

pub(crate) mod fit;
pub(crate) mod goods;
pub(super) mod triangle;

use std::io::{Read, Seek};

use super::source::Source;
use super::{ReadError, ReadOptions};
use crate::model::certificate::Certificate;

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
