//! The signed bids of a concave rectangle, by counting unit triangles.
//!
//! An upright triangle counts +1 at its slope. An inverted one counts −1, and +1 more for each cap
//! that its upper right corner lies on: that stands for what the cap cut off.

use std::collections::BTreeMap;
use std::mem::take;

use super::stop::Stop;
use crate::model::number::Number;
use crate::model::table::Table;

pub(super) fn for_each_bid(
    table: &Table,
    visit: &mut dyn FnMut(Vec<Number>, i128) -> Result<(), Stop>,
) -> Result<(), Stop> {
    let (a, b) = (table.domain().caps()[0], table.domain().caps()[1]);
    // The totals of the slopes in the strip below. The triangles of one slope make a convex set, so
    // a total is final once a strip lacks its slope. The last row has no triangles above it.
    let mut open: BTreeMap<[Number; 2], i128> = BTreeMap::new();
    for (x, lower) in table.rows("finding bids") {
        let (h, mut ended) = (x[1] + 1, take(&mut open));
        let upper = table.rest_of_row(&[0, h]);
        let mut count = |slope: [Number; 2], count: i128| {
            let earlier = ended.remove(&slope).unwrap_or(0);
            *open.entry(slope).or_default() += earlier + count;
        };
        for k in 1..lower.len().min(upper.len() + 1) {
            count([&lower[k] - &lower[k - 1], &upper[k - 1] - &lower[k - 1]], 1);
            if let Some(corner) = upper.get(k) {
                let caps = i128::from(k == a) + i128::from(h == b);
                count([corner - &upper[k - 1], corner - &lower[k]], caps - 1);
            }
        }
        for (slope, total) in ended.into_iter().filter(|(_, total)| *total != 0) {
            visit(slope.into(), total)?;
        }
    }
    Ok(())
}
