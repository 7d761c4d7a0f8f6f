//! Sections 4 and 5 of the paper: quicker ways to the cells, table and demand of two-good bids.

pub(super) mod build;
mod count;
pub(super) mod demand;
pub(super) mod lines;
mod sweep;

use crate::model::bid::BidList;
use crate::model::limits::{LimitError, Limits};
use crate::model::triangle::cell::Cell;
use lines::weighted;
use sweep::Sweep;

/// The cells of valid bids in two goods, sorted by slope, found without making their table.
///
/// For |V| bids there are O(|V|²) of them, whatever Φ is. They come one at a time.
pub(crate) fn cells(bids: &BidList) -> impl Iterator<Item = Cell> + Clone + use<> {
    Sweep::new(weighted(bids)).map(|(slope, bounds)| Cell::new(&slope, bounds))
}

/// The same, if their number is within the limit.
pub(crate) fn cells_within(
    bids: &BidList,
    limits: &Limits,
) -> Result<impl Iterator<Item = Cell> + Clone + use<>, LimitError> {
    lines::room_for_lines(bids)?;
    let (least, most) = count::cells_between(&weighted(bids)).into_inner();
    limits.allow_cells(least)?;
    if most > limits.max_cells {
        let mut counts = Sweep::new(weighted(bids)).zip(1..);
        counts.try_for_each(|(_, count)| limits.allow_cells(count))?;
    }
    Ok(cells(bids))
}
