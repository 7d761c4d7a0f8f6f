//! A line into cells.

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use crate::format::Delimiter;
use crate::format::number::syntax::GROUP_SPACES;
use crate::format::row::{Row, is_space};

pub(super) struct Splitter {
    delimiter: Delimiter,
    /// Only for lines with quotes. The others are split in place, with no copying.
    quoted: Option<csv_core::Reader>,
}

impl Splitter {
    pub fn new(delimiter: Delimiter) -> Splitter {
        Splitter { delimiter, quoted: None }
    }

    /// Finds the cells of `row.text`. False, with the text unchanged, if a quote is left open.
    pub fn split(&mut self, row: &mut Row) -> bool {
        row.cells.clear();
        row.spaced = self.delimiter == Delimiter::Space;
        row.set_off = row.text.starts_with([' ', '"']);
        if memchr::memchr2(b'"', b'#', row.text.as_bytes()).is_some() {
            if !row.text.contains('"') {
                drop_trailing_comment(&mut row.text);
            } else if self.split_quoted(row) {
                return true;
            } else if row.text.trim_start().starts_with('#') {
                // A quote in a comment need not be closed, and must not swallow the next line.
                row.text.retain(|c| c != '"');
                row.cells.clear();
            } else {
                return false;
            }
        }
        match self.delimiter {
            Delimiter::Space => split_spaced(row),
            delimiter => split_at(delimiter.byte(), row),
        }
        true
    }

    fn split_quoted(&mut self, row: &mut Row) -> bool {
        let delimiter = self.delimiter.byte();
        let reader = self.quoted.get_or_insert_with(|| {
            // No line holds a zero byte, so it can stand for the end of one.
            ReaderBuilder::new().delimiter(delimiter).terminator(Terminator::Any(0)).build()
        });
        reader.reset();
        let line = if row.spaced { row.text.replace('\t', " ") } else { row.text.clone() } + "\0";
        let (mut input, mut output, mut end) =
            (line.trim_start_matches('\u{feff}').as_bytes(), vec![0; line.len()], 0);
        loop {
            // csv takes a quote for a quote only at the very start of a cell.
            input = &input[input.iter().take_while(|byte| **byte == b' ').count()..];
            let (result, read, written) = reader.read_field(input, &mut output[end..]);
            let ReadFieldResult::Field { record_end } = result else { return false };
            row.cells.push(end..end + written);
            (input, end) = (&input[read..], end + written);
            if record_end {
                break;
            }
        }
        // Only ASCII bytes were taken out, so nothing is lost here.
        row.text = String::from_utf8_lossy(&output[..end]).into_owned();
        true
    }
}

/// Cuts `1,2,3 # remark` at the `#`.
fn drop_trailing_comment(text: &mut String) {
    if let Some((before, _)) = text.split_once(" # ").or(text.split_once("\t# "))
        && !before.contains('#')
        && before.trim_end().ends_with(|c: char| c.is_ascii_digit())
    {
        text.truncate(before.len());
    }
}

fn split_at(delimiter: u8, row: &mut Row) {
    let mut start = 0;
    for end in memchr::memchr_iter(delimiter, row.text.as_bytes()) {
        row.cells.push(start..end);
        start = end + 1;
    }
    row.cells.push(start..row.text.len());
}

fn split_spaced(row: &mut Row) {
    let text = row.text.as_str();
    let mut start = None;
    for (at, c) in text.char_indices().chain([(text.len(), ' ')]) {
        if c.is_ascii_graphic() || !is_space(c) || joins_thousands(text, at, c) {
            start = start.or(Some(at));
        } else if let Some(start) = start.take() {
            match row.cells.last_mut() {
                // `3 / 4` is one number.
                Some(last) if text[..last.end].ends_with('/') || text[start..].starts_with('/') => {
                    last.end = at;
                }
                _ => row.cells.push(start..at),
            }
        }
    }
}

/// Whether `c` is a no-break space between a digit and exactly three more.
fn joins_thousands(text: &str, at: usize, c: char) -> bool {
    GROUP_SPACES.contains(&c)
        && text[..at].ends_with(|c: char| c.is_ascii_digit())
        && text[at + c.len_utf8()..].bytes().take_while(u8::is_ascii_digit).count() == 3
}
