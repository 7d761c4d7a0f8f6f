//! `clear`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueEnum};

use super::exit::Exit;
use super::input::Flags;
use super::message::answer;
use super::output::Output;
use super::supply::{RuleName, SupplyFlags};
use crate::ops::{self, Error};

/// Find the prices and the allocation of a product-mix auction
#[derive(Args)]
#[command(group = ArgGroup::new("form"), after_help = "\
Examples:
  assignval clear bids.csv --supply 300,200 --reserve 0,5
  assignval clear north.xlsx south.xlsx --names Gilts,RMBS --offers offers.csv -o allocation.xlsx
  assignval clear auction.json --json

A file with a bidder column holds several bidders. Any other is one bidder, named after the file.
An empty cell means that the bid never takes that good.
  bidder,w1,w2,supply
  A,5,,1
  B,4,2,1")]
pub struct Clear {
    /// The bid files, or - for standard input
    #[arg(required = true)]
    bids: Vec<PathBuf>,
    /// Which of the prices that clear the auction to take
    #[arg(long, default_value = "lowest")]
    rule: RuleName,
    /// Print the certificate
    #[arg(long, group = "form")]
    json: bool,
    /// Print the allocation alone
    #[arg(long, value_name = "FORM", group = "form")]
    to: Option<Form>,
    /// Tell one bidder why each of its bids was filled, rationed or left out
    #[arg(long, value_name = "BIDDER", group = "form")]
    explain: Option<String>,
    #[command(flatten)]
    supply: SupplyFlags,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// One row for each bidder, with its units of each good and its payment
    Sheet,
}

impl Clear {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let auction = self.supply.auction(&self.bids, &self.flags)?;
        let clearing = answer(ops::clear(auction, self.rule.into())?);
        if self.json {
            out.document(clearing.certificate().json())?;
        } else if let Some(bidder) = &self.explain {
            out.print(clearing.explain(bidder)?)?;
        } else if self.to.is_some() || out.is_workbook() {
            out.sheet(&clearing.sheet())?;
        } else {
            out.print(clearing)?;
        }
        Ok(Exit::Done)
    }
}
