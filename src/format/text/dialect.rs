//! Which delimiter a text uses, from its first lines.
//!
//! A wrong choice leaves the true delimiter inside cells, which are then no numbers. Only commas
//! and spaces can both lie inside a number, so only they need care.

use super::lines::Lines;
use super::split::Splitter;
use crate::format::Delimiter::{self, Comma, Semicolon, Space, Tab};
use crate::format::error::Result;
use crate::format::header::has_known_names;
use crate::format::number::lookalike::{is_missing, is_number, is_number_with_space};
use crate::format::prose::is_data;
use crate::format::row::Row;

const SAMPLE_LINES: usize = 100;
const SAMPLE_BYTES: usize = 1 << 14;

pub(super) fn detect(mut lines: Lines) -> Result<Delimiter> {
    let mut sample: Vec<String> = Vec::new();
    let (mut line, mut bytes) = (String::new(), 0);
    while sample.len() < SAMPLE_LINES && bytes < SAMPLE_BYTES && lines.append_to(&mut line)? {
        let line = std::mem::take(&mut line);
        if let Some(delimiter) = declared(&line).filter(|_| sample.is_empty()) {
            return Ok(delimiter);
        }
        if !line.trim().is_empty() && !line.trim_start().starts_with("# ") {
            bytes += line.len();
            sample.push(line);
        }
    }
    let rows = |delimiter| {
        let mut splitter = Splitter::new(delimiter);
        sample.iter().filter_map(move |line| {
            let mut row = Row { text: line.clone(), ..Row::default() };
            (splitter.split(&mut row) && row.cells.len() > 1).then_some(row)
        })
    };
    let marked = [Semicolon, Tab, Comma].into_iter().find(|&delimiter| {
        rows(delimiter).any(|row| has_known_names(&row) || row.end() > 1 && is_data(&row))
    });
    let Some(marked) = marked else {
        return Ok(if rows(Space).any(|row| is_data(&row)) { Space } else { Comma });
    };
    let numbers_only = |row: &Row| {
        row.filled().map(|column| row.cell(column)).all(|cell| is_number(cell) || is_missing(cell))
    };
    // `0 1,5 2,5` has spaces between numbers. `0,1 1/2` may not, and is left to be refused.
    let holds_two_numbers = |cell: &str| {
        let mut words = cell.split_ascii_whitespace();
        words.clone().count() > 1
            && words.all(|word| is_number(word) || is_missing(word))
            && !is_number_with_space(cell)
    };
    let spaced = marked != Semicolon
        && rows(Space).any(|row| numbers_only(&row))
        && rows(marked).any(|row| row.filled().any(|column| holds_two_numbers(row.cell(column))))
        && !rows(marked).any(|row| has_known_names(&row));
    Ok(if spaced { Space } else { marked })
}

/// The delimiter of a line such as `sep=;`, which Excel reads.
pub(super) fn declared(line: &str) -> Option<Delimiter> {
    let line = line.trim_start_matches('"');
    let (key, rest) = line.split_at_checked(4)?;
    key.eq_ignore_ascii_case("sep=").then(|| rest.get(..1)?.parse().ok())?
}
