//! Step 2: merging unit triangles of equal slope into cells, two rows at a time.
//!
//! A cell of a concave table is convex, so it meets a strip in one run of neighbouring triangles.
//! Cells meet edge to edge, so the lower edge of a run is the upper edge of a run in the strip
//! below. The run continues that cell, unless f bends across the edge and so closes it.

use super::patch::{Edge, Patch};
use super::rhombi::{Strip, for_each_strip};
use crate::model::certificate::Rhombus;
use crate::model::table::Table;

/// Steps 1 and 2 in one pass: visits each cell once, unless a rhombus fails first.
pub(super) fn for_each_patch(table: &Table, mut visit: impl FnMut(&Patch)) -> Result<(), Rhombus> {
    let mut merger = Merger::new(table.phi());
    for_each_strip(table, &mut |strip| {
        for cell in merger.closed_by(strip) {
            visit(cell);
        }
    })
}

struct Merger {
    /// For each cell that is open towards the next strip, its lower edge. The index is the x1 at
    /// which its upper edge begins.
    open: Vec<Edge>,
    /// Room for the same, one row higher.
    open_above: Vec<Edge>,
    closed: Vec<Patch>,
}

impl Merger {
    fn new(phi: usize) -> Merger {
        let open = vec![Edge::default(); phi + 1];
        Merger { open_above: open.clone(), open, closed: vec![Patch::default(); 2 * phi + 1] }
    }

    /// The cells that end at the strip's lower row or in a point of its upper row, from the left.
    fn closed_by(&mut self, Strip { h, run_ends, bends }: Strip) -> &[Patch] {
        let (open, open_above) = (&self.open[..], &mut self.open_above[..]);
        let (closed, mut count, mut start) = (&mut self.closed[..], 0, 0);
        // Written without branches, which the processor would guess wrong half of the time: each
        // candidate is stored, and is overwritten by the next unless it counts.
        for &end in run_ends {
            let Patch { lower, upper } = Patch::run(h, start, end);
            let (below, bend) = (&open[lower.left], bends[lower.left]);
            let touches = (h > 0) & !lower.is_point();
            closed[count] = Patch { lower: *below, upper: lower };
            count += usize::from(touches & bend);

            let lowest = *std::hint::select_unpredictable(touches & !bend, below, &lower);
            closed[count] = Patch { lower: lowest, upper };
            count += usize::from(upper.is_point());
            open_above[upper.left] = lowest;
            start = end;
        }
        std::mem::swap(&mut self.open, &mut self.open_above);
        &self.closed[..count]
    }
}
