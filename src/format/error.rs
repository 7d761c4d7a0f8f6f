//! Why a file is unusable.

use std::{fmt, io};

use crate::model::table::TableError;

/// Unusable input. It displays as the place, what was found there and what was expected.
///
/// Where an option would settle the matter, the message names its command-line flag.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(String);

pub(super) type Result<T, E = ReadError> = std::result::Result<T, E>;

impl ReadError {
    /// A fault of the file as a whole.
    pub(super) fn new(message: impl Into<String>) -> ReadError {
        ReadError(message.into())
    }

    pub(super) fn at(place: impl fmt::Display, message: impl fmt::Display) -> ReadError {
        ReadError(format!("{place}: {message}"))
    }

    /// The same error, followed by a way out.
    pub(super) fn advise(self, advice: impl fmt::Display) -> ReadError {
        ReadError(format!("{self}; {advice}"))
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> ReadError {
        ReadError(format!("cannot be read: {error}"))
    }
}

impl From<TableError> for ReadError {
    fn from(error: TableError) -> ReadError {
        ReadError(error.to_string())
    }
}

/// Text from a file, made short and safe enough for a message.
pub(super) fn quote(text: &str) -> String {
    let (start, more) = match text.char_indices().nth(40) {
        Some((end, _)) => (&text[..end], "…"),
        None => (text, ""),
    };
    let shown = |c: char| if "\"'\\".contains(c) { c.into() } else { c.escape_debug().to_string() };
    format!("`{}{more}`", start.chars().map(shown).collect::<String>())
}

/// `1 value`, `2 values`.
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The complaint about a table that is larger than `max_phi` allows.
pub(crate) fn past_max_phi(found: impl fmt::Display, max_phi: usize) -> String {
    format!("found {found}, expected Φ within the limit of {max_phi}; --max-phi raises it")
}
