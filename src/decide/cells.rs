//! The cells of a table in any domain, each with its bundles.

use std::cmp::Reverse;
use std::fmt;

use super::bids::{NoBids, require_concave};
use super::bundles::plain;
use crate::model::cell::ListedCell;
use crate::model::limits::{Limits, Tally, room_for};
use crate::model::table::Table;
use crate::model::words::{amount, counted, tuple};
use crate::recognize::walk::cells::for_each_cell;

/// The memory that the cells may take between two looks at how much is left.
const BETWEEN_LOOKS: usize = 16 << 20;

/// The widest that the column of slopes is made. A longer slope pushes its own line along.
const WIDEST: usize = 60;

/// The cells of a concave table, sorted by slope. It displays as a line for each.
#[derive(Clone, Debug)]
pub(crate) struct CellList {
    table: Table,
    pub(crate) cells: Vec<ListedCell>,
}

impl CellList {
    pub(crate) fn of(table: &Table, limits: &Limits) -> Result<CellList, NoBids> {
        require_concave(table)?;
        let (mut cells, mut digits, mut bytes) =
            (Vec::new(), Tally::new(limits.max_total_digits), 0);
        for_each_cell(table, &mut |cell| {
            limits.allow_cells(cells.len() as u64 + 1)?;
            cell.slope.iter().try_for_each(|price| digits.hold(price))?;
            bytes += 200 + 40 * cell.slope.len() + 8 * cell.units.len();
            if bytes > BETWEEN_LOOKS {
                // A large cell is copied or sorted as it is written.
                let list = 2 * cells.len() * size_of::<ListedCell>();
                room_for(4 * BETWEEN_LOOKS + list + 2 * std::mem::take(&mut bytes))?;
            }
            cells.push(cell);
            Ok(())
        })?;
        cells.sort_unstable_by(|a, b| a.slope.cmp(&b.slope));
        Ok(CellList { table: table.clone(), cells })
    }
}

impl fmt::Display for CellList {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (domain, count) = (self.table.domain(), counted(self.cells.len(), "cell"));
        writeln!(out, "{domain}, {count}. The supply is that of the signed bid at the slope.")?;
        if self.table.naming().lots().is_some() {
            writeln!(out, "Bundles and supplies count lots, and slopes are the prices of lots.")?;
        }
        let slope = |cell: &ListedCell| tuple(cell.slope.iter().map(amount));
        let width = self.cells.iter().map(|cell| slope(cell).len()).fold(5, usize::max).min(WIDEST);
        writeln!(out, "{:width$}  supply  bundles", "slope")?;
        self.cells.iter().try_for_each(|cell| {
            let mut bundles: Vec<&[usize]> = cell.points().collect();
            bundles.sort_unstable_by_key(|x| (x.iter().sum::<usize>(), Reverse(*x)));
            write!(out, "{:width$}  {:>6} ", slope(cell), cell.supply)?;
            bundles.into_iter().try_for_each(|x| write!(out, " {}", plain(&self.table, x)))?;
            writeln!(out)
        })
    }
}
