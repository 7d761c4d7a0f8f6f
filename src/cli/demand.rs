//! `demand`.

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, noted};
use super::output::Output;
use super::valuation::TableOrBids;
use crate::ops::{self, Error, Setting};

/// Print the bundles that the bidder likes best at given prices
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval demand table.csv --price 1,1
  assignval demand --bids bids.csv --price -1/2,3 --json")]
pub struct Demand {
    #[command(flatten)]
    input: TableOrBids,
    /// The price of each good, such as -1/2,3 or 0.25,1
    #[arg(long, value_name = "P1,...,Pn", allow_hyphen_values = true)]
    price: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Demand {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let price = self.price.split(',').map(|text| self.flags.number(Setting::Price, text));
        let price = price.collect::<Result<Vec<_>, _>>()?;
        let demand = match &self.input.bids {
            Some(path) => {
                answer(ops::demand_of_bidders(&noted(self.flags.bidders(path)?), &price)?)
            }
            None => self.input.run(&self.flags, |valuation| ops::demand(valuation, &price))?,
        };
        if self.json { out.document(demand.json()) } else { out.print(demand) }?;
        Ok(Exit::Done)
    }
}
