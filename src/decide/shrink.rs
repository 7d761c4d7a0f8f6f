//! From a table that is no assignment valuation to a small one that fails in the same way.
//!
//! A window of an assignment valuation is one too, so a window that fails refutes the whole table.

use crate::decide::check::Checked;
use crate::model::certificate::Inequality;
use crate::model::number::Number;
use crate::model::table::{Point, Table};
use crate::model::verdict::Verdict;

/// The failure of a table, on its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shrunk {
    /// The point (x1, x2) of the original table at which the window has its origin.
    pub corner: (usize, usize),
    /// The smallest upright window with a wrong origin, the failing rhombus, or a negative cell. It
    /// cuts a deeper cell to excess −1. The corner's value is subtracted, unless it is the failure.
    pub window: Table,
    /// A table of the window's size with small whole values, and with a wrong origin, the same
    /// failing inequality, or concavity and a negative cell with the same bounds as the window's.
    pub small: Table,
}

/// Cuts a counterexample down to size. An assignment valuation gives `None`.
pub fn shrink(checked: &Checked) -> Option<Shrunk> {
    let table = checked.table();
    let spike = |phi, at: Point| Table::of(phi, |x| usize::from(x == at).into());
    let (corner, window, small) = match checked.verdict() {
        Verdict::Assignment(_) => return None,
        Verdict::WrongOrigin => ((0, 0), Table::of(1, |x| table.at(x).clone()), spike(1, (0, 0))),
        Verdict::NotConcave(rhombus) => {
            // Each of these points is on the left of one inequality, and of no other.
            let raised = match rhombus.inequality {
                Inequality::Eq2_3 => (1, 1),
                Inequality::Eq2_4 => (2, 0),
                Inequality::Eq2_5 => (0, 2),
            };
            let corner = (rhombus.k, rhombus.h);
            (corner, table.window(corner, 2), spike(2, raised))
        }
        Verdict::NegativeCell { cell, .. } => {
            let bounds = cell.bounds();
            let [[l1, m1], [l2, m2], [l0, _]] =
                [bounds.x1, bounds.x2, bounds.sum].map(|range| range.map(|end| end as usize));
            let side = bounds.window_side() as usize;
            // Three concave creases, one along each edge of the cell that is not the window's.
            let creased = |(x1, x2): Point| {
                Number::from(x1.min(m1 - l1) + x2.min(m2 - l2) + (x1 + x2).min(l0 - l1 - l2))
            };
            ((l1, l2), table.window((l1, l2), side), Table::of(side, creased))
        }
    };
    Some(Shrunk { corner, window, small })
}
