//! `read`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueEnum};

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, how_read, say};
use super::output::{BidLayout, Layout, Output};
use super::source::{one_standard_input, open};
use crate::ops::{self, Error, Input, Setting};

/// Print a table or a list of bids as it is understood, in the plain format
#[derive(Args)]
#[command(group = ArgGroup::new("file").required(true), after_help = "\
Examples:
  assignval read pivot.xlsx --range B2:G7 --down x1
  assignval read --bids orders.csv --columns w1=A,w2=B,supply=Weight

How the file was read goes to standard error.")]
pub struct Read {
    /// The table file, or - for standard input
    #[arg(group = "file")]
    table: Option<PathBuf>,
    /// Read a bid file in place of a table; --to bidders takes several
    #[arg(long, group = "file", num_args = 1..)]
    bids: Vec<PathBuf>,
    /// Read what an auction has for sale
    #[arg(long, group = "file", value_name = "FILE", conflicts_with = "to")]
    offers: Option<PathBuf>,
    /// The form of the result [default: grid for a two-good triangle, long for other tables, and
    /// csv for bids]
    #[arg(long, value_name = "FORM")]
    to: Option<Form>,
    /// Take a long table that gives values for some bundles only, as `fit` does
    #[arg(long, conflicts_with_all = ["bids", "offers"])]
    partial: bool,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// A table, with one row for each x2 and x1 running across
    Grid,
    /// A table, with one line x1,...,xn,value for each bundle
    Long,
    /// A table as JSON
    Json,
    /// Bids, with one line w1,...,wn,supply for each
    Csv,
    /// Bids under the goods' names, with prices for one unit and quantities in units
    Sheet,
    /// Bids with their bidders, as a certificate of a clearing numbers them
    Bidders,
}

impl Form {
    fn of_table(self) -> Result<Layout, Error> {
        match self {
            Form::Grid => Ok(Layout::Grid),
            Form::Long => Ok(Layout::Long),
            Form::Json => Ok(Layout::Json),
            _ => Err(Error::unusable("found a form of bids, expected grid, long or json")
                .at(Setting::To)),
        }
    }

    fn of_bids(self) -> Result<BidLayout, Error> {
        match self {
            Form::Csv => Ok(BidLayout::Csv),
            Form::Sheet => Ok(BidLayout::Sheet),
            _ => Err(Error::unusable("found a form of table, expected csv, sheet or bidders")
                .at(Setting::To)),
        }
    }
}

impl Read {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        if !self.bids.is_empty() {
            self.print_bids(out)?;
        } else if let Some(path) = self.offers {
            let offers = answer(ops::read_offers(open(&path)?, &self.flags.options())?);
            say_how(&offers);
            out.document(offers.value().csv())?;
        } else if self.partial {
            let table = self.flags.partial_table(&self.table.unwrap_or_default())?;
            say_how(&table);
            let format = self.to.map(Form::of_table).transpose()?.map(Into::into);
            out.document(answer(ops::write_partial(table.value(), format)?))?;
        } else {
            let table = self.flags.table(&self.table.unwrap_or_default())?;
            say_how(&table);
            out.table(table.value(), self.to.map(Form::of_table).transpose()?)?;
        }
        Ok(Exit::Done)
    }

    fn print_bids(&self, out: &mut Output) -> Result<(), Error> {
        one_standard_input(&self.bids)?;
        let files = self.bids.iter().map(|path| self.flags.bidders(path).inspect(say_how));
        match (&files.collect::<Result<Vec<_>, _>>()?[..], self.to) {
            (files, Some(Form::Bidders)) => out.document(answer(ops::write_bidders(files)?)),
            ([file], to) => match (to.map(Form::of_bids).transpose()?, out.is_workbook()) {
                (Some(BidLayout::Sheet), _) | (None, true) => {
                    out.sheet(&answer(file.value().sheet()?))
                }
                _ => out.document(file.value().csv()),
            },
            _ => Err(Error::unusable("found several files, expected one, or --to bidders")),
        }
    }
}

fn say_how<T>(input: &Input<T>) {
    let how = how_read(input).unwrap_or_else(|| "one of the plain formats".into());
    say(format_args!("note: {} was read as: {how}", input.name().unwrap_or_default()));
}
