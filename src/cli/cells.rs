//! `cells`.

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::limits::CellFlags;
use super::output::Output;
use super::valuation::TableOrBids;
use crate::ops::{self, Error};

/// Print the cells: the largest sets of bundles that tie at some price
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval cells table.csv
  assignval cells --bids bids.csv --json")]
pub struct Cells {
    #[command(flatten)]
    input: TableOrBids,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    limit: CellFlags,
}

impl Cells {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let limits = self.limit.within(self.flags.limits.get());
        let cells = self.input.run(&self.flags, |valuation| ops::cells(valuation, &limits))?;
        out.document(if self.json { cells.json() } else { cells.text() })?;
        Ok(Exit::Done)
    }
}
