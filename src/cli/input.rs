//! Opening the user's files, and the flags that say how to read them.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

use clap::Args;
use num_rational::BigRational;
use tempfile::SpooledTempFile;

use super::exit::Failure;
use super::limits::LimitFlags;
use super::message::say;
use crate::Bids;
use crate::auction::error::BidsError;
use crate::format::cells::source::Input;
use crate::format::{
    self, CellRange, Columns, Decimal, Delimiter, Good, GoodNames, Labels, ReadError, ReadOptions,
    Reading, Rounding,
};
use crate::goods::AnyTable;
use crate::model::bid::BidList;
use crate::model::limits::Limits;
use crate::model::triangle::Triangle as Table;

#[derive(Args)]
#[command(next_help_heading = "Reading files")]
pub struct Flags {
    /// What separates the cells: comma, semicolon, tab or space
    #[arg(long, value_name = "NAME")]
    delimiter: Option<Delimiter>,
    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK")]
    decimal: Option<Decimal>,
    /// Whether a grid's first row and column are labels: yes, no, rows or columns
    #[arg(long, value_name = "ANSWER")]
    labels: Option<Labels>,
    /// Read this block of cells alone; in text, row n is line n
    #[arg(long, value_name = "A1:E5")]
    range: Option<CellRange>,
    /// The names of a header's columns, such as x1=q1,x2=q2 or w1=A,w2=B,supply=Weight
    #[arg(long, value_name = "ROLE=NAME,…")]
    columns: Option<Columns>,
    /// The names of the goods; if the file has these names, they also pick its goods
    #[arg(long, value_name = "A,B,…")]
    names: Option<GoodNames>,
    /// The units in a lot, for all goods or for each
    #[arg(long, value_name = "N,…", value_delimiter = ',', value_parser = lot)]
    lot: Option<Vec<BigRational>>,
    /// The good that runs down the rows of a grid, whatever its labels say: x1 or x2
    #[arg(long, value_name = "GOOD")]
    down: Option<Good>,
    /// Take the values as a rectangle or a box, with or without its far corner
    #[arg(long, visible_alias = "box")]
    rectangle: bool,
    /// Take the triangle x1 + x2 ≤ N from a full rectangle of values
    #[arg(long, value_name = "N")]
    phi: Option<usize>,
    /// Swap the goods
    #[arg(long)]
    transpose: bool,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Take one bidder alone, by name or else by number from 1
    #[arg(long, value_name = "NAME")]
    bidder: Option<String>,
    /// Round each value to PLACES decimal places, half to even
    #[arg(long, value_name = "PLACES", conflicts_with = "max_denominator")]
    round: Option<u32>,
    /// Replace each value by the nearest fraction whose denominator is at most N
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    max_denominator: Option<u64>,
    /// The limit on the digits of a number
    #[arg(long, value_name = "N", default_value_t = ReadOptions::default().max_digits)]
    max_digits: usize,
    #[command(flatten)]
    pub limits: LimitFlags,
}

fn lot(text: &str) -> Result<BigRational, ReadError> {
    format::read_number(text, &ReadOptions::default())
}

/// What a file holds, and how it was read.
pub struct Source<T> {
    pub name: String,
    pub value: T,
    notes: Vec<String>,
    pub changed: Option<String>,
    pub long_decimals: bool,
}

impl Flags {
    pub fn options(&self) -> ReadOptions {
        let Limits { max_phi, max_values, max_total_digits, .. } = self.limits.get();
        let nearest = self.max_denominator.map(Rounding::MaxDenominator);
        ReadOptions {
            delimiter: self.delimiter,
            decimal: self.decimal,
            labels: self.labels,
            range: self.range,
            columns: self.columns.clone(),
            down: self.down,
            rectangle: self.rectangle,
            phi: self.phi,
            transpose: self.transpose,
            sheet: self.sheet.clone(),
            bidder: None,
            bidder_name: self.bidder.clone(),
            names: self.names.clone(),
            lots: self.lot.clone(),
            rounding: self.round.map(Rounding::Places).or(nearest),
            max_digits: self.max_digits,
            max_phi,
            max_values,
            max_total_digits,
        }
    }

    /// Prints any warnings. The caller shows the notes, since plain output has them in its text.
    fn source<T>(
        &self,
        path: &Path,
        parse: impl FnOnce(Box<dyn Input>, &ReadOptions) -> Result<Reading<T>, ReadError>,
    ) -> Result<Source<T>, Failure> {
        Ok(Source::new(path, read(path, |input| parse(input, &self.options()))?))
    }

    /// A triangle in two goods. Any other shape is unusable.
    pub fn table(&self, path: &Path) -> Result<Source<Table>, Failure> {
        self.source(path, format::read_table)
    }

    pub fn any_table(&self, path: &Path) -> Result<Source<AnyTable>, Failure> {
        self.source(path, format::read_any_table)
    }

    /// Bids in any number of goods, as they are listed.
    pub fn bid_list(&self, path: &Path) -> Result<Source<BidList>, Failure> {
        self.source(path, format::read_any_bids)
    }

    /// The same, with one list for each bidder.
    pub fn bidders(&self, path: &Path) -> Result<Source<Vec<BidList>>, Failure> {
        self.source(path, format::read_bidders)
    }

    /// Bids in two goods that some table has. The notes are printed too.
    pub fn bids(&self, path: &Path) -> Result<Bids, Failure> {
        let list = self.source(path, format::read_bids)?;
        list.say_notes();
        Bids::new(list.value).map_err(|error| match error {
            BidsError::NoTable { .. } => Failure::no_answer(list.name, error),
            _ => Failure::unusable(list.name, error),
        })
    }

    pub fn number(&self, flag: &str, text: &str) -> Result<BigRational, Failure> {
        format::read_number(text, &self.options()).map_err(|error| Failure::unusable(flag, error))
    }
}

impl<T> Source<T> {
    fn new(path: &Path, reading: Reading<T>) -> Source<T> {
        let Reading { value, notes, warnings, changed, long_decimals, .. } = reading;
        let name = name(path);
        for warning in warnings.iter().chain(&changed) {
            say(format_args!("warning: {name}: {warning}"));
        }
        Source { name, value, notes, changed, long_decimals }
    }

    /// The ways in which the reading was not the default, if there are any.
    pub fn how_read(&self) -> Option<String> {
        (!self.notes.is_empty()).then(|| self.notes.join("; "))
    }

    /// The same as a line of a plain result, or nothing.
    pub fn reading_sentence(&self) -> String {
        self.how_read().map(|how| format!("The file was read as: {how}.\n")).unwrap_or_default()
    }

    pub fn say_notes(&self) {
        if let Some(how) = self.how_read() {
            say(format_args!("note: {} was read as: {how}", self.name));
        }
    }
}

fn open(path: &Path) -> io::Result<Box<dyn Input>> {
    if is_standard_input(path) {
        return keep(io::stdin().lock());
    }
    let file = File::open(path)?;
    if file.metadata()?.is_file() { Ok(Box::new(file)) } else { keep(file) }
}

/// The readers go back to the start, which a pipe cannot. A long one is kept on disk if it can be.
fn keep(mut pipe: impl Read) -> io::Result<Box<dyn Input>> {
    let in_memory = if tempfile::tempfile().is_ok() { 4 << 20 } else { usize::MAX };
    let mut kept = SpooledTempFile::new(in_memory);
    io::copy(&mut pipe, &mut kept)?;
    kept.rewind()?;
    Ok(Box::new(kept))
}

pub fn read<T>(
    path: &Path,
    parse: impl FnOnce(Box<dyn Input>) -> Result<T, ReadError>,
) -> Result<T, Failure> {
    let input = open(path)
        .map_err(|error| Failure::unusable(name(path), format_args!("cannot read: {error}")))?;
    parse(input).map_err(|error| Failure::unusable(name(path), error))
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// A file's name, on one line.
pub fn name(path: &Path) -> String {
    match is_standard_input(path) {
        true => "standard input".into(),
        false => path.display().to_string().replace(char::is_control, "\u{fffd}"),
    }
}

pub fn one_standard_input<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<(), Failure> {
    match paths.into_iter().filter(|path| is_standard_input(path)).count() {
        0 | 1 => Ok(()),
        count => Err(Failure::unusable(
            "standard input",
            format_args!("found - {count} times, expected it at most once"),
        )),
    }
}
