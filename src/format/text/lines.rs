//! Lines of text, under any mixture of line ends.

use std::borrow::Cow;
use std::io::BufRead;

use crate::format::error::{ReadError, Result};
use crate::format::source::decode;

pub(super) struct Lines<'a> {
    text: Box<dyn BufRead + 'a>,
    bytes: Vec<u8>,
    /// The last line ended in CR, so an LF that follows belongs to it.
    after_return: bool,
    /// The number of the last line read.
    pub number: usize,
    /// Bytes read so far.
    pub done: usize,
    /// Whether some line was not UTF-8.
    pub legacy: bool,
}

impl<'a> Lines<'a> {
    pub fn new(text: Box<dyn BufRead + 'a>) -> Lines<'a> {
        Lines { text, bytes: Vec::new(), after_return: false, number: 0, done: 0, legacy: false }
    }

    /// Appends the next line to `line`, without its end. False at the end of the text.
    pub fn append_to(&mut self, line: &mut String) -> Result<bool> {
        self.bytes.clear();
        if std::mem::take(&mut self.after_return) && self.text.fill_buf()?.starts_with(b"\n") {
            self.text.consume(1);
        }
        loop {
            let buffer = self.text.fill_buf()?;
            if buffer.is_empty() && self.bytes.is_empty() {
                return Ok(false);
            }
            let Some(end) = memchr::memchr3(b'\n', b'\r', 0, buffer) else {
                let length = buffer.len();
                self.bytes.extend_from_slice(buffer);
                self.text.consume(length);
                if length == 0 { break } else { continue }
            };
            if buffer[end] == 0 {
                let place = format!("line {}", self.number + 1);
                return Err(ReadError::at(place, "found a zero byte, expected text"));
            }
            self.after_return = buffer[end] == b'\r';
            self.bytes.extend_from_slice(&buffer[..end]);
            self.text.consume(end + 1);
            break;
        }
        self.number += 1;
        self.done += self.bytes.len() + 1;
        let text = decode(&self.bytes);
        self.legacy |= matches!(text, Cow::Owned(_));
        line.push_str(&text);
        Ok(true)
    }
}
