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
const SAMPLE_CELLS: usize = 200;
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
            sample.push(opening_cells(&line));
        }
    }
    let shown_by = |test: fn(&Row) -> bool| {
        let shows = |delimiter| rows(&sample, delimiter).any(|row| row.end() > 1 && test(&row));
        [Semicolon, Tab, Comma, Space].into_iter().find(|&delimiter| shows(delimiter))
    };
    Ok(match (shown_by(has_known_names), shown_by(is_numeric)) {
        (Some(header), _) if header != Space => header,
        (_, Some(data @ (Tab | Comma))) if spaces_fit_better(&sample, data) => Space,
        (_, Some(data)) => data,
        (header, None) => header.unwrap_or(Comma),
    })
}

/// `1 234;2` is refused later, but its semicolon is still the delimiter.
fn is_numeric(row: &Row) -> bool {
    let is_numeral = |cell: &str| is_number(cell) || is_number_with_space(cell);
    is_data(row) || row.filled().all(|column| is_numeral(row.cell(column)))
}

/// The start of a line, so that a very long one is not split under every delimiter.
fn opening_cells(line: &str) -> String {
    let is_delimiter = |byte: u8| b",;\t ".contains(&byte);
    let pairs = line.as_bytes().windows(2).enumerate();
    let mut ends = pairs.filter(|(_, pair)| !is_delimiter(pair[0]) && is_delimiter(pair[1]));
    match ends.nth(SAMPLE_CELLS).map(|(last, _)| &line[..=last]) {
        Some(start) if start.matches('"').count() % 2 == 1 => format!("{start}\""),
        start => start.unwrap_or(line).into(),
    }
}

/// One row for each line. A line with an open quote has no cells.
fn rows(sample: &[String], delimiter: Delimiter) -> impl Iterator<Item = Row> {
    let mut splitter = Splitter::new(delimiter);
    sample.iter().map(move |line| {
        let mut row = Row { text: line.clone(), ..Row::default() };
        if splitter.split(&mut row) { row } else { Row::default() }
    })
}

/// `0 1,5 2,5` has spaces between numbers. `0,1 1/2` may not, and is left to be refused.
fn spaces_fit_better(sample: &[String], other: Delimiter) -> bool {
    let is_value = |cell: &str| is_number(cell) || is_missing(cell);
    let is_list = |cell: &str| {
        let mut words = cell.split_ascii_whitespace();
        words.clone().count() > 1 && words.all(is_value) && !is_number_with_space(cell)
    };
    let values_only = |row: &Row| row.filled().all(|column| is_value(row.cell(column)));
    rows(sample, other).any(|row| row.filled().any(|column| is_list(row.cell(column))))
        && rows(sample, other)
            .zip(rows(sample, Space))
            .all(|(a, b)| !values_only(&a) || values_only(&b))
}

/// The delimiter of a line such as `sep=;`, which Excel reads.
pub(super) fn declared(line: &str) -> Option<Delimiter> {
    let line = line.trim_start_matches('"');
    let (key, rest) = line.split_at_checked(4)?;
    key.eq_ignore_ascii_case("sep=").then(|| rest.get(..1)?.parse().ok())?
}
