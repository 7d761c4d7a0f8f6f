//! `cells`.

use std::io::{self, Write};

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::output::Output;
use super::progress;
use super::valuation::{TableOrBids, Valuation};
use crate::format::write_cells;
use crate::model::cell::Cell;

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
            Valuation::Table(table) => (table.value.phi() as i128, table.concave()?.cells()),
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
