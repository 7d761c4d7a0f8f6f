//! Telling comments and titles from data. A row in doubt counts as data, and so gets an error.

use super::error::{Result, quote};
use super::number::lookalike::{is_date, is_missing, is_number, is_spreadsheet_error};
use super::row::{Kind, Origin, Row, Rows};

/// The first cells of a row tell what it is, however long it goes on.
const TELLING_CELLS: usize = 100;

/// A number, or what a program writes where it has none.
fn is_value(row: &Row, column: usize) -> bool {
    let cell = row.cell(column);
    row.kind(column) == Kind::Number
        || is_number(cell)
        || is_missing(cell)
        || is_spreadsheet_error(cell)
}

/// A value, or what a value may have been turned into: `Jan-50`, `$5`, `1/sqrt(2)`.
pub(super) fn may_be_value(row: &Row, column: usize) -> bool {
    let cell = row.cell(column);
    let numeric = !cell.starts_with(char::is_alphabetic) && cell.contains(char::is_numeric);
    numeric || row.kind(column) == Kind::Unusable || is_value(row, column) || is_date(cell)
}

/// Whether the row starts with `# `, which no spreadsheet error does.
fn is_plain_comment(row: &Row) -> bool {
    let first = row.cell(row.start());
    first
        .strip_prefix('#')
        .is_some_and(|rest| rest.starts_with(char::is_whitespace) || rest.is_empty() && row.spaced)
}

/// Whether the row starts with a `#` that is neither a spreadsheet error nor followed by values.
pub(super) fn is_comment(row: &Row) -> bool {
    let first = row.cell(row.start());
    if !first.starts_with('#') {
        return false;
    }
    let error = is_spreadsheet_error(first);
    let rest = || row.filled().skip(1).take(TELLING_CELLS);
    let (others, values) = (rest().count(), rest().filter(|&at| may_be_value(row, at)).count());
    let data = match others {
        0 => error && (first.contains(['!', '?', '/']) || row.cells.len() > 1),
        _ if row.spaced && error => values == others || values > 1,
        _ if row.spaced => values == others && values > 1,
        _ if error || !first.contains(' ') => values > 0,
        _ => values > 2,
    };
    is_plain_comment(row) || !data
}

/// Whether a comment could also be read as a spreadsheet error: `#NV`, `#####`.
pub(super) fn looks_like_error(comment: &Row) -> bool {
    !is_plain_comment(comment) && is_spreadsheet_error(comment.cell(comment.start()))
}

/// Whether a row starts with a value or is mostly values, and so is no title.
pub(super) fn is_data(row: &Row) -> bool {
    if row.end() == 0 || is_comment(row) {
        return false;
    }
    // A dash is padding in a grid but punctuation in a title, so it counts for neither.
    let telling = || {
        row.filled()
            .take(TELLING_CELLS)
            .filter(|&at| !matches!(row.cell(at), "-" | "–" | "—" | "−"))
    };
    let leads = telling().next().is_some_and(|column| is_value(row, column));
    if leads && !row.spaced {
        return true;
    }
    let values = telling().filter(|&column| is_value(row, column)).count();
    let words = telling().count() - values;
    values > words || values == words && (leads || values > 1)
}

fn opens_json(cell: &str) -> bool {
    matches!(cell, "{" | "[") || cell.starts_with("{\"") || cell.starts_with("[[")
}

/// Reads the next row that is neither blank nor a comment.
pub(super) fn next_row(rows: &mut dyn Rows, row: &mut Row) -> Result<bool> {
    while rows.read(row)? {
        if row.end() > 0 && !is_comment(row) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The rows above the data, and the first row of data.
#[derive(Default)]
pub(super) struct Opening {
    /// Titles, headers, and comments that look like errors, in order.
    pub above: Vec<Row>,
    pub first: Option<Row>,
}

impl Opening {
    /// The most rows kept from above the data. The next is taken for data, and so is an error.
    const MOST_TITLES: usize = 1000;

    /// Reads up to the first row of data, or through the row after one that `is_header`.
    pub fn read(rows: &mut dyn Rows, is_header: impl Fn(&Row) -> bool) -> Result<Opening> {
        let (mut opening, mut row) = (Opening::default(), Row::default());
        while rows.read(&mut row)? {
            if row.end() == 0 {
                continue;
            }
            if row.place.origin == Origin::Text && row.start() == 0 && opens_json(row.cell(0)) {
                let message = "found JSON, expected no comment or code fence above it";
                return Err(row.place.error(message));
            }
            let (comment, header) = (is_comment(&row), is_header(&row));
            if !header && is_data(&row) || opening.above.len() == Opening::MOST_TITLES {
                opening.first = Some(row);
                break;
            }
            if header || !comment || looks_like_error(&row) {
                opening.above.push(row.clone());
            }
            // Under a header every row is data. Words in a sentence may only look like one.
            if header && !comment && !row.spaced {
                opening.first = next_row(rows, &mut row)?.then_some(row);
                break;
            }
        }
        Ok(opening)
    }
}

/// Says which rows were passed over as titles.
pub(super) fn note_titles(above: &[Row], notes: &mut Vec<String>) {
    let titles: Vec<&Row> = above.iter().filter(|row| !is_comment(row)).collect();
    match titles[..] {
        [] => {}
        [title] => {
            notes.push(format!("{} skipped as a title, {}", title.place, quote(&title.words())))
        }
        [first, .., last] => {
            notes.push(format!("{} to {} skipped as titles", first.place, last.place))
        }
    }
}
