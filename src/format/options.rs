//! What a caller can say about a file, where the file alone does not.

use std::fmt;
use std::str::FromStr;

use num_rational::BigRational;

use super::error::UnknownChoice;
use super::selection::{CellRange, Columns, GoodNames};
use crate::model::limits::Limits;

/// How to read a file. The default works out what it can, and refuses where that would be a guess.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What separates the cells of a text file.
    pub delimiter: Option<Delimiter>,
    /// The decimal mark. The other mark may then group thousands.
    pub decimal: Option<Decimal>,
    /// Whether a grid's first row and first column are labels.
    pub labels: Option<Labels>,
    /// Read this block alone, as if it were the whole file.
    pub range: Option<CellRange>,
    /// The names of a header's columns, where they are not the usual ones.
    pub columns: Option<Columns>,
    /// The names of the goods. If the file has these names, they also pick its goods, in this order.
    pub names: Option<GoodNames>,
    /// The units in a lot: one number for all goods, or one for each.
    pub lots: Option<Vec<BigRational>>,
    /// The good that runs down the rows of a grid, whatever its labels say.
    pub down: Option<Good>,
    /// The values are those of a rectangle or a box, with or without its far corner.
    pub rectangle: bool,
    /// The values are those of a whole rectangle or box. Extend them to every bundle of at most Φ
    /// units, so that units beyond a cap are worth nothing.
    pub saturate: bool,
    /// Keep only the bundles of at most this many units, out of a rectangle or a larger table.
    pub phi: Option<usize>,
    /// Swap the two goods of a table or of bids.
    pub transpose: bool,
    /// The sheet of a workbook, by name or by its place from 1.
    pub sheet: Option<String>,
    /// The bidder to take out of a list of bids, counted from 1. Without it, all bidders are
    /// joined.
    pub bidder: Option<usize>,
    /// The bidder with this name, or else with this number from 1. It overrides `bidder`.
    pub bidder_name: Option<String>,
    /// Round the values of a table, or the weights of bids.
    pub rounding: Option<Rounding>,
    /// The most digits in a numerator or a denominator, with any exponent written out.
    pub max_digits: usize,
    /// The largest Φ of a table.
    pub max_phi: usize,
    /// The most values in a table that is not a two-good triangle.
    pub max_values: usize,
    /// The most digits in all the long numbers of a file together.
    pub max_total_digits: u64,
}

impl Default for ReadOptions {
    fn default() -> ReadOptions {
        let Limits { max_phi, max_values, max_total_digits, .. } = Limits::default();
        ReadOptions {
            delimiter: None,
            decimal: None,
            labels: None,
            range: None,
            columns: None,
            names: None,
            lots: None,
            down: None,
            rectangle: false,
            saturate: false,
            phi: None,
            transpose: false,
            sheet: None,
            bidder: None,
            bidder_name: None,
            rounding: None,
            max_digits: 200_000,
            max_phi,
            max_values,
            max_total_digits,
        }
    }
}

/// What separates cells. It parses from its name or its character, and displays as its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delimiter {
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// One tab.
    Tab,
    /// Any run of spaces and tabs.
    Space,
}

/// The decimal mark. It parses from its name or its character, and displays as its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    /// `1.5`
    Point,
    /// `1,5`
    Comma,
}

/// Which edges of a grid hold labels. It parses from `yes`, `no`, `rows` and `columns`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Labels {
    /// The first row labels the columns, and the first column labels the rows.
    Yes,
    /// Every cell is a value.
    No,
    /// Only the rows have labels, in the first column.
    Rows,
    /// Only the columns have labels, in the first row.
    Columns,
}

/// One of the two goods of a grid. It parses from `x1` and `x2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Good {
    /// Good 1.
    X1,
    /// Good 2.
    X2,
}

/// How to change values that floating-point arithmetic has blurred.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rounding {
    /// To this many decimal places, half to even.
    Places(u32),
    /// To the nearest fraction whose denominator is at most this.
    MaxDenominator(u64),
}

/// Parsing and display from one list of spellings, in which each choice's name comes first.
macro_rules! choices {
    ($type:ident: $($choice:ident = $name:literal $(| $other:literal)*),*) => {
        impl FromStr for $type {
            type Err = UnknownChoice;
            fn from_str(text: &str) -> Result<$type, UnknownChoice> {
                match text.to_ascii_lowercase().as_str() {
                    $($name $(| $other)* => Ok($type::$choice),)*
                    _ => Err(UnknownChoice::new(text, &format!("one of {}", [$($name),*].join(", ")))),
                }
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.pad(match self { $($type::$choice => $name),* })
            }
        }
    };
}

choices!(Delimiter: Comma = "comma" | ",", Semicolon = "semicolon" | ";",
    Tab = "tab" | "\t" | "\\t", Space = "space" | " ");
choices!(Decimal: Point = "point" | "." | "dot", Comma = "comma" | ",");
choices!(Labels: Yes = "yes" | "both", No = "no" | "none", Rows = "rows", Columns = "columns");
choices!(Good: X1 = "x1", X2 = "x2");

impl Good {
    pub(crate) fn other(self) -> Good {
        match self {
            Good::X1 => Good::X2,
            Good::X2 => Good::X1,
        }
    }
}

impl Delimiter {
    pub(crate) fn byte(self) -> u8 {
        match self {
            Delimiter::Comma => b',',
            Delimiter::Semicolon => b';',
            Delimiter::Tab => b'\t',
            Delimiter::Space => b' ',
        }
    }
}

impl Decimal {
    pub(crate) fn byte(self) -> u8 {
        match self {
            Decimal::Point => b'.',
            Decimal::Comma => b',',
        }
    }

    pub(crate) fn other(self) -> Decimal {
        match self {
            Decimal::Point => Decimal::Comma,
            Decimal::Comma => Decimal::Point,
        }
    }
}

impl ReadOptions {
    /// The options for an auction's file of offers, when these are for its bids. The settings that
    /// pick a part of a file are left out.
    pub fn for_offers(self) -> ReadOptions {
        let (range, columns, sheet, bidder, bidder_name) = Default::default();
        ReadOptions { range, columns, sheet, bidder, bidder_name, ..self }
    }
}
