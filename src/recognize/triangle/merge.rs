//! Step 2: merging unit triangles of equal slope into cells, two rows at a time.
//!
//! A cell of a concave table is convex, so it meets a strip in one run of neighbouring triangles.
//! Cells meet edge to edge, so the lower edge of a run is the upper edge of a run in the strip
//! below. The run continues that cell, unless f bends across the edge and so closes it.

use std::hint::select_unpredictable;

use super::patch::{Edge, Patch};
use super::rhombi::{Strip, for_each_strip};
use crate::model::triangle::Triangle;
use crate::model::triangle::rhombus::Rhombus;

/// Steps 1 and 2 in one pass: visits each cell that is `wanted`, unless a rhombus fails first.
pub(super) fn for_each_patch(
    table: &Triangle,
    wanted: impl Fn(&Patch) -> bool,
    mut visit: impl FnMut(Patch),
) -> Result<(), Rhombus> {
    // The lower edge of each cell that is open towards a strip, by the x1 at which it is open.
    let mut open = [(); 2].map(|()| vec![Edge::default(); table.phi() + 1]);
    for_each_strip(table, &mut |Strip { h, run_ends, bends }| {
        open.reverse();
        let [below, above] = open.each_mut().map(Vec::as_mut_slice);
        let mut start = 0;
        // The processor would guess wrong half of the time whether a cell closes. So `&` and a
        // selection stand in for branches, and `wanted` is also asked about cells that go on.
        for &end in run_ends {
            let Patch { lower, upper } = Patch::run(h, start, end);
            let (touches, bend) = ((h > 0) & !lower.is_point(), bends[lower.left]);
            let under = Patch { lower: below[lower.left], upper: lower };
            if touches & bend & wanted(&under) {
                visit(under);
            }
            let cell =
                Patch { lower: select_unpredictable(touches & !bend, under.lower, lower), upper };
            if upper.is_point() & wanted(&cell) {
                visit(cell);
            }
            // If the upper edge is a point, then the next run begins there too and overwrites this.
            above[upper.left] = cell.lower;
            start = end;
        }
    })
}
