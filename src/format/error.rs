//! Why a file is unusable.

use std::io;

use crate::model::domain::DomainError;
use crate::model::limits::LimitError;
use crate::model::message::{Message, Part, Setting, message};

/// Unusable input. It displays as the place, what was found there and what was expected.
///
/// Where a setting would help, the message names it. `Display` spells it as a command-line flag.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.message)]
pub struct ReadError(Box<Details>);

/// Boxed, so that a number or an error is no larger than a number.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    message: Message,
    row: Option<usize>,
    column: Option<usize>,
    /// Settings that may help, each with the words that lead up to it.
    offers: Vec<(String, Part)>,
}

pub(crate) type Result<T, E = ReadError> = std::result::Result<T, E>;

impl ReadError {
    /// The row to blame, from 1, if there is one: a line of text, or a row of a sheet or a list.
    pub fn row(&self) -> Option<usize> {
        self.0.row
    }

    /// The cell to blame in that row, from 1. In the syntax of a list, it counts characters.
    pub fn column(&self) -> Option<usize> {
        self.0.column
    }

    /// The text, with each setting that it names held as data.
    pub fn message(&self) -> &Message {
        &self.0.message
    }

    /// A fault of the file as a whole.
    pub(crate) fn new(message: impl Into<Message>) -> ReadError {
        ReadError(Box::new(Details { message: message.into(), ..Details::default() }))
    }

    pub(crate) fn at(mut self, row: usize, column: Option<usize>) -> ReadError {
        (self.0.row, self.0.column) = ((row > 0).then_some(row), column);
        self
    }

    pub(crate) fn at_character(
        (line, column): (usize, usize),
        message: impl Into<Message>,
    ) -> ReadError {
        ReadError::new(message!("line {line}, column {column}: ", message)).at(line, Some(column))
    }

    /// The same error, followed by a way out.
    pub(crate) fn advise(mut self, advice: impl Into<Message>) -> ReadError {
        self.0.message = message!(self.0.message, "; ", advice);
        self
    }

    /// The same error, with a setting to advise if the file turns out to be readable with it.
    /// `condition` says when it applies, as in `if it is a grid`.
    pub(crate) fn offer(mut self, condition: impl Into<String>, setting: Part) -> ReadError {
        self.0.offers.push((condition.into(), setting));
        self
    }

    pub(crate) fn take_offers(&mut self) -> Vec<(String, Part)> {
        std::mem::take(&mut self.0.offers)
    }
}

/// A warning about a place in the file is made as an error, and then turned into a message.
impl From<ReadError> for Message {
    fn from(error: ReadError) -> Message {
        error.0.message
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> ReadError {
        ReadError::new(format!("cannot be read: {error}"))
    }
}

impl From<DomainError> for ReadError {
    fn from(error: DomainError) -> ReadError {
        ReadError::new(error.message())
    }
}

impl From<LimitError> for ReadError {
    fn from(error: LimitError) -> ReadError {
        ReadError::new(error.message())
    }
}

/// Text from a file, made short and safe enough for a message.
pub(crate) fn quote(text: &str) -> String {
    let (start, more) = match text.char_indices().nth(40) {
        Some((end, _)) => (&text[..end], "…"),
        None => (text, ""),
    };
    let shown = |c: char| if "\"'\\".contains(c) { c.into() } else { c.escape_debug().to_string() };
    format!("`{}{more}`", start.chars().map(shown).collect::<String>())
}

/// The error for a full block of values, which may be a table of at most this Φ with padding.
pub(crate) fn full_block(found: &str, phi: usize) -> ReadError {
    let error = ReadError::new(message!(
        "found {found}, which may be a smaller table with padding; pass ",
        Setting::Phi.number(phi),
        " or less to take the bundles of at most that many units and leave out the rest"
    ));
    error.offer("to take all the values", Setting::Rectangle.on())
}

/// Text that names none of an option's choices.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("found {found:?}, expected {expected}")]
pub struct UnknownChoice {
    found: String,
    expected: String,
}

impl UnknownChoice {
    pub(crate) fn new(found: &str, expected: &str) -> UnknownChoice {
        UnknownChoice { found: found.into(), expected: expected.into() }
    }
}
