//! The cells and the signed bids of a concave triangle.

use super::merge::for_each_patch;
use super::patch::Patch;
use super::rhombi;
use super::sorted::Sorted;
use crate::model::limits::{LimitError, Limits};
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::{Bounds, Cell};
use crate::model::triangle::rhombus::Rhombus;

/// The weights and the supply of the bids (3.1)-(3.2) of some cells, sorted.
pub(super) fn bids_of(table: &Triangle, cells: &[Patch]) -> Vec<([Number; 2], i128)> {
    let bid = |cell: &Patch| (cell.slope(table), cell.excess() as i128);
    let mut bids: Vec<_> = cells.iter().map(bid).collect();
    bids.sort_unstable();
    bids
}

/// Calls `visit` once for each cell, with its slope and bounds.
pub(crate) fn for_each_cell(concave: Concave, mut visit: impl FnMut([&Number; 2], Bounds)) {
    concave.for_each_patch(|_| true, |cell| visit(cell.slope(concave.0).each_ref(), cell.bounds()));
}

/// The cells whose excess is not zero, which in most tables are few.
pub(crate) fn for_each_signed_cell(concave: Concave, visit: &mut dyn FnMut([Number; 2], Bounds)) {
    concave.for_each_patch(Patch::is_signed, |cell| visit(cell.slope(concave.0), cell.bounds()));
}

/// A table is not M♮-concave, since this rhombus fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the table is not M♮-concave: {0} fails")]
pub struct NotConcave(pub Rhombus);

/// A table that satisfies (2.3)-(2.5), and so has cells. Its origin need not be 0.
#[derive(Clone, Copy, Debug)]
pub struct Concave<'a>(pub(super) &'a Triangle);

impl<'a> Concave<'a> {
    /// Tests every rhombus, and reports the first that fails: by h, then k, then its number.
    pub fn new(table: &'a Triangle) -> Result<Concave<'a>, NotConcave> {
        rhombi::for_each_strip(table, &mut |_| {}).map(|()| Concave(table)).map_err(NotConcave)
    }

    /// For a triangle that has already passed that test.
    pub(crate) fn known(table: &'a Triangle) -> Concave<'a> {
        Concave(table)
    }

    pub(crate) fn triangle(self) -> &'a Triangle {
        self.0
    }

    fn for_each_patch(self, wanted: impl Fn(&Patch) -> bool, visit: impl FnMut(Patch)) {
        // No rhombus fails.
        _ = for_each_patch(self.0, wanted, visit);
    }

    /// All of [`iter_cells`](Concave::iter_cells), at some 200 bytes each.
    pub fn cells(self) -> Vec<Cell> {
        self.iter_cells().collect()
    }

    /// Every two-dimensional maximizer set, sorted by slope, one at a time from O(Φ) memory.
    pub fn iter_cells(self) -> impl Iterator<Item = Cell> + Clone + use<'a> {
        Sorted::new(self.0).map(|(slope, bounds)| Cell::new(&slope, bounds))
    }

    /// [`iter_cells`](Concave::iter_cells), if their number is within the limit.
    pub fn cells_within(
        self,
        limits: &Limits,
    ) -> Result<impl Iterator<Item = Cell> + Clone + use<'a>, LimitError> {
        // There are no more cells than unit triangles.
        if (self.0.phi() as u64).pow(2) > limits.max_cells {
            let mut count = 0;
            self.for_each_patch(|_| true, |_| count += 1);
            limits.allow_cells(count)?;
        }
        Ok(self.iter_cells())
    }

    /// The slope and excess of each cell whose excess is not zero. There may be Φ² of them.
    pub(crate) fn slopes_and_excesses(self) -> impl Iterator<Item = ([Number; 2], i128)> + use<'a> {
        let Concave(table) = self;
        // A few are sorted at once. Many are picked from all cells, which takes longer.
        let (mut few, most) = (Vec::new(), 8 * table.phi());
        self.for_each_patch(Patch::is_signed, |cell| {
            if few.len() <= most {
                few.push(cell);
            }
        });
        let (few, all) =
            if few.len() <= most { (&few[..], None) } else { (&[][..], Some(Sorted::new(table))) };
        let signed = all.into_iter().flatten().filter(|(_, bounds)| bounds.excess() != 0);
        let many = signed.map(|(slope, bounds)| (slope, bounds.excess()));
        bids_of(table, few).into_iter().chain(many)
    }
}
