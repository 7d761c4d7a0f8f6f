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

BIDS is product-mix JSON, or CSV such as
  w1,w2,supply
  1/2,3,2")]
pub struct Build {
    /// The bid file, or - for standard input
    bids: PathBuf,
    /// The form of the table
    #[arg(long, value_name = "FORM", default_value = "grid")]
    to: Layout,
    #[command(flatten)]
    flags: Flags,
}

impl Build {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let (name, bids) = (name(&self.bids), self.flags.bids(&self.bids)?);
        let table = bids.table_within(&self.flags.limits.get());
        out.table(&table.map_err(|error| Failure::unusable(name, error))?, self.to)?;
        Ok(Exit::Done)
    }
}
