//! The paper's algorithm for checking an assignment valuation (Section 3), in O(Φ²) operations.

pub(crate) mod goods;
mod merge;
mod rhombi;
mod step;
mod strip;

use crate::model::bid::Bid;
use crate::model::bids::Bids;
use crate::model::cell::{Bounds, Cell};
use crate::model::certificate::Rhombus;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::verdict::Verdict;

pub(crate) use merge::for_each_cell;
pub(crate) use step::kink_distance;

/// Decides whether the table is an assignment valuation, by Steps 1-3.
///
/// [`check`](crate::check()) does this and then has the answer verified.
pub fn recognize(table: &Table) -> Verdict {
    if *table.at((0, 0)) != Number::ZERO {
        return Verdict::WrongOrigin;
    }
    let concave = match Concave::new(table) {
        Ok(concave) => concave,
        Err(NotConcave(rhombus)) => return Verdict::NotConcave(rhombus),
    };
    let mut bids = Vec::new();
    let mut negative: Option<([Number; 2], Bounds)> = None;
    for_each_signed_cell(concave, &mut |slope, bounds| {
        if bounds.excess().is_positive() {
            bids.push((slope, bounds.excess()));
        } else if negative
            .as_ref()
            .is_none_or(|(_, best)| bounds.window_side() < best.window_side())
        {
            // The first of the negative cells that make the smallest counterexample.
            negative = Some((slope, bounds));
        }
    });
    match negative {
        Some((slope, bounds)) => {
            let cell = Cell::new(&slope, bounds);
            let step = kink_distance(concave, &cell).min(Number::ONE).to_rational();
            Verdict::NegativeCell { cell: Box::new(cell), step }
        }
        None => Verdict::Assignment(sorted(bids)),
    }
}

/// The cells whose excess is not zero, which in most tables are few.
pub(crate) fn for_each_signed_cell(concave: Concave, visit: &mut dyn FnMut([Number; 2], Bounds)) {
    for_each_cell(
        concave,
        #[inline(always)]
        |slope, bounds| {
            if bounds.excess() != 0 {
                visit(slope.map(Number::clone), bounds);
            }
        },
    );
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
        match rhombi::first_failure(table) {
            Some(rhombus) => Err(NotConcave(rhombus)),
            None => Ok(Concave(table)),
        }
    }

    /// Every two-dimensional maximizer set, sorted by slope.
    pub fn cells(self) -> Vec<Cell> {
        let mut cells = Vec::new();
        for_each_cell(self, |slope, bounds| cells.push((slope.map(Number::clone), bounds)));
        cells.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        Cell::list(&cells)
    }

    /// The slope and excess of each cell whose excess is not zero.
    ///
    /// It is `None` if f(0,0) ≠ 0, since no bids give such a table.
    pub fn signed_bids(self) -> Option<Bids> {
        (*self.0.at((0, 0)) == Number::ZERO).then(|| {
            let mut bids = Vec::new();
            for_each_signed_cell(self, &mut |slope, bounds| bids.push((slope, bounds.excess())));
            sorted(bids)
        })
    }
}

/// The bids (3.1)-(3.2) of cells, whose slopes all differ.
fn sorted(mut bids: Vec<([Number; 2], i128)>) -> Bids {
    bids.sort_unstable();
    Bids::of_table(bids.iter().map(|(slope, supply)| Bid::at(slope, *supply)).collect())
}
