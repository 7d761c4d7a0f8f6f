//! Step 1: the inequalities (2.3)-(2.5), each rearranged to compare two differences.

use super::strip::Strip;
use crate::model::certificate::{Inequality, Rhombus};
use crate::model::progress;
use crate::model::table::Table;

pub(super) fn first_failure(table: &Table) -> Option<Rhombus> {
    let mut strip = Strip::first(table);
    for h in 0..table.phi() - 1 {
        progress::report("testing rhombi", h, table.phi());
        let Strip { lower, upper, across } = strip;
        let above = Strip::at(table, h + 1, upper);
        for (k, upper) in above.lower.iter().enumerate() {
            let inequality = if *upper > lower[k] {
                Inequality::Eq2_3
            } else if lower[k + 1] > *upper {
                Inequality::Eq2_4
            } else if above.across[k] > across[k + 1] {
                Inequality::Eq2_5
            } else {
                continue;
            };
            return Some(Rhombus { inequality, k, h });
        }
        strip = above;
    }
    None
}
