//! A result that is ready to be written.

use std::fmt::Display;
use std::io::{self, Write};

use super::error::Error;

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
        String::from_utf8(gathered.0).map_err(|_| Error::unusable("the result is not text"))
    }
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
