//! Splitting a line into cells.

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use crate::format::cells::encoding::decode;
use crate::format::number::lookalike::{is_missing, is_number};
use crate::format::number::syntax::GROUP_SPACES;
use crate::format::options::Delimiter;
use crate::format::row::{Lead, Row, is_space};
use crate::format::words::prose::opens_remark;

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
        row.delimiter = Some(self.delimiter);
        row.lead = match row.text.as_bytes() {
            [b' ', ..] => Lead::Space,
            [b'"', ..] => Lead::Quote,
            _ => Lead::Plain,
        };
        // One pass with no branches finds all of ", #, % and (.
        if !row.text.bytes().fold(false, |found, byte| found | (b'"'..=b'(').contains(&byte)) {
            self.split_plain(row);
            return true;
        }
        if memchr::memchr2(b'#', b'%', row.text.as_bytes()).is_some() {
            self.cut_remark(row);
        }
        match row.text.find('"') {
            None => self.split_plain(row),
            Some(_) if self.split_quoted(row) => {}
            // A quote in a remark need not be closed, and must not swallow the next line.
            Some(at)
                if row.text.trim_start().starts_with(['#', '%'])
                    || row.spaced() && row.text[..at].split(' ').any(opens_remark) =>
            {
                row.text.retain(|c| c != '"');
                row.cells.clear();
                self.split_plain(row);
            }
            Some(_) => return false,
        }
        if self.delimiter == Delimiter::Comma && row.text.contains('(') {
            join_arguments(row);
        }
        true
    }

    #[inline]
    fn split_plain(&self, row: &mut Row) {
        match self.delimiter {
            Delimiter::Space => split_spaced(row),
            delimiter => split_at(delimiter.byte(), row),
        }
    }

    /// Splits a line that has quotes. It returns false if one is left open.
    fn split_quoted(&mut self, row: &mut Row) -> bool {
        let delimiter = self.delimiter.byte();
        let reader = self.quoted.get_or_insert_with(|| {
            // No line holds a zero byte, so it can stand for the end of one.
            ReaderBuilder::new().delimiter(delimiter).terminator(Terminator::Any(0)).build()
        });
        reader.reset();
        let line = if row.spaced() { row.text.replace('\t', " ") } else { row.text.clone() } + "\0";
        let (mut input, mut output, mut end) =
            (line.trim_start_matches('\u{feff}').as_bytes(), vec![0; line.len() + 1], 0);
        loop {
            // The csv library recognizes a quote only at the very start of a cell, so spaces are
            // skipped.
            input = &input[input.iter().take_while(|byte| **byte == b' ').count()..];
            let (result, read, mut written) = reader.read_field(input, &mut output[end..]);
            let ReadFieldResult::Field { record_end } = result else { return false };
            // The library would read `"3"1` as 31. Such a cell is kept as written, and refused
            // later.
            let raw = input[..read.saturating_sub(1)].trim_ascii_end();
            if raw.starts_with(b"\"")
                && !raw.ends_with(b"\"")
                && !decode(raw).trim_end_matches(is_space).ends_with('"')
            {
                written = raw.len();
                output[end..end + written].copy_from_slice(raw);
            }
            row.cells.push(end..end + written);
            output[end + written] = delimiter;
            (input, end) = (&input[read..], end + written + 1);
            if record_end {
                break;
            }
        }
        // Only ASCII bytes were taken out, so nothing is lost here.
        row.text = String::from_utf8_lossy(&output[..end]).into_owned();
        true
    }

    /// Cuts `1,2,3 # remark` or `1,2,3 % remark` at the mark.
    ///
    /// `# ` with its space always starts a remark. Any other `#` or `%` may be part of a name. So
    /// it starts a remark only if it follows a value in the same cell, and no later cell holds a
    /// number.
    fn cut_remark(&self, row: &mut Row) {
        let (text, delimiter) = (&row.text, char::from(self.delimiter.byte()));
        let is_value = |cell: &str| !cell.is_empty() && (is_number(cell) || is_missing(cell));
        let is_mark = |at: &usize| {
            let (before, remark) = text.split_at(*at);
            let last = before.trim_end().rsplit(delimiter).next().unwrap_or("").trim();
            let mut pieces = remark.split(delimiter).map(|piece| piece.trim().trim_matches('"'));
            let sure = remark.starts_with("# ")
                && (last.ends_with(|c: char| c.is_ascii_digit()) || is_value(last));
            let likely = !row.spaced()
                && before.ends_with(' ')
                && is_value(last.trim_matches('"'))
                && pieces.next().is_some_and(|first| first.len() > 1 && opens_remark(first))
                && !pieces.any(is_number);
            before.ends_with([' ', '\t'])
                && before.matches('"').count() % 2 == 0
                && (sure || likely)
        };
        let is_comment = text.trim_start().starts_with("# ");
        let mut marks = text.match_indices(['#', '%']).map(|(at, _)| at).take(20);
        if let Some(at) = marks.find(is_mark).filter(|_| !is_comment) {
            row.remark = row.text.split_off(at);
        }
    }
}

fn split_at(delimiter: u8, row: &mut Row) {
    let mut start = 0;
    let (words, rest) = row.text.as_bytes().as_chunks::<8>();
    let mut last = [!delimiter; 8];
    last[..rest.len()].copy_from_slice(rest);
    // Cells are so short that a call to memchr for each costs more than testing eight bytes here.
    let (wanted, low) = (u64::from_le_bytes([delimiter; 8]), u64::from_le_bytes([0x7f; 8]));
    for index in 0..words.len() + 1 {
        let differences = u64::from_le_bytes(*words.get(index).unwrap_or(&last)) ^ wanted;
        // The top bit of each byte that is zero.
        let mut found = !((differences & low).wrapping_add(low) | differences | low);
        while found != 0 {
            let end = 8 * index + found.trailing_zeros() as usize / 8;
            row.cells.push(start..end);
            (start, found) = (end + 1, found & (found - 1));
        }
    }
    row.cells.push(start..row.text.len());
}

/// Makes one cell of `f(x1,x2)`, which few people put in quotes.
fn join_arguments(row: &mut Row) {
    let is_name = |text: &str| {
        text.len() < 8 && text.starts_with(char::is_alphabetic) && text.contains(char::is_numeric)
    };
    let opens = |at: &usize| {
        row.cell(*at).rsplit_once('(').is_some_and(|(_, name)| is_name(name) && !name.contains(')'))
    };
    let Some(first) = (0..row.cells.len().min(100)).find(opens) else { return };
    let names = (first + 1..row.cells.len())
        .take_while(|&at| is_name(row.cell(at).split(')').next().unwrap_or("")));
    if let Some(last) = names.into_iter().find(|&at| row.cell(at).contains(')')) {
        row.cells[first].end = row.cells[last].end;
        row.cells.drain(first + 1..=last);
    }
}

/// Splits at runs of white space, except where the space is part of a number or a label.
fn split_spaced(row: &mut Row) {
    let text = row.text.as_str();
    let mut start = None;
    for (at, c) in text.char_indices().chain([(text.len(), ' ')]) {
        if c.is_ascii_graphic() || !is_space(c) || joins_thousands(text, at, c) {
            start = start.or(Some(at));
        } else if let Some(start) = start.take() {
            let (before, cell) =
                (row.cells.last().map_or("", |last| &text[last.clone()]), &text[start..at]);
            // `3 / 4` is one number, and `x1 = 0` one label.
            let names = |text: &str| {
                text.len() < 8
                    && text.starts_with(char::is_alphabetic)
                    && text.trim_end_matches([' ', '=']).ends_with(['1', '2'])
            };
            let joined = before.ends_with('/') && before != "//"
                || cell.starts_with('/')
                    && (cell != "//"
                        || text[at..].trim_start().starts_with(|c: char| c.is_ascii_digit()))
                || (cell.starts_with('=') || before.ends_with('=')) && names(before);
            match row.cells.last_mut() {
                Some(last) if joined => last.end = at,
                // A line drawn between the labels and the values.
                _ if matches!(cell, "|" | "│") => {}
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

/// Whether the text is only a drawn line, such as `|---|---|` or `=====`.
pub(super) fn is_rule(line: &str) -> bool {
    let drawn = |c: char| "-=+|:_ ".contains(c) || ('─'..='╿').contains(&c);
    line.chars().all(drawn)
        && ["--", "==", "__", "──", "══", "|-", "|:-"].iter().any(|run| line.contains(run))
}
