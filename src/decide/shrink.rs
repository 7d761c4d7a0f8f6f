//! From a table that is no assignment valuation to a small one that fails in the same way.
//!
//! A window of an assignment valuation is one too, so a window that fails refutes the whole table.

use crate::decide::check::Checked;
use crate::model::certificate::Inequality;
use crate::model::limits::{LimitError, Limits};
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
///
/// The window may be as large as the table. [`Checked::shrink_within`] sets a limit.
pub fn shrink(checked: &Checked) -> Option<Shrunk> {
    let Cut { corner, side, window, small } = cut(checked)?;
    Some(Shrunk { corner, window: Table::of(side, window), small: Table::of(side, small) })
}

impl Checked<'_> {
    /// The corner (x1, x2) that [`shrink()`] finds, with its window if `crop` and otherwise its small table,
    /// unless that passes the limit on total digits.
    pub fn shrink_within(
        &self,
        crop: bool,
        limits: &Limits,
    ) -> Result<Option<(Point, Table)>, LimitError> {
        let Some(Cut { corner, side, window, small }) = cut(self) else { return Ok(None) };
        let table =
            Table::within(side, limits.max_total_digits, if crop { window } else { small })?;
        Ok(Some((corner, table)))
    }
}

type Formula<'a> = Box<dyn Fn(Point) -> Number + 'a>;

/// A [`Shrunk`] whose tables are not yet made.
struct Cut<'a> {
    corner: Point,
    side: usize,
    window: Formula<'a>,
    small: Formula<'a>,
}

fn cut<'a>(checked: &Checked<'a>) -> Option<Cut<'a>> {
    let table = checked.table();
    let spike = |at: Point| -> Formula { Box::new(move |x| usize::from(x == at).into()) };
    let at_corner = |corner, side, small| Cut {
        corner,
        side,
        window: Box::new(table.seen_from(corner)),
        small,
    };
    Some(match checked.verdict() {
        Verdict::Assignment(_) => return None,
        Verdict::WrongOrigin => {
            let window = Box::new(|x| table.at(x).clone());
            Cut { corner: (0, 0), side: 1, window, small: spike((0, 0)) }
        }
        Verdict::NotConcave(rhombus) => {
            // Each of these points is on the left of one inequality, and of no other.
            let raised = match rhombus.inequality {
                Inequality::Eq2_3 => (1, 1),
                Inequality::Eq2_4 => (2, 0),
                Inequality::Eq2_5 => (0, 2),
            };
            at_corner((rhombus.k, rhombus.h), 2, spike(raised))
        }
        Verdict::NegativeCell { cell, .. } => {
            let bounds = cell.bounds();
            let [[l1, m1], [l2, m2], [l0, _]] =
                [bounds.x1, bounds.x2, bounds.sum].map(|range| range.map(|end| end as usize));
            // Three concave creases, one along each edge of the cell that is not the window's.
            let creased = move |(x1, x2): Point| {
                Number::from(x1.min(m1 - l1) + x2.min(m2 - l2) + (x1 + x2).min(l0 - l1 - l2))
            };
            at_corner((l1, l2), bounds.window_side() as usize, Box::new(creased))
        }
    })
}
