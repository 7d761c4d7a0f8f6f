//! The paper's algorithm for checking an assignment valuation (Section 3), in O(Φ²) operations.

pub(crate) mod goods;
mod merge;
mod patch;
mod rhombi;
mod sorted;
mod step;

use crate::model::bid::Bid;
use crate::model::bids::Bids;
use crate::model::cell::{Bounds, Cell};
use crate::model::certificate::Rhombus;
use crate::model::limits::{LimitError, Limits};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::verdict::Verdict;
use merge::for_each_patch;
use patch::Patch;
use sorted::Sorted;

pub(crate) use step::kink_distance;

/// Decides whether the table is an assignment valuation, by Steps 1-3.
///
/// [`check`](crate::check()) does this and then has the answer verified.
pub fn recognize(table: &Table) -> Verdict {
    if *table.at((0, 0)) != Number::ZERO {
        return Verdict::WrongOrigin;
    }
    // The excesses sum to Φ, so the positive cells are few as long as there is no negative one.
    let (mut positive, mut negative, mut smallest) = (Vec::new(), None, usize::MAX);
    let concavity = for_each_patch(table, Patch::is_signed, |cell| {
        if cell.window_side() < smallest && cell.excess() < 0 {
            // The first of the negative cells that make the smallest counterexample.
            (negative, smallest) = (Some(cell), cell.window_side());
        } else if negative.is_none() {
            positive.push(cell);
        }
    });
    match (concavity, negative) {
        (Err(rhombus), _) => Verdict::NotConcave(rhombus),
        (Ok(()), Some(cell)) => {
            let cell = Cell::new(&cell.slope(table), cell.bounds());
            let step = kink_distance(Concave(table), &cell).min(Number::ONE).to_rational();
            Verdict::NegativeCell { cell: Box::new(cell), step }
        }
        (Ok(()), None) => Verdict::Assignment(Bids::of_table(bids_of(table, &positive).collect())),
    }
}

/// The bids (3.1)-(3.2) of some cells, sorted.
fn bids_of(table: &Table, cells: &[Patch]) -> impl Iterator<Item = Bid> + use<> {
    let mut bids: Vec<_> = cells.iter().map(|cell| (cell.slope(table), cell.excess())).collect();
    bids.sort_unstable();
    bids.into_iter().map(|(slope, supply)| Bid::at(&slope, supply as i128))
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
pub struct Concave<'a>(&'a Table);

impl<'a> Concave<'a> {
    /// Tests every rhombus, and reports the first that fails: by h, then k, then its number.
    pub fn new(table: &'a Table) -> Result<Concave<'a>, NotConcave> {
        rhombi::for_each_strip(table, &mut |_| {}).map(|()| Concave(table)).map_err(NotConcave)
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

    pub(crate) fn count_signed_cells(self) -> usize {
        let mut count = 0;
        self.for_each_patch(Patch::is_signed, |_| count += 1);
        count
    }

    /// The slope and excess of each cell whose excess is not zero.
    ///
    /// It is `None` if f(0,0) ≠ 0, since no bids give such a table.
    pub fn signed_bids(self) -> Option<Bids> {
        self.iter_signed_bids().map(|bids| Bids::of_table(bids.collect()))
    }

    /// [`signed_bids`](Concave::signed_bids) one at a time, for there may be Φ² of them.
    pub fn iter_signed_bids(self) -> Option<impl Iterator<Item = Bid> + use<'a>> {
        let Concave(table) = self;
        if *table.at((0, 0)) != Number::ZERO {
            return None;
        }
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
        let many = signed.map(|(slope, bounds)| Bid::at(&slope, bounds.excess()));
        Some(bids_of(table, few).chain(many))
    }
}
