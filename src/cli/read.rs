//! `read`.

use std::path::PathBuf;

use clap::{ArgGroup, Args};

use super::exit::{Exit, Failure};
use super::input::{Flags, Source};
use super::message::say;
use super::output::{Layout, Output};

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
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        if let Some(path) = self.bids {
            let list = self.flags.bid_list(&path)?;
            say_how(&list);
            let mut sizes = list.value.entries().map(|(_, supply)| supply.saturating_abs());
            match sizes.try_fold(0, i128::checked_add) {
                Some(_) => out.print(list.value.merged())?,
                None => out.print(&list.value)?,
            }
        } else {
            let table = self.flags.any_table(&self.table.unwrap_or_default())?;
            say_how(&table);
            out.any_table(&table.value, self.to)?;
        }
        Ok(Exit::Done)
    }
}

fn say_how<T>(source: &Source<T>) {
    let how = source.how_read().unwrap_or_else(|| "one of the plain formats".into());
    say(format_args!("note: {} was read as: {how}", source.name));
}
