//! `bids`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::output::Output;
use crate::format::product_mix;

/// Print the signed bids of a concave table
#[derive(Args)]
#[command(after_help = "Example:\n  assignval bids table.csv --to product-mix --supply 2,1")]
pub struct SignedBids {
    /// The table file, or - for standard input
    table: PathBuf,
    /// The form of the bids
    #[arg(long, value_name = "FORM", default_value = "csv")]
    to: BidLayout,
    /// The auctioneer's supply of each good, for product-mix
    #[arg(long, value_name = "S1,S2", default_value = "0,0", value_parser = supply)]
    supply: [u64; 2],
    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, ValueEnum)]
enum BidLayout {
    /// One line w1,w2,supply for each bid
    Csv,
    /// The JSON of E. Lock's product-mix package
    ProductMix,
}

fn supply(text: &str) -> Result<[u64; 2], &'static str> {
    text.split_once(',')
        .and_then(|(s1, s2)| Some([s1.trim().parse().ok()?, s2.trim().parse().ok()?]))
        .ok_or("expected two whole numbers from 0 up, such as 2,1")
}

impl SignedBids {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let table = self.flags.table(&self.table)?;
        let bids = table.concave()?.signed_bids().ok_or_else(|| {
            let origin = table.value.value(0, 0).unwrap_or_default();
            let cause = format_args!("no bids give a table with f(0, 0) = {origin}: expected 0");
            Failure::no_answer(&table.name, cause)
        })?;
        match self.to {
            BidLayout::Csv => out.print(bids)?,
            BidLayout::ProductMix => {
                let json = product_mix(&bids, self.supply)
                    .map_err(|error| Failure::no_answer(&table.name, error))?;
                out.print(format_args!("{}\n", json.trim_end()))?;
            }
        }
        Ok(Exit::Done)
    }
}
