//! A row of cells, whether from text, a sheet or JSON, and its place in the file.

use std::fmt;
use std::ops::Range;

use super::error::{ReadError, Result};

/// Rows in the order of the file.
pub(super) trait Rows {
    /// Overwrites `row` with the next one, which may be blank. False at the end.
    fn read(&mut self, row: &mut Row) -> Result<bool>;

    /// The most values that the file has room for.
    fn room(&self) -> usize;
}

/// How a kind of file names its rows and cells.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Origin {
    #[default]
    Text,
    Sheet,
    Json,
}

/// A row, counted from 1, or one of its cells, counted from 0.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub origin: Origin,
    pub row: usize,
    pub column: Option<usize>,
}

impl Place {
    pub fn cell(self, column: usize) -> Place {
        Place { column: Some(column), ..self }
    }

    pub fn error(self, message: impl fmt::Display) -> ReadError {
        ReadError::at(self, message)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.row;
        match (self.origin, self.column) {
            (Origin::Text, None) => write!(out, "line {row}"),
            (Origin::Text, Some(column)) => write!(out, "line {row}, column {}", column + 1),
            (Origin::Sheet, Some(column)) => write!(out, "cell {}{row}", letters(column)),
            (Origin::Json, Some(column)) => write!(out, "row {row}, column {}", column + 1),
            (Origin::Sheet | Origin::Json, None) => write!(out, "row {row}"),
        }
    }
}

/// A spreadsheet's name for a column: A, …, Z, AA, ….
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.into(),
        rest => format!("{}{last}", letters(rest - 1)),
    }
}

/// What the file itself says that a cell is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Text, which may spell a number in any convention.
    Text,
    /// A number, spelled with a decimal point whatever the text around it uses.
    Number,
    /// No number, though it stands for one. The cell's text describes it.
    Unusable,
}

/// One buffer that is filled again for each row, so that a cell costs no allocation.
#[derive(Clone, Default)]
pub(super) struct Row {
    pub place: Place,
    pub text: String,
    pub cells: Vec<Range<usize>>,
    /// Empty where every cell is text.
    pub kinds: Vec<Kind>,
    /// Spaces separate the cells, so each word of a sentence is a cell.
    pub spaced: bool,
    /// The line starts with a space or a quote, as printed data frames do.
    pub set_off: bool,
}

impl Row {
    pub fn reset(&mut self, origin: Origin, row: usize) {
        self.place = Place { origin, row, column: None };
        self.text.clear();
        self.cells.clear();
        self.kinds.clear();
    }

    pub fn push(&mut self, text: &str, kind: Kind) {
        self.cells.push(self.text.len()..self.text.len() + text.len());
        self.text.push_str(text);
        self.kinds.push(kind);
    }

    /// The cell as written, for speed. Past the end of the row, cells are empty.
    #[inline]
    pub fn bytes(&self, column: usize) -> &[u8] {
        self.cells.get(column).map_or(&[], |cell| &self.text.as_bytes()[cell.clone()])
    }

    /// The cell without the space around it.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).map_or("", |cell| &self.text[cell.clone()]);
        match cell.as_bytes() {
            [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] => cell,
            _ => cell.trim_matches(is_space),
        }
    }

    #[inline]
    pub fn kind(&self, column: usize) -> Kind {
        self.kinds.get(column).copied().unwrap_or(Kind::Text)
    }

    /// The columns whose cells are not empty.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.cells.len()).filter(|&column| !self.cell(column).is_empty())
    }

    /// The first column that is not empty.
    pub fn start(&self) -> usize {
        self.filled().next().unwrap_or(0)
    }

    /// One past the last column that is not empty.
    pub fn end(&self) -> usize {
        self.filled().next_back().map_or(0, |last| last + 1)
    }

    /// The first cells that are not empty, as one line.
    pub fn words(&self) -> String {
        self.filled().take(100).map(|column| self.cell(column)).collect::<Vec<_>>().join(" ")
    }

    pub fn error(&self, column: usize, message: impl fmt::Display) -> ReadError {
        self.place.cell(column).error(message)
    }
}

/// White space, and the invisible marks that copying and joining files leave around a cell.
pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
}
