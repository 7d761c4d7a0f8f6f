//! Rows of text and numbers that are meant for a spreadsheet.

use std::io::{self, Write};

use crate::model::message::{Message, Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::words::{amount, joined};

/// Rows of text and exact numbers under a header. It can be written as CSV or as a workbook.
#[derive(Clone, Debug)]
pub struct Sheet {
    /// What a workbook calls the sheet.
    #[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
    pub(super) name: &'static str,
    /// The header, if there is one, and then the other rows.
    pub(super) rows: Vec<Vec<Entry>>,
}

/// What one cell of a sheet holds.
#[derive(Clone, Debug)]
pub(crate) enum Entry {
    Text(String),
    Number(Number),
    Blank,
}

/// Refuses more rows or columns than Excel opens, and more cells than are worth the memory.
pub(super) fn require_room(rows: usize, columns: usize) -> Result<(), Message> {
    let cells = rows.saturating_mul(columns);
    let sizes =
        [("rows", rows, 1 << 20), ("columns", columns, 1 << 14), ("cells", cells, 5_000_000)];
    let Some((what, found, most)) = sizes.into_iter().find(|(_, found, most)| found > most) else {
        return Ok(());
    };
    let cause =
        format!("too large for a spreadsheet: found {found} {what}, expected at most {most}");
    Err(message!("{cause}; write a CSV file, with no ", Setting::To.text("sheet")))
}

impl Sheet {
    /// A sheet with just its header. An empty header takes no row.
    pub(crate) fn new(name: &'static str, header: Vec<String>) -> Sheet {
        let header: Vec<Entry> = header.into_iter().map(Entry::Text).collect();
        let rows = if header.is_empty() { Vec::new() } else { vec![header] };
        Sheet { name, rows }
    }

    pub(crate) fn push(&mut self, row: Vec<Entry>) {
        self.rows.push(row);
    }

    /// Writes the sheet as CSV. A number is a decimal if that ends, and otherwise a fraction.
    pub fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let field = |entry: &Entry| match entry {
            Entry::Text(text) => csv_text(text),
            Entry::Number(number) => amount(number),
            Entry::Blank => String::new(),
        };
        self.rows.iter().try_for_each(|row| writeln!(out, "{}", joined(row.iter().map(field), ",")))
    }
}

/// The header of each good's column, and then `last`. Goods with no names get a letter and a number.
pub(crate) fn header(naming: &Naming, goods: usize, letter: char, last: &str) -> Vec<String> {
    let column = |good: usize| match naming.names().map(|names| &names[good - 1]) {
        None => format!("{letter}{good}"),
        // Two columns with one name could not be told apart.
        Some(name) if name.eq_ignore_ascii_case(last) => format!("{name} (good {good})"),
        Some(name) => name.clone(),
    };
    (1..=goods).map(column).chain([last.into()]).collect()
}

/// Text as a CSV field that a spreadsheet takes for text.
///
/// A spreadsheet computes a field such as `=1+1` even if it is in quotes, but not if an apostrophe
/// comes first.
pub(super) fn csv_text(text: &str) -> String {
    let start = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\'');
    let guard = if start.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    let needs_quotes = text.contains([',', ';', '"', '#', '|', '\t', '\n', '\r']);
    if needs_quotes || text.trim() != text {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}
