//! `bids`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::limits::CellFlags;
use super::message::{answer, noted, say};
use super::output::{BidLayout, Output};
use super::supply::quantities;
use crate::ops::{self, Error, Setting};

/// Print the bids that give a table, negative ones included
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval bids values.xlsx -o bids.xlsx
  assignval bids table.csv --to product-mix --supply 2,1")]
pub struct SignedBids {
    /// The table file, or - for standard input
    table: PathBuf,
    /// The form of the bids [default: csv, or sheet for -o FILE.xlsx]
    #[arg(long, value_name = "FORM")]
    to: Option<BidLayout>,
    /// The auctioneer's supply of each good in lots, for product-mix [default: 0 of each]
    #[arg(long, value_name = "S1,...,Sn", value_parser = quantities::<u64>)]
    supply: Option<Box<[u64]>>,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    limit: CellFlags,
}

impl SignedBids {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let table = noted(self.flags.table(&self.table)?);
        if let Some(supply) = &self.supply {
            let goods = table.value().domain().goods();
            ops::LengthError::unless_one_each(supply, goods)
                .map_err(|error| Error::from(error).at(Setting::Supply))?;
            if !matches!(self.to, Some(BidLayout::ProductMix)) {
                say("warning: --supply has no effect, since only --to product-mix holds a supply");
            }
        }
        let bids = answer(ops::bids(&table, &self.limit.within(self.flags.limits.get()))?);
        out.bids(bids, self.to, self.supply.map(Vec::from))?;
        Ok(Exit::Done)
    }
}
