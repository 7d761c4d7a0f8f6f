//! Certificates as JSON. They are read strictly, but only their form is judged here.

mod clearing;
pub(crate) mod fit;
mod parts;
mod points_fit;
pub(crate) mod verdict;

use std::fmt::Formatter;
use std::io::{self, Write};

use super::cells::source::{Input, Source};
use super::error::{ReadError, Result};
use super::json::node::{Node, Object};
use super::json::write::line;
use super::options::ReadOptions;
use crate::model::certificate::Version;
use crate::model::claim::Claim;
use crate::model::words::{Displayed, listed};

/// The versions of a verdict's certificate that can be read.
const VERSIONS: [Version; 3] = [Version::One, Version::Two, Version::Three];

/// Reads a certificate of any kind, which may still be wrong.
///
/// An unknown version, an unknown or repeated key, a value of the wrong type and a vector of the
/// wrong length are errors. Of the options only `max_digits` counts, with room for any certificate
/// of a table within it.
pub(crate) fn read(input: &mut dyn Input, options: &ReadOptions) -> Result<Claim> {
    let text = text_of(input)?;
    let (format, object) = open(&text)?;
    let name = format.string("a version in quotes")?;
    if let Some(version) = VERSIONS.into_iter().find(|version| version.to_string() == name) {
        return verdict::read(version, object, options).map(Claim::Verdict);
    }
    Ok(match &*name {
        fit::VERSION => Claim::Fit(fit::read(object, options)?.into()),
        points_fit::VERSION => Claim::PointsFit(points_fit::read(object, options)?.into()),
        clearing::VERSION => Claim::Clearing(clearing::read(object, options)?.into()),
        _ => {
            let others = [fit::VERSION, points_fit::VERSION, clearing::VERSION].map(String::from);
            let known = VERSIONS.iter().map(Version::to_string).chain(others);
            let known = listed(known.map(|name| format!("{name:?}")), "or");
            return Err(format.expected(format!("the format version {known}")));
        }
    })
}

/// The text of a certificate's file.
pub(crate) fn text_of(input: &mut dyn Input) -> Result<String> {
    let text = Source::open(input)?.text_from(0)?;
    if text.trim().is_empty() {
        return Err(ReadError::new("found an empty file, expected a certificate"));
    }
    Ok(text)
}

/// The `format` of a certificate, and its other keys, which depend on that.
pub(crate) fn open(text: &str) -> Result<(Node<'_>, Object<'_>)> {
    let mut object = Node::parse(text)?.object("a certificate, which is a JSON object")?;
    Ok((object.take("format")?, object))
}

/// Writes a certificate of any kind as one line of JSON.
pub(crate) fn write(out: &mut dyn Write, claim: &Claim) -> io::Result<()> {
    let json = |out: &mut Formatter<'_>| match claim {
        Claim::Verdict(certificate) => verdict::write(out, certificate),
        Claim::Fit(certificate) => fit::write(out, certificate),
        Claim::PointsFit(certificate) => points_fit::write(out, certificate),
        Claim::Clearing(certificate) => clearing::write(out, certificate),
    };
    line(out, Displayed(json))
}
