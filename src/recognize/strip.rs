//! The slopes of the unit triangles between two neighbouring rows.

use crate::model::number::Number;
use crate::model::table::Table;

/// The differences of f along every unit edge between the rows x2 = h and x2 = h + 1.
///
/// From left to right, the strip's triangle 2k is T_ll(k, h) and its triangle 2k + 1 is T_ur(k+1, h+1).
pub(super) struct Strip {
    /// f(k+1, h) − f(k, h).
    pub(super) lower: Vec<Number>,
    /// f(k+1, h+1) − f(k, h+1).
    pub(super) upper: Vec<Number>,
    /// f(k, h+1) − f(k, h).
    pub(super) across: Vec<Number>,
}

impl Strip {
    /// The strip at h = 0.
    pub(super) fn first(table: &Table) -> Strip {
        Strip::at(table, 0, differences(table.row(0), &table.row(0)[1..]))
    }

    /// The strip at h, given the differences along row h. It is empty at h = Φ.
    pub(super) fn at(table: &Table, h: usize, lower: Vec<Number>) -> Strip {
        let above = if h < table.phi() { table.row(h + 1) } else { &[] };
        Strip {
            lower,
            upper: differences(above, above.get(1..).unwrap_or_default()),
            across: differences(table.row(h), above),
        }
    }

    /// The slope of a triangle.
    #[inline]
    pub(super) fn slope(&self, t: usize) -> [&Number; 2] {
        [&[&self.lower, &self.upper][t % 2][t / 2], &self.across[t.div_ceil(2)]]
    }

    /// Each triangle whose slope is not that of the one before, then the number of triangles.
    ///
    /// Neighbours agree along the edge that they share, so their slopes are equal if their p1 are.
    pub(super) fn run_ends(&self) -> Vec<usize> {
        let triangles = self.lower.len() + self.upper.len();
        let (mut ends, mut found) = (vec![0; triangles], 0);
        // Written without a branch, which the processor would guess wrong half of the time.
        for (k, upper) in self.upper.iter().enumerate() {
            ends[found] = 2 * k + 1;
            found += usize::from(*upper != self.lower[k]);
            ends[found] = 2 * k + 2;
            found += usize::from(*upper != self.lower[k + 1]);
        }
        ends.truncate(found);
        ends.push(triangles);
        ends
    }
}

fn differences(from: &[Number], to: &[Number]) -> Vec<Number> {
    from.iter().zip(to).map(|(from, to)| to - from).collect()
}
