//! From a triangle that is no assignment valuation to a small one that fails in the same way.
//!
//! A *window* is a smaller triangle within the table, less the value at its corner. A window of an
//! assignment valuation is one too, so a window that fails refutes the whole table.

use crate::decide::verdict::Verdict;
use crate::model::certificate::Evidence;
use crate::model::domain::Domain;
use crate::model::limits::{LimitError, Limits};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::rhombus::Inequality;
use crate::model::triangle::{Point, Triangle};

type Formula<'a> = Box<dyn Fn(Point) -> Number + 'a>;

/// Two small triangles of the same size that fail as a large one does, each given by a formula.
pub(crate) struct Cut<'a> {
    /// The bundle of the original table at which the window has its origin.
    pub(crate) corner: Point,
    pub(crate) side: usize,
    /// The smallest window with a wrong origin, the failing rhombus, or a negative cell.
    pub(crate) window: Formula<'a>,
    /// Small whole values that fail in the same way.
    pub(crate) small: Formula<'a>,
}

impl Cut<'_> {
    /// The window if `crop`, and otherwise the small table.
    pub(crate) fn table(&self, crop: bool, limits: &Limits) -> Result<Table, LimitError> {
        let formula = if crop { &self.window } else { &self.small };
        let domain = Domain::uncapped(2, self.side);
        Table::tabulate(domain, limits.max_total_digits, |x| formula((x[0], x[1])))
    }
}

/// For the verdict on this triangle. A yes has nothing to cut.
pub(crate) fn cut<'a>(table: &'a Triangle, verdict: &Verdict) -> Option<Cut<'a>> {
    let spike = |at: Point| -> Formula { Box::new(move |x| usize::from(x == at).into()) };
    let at_corner = |corner, side, small| {
        let window = Box::new(table.seen_from(corner));
        Cut { corner, side, window, small }
    };
    Some(match verdict.evidence() {
        Evidence::Origin => {
            let window = Box::new(|x| table.at(x).clone());
            Cut { corner: (0, 0), side: 1, window, small: spike((0, 0)) }
        }
        Evidence::Rhombus(rhombus) => {
            // Each of these points is on the left of one inequality, and of no other.
            let raised = match rhombus.inequality {
                Inequality::Eq2_3 => (1, 1),
                Inequality::Eq2_4 => (2, 0),
                Inequality::Eq2_5 => (0, 2),
            };
            at_corner((rhombus.k, rhombus.h), 2, spike(raised))
        }
        _ => {
            let bounds = verdict.negative_cell()?.bounds();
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
