//! Lines of text, under any mixture of line ends.

use std::borrow::Cow;
use std::io::BufRead;

use crate::format::cells::encoding::decode;
use crate::format::error::Result;
use crate::format::options::ReadOptions;
use crate::format::row::Place;
use crate::model::limits::{LimitError, past_max_phi, room_for};
use crate::model::progress;

pub(super) struct Lines<'a> {
    text: Box<dyn BufRead + 'a>,
    options: &'a ReadOptions,
    bytes: Vec<u8>,
    /// The last line ended in CR, so an LF that follows belongs to it.
    after_return: bool,
    /// The number of the last line read.
    pub number: usize,
    /// Bytes in all, bytes read so far, and those at the last progress report.
    pub size: usize,
    done: usize,
    reported: usize,
    /// Whether some line was not UTF-8.
    pub legacy: bool,
}

/// The most cells in a row. It leaves room for labels, remarks and decimal commas.
pub(crate) fn most_cells(options: &ReadOptions) -> usize {
    options.max_phi.saturating_mul(4).max(1 << 20)
}

/// Refuses a row with more than [`most_cells`], unless the options leave out the extra cells
/// anyway.
pub(crate) fn reject_unless_cropped(place: Place, options: &ReadOptions) -> Result<()> {
    let most = most_cells(options);
    if options.phi.is_some() || options.range.is_some_and(|range| range.right < most / 4) {
        return Ok(());
    }
    Err(place.error(past_max_phi(format!("over {most} cells in a row"), options.max_phi)))
}

impl<'a> Lines<'a> {
    pub fn new(text: Box<dyn BufRead + 'a>, size: usize, options: &'a ReadOptions) -> Lines<'a> {
        let (bytes, after_return, legacy) = (Vec::new(), false, false);
        Lines { text, options, bytes, after_return, number: 0, size, done: 0, reported: 0, legacy }
    }

    /// Appends the next line within `--range` to `line`, without its end. False after the last.
    #[inline]
    pub fn append_to(&mut self, line: &mut String) -> Result<bool> {
        let (top, bottom) = self.options.range.map_or((0, usize::MAX), |it| (it.top, it.bottom));
        loop {
            if self.number >= bottom || !self.advance(self.number + 1 < top)? {
                return Ok(false);
            }
            if self.number >= top {
                break;
            }
        }
        let text = decode(&self.bytes);
        self.legacy |= matches!(text, Cow::Owned(_));
        line.push_str(&text);
        Ok(true)
    }

    /// Reads a line into `self.bytes`, or past it if it is `unwanted`.
    fn advance(&mut self, mut unwanted: bool) -> Result<bool> {
        self.bytes.clear();
        if std::mem::take(&mut self.after_return) && self.text.fill_buf()?.starts_with(b"\n") {
            self.text.consume(1);
        }
        let (start, mut cells) = (self.done, 0);
        let place = Place { row: self.number + 1, ..Place::default() };
        loop {
            if self.done > self.reported + 4096 {
                self.reported = self.done;
                progress::report("reading", self.done.min(self.size), self.size);
            }
            let buffer = self.text.fill_buf()?;
            let end = memchr::memchr3(b'\n', b'\r', 0, buffer);
            let piece = &buffer[..end.unwrap_or(buffer.len())];
            if !unwanted {
                let room = self.bytes.try_reserve(piece.len());
                room.map_err(|_| place.error(LimitError::Memory.message()))?;
                self.bytes.extend_from_slice(piece);
            }
            let length = piece.len() + usize::from(end.is_some());
            self.done += length;
            match end.map(|end| buffer[end]) {
                Some(0) => return Err(place.error("found a zero byte, expected text")),
                Some(byte) => self.after_return = byte == b'\r',
                None if length == 0 && self.done == start => return Ok(false),
                None if !unwanted => cells += separators(piece),
                None => {}
            }
            self.text.consume(length);
            if end.is_some() || length == 0 {
                break;
            }
            if cells > most_cells(self.options) && !unwanted {
                if !self.bytes.starts_with(b"# ") {
                    reject_unless_cropped(place, self.options)?;
                }
                unwanted = true;
            }
        }
        if self.bytes.len() > 1 << 24 {
            // The first rows are copied while their roles are worked out.
            room_for(8 * self.bytes.len()).map_err(|error| place.error(error.message()))?;
        }
        self.number += 1;
        Ok(true)
    }
}

/// About how many cells end in these bytes, whatever the delimiter.
fn separators(bytes: &[u8]) -> usize {
    let ends = |pair: &&[u8]| b",;\t|&".contains(&pair[1]) || pair[1] == b' ' && pair[0] > b',';
    bytes.windows(2).filter(ends).count()
}
