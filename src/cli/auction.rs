//! `build`, `bids`, `cells` and `demand`.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::{Flags, Source, name, within_max_phi};
use super::output::{Layout, Output};
use super::progress;
use crate::auction::{Bids, DemandSet};
use crate::format::{product_mix, write_cells, write_demand};
use crate::model::cell::{Bounds, Cell};
use crate::model::price::Price;
use crate::model::table::Table;
use crate::recognize::Concave;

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
        within_max_phi(&name, bids.phi(), self.flags.options().max_phi)?;
        out.table(&bids.table().map_err(|error| Failure::unusable(name, error))?, self.to)?;
        Ok(Exit::Done)
    }
}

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
        let bids = concave(&table)?.signed_bids().ok_or_else(|| {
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

fn concave(table: &Source<Table>) -> Result<Concave<'_>, Failure> {
    table.say_notes();
    table.warn_of_noise()?;
    Concave::new(&table.value).map_err(|error| Failure::no_answer(&table.name, error))
}

#[derive(Args)]
#[group(required = true, multiple = false)]
struct TableOrBids {
    /// The table file, or - for standard input
    table: Option<PathBuf>,
    /// Work from a bid file in place of a table, at any Φ
    #[arg(long)]
    bids: Option<PathBuf>,
}

enum Valuation {
    Table(Source<Table>),
    Bids(Bids),
}

impl TableOrBids {
    fn read(self, flags: &Flags) -> Result<Valuation, Failure> {
        Ok(match self.bids {
            Some(path) => Valuation::Bids(flags.bids(&path)?),
            None => Valuation::Table(flags.table(&self.table.unwrap_or_default())?),
        })
    }
}

/// Print every cell: slope, bounds (2.6), edges (2.8) and type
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
}

impl Cells {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let (phi, cells) = match self.input.read(&self.flags)? {
            Valuation::Table(table) => (table.value.phi() as i128, concave(&table)?.cells()),
            Valuation::Bids(bids) => (bids.phi(), bids.cells()),
        };
        out.write(|out| match self.json {
            true => write_cells(out, &cells),
            false => list_cells(out, phi, &cells),
        })?;
        Ok(Exit::Done)
    }
}

fn list_cells(out: &mut dyn Write, phi: i128, cells: &[Cell]) -> io::Result<()> {
    /// A longer entry pushes the rest of its own line along, and no other.
    const WIDEST: usize = 40;
    let heading = ["slope", "type", "x1", "x2", "x1+x2", "LH", "UH", "LV", "RV", "URD", "LLD"];
    let row = |cell: &Cell| {
        let (bounds, edges) = (cell.bounds(), cell.edges());
        let ranges = [bounds.x1, bounds.x2, bounds.sum].map(|[from, to]| format!("{from}..{to}"));
        let lengths = [edges.lh, edges.uh, edges.lv, edges.rv, edges.urd, edges.lld];
        let start = [cell.slope().to_string(), cell.cell_type().to_string()];
        start.into_iter().chain(ranges).chain(lengths.map(|length| length.to_string())).collect()
    };
    let rows = || [heading.map(String::from).to_vec()].into_iter().chain(cells.iter().map(row));
    let mut widths = [0; 11];
    for (index, row) in rows().enumerate() {
        progress::report("aligning columns", index, cells.len());
        for (width, entry) in widths.iter_mut().zip(row) {
            *width = entry.len().clamp(*width, WIDEST);
        }
    }
    widths[10] = 0;
    let count = if cells.len() == 1 { "1 cell".into() } else { format!("{} cells", cells.len()) };
    writeln!(out, "Φ = {phi}, {count}. The diagonals URD and LLD are in units of √2.")?;
    for (index, row) in rows().enumerate() {
        progress::report("writing", index, cells.len());
        let padded = row.iter().zip(widths).map(|(entry, width)| format!("{entry:width$}"));
        writeln!(out, "{}", padded.collect::<Vec<_>>().join("  "))?;
    }
    Ok(())
}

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
                table.say_notes();
                table.warn_of_noise()?;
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
