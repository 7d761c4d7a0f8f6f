//! `build`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, noted};
use super::output::{Layout, Output};
use crate::ops::{self, Error};

/// Print the table of a list of bids, some of which may be negative
#[derive(Args)]
#[command(after_help = "\
Example:
  assignval build bids.csv --to long

BIDS is product-mix JSON, or CSV with a column of weights for each good, such as
  w1,w2,supply
  1/2,3,2")]
pub struct Build {
    /// The bid file, or - for standard input
    bids: PathBuf,
    /// The form of the table [default: grid in two goods, and otherwise long]
    #[arg(long, value_name = "FORM")]
    to: Option<Layout>,
    #[command(flatten)]
    flags: Flags,
}

impl Build {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let bids = noted(self.flags.bids(&self.bids)?);
        out.table(&answer(ops::build(&bids, &self.flags.limits.get())?), self.to)?;
        Ok(Exit::Done)
    }
}
