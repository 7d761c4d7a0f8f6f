//! `bids`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::limits::CellFlags;
use super::message::say;
use super::output::Output;
use crate::decide::bids::of_triangle;
use crate::format::{any_product_mix, scaling_advice};
use crate::goods::AnyTable;
use crate::goods::{NoBids, signed_bids};
use crate::model::bid::LengthError;

/// Print the signed bids of a concave table
#[derive(Args)]
#[command(after_help = "Example:\n  assignval bids table.csv --to product-mix --supply 2,1")]
pub struct SignedBids {
    /// The table file, or - for standard input
    table: PathBuf,
    /// The form of the bids
    #[arg(long, value_name = "FORM", default_value = "csv")]
    to: BidLayout,
    /// The auctioneer's supply of each good, for product-mix [default: 0 of each]
    #[arg(long, value_name = "S1,...,Sn", value_parser = supply)]
    supply: Option<Box<[u64]>>,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    limit: CellFlags,
}

#[derive(Clone, Copy, ValueEnum)]
enum BidLayout {
    /// One line w1,...,wn,supply for each bid
    Csv,
    /// The JSON of E. Lock's product-mix package
    ProductMix,
}

fn supply(text: &str) -> Result<Box<[u64]>, &'static str> {
    let each = text.split(',').map(|units| units.trim().parse());
    each.collect::<Result<_, _>>().map_err(|_| "expected whole numbers from 0 up, such as 2,1")
}

impl SignedBids {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let table = self.flags.any_table(&self.table)?;
        let (name, shape) = (&table.name, table.value.shape());
        let supply = self.supply.unwrap_or_else(|| vec![0; shape.goods()].into());
        LengthError::unless_one_each(&supply, shape.goods())
            .map_err(|error| Failure::unusable("--supply", error))?;
        table.remark();
        let failure = |error| match error {
            NoBids::Limit(_) => Failure::unusable(name, error),
            _ => Failure::no_answer(name, error),
        };
        if let (AnyTable::Triangle(table), BidLayout::Csv) = (&table.value, self.to) {
            let mut bids = of_triangle(table).map_err(failure)?;
            out.write(|out| {
                writeln!(out, "w1,w2,supply")?;
                bids.try_for_each(|([w1, w2], supply)| writeln!(out, "{w1},{w2},{supply}"))
            })?;
            return Ok(Exit::Done);
        }
        let limits = self.limit.within(self.flags.limits.get());
        let bids = signed_bids(&table.value, &limits).map_err(failure)?;
        if shape.caps().is_some() {
            say(format_args!("note: {name} is a rectangle, so other bids may agree with it too"));
        }
        match self.to {
            BidLayout::Csv => out.print(bids)?,
            BidLayout::ProductMix => {
                let json = any_product_mix(&bids, |good| supply[good - 1]);
                out.print(json.map_err(|error| Failure::no_answer(name, error))?)?;
                if let Some(advice) = scaling_advice(bids.iter().flat_map(|bid| bid.weights)) {
                    say(format_args!("warning: {name}: {advice}"));
                }
            }
        }
        Ok(Exit::Done)
    }
}
