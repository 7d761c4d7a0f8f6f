//! How a text separates its cells, from its first lines.
//!
//! A wrong choice leaves the true delimiter inside cells, which are then no numbers. Only commas
//! and spaces can both lie inside a number, so only they need care.

use super::latex;
use super::lines::Lines;
use super::split::{Splitter, is_rule};
use crate::format::error::Result;
use crate::format::number::lookalike::{is_missing, is_number, is_number_with_space};
use crate::format::options::Delimiter::{self, Comma, Semicolon, Space, Tab};
use crate::format::options::ReadOptions;
use crate::format::row::Row;
use crate::format::rows::crop;
use crate::format::words::header::{BIDS, HeaderKind, LONG, OFFERS, bundle_columns};
use crate::format::words::prose::{is_comment, is_data, leading_values};

const SAMPLE_LINES: usize = 100;
const SAMPLE_CELLS: usize = 200;
const SAMPLE_BYTES: usize = 1 << 14;

/// How a text marks its cells.
pub(super) enum Dialect {
    Delimited(Delimiter),
    Markdown,
    /// Whether its rows are inside an environment, such as `tabular`.
    Latex {
        enclosed: bool,
    },
}

/// The first lines of a text, on which each delimiter is tried.
struct Sample<'a> {
    lines: Vec<String>,
    options: &'a ReadOptions,
}

pub(super) fn detect(mut lines: Lines, options: &ReadOptions) -> Result<Dialect> {
    let mut sample = Sample { lines: Vec::new(), options };
    let (mut line, mut bytes, mut markdown_signs) = (String::new(), 0, 0);
    while sample.lines.len() < SAMPLE_LINES && bytes < SAMPLE_BYTES && lines.append_to(&mut line)? {
        let line = std::mem::take(&mut line);
        let trimmed = line.trim();
        if let Some(delimiter) = declared(&line).filter(|_| sample.lines.is_empty()) {
            return Ok(Dialect::Delimited(delimiter));
        } else if trimmed.is_empty() || trimmed.starts_with("# ") {
            continue;
        } else if latex::opens_table(trimmed) || latex::is_row(trimmed) {
            return Ok(Dialect::Latex { enclosed: latex::opens_table(trimmed) });
        }
        markdown_signs += usize::from(trimmed.starts_with(['|', '│']))
            + 2 * usize::from(is_rule(trimmed) && trimmed.contains('|'));
        bytes += line.len();
        let skipped = options.range.map_or(0, |range| range.left);
        let cells = SAMPLE_CELLS.saturating_add(skipped.saturating_mul(2));
        sample.lines.push(opening_cells(&line, cells));
    }
    let has_names = |row: &Row| {
        let is_header =
            |it: &HeaderKind| it.goods_in(row, options) > 0 || it.is_partial_header(row, options);
        bundle_columns(row).is_some()
            || !is_comment(row) && [LONG, BIDS, OFFERS].iter().any(is_header)
    };
    let by_data =
        sample.shown_by(is_numeric).or_else(|| sample.shown_by(|row| leading_values(row) > 1));
    Ok(Dialect::Delimited(match (sample.shown_by(has_names), by_data) {
        _ if markdown_signs > 1 => return Ok(Dialect::Markdown),
        (Some(header), _) if header != Space => header,
        (_, Some(data @ (Tab | Comma))) if sample.spaces_fit_better(data) => Space,
        (_, Some(data)) => data,
        (None, None) if sample.lines.iter().any(|line| line.contains('|')) => {
            return Ok(Dialect::Markdown);
        }
        (header, None) => {
            header.or_else(|| sample.shown_by(has_digits_in_every_cell)).unwrap_or(Comma)
        }
    }))
}

/// Whether the row is numbers. `1 234;2` counts: it is refused later, but its semicolon is still
/// the delimiter.
fn is_numeric(row: &Row) -> bool {
    let is_numeral = |cell: &str| is_number(cell) || is_number_with_space(cell);
    is_data(row) || row.filled().all(|column| is_numeral(row.cell(column)))
}

/// A row such as `$1;$2` is refused later. Splitting it lets the error name its first cell.
fn has_digits_in_every_cell(row: &Row) -> bool {
    row.filled().all(|column| row.cell(column).contains(char::is_numeric))
}

/// The start of a line, so that a very long one is not split under every delimiter.
fn opening_cells(line: &str, cells: usize) -> String {
    let is_delimiter = |byte: u8| b",;\t ".contains(&byte);
    let pairs = line.as_bytes().windows(2).enumerate();
    let mut ends = pairs.filter(|(_, pair)| !is_delimiter(pair[0]) && is_delimiter(pair[1]));
    match ends.nth(cells).map(|(last, _)| &line[..=last]) {
        Some(start) if start.matches('"').count() % 2 == 1 => format!("{start}\""),
        start => start.unwrap_or(line).into(),
    }
}

impl Sample<'_> {
    /// One row for each line. A line with an open quote has no cells.
    fn rows(&self, delimiter: Delimiter) -> impl Iterator<Item = Row> {
        let mut splitter = Splitter::new(delimiter);
        self.lines.iter().map(move |line| {
            let mut row = Row { text: line.clone(), ..Row::default() };
            if !splitter.split(&mut row) {
                return Row::default();
            }
            self.options.range.inspect(|range| crop(&mut row, *range));
            row
        })
    }

    /// The first delimiter that gives a row of several cells which passes the test.
    fn shown_by(&self, test: impl Fn(&Row) -> bool) -> Option<Delimiter> {
        let shows = |delimiter| self.rows(delimiter).any(|row| row.end() > 1 && test(&row));
        [Semicolon, Tab, Comma, Space].into_iter().find(|&delimiter| shows(delimiter))
    }

    /// Whether spaces separate the cells, although `other` also splits the lines. They do in `0 1,5
    /// 2,5`. They may not in `0,1 1/2`, which is refused later.
    fn spaces_fit_better(&self, other: Delimiter) -> bool {
        let is_value = |cell: &str| is_number(cell) || is_missing(cell);
        let is_list = |cell: &str| {
            let mut words = cell.split_ascii_whitespace();
            words.clone().count() > 1 && words.all(is_value) && !is_number_with_space(cell)
        };
        let values_only = |row: &Row| row.filled().all(|column| is_value(row.cell(column)));
        let mut readings = self.rows(other).zip(self.rows(Space));
        self.rows(other).any(|row| row.filled().any(|column| is_list(row.cell(column))))
            && readings
                .all(|(by_other, by_spaces)| !values_only(&by_other) || values_only(&by_spaces))
    }
}

/// The delimiter of a line such as `sep=;`, which Excel reads.
pub(super) fn declared(line: &str) -> Option<Delimiter> {
    let line = line.trim_start_matches('"');
    let (key, rest) = line.split_at_checked(4)?;
    key.eq_ignore_ascii_case("sep=").then(|| rest.get(..1)?.parse().ok())?
}
