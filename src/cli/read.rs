//! `read`.

use std::path::PathBuf;

use clap::{ArgGroup, Args};

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, how_read, say};
use super::output::{Layout, Output};
use crate::ops::{self, BidsFormat, Error, Input};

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
    /// Read a bid file in place of a table
    #[arg(long, group = "file")]
    bids: Option<PathBuf>,
    /// The form of the table [default: grid for a two-good triangle, and otherwise long]
    #[arg(long, value_name = "FORM", conflicts_with = "bids")]
    to: Option<Layout>,
    #[command(flatten)]
    flags: Flags,
}

impl Read {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        if let Some(path) = self.bids {
            let list = self.flags.bids(&path)?;
            say_how(&list);
            out.document(answer(ops::write_bids(list.value().sorted(), &BidsFormat::Csv)?))?;
        } else {
            let table = self.flags.table(&self.table.unwrap_or_default())?;
            say_how(&table);
            out.table(table.value(), self.to)?;
        }
        Ok(Exit::Done)
    }
}

fn say_how<T>(input: &Input<T>) {
    let how = how_read(input).unwrap_or_else(|| "one of the plain formats".into());
    say(format_args!("note: {} was read as: {how}", input.name().unwrap_or_default()));
}
