//! An upright sub-triangle of the table. A proof about its rhombi is one about the table's.

use num_bigint::BigInt;

use crate::fit::triangle::fold::Fold;
use crate::fit::triangle::lattice::{Lattice, Triangle};
use crate::fit::triangle::program::{NearestConcave, Shape};
use crate::model::triangle::Point;
use crate::model::triangle::rhombus::{Inequality, Rhombus};

/// A sub-triangle with a numbering of its own, and the slack of each of its rhombi.
pub(super) struct Window {
    pub lattice: Lattice,
    pub slacks: Vec<BigInt>,
    corner: Point,
    /// It takes every point (1), every second point (2), and so on. With a stride above 1, its rhombi
    /// are sums of the table's, so a sum of slacks carries over to the table but a tiling does not.
    stride: usize,
}

impl Window {
    pub fn new(triangle: &Triangle, corner: Point, side: usize, stride: usize) -> Window {
        let mut window = Window { lattice: Lattice::new(side), slacks: Vec::new(), corner, stride };
        let value = |&x| triangle.target.values[triangle.lattice.point(window.place(x))].clone();
        let values: Vec<BigInt> = window.lattice.points.iter().map(value).collect();
        window.slacks = window.lattice.slacks(&values).collect();
        window
    }

    /// Whether its first point is the empty bundle, whose value is 0 for all bids.
    pub fn is_anchored(&self) -> bool {
        self.corner == (0, 0)
    }

    /// The nearest concave table, with the variables that remain once `tiles` are flat.
    pub fn program(&self, tiles: &[usize]) -> NearestConcave<'_> {
        let fold = Fold::new(&self.lattice, tiles, self.is_anchored());
        let errors = fold.flatten(&self.slacks);
        let slacks = self.lattice.slacks(&errors).zip(&self.slacks).map(|(by, slack)| by + slack);
        NearestConcave::new(&self.lattice, Shape::Values(fold), slacks.collect(), errors)
    }

    /// Where one of its points lies in the table.
    pub fn place(&self, (x1, x2): Point) -> Point {
        (self.corner.0 + self.stride * x1, self.corner.1 + self.stride * x2)
    }

    /// One of its rhombi, at its place in the table.
    pub fn name(&self, rhombus: usize) -> Rhombus {
        let Rhombus { inequality, k, h } = self.lattice.name(rhombus);
        let (k, h) = self.place((k, h));
        Rhombus { inequality, k, h }
    }

    /// The table's rhombi whose slacks add up to that of one of its own.
    pub fn parts(&self, rhombus: usize) -> impl Iterator<Item = Rhombus> + use<> {
        let Rhombus { inequality, k, h } = self.name(rhombus);
        let stride = self.stride;
        (0..stride * stride).map(move |part| {
            let (i, j) = (part % stride, part / stride);
            let (k, h) = match inequality {
                Inequality::Eq2_3 => (k + i, h + j),
                Inequality::Eq2_4 => (k + stride - 1 + i - j, h + j),
                Inequality::Eq2_5 => (k + i, h + stride - 1 + j - i),
            };
            Rhombus { inequality, k, h }
        })
    }

    /// For each of its rhombi, the entry of a list over the table's. The stride must be 1.
    pub fn select(&self, table: &Lattice, entries: &[f64]) -> Vec<f64> {
        let triangles =
            self.lattice.inverted.iter().filter_map(|&at| table.triangle(self.place(at)));
        triangles.flat_map(|triangle| &entries[3 * triangle..][..3]).copied().collect()
    }
}
