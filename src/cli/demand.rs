//! `demand`.

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::{Flags, name};
use super::output::Output;
use super::valuation::TableOrBids;
use crate::format::write_any_demand;
use crate::goods::DemandError;

/// Print the demand set and the utility at a price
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
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let price = self.price.split(',').map(|text| self.flags.number("--price", text));
        let price = price.collect::<Result<Vec<_>, _>>()?;
        let (path, demand) = match self.input.bids {
            Some(path) => (name(&path), self.flags.any_bids(&path)?.demand(&price)),
            None => {
                let table = self.flags.any_table(&self.input.table.unwrap_or_default())?;
                table.remark();
                (table.name, table.value.demand(&price))
            }
        };
        let demand = demand.map_err(|error| match error {
            DemandError::Price(_) => Failure::unusable("--price", error),
            _ => Failure::unusable(path, error),
        })?;
        match self.json {
            true => out.write(|out| write_any_demand(out, &demand))?,
            false => out.print(demand)?,
        }
        Ok(Exit::Done)
    }
}
