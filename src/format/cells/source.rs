//! What kind of file the bytes are, and their text in UTF-8.

use std::io::{BufRead, BufReader, Read, Seek, SeekFrom};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::brackets::start;
use super::encoding::decode;
use crate::format::error::{ReadError, Result};

/// Bytes that can be read more than once.
pub(crate) trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

/// The kinds of file, each of which has its own way to get at the cells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Container {
    Text,
    /// A bracket list that starts after `start` bytes. If it is in braces, it may be a JSON object.
    List {
        start: usize,
        in_braces: bool,
    },
    Workbook,
}

/// A file that can be read from its start more than once.
pub(crate) struct Source<'a> {
    input: &'a mut dyn Input,
    start: u64,
    /// In bytes.
    pub size: usize,
    utf16: Option<&'static Encoding>,
    /// The length of the byte-order mark.
    mark: usize,
    pub container: Container,
}

/// The start of an xls workbook, and of the file that holds an encrypted xlsx workbook.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

const OTHER_FORMATS: [(&[u8], &str); 7] = [
    (COMPOUND_FILE, "an xls workbook"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"%PDF-", "a PDF document"),
    (b"\x93NUMPY", "a binary numpy array"),
    (b"PAR1", "a Parquet file"),
    (b"\xff\xfe\0\0", "UTF-32 text"),
    (b"\0\0\xfe\xff", "UTF-32 text"),
];

impl<'a> Source<'a> {
    pub fn open(input: &'a mut dyn Input) -> Result<Source<'a>> {
        let start = input.stream_position()?;
        let size = input.seek(SeekFrom::End(0))?.saturating_sub(start);
        let size = size.try_into().unwrap_or(usize::MAX);
        let mut source =
            Source { input, start, size, utf16: None, mark: 0, container: Container::Text };
        let mut head = Vec::new();
        source.bytes()?.take(8).read_to_end(&mut head)?;
        if head.starts_with(b"PK\x03\x04") {
            return Ok(Source { container: Container::Workbook, ..source });
        }
        if head.starts_with(COMPOUND_FILE) && source.names_part("EncryptedPackage")? {
            return Err(protected());
        }
        if let Some((_, format)) = OTHER_FORMATS.iter().find(|(magic, _)| head.starts_with(magic)) {
            let expected = "UTF-8, UTF-16 or Windows-1252 text, or an xlsx or ods workbook";
            return Err(ReadError::new(format!("found {format}, expected {expected}")));
        }
        let (encoding, mark) = Encoding::for_bom(&head).unwrap_or(match head[..] {
            [1..=255, 0, 1..=255, 0, ..] => (UTF_16LE, 0),
            [0, 1..=255, 0, 1..=255, ..] => (UTF_16BE, 0),
            _ => (UTF_8, 0),
        });
        (source.utf16, source.mark) = ((encoding != UTF_8).then_some(encoding), mark);

        head.clear();
        source.text()?.take(1 << 16).read_to_end(&mut head)?;
        if let Some(start) = start::find(&head) {
            let in_braces = head[start..].trim_ascii_start().starts_with(b"{");
            source.container = Container::List { start, in_braces };
        }
        Ok(source)
    }

    /// Whether a compound file has this name in its directory, which is written in UTF-16.
    fn names_part(&mut self, name: &str) -> Result<bool> {
        let name: Vec<u8> = name.bytes().flat_map(|byte| [byte, 0]).collect();
        let mut bytes = Vec::new();
        self.bytes()?.take(64 << 20).read_to_end(&mut bytes)?;
        Ok(memchr::memmem::find(&bytes, &name).is_some())
    }

    /// What to tell the user about the encoding.
    pub fn note(&self) -> Option<&'static str> {
        self.utf16.map(|_| "UTF-16 text")
    }

    /// The bytes, from the start.
    pub fn bytes(&mut self) -> Result<&mut dyn Input> {
        self.input.seek(SeekFrom::Start(self.start + self.mark as u64))?;
        Ok(self.input)
    }

    /// The text, from the start. UTF-16 becomes UTF-8, and other bytes are left for [`decode`].
    pub fn text(&mut self) -> Result<Box<dyn BufRead + '_>> {
        let buffer = self.size.clamp(64, 1 << 16);
        Ok(match self.utf16 {
            None => Box::new(BufReader::with_capacity(buffer, self.bytes()?)),
            utf16 => {
                let decoder = DecodeReaderBytesBuilder::new().encoding(utf16).build(self.bytes()?);
                Box::new(BufReader::with_capacity(buffer, decoder))
            }
        })
    }

    /// The text of a list in braces, with no code fence around it.
    pub fn object(&mut self) -> Result<Option<String>> {
        let Container::List { start, in_braces: true } = self.container else { return Ok(None) };
        let mut text = self.text_from(start)?;
        text.truncate(text.trim_end().trim_end_matches('`').len());
        Ok(Some(text))
    }

    /// All the text. What comes before the byte `start` is blanked, so that lines keep their numbers.
    pub fn text_from(&mut self, start: usize) -> Result<String> {
        let mut bytes = Vec::new();
        self.text()?.read_to_end(&mut bytes)?;
        bytes.iter_mut().take(start).filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
        Ok(String::from_utf8(bytes).unwrap_or_else(|legacy| decode(legacy.as_bytes()).into_owned()))
    }
}

/// The error for a workbook that is encrypted.
pub(crate) fn protected() -> ReadError {
    ReadError::new(
        "found a workbook that is protected by a password, expected one without; save a copy that has none",
    )
}
