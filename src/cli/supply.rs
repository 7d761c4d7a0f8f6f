//! The flags that say what an auction has for sale.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::input::Flags;
use super::message::{answer, noted};
use super::source::{one_standard_input, open};
use crate::ops::{self, Auction, Error, Rule, Setting, Supply};

#[derive(Args)]
#[command(next_help_heading = "What an auction has for sale")]
pub struct SupplyFlags {
    /// The units of each good [default: the supply of a product-mix file]
    #[arg(long, value_name = "S1,...,Sn", allow_hyphen_values = true, value_parser = quantities::<i128>)]
    supply: Option<Box<[i128]>>,
    /// The least price of each good [default: 0]
    #[arg(long, value_name = "C1,...,Cn", allow_hyphen_values = true)]
    reserve: Option<String>,
    /// A file with the header c1,...,cn,quantity: each line is a quantity, with a reserve for each
    /// good that it can be sold as
    #[arg(long, value_name = "FILE")]
    offers: Option<PathBuf>,
}

/// Parses `--supply`.
pub fn quantities<T: TryFrom<i128>>(text: &str) -> Result<Box<[T]>, &'static str> {
    let parse =
        |units: &str| units.trim().parse::<i128>().ok().filter(|it| *it >= 0)?.try_into().ok();
    text.split(',')
        .map(parse)
        .collect::<Option<_>>()
        .ok_or("expected whole numbers from 0 up, such as 2,1")
}

impl SupplyFlags {
    pub fn are_given(&self) -> bool {
        self.supply.is_some() || self.reserve.is_some() || self.offers.is_some()
    }

    /// The file of offers, if there is one.
    pub fn file(&self) -> Option<&PathBuf> {
        self.offers.as_ref()
    }

    /// The auction of this supply to the bidders of these files.
    pub fn auction(&self, bids: &[PathBuf], flags: &Flags) -> Result<Auction, Error> {
        one_standard_input(bids.iter().chain(self.file()))?;
        let files = bids.iter().map(|path| flags.bidders(path).map(noted));
        let files = files.collect::<Result<Vec<_>, _>>()?;
        ops::auction(&files, &self.supply(flags)?).map(answer)
    }

    pub fn supply(&self, flags: &Flags) -> Result<Supply, Error> {
        let reserve = |text| flags.number(Setting::Reserve, text);
        let reserves = self.reserve.as_ref().map(|text| text.split(',').map(reserve).collect());
        let offers = |path: &PathBuf| ops::read_offers(open(path)?, &flags.options().for_offers());
        Ok(Supply {
            quantities: self.supply.clone().map(Vec::from),
            reserves: reserves.transpose()?,
            offers: self.file().map(offers).transpose()?.map(answer).map(noted),
        })
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum RuleName {
    /// The prices that favour the bidders
    Lowest,
    /// The prices that favour the auctioneer
    Highest,
}

impl From<RuleName> for Rule {
    fn from(name: RuleName) -> Rule {
        match name {
            RuleName::Lowest => Rule::Lowest,
            RuleName::Highest => Rule::Highest,
        }
    }
}
