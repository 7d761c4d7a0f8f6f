//! A result that is ready to be written.

use std::fmt::Display;
use std::io::{self, Write};

use super::error::Error;
use crate::model::limits::room_for;

type Writer<'a> = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()> + 'a>;

/// The contents of a file. They are made while they are written, so they may be larger than memory.
pub struct Document<'a>(Writer<'a>);

impl<'a> Document<'a> {
    pub(super) fn new(write: impl FnOnce(&mut dyn Write) -> io::Result<()> + 'a) -> Document<'a> {
        Document(Box::new(write))
    }

    pub(super) fn of(text: impl Display + 'a) -> Document<'a> {
        Document::new(move |out| write!(out, "{text}"))
    }

    /// Writes it out. Give `out` a buffer if each write to it is slow.
    pub fn write_to(self, out: &mut dyn Write) -> io::Result<()> {
        self.0(out)
    }

    /// All of it as one string, or an error if that does not fit in memory.
    pub fn into_string(self) -> Result<String, Error> {
        let mut gathered = Gathered(Vec::new());
        self.write_to(&mut gathered)?;
        // The caller is likely to copy it, and Python takes up to four bytes for a character.
        let bytes = gathered.0.len();
        if bytes > 1 << 20 {
            require_memory(bytes.saturating_mul(if gathered.0.is_ascii() { 1 } else { 4 }))?;
        }
        String::from_utf8(gathered.0).map_err(|_| Error::unusable("the result is not text"))
    }
}

/// Fails unless the system would grant this many more bytes, and some to spare.
///
/// A failed allocation aborts the process, so ask before making a large copy of a result.
pub fn require_memory(bytes: usize) -> Result<(), Error> {
    Ok(room_for(bytes.saturating_add(96 << 20))?)
}

/// Bytes in memory. Unlike a plain `Vec`, it fails with an error when the memory runs out.
struct Gathered(Vec<u8>);

impl Write for Gathered {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let full =
            |_| io::Error::other("found more text than fits in the memory that is available");
        self.0.try_reserve(bytes.len()).map_err(full)?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
