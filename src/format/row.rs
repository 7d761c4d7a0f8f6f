//! A row of cells, whether from text, a sheet or a bracket list, and its place in the file.

use std::fmt;
use std::ops::Range;

use super::error::{ReadError, quote};
use super::options::Delimiter;
use super::selection::letters;
use crate::model::message::{Message, Part, Setting, message};

/// How a kind of file names its rows and cells.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    #[default]
    Text,
    /// A Markdown or LaTeX table.
    Markup,
    Sheet,
    /// A bracket list. The keys of its records are row 0.
    List,
}

/// A row, counted from 1, or one of its cells, counted from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    pub origin: Origin,
    pub row: usize,
    pub column: Option<usize>,
    /// The columns that `--range` has cut off on the left.
    pub left: usize,
}

impl Place {
    pub fn cell(self, column: usize) -> Place {
        Place { column: Some(self.left + column), ..self }
    }

    pub fn error(self, message: impl Into<Message>) -> ReadError {
        ReadError::new(message!("{self}: ", message)).at(self.row, self.column.map(|at| at + 1))
    }

    /// The cell's name in a spreadsheet, such as `B2`.
    fn address(self) -> String {
        format!("{}{}", letters(self.column.unwrap_or(self.left)), self.row.max(1))
    }

    /// The setting that reads the file from this cell down and to the right.
    pub fn range_from(self) -> Part {
        Setting::Range.text(self.address() + ":")
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.row;
        match (self.origin, self.column) {
            (Origin::Sheet, Some(_)) => return write!(out, "cell {}", self.address()),
            (Origin::Text | Origin::Markup, _) => write!(out, "line {row}")?,
            (Origin::List, _) if row == 0 => write!(out, "the keys")?,
            (Origin::Sheet | Origin::List, _) => write!(out, "row {row}")?,
        }
        self.column.map_or(Ok(()), |column| write!(out, ", column {}", column + 1))
    }
}

/// What the file itself says that a cell is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Text, which may spell a number in any convention.
    Text,
    /// A number, spelled with a decimal point whatever the text around it uses.
    Number,
    /// A cell that should be a number but cannot be used, such as a date. Its text describes it.
    Unusable,
    /// Empty, and merged with the cell on its left.
    MergedLeft,
    /// Empty, and merged with the cell above.
    MergedUp,
}

/// How a line of text starts. Printed data frames indent their header, and R quotes it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Lead {
    #[default]
    Plain,
    Space,
    Quote,
    /// The row joins two lines of a header, the lower of which names an index.
    Stacked,
}

/// One buffer that is filled again for each row, so that a cell costs no allocation.
#[derive(Clone, Default)]
pub(crate) struct Row {
    pub place: Place,
    pub text: String,
    pub cells: Vec<Range<usize>>,
    /// Empty where every cell is text.
    pub kinds: Vec<Kind>,
    /// What follows the cells behind a comment mark.
    pub remark: String,
    pub delimiter: Option<Delimiter>,
    pub lead: Lead,
    /// Whether the file marks the row as a header: it holds the keys of records, or a line is drawn
    /// under it.
    pub heading: bool,
    /// In nested lists, the place of the row in each list around it, from the outermost.
    pub indices: Vec<usize>,
}

impl Row {
    pub fn reset(&mut self, origin: Origin, row: usize) {
        self.place = Place { origin, row, column: None, left: 0 };
        self.text.clear();
        self.cells.clear();
        self.kinds.clear();
        self.remark.clear();
        self.indices.clear();
        (self.delimiter, self.lead, self.heading) = (None, Lead::Plain, false);
    }

    pub fn push(&mut self, text: &str, kind: Kind) {
        self.cells.push(self.text.len()..self.text.len() + text.len());
        self.text.push_str(text);
        self.kinds.push(kind);
    }

    /// Spaces separate the cells, so each word of a sentence is a cell.
    pub fn spaced(&self) -> bool {
        self.delimiter == Some(Delimiter::Space)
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
            [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] | [] => cell,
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

    pub fn is_blank(&self) -> bool {
        self.filled().next().is_none()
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
        self.words_in(0..self.cells.len())
    }

    pub fn words_in(&self, columns: Range<usize>) -> String {
        let cells = columns.map(|column| self.cell(column)).filter(|cell| !cell.is_empty());
        cells.take(100).collect::<Vec<_>>().join(" ")
    }

    pub fn error(&self, column: usize, message: impl Into<Message>) -> ReadError {
        self.place.cell(column).error(message)
    }

    /// The error for a cell that holds something other than what is expected there.
    pub fn expected(&self, column: usize, what: impl fmt::Display) -> ReadError {
        self.error(column, format!("found {}, expected {what}", quote(self.cell(column))))
    }

    /// The error for a number that lies beside the table.
    pub fn stray_number(&self, column: usize) -> ReadError {
        let found = quote(self.cell(column));
        self.error(column, format!("found {found} beside the table, expected words or nothing"))
    }
}

/// White space, and the invisible marks that copying and joining files leave around a cell.
pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
}
