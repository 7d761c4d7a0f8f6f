//! Step 2: merging unit triangles of equal slope into cells, two rows at a time.
//!
//! A cell of a concave table is convex, so it meets a strip in one run of neighbouring triangles.
//! Cells meet edge to edge, so the runs of a strip that have a lower edge match, in order, the runs
//! of the strip below that have an upper edge. Each run either continues that cell or closes it.

use std::collections::VecDeque;

use super::Concave;
use super::strip::Strip;
use crate::model::cell::Bounds;
use crate::model::number::Number;
use crate::model::progress;

/// The part of a cell found so far.
struct Part {
    /// λ2, μ1 and λ0, which the lowest row attains.
    least_x2: usize,
    greatest_x1: usize,
    least_sum: usize,
    /// λ1, μ2 and μ0, which the highest row attains.
    least_x1: usize,
    greatest_x2: usize,
    greatest_sum: usize,
}

impl Part {
    fn bounds(&self) -> Bounds {
        Bounds {
            x1: [self.least_x1 as i128, self.greatest_x1 as i128],
            x2: [self.least_x2 as i128, self.greatest_x2 as i128],
            sum: [self.least_sum as i128, self.greatest_sum as i128],
        }
    }
}

/// Calls `visit` once for each cell, with its slope and bounds.
pub(crate) fn for_each_cell(Concave(table): Concave, mut visit: impl FnMut([&Number; 2], Bounds)) {
    // The parts that have an upper edge, from left to right, first those of the strip below.
    let mut open: VecDeque<Part> = VecDeque::new();
    let (mut strip, mut across_below) = (Strip::first(table), Vec::new());
    for h in 0..table.phi() {
        progress::report("merging triangles", h, table.phi());
        let mut start = 0;
        for end in strip.run_ends() {
            let slope = strip.slope(start);
            // The run is a trapezoid with these ranges of x1 on its lower and upper rows.
            let (lower, upper) = (start.div_ceil(2)..end.div_ceil(2), start / 2..end / 2);
            let mut part = Part {
                least_x2: h,
                greatest_x1: lower.end,
                least_sum: lower.start + h,
                least_x1: upper.start,
                greatest_x2: h + 1,
                greatest_sum: upper.end + h + 1,
            };
            if h > 0
                && !lower.is_empty()
                && let Some(below) = open.pop_front()
            {
                // The slope of T_ur(k+1, h), which lies under the run's first edge and so has its p1.
                let slope_below = [&strip.lower[lower.start], &across_below[lower.start + 1]];
                if slope_below[1] == slope[1] {
                    part.least_x2 = below.least_x2;
                    part.greatest_x1 = below.greatest_x1;
                    part.least_sum = below.least_sum;
                } else {
                    visit(slope_below, below.bounds());
                }
            }
            if upper.is_empty() {
                visit(slope, part.bounds());
            } else {
                open.push_back(part);
            }
            start = end;
        }
        across_below = strip.across;
        strip = Strip::at(table, h + 1, strip.upper);
    }
}
