//! The flags that say how to read the user's files.

use std::path::Path;

use clap::Args;
use num_rational::BigRational;

use super::limits::LimitFlags;
use super::message::answer;
use super::source::open;
use crate::ops::{
    self, BidList, Bidders, CellRange, Certificate, Columns, Decimal, Delimiter, Error, Good,
    GoodNames, Input, Labels, Limits, PartialTable, ReadOptions, Rounding, Setting, Table,
};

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
    /// Extend a whole rectangle or box, so that units beyond its caps are worth nothing
    #[arg(long)]
    saturate: bool,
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

fn lot(text: &str) -> Result<BigRational, Error> {
    ops::read_number(text, &ReadOptions::default())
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
            saturate: self.saturate,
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

    pub fn table(&self, path: &Path) -> Result<Input<Table>, Error> {
        ops::read_table(open(path)?, &self.options()).map(answer)
    }

    pub fn partial_table(&self, path: &Path) -> Result<Input<PartialTable>, Error> {
        ops::read_partial(open(path)?, &self.options()).map(answer)
    }

    pub fn bids(&self, path: &Path) -> Result<Input<BidList>, Error> {
        ops::read_bids(open(path)?, &self.options()).map(answer)
    }

    pub fn bidders(&self, path: &Path) -> Result<Input<Bidders>, Error> {
        ops::read_bidders(open(path)?, &self.options()).map(answer)
    }

    pub fn certificate(&self, path: &Path) -> Result<Input<Certificate>, Error> {
        ops::read_certificate(open(path)?, &self.options()).map(answer)
    }

    pub fn number(&self, setting: Setting, text: &str) -> Result<BigRational, Error> {
        ops::read_number(text, &self.options()).map_err(|error| error.at(setting))
    }
}
