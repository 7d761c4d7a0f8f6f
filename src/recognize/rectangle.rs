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
    let count = |total: &mut i128, [k, h]: [usize; 2], is_upright| {
        *total += if is_upright { 1 } else { i128::from(k == a) + i128::from(h == b) - 1 };
    };
    for_each_slope(
        table,
        count,
        |slope, total| if total == 0 { Ok(()) } else { visit(slope.into(), total) },
    )
}

/// Visits each slope of a concave table in two goods once, with what `add` has made of all the unit
/// triangles that have that slope.
///
/// `add` is given the upper right corner of the triangle's unit square, and whether the triangle is
/// *upright*: the half of the square that has the lower left corner.
pub(crate) fn for_each_slope<T: Default, E>(
    table: &Table,
    add: impl Fn(&mut T, [usize; 2], bool),
    mut visit: impl FnMut([Number; 2], T) -> Result<(), E>,
) -> Result<(), E> {
    // The totals of the slopes in the strip below. The triangles of one slope make a convex set, so
    // a total is final once a strip lacks its slope. The last row has no triangles above it.
    let mut open: BTreeMap<[Number; 2], T> = BTreeMap::new();
    for (x, lower) in table.rows("finding bids") {
        let (h, mut ended) = (x[1] + 1, take(&mut open));
        let upper = table.rest_of_row(&[0, h]);
        let mut meet = |slope, k, is_upright| {
            let earlier = |slope: &[Number; 2]| ended.remove(slope).unwrap_or_default();
            add(open.entry(slope).or_insert_with_key(earlier), [k, h], is_upright);
        };
        for k in 1..lower.len().min(upper.len() + 1) {
            meet([&lower[k] - &lower[k - 1], &upper[k - 1] - &lower[k - 1]], k, true);
            if let Some(corner) = upper.get(k) {
                meet([corner - &upper[k - 1], corner - &lower[k]], k, false);
            }
        }
        ended.into_iter().try_for_each(|(slope, total)| visit(slope, total))?;
    }
    Ok(())
}
