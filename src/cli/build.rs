//! `build`.

use std::path::PathBuf;

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::{Flags, name};
use super::output::{Layout, Output};

/// Print the table of a list of bids, which may be signed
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
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let (name, bids) = (name(&self.bids), self.flags.any_bids(&self.bids)?);
        Layout::allow(self.to, bids.goods())?;
        let table = bids.table(&self.flags.limits.get());
        out.any_table(&table.map_err(|error| Failure::unusable(name, error))?, self.to)?;
        Ok(Exit::Done)
    }
}
