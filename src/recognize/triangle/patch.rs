//! A cell, or a part of one, given by its two horizontal edges.

use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::Bounds;

/// The points from (`left`, `x2`) to (`right`, `x2`).
#[derive(Clone, Copy, Default)]
pub(super) struct Edge {
    pub(super) x2: usize,
    pub(super) left: usize,
    pub(super) right: usize,
}

impl Edge {
    pub(super) fn is_point(&self) -> bool {
        self.left == self.right
    }

    fn length(&self) -> usize {
        self.right - self.left
    }
}

/// Unit triangles of one slope that fill the hexagon between two edges.
#[derive(Clone, Copy, Default)]
pub(super) struct Patch {
    pub(super) lower: Edge,
    pub(super) upper: Edge,
}

impl Patch {
    /// The trapezoid of the triangles `start..end` in the strip above the row x2 = h.
    pub(super) fn run(h: usize, start: usize, end: usize) -> Patch {
        Patch {
            lower: Edge { x2: h, left: start.div_ceil(2), right: end.div_ceil(2) },
            upper: Edge { x2: h + 1, left: start / 2, right: end / 2 },
        }
    }

    /// ℓ_LH − ℓ_UH.
    pub(super) fn excess(&self) -> isize {
        self.lower.length().cast_signed() - self.upper.length().cast_signed()
    }

    /// Whether the excess is not zero.
    pub(super) fn is_signed(&self) -> bool {
        self.lower.length() != self.upper.length()
    }

    /// [`Bounds::window_side`], which comes to ℓ_LH + (μ2 − λ2) + 1.
    pub(super) fn window_side(&self) -> usize {
        self.lower.length() + (self.upper.x2 - self.lower.x2) + 1
    }

    /// The lower edge attains λ2, μ1 and λ0, and the upper one λ1, μ2 and μ0.
    pub(super) fn bounds(&self) -> Bounds {
        let Patch { lower, upper } = self;
        Bounds {
            x1: [upper.left as i128, lower.right as i128],
            x2: [lower.x2 as i128, upper.x2 as i128],
            sum: [(lower.left + lower.x2) as i128, (upper.right + upper.x2) as i128],
        }
    }

    /// The slope, from a unit triangle at the left end of the lower edge.
    pub(super) fn slope(&self, table: &Triangle) -> [Number; 2] {
        let Edge { x2, left, .. } = self.lower;
        let (here, above) = (table.at((left, x2)), table.at((left, x2 + 1)));
        let p1 = match self.lower.is_point() {
            true => above - table.at((left - 1, x2 + 1)),
            false => table.at((left + 1, x2)) - here,
        };
        [p1, above - here]
    }
}
