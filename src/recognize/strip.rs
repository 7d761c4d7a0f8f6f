//! The slopes of the unit triangles between two neighbouring rows.

use crate::Table;
use crate::number::Number;

/// The differences of f along every unit edge between the rows x2 = h and x2 = h + 1.
///
/// From left to right the strip's triangles are T_ll(0, h), T_ur(1, h+1), T_ll(1, h), and so on.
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

    /// The slope of T_ll(k, h).
    pub(super) fn lower_left(&self, k: usize) -> [&Number; 2] {
        [&self.lower[k], &self.across[k]]
    }

    /// The slope of T_ur(k+1, h+1).
    pub(super) fn upper_right(&self, k: usize) -> [&Number; 2] {
        [&self.upper[k], &self.across[k + 1]]
    }
}

fn differences(from: &[Number], to: &[Number]) -> Vec<Number> {
    from.iter().zip(to).map(|(from, to)| to - from).collect()
}
