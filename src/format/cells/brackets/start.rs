//! Whether a text is a bracket list, and where that starts, from its first bytes.

use crate::format::cells::encoding::decode;
use crate::format::number::lookalike::is_number;
use crate::format::row::{Kind, Row};
use crate::format::words::header::bundle_columns;

/// How many numbers a line has inside and outside brackets, and how many words and brackets.
#[derive(Default)]
struct Count {
    inside: usize,
    outside: usize,
    words: usize,
    brackets: usize,
}

/// `depth` is how many brackets are open, before the line and after it.
fn count(line: &str, depth: &mut usize, tuples: bool) -> Count {
    let mut count = Count::default();
    for piece in line.split_inclusive(|c: char| c.is_whitespace() || "[]{}(),;:'\"".contains(c)) {
        let word =
            piece.trim_end_matches(|c: char| c.is_whitespace() || "[]{}(),;:'\"".contains(c));
        match (is_number(word), *depth) {
            (true, 0) => count.outside += 1,
            (true, _) => count.inside += 1,
            (false, _) => count.words += usize::from(word.contains(char::is_alphabetic)),
        }
        let opens = piece.ends_with(['[', '{']) || tuples && piece.ends_with('(');
        let closes = piece.ends_with([']', '}']) || tuples && piece.ends_with(')');
        *depth = (*depth + usize::from(opens)).saturating_sub(closes.into());
        count.brackets += usize::from(opens || closes);
    }
    count
}

/// The number of bytes before the list. `None` if the text is not a bracket list, which is when
/// most of its numbers are outside brackets.
pub(crate) fn find(head: &[u8]) -> Option<usize> {
    let tuples = memchr::memmem::find(head, b"((").is_some();
    memchr::memchr2(b'[', b'{', head).or(tuples.then_some(0))?;
    let (mut start, mut offset, mut depth, mut inside, mut outside) = (None, 0, 0, 0, 0);
    for bytes in head.split_inclusive(|byte| b"\n\r".contains(byte)) {
        offset += bytes.len();
        let line = decode(bytes);
        let line = line.split(" #").next().unwrap_or("").trim();
        let is_id = line.get(1..).is_some_and(|rest| rest.starts_with(char::is_numeric));
        if line.starts_with(['#', '%', '`']) && !is_id || line.starts_with("//") {
            continue;
        }
        if start.is_none() && heads_bundles(line) {
            return None;
        }
        let before = depth;
        let count = count(line, &mut depth, tuples);
        let is_row = count.brackets == 0 && count.outside > count.words.max(1);
        let is_latex = start.is_none()
            && !line.starts_with(['[', '{'])
            && (line.contains("\\begin") || line.contains("\\\\"));
        if is_row || is_latex || before == 0 && line.starts_with("[,") {
            return None;
        }
        let after_bracket = line.get(1..).unwrap_or("").trim_start();
        let opens = line.starts_with(['[', '{']) && !after_bracket.starts_with(char::is_alphabetic)
            || line.ends_with(['[', '{'])
            || count.inside > usize::from(depth == 0) && !line.ends_with(':');
        match start {
            None if opens => start = Some(offset - bytes.len() + prompt(bytes)),
            // The brackets of a title need not close.
            None => depth = 0,
            Some(_) => {}
        }
        if start.is_some() {
            inside += count.inside;
        }
        // A title may well have a number or two.
        if count.outside > 2 || count.inside > 0 && !opens {
            outside += count.outside;
        }
    }
    start.filter(|_| inside > outside || outside == 0)
}

/// Whether the line is the header `bundle,value`, under which braces hold bundles and not rows.
fn heads_bundles(line: &str) -> bool {
    let mut row = Row::default();
    line.split([',', ';', '\t', '|']).take(10).for_each(|cell| row.push(cell, Kind::Text));
    bundle_columns(&row).is_some() || line.split_whitespace().eq(["bundle", "value"])
}

/// The length of `f =`, `sage:` or `Out[1]=` before a list.
fn prompt(line: &[u8]) -> usize {
    let numbered = [&b"Out["[..], b"In[", b"In ["]
        .iter()
        .any(|name| line.trim_ascii_start().starts_with(name));
    let from = if numbered { memchr::memchr(b']', line).unwrap_or(0) } else { 0 };
    let opens = |at: &usize| b"[{".contains(&line[*at]) || line[*at..].starts_with(b"((");
    let list = (from..line.len()).find(opens).unwrap_or(from);
    line[..list].iter().rposition(|byte| b"=:>".contains(byte)).map_or(0, |last| last + 1)
}
