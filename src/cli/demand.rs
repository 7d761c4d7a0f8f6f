//! `demand`.

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::output::Output;
use super::valuation::{TableOrBids, Valuation};
use crate::auction::DemandSet;
use crate::format::write_demand;
use crate::model::cell::Bounds;
use crate::model::price::Price;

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
    #[arg(long, value_name = "P1,P2", allow_hyphen_values = true)]
    price: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Demand {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let [p1, p2] = self.price.split(',').collect::<Vec<_>>()[..] else {
            let cause = format_args!("found {:?}, expected two numbers P1,P2", self.price);
            return Err(Failure::unusable("--price", cause));
        };
        let number = |text| self.flags.number("--price", text);
        let price = Price { p1: number(p1)?, p2: number(p2)? };
        let (phi, demand) = match self.input.read(&self.flags)? {
            Valuation::Table(table) => {
                table.remark();
                (table.value.phi() as i128, table.value.demand(&price))
            }
            Valuation::Bids(bids) => (bids.phi(), bids.demand(&price)),
        };
        if self.json {
            out.write(|out| write_demand(out, &demand))?;
            return Ok(Exit::Done);
        }
        let set = match demand.set {
            DemandSet::Bounds(Bounds { x1, x2, .. }) if x1[0] == x1[1] && x2[0] == x2[1] => {
                format!("{{({}, {})}}", x1[0], x2[0])
            }
            DemandSet::Bounds(bounds) => format!("every point with {bounds}"),
            DemandSet::Points(points) => {
                let points: Vec<String> = points.iter().map(|x| format!("{x:?}")).collect();
                format!("{{{}}}", points.join(", "))
            }
        };
        let utility = demand.utility;
        out.print(format_args!(
            "At the price {price} the utility is {utility} (Φ = {phi}).\nThe demand set is {set}.\n"
        ))?;
        Ok(Exit::Done)
    }
}
