//! The points, triangles and rhombi of T_Φ, by number.
//!
//! Points are numbered row by row, and an upright triangle has the number of its corner (k, h).
//! Inverted triangle t is the t-th point of T_(Φ−2), and has the rhombi 3t, 3t + 1 and 3t + 2.

use crate::fit::scalar::Scalar;
use crate::fit::target::Target;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Point, points, row_start};

/// The sign of each of a rhombus's corners in its slack.
pub(super) const SIGNS: [i8; 4] = [-1, -1, 1, 1];

/// A table that is a whole triangle. The stops of its route are the points of its lattice.
pub(super) struct Triangle<'a> {
    pub target: &'a Target<'a>,
    pub lattice: Lattice,
}

/// Tables for looking up the points, triangles and rhombi of T_Φ by their numbers.
pub(super) struct Lattice {
    pub phi: usize,
    pub points: Vec<Point>,
    /// The place (k, h) of each inverted triangle.
    pub inverted: Vec<Point>,
    /// For each rhombus, its four points: the two on the left of its inequality, then the others.
    pub corners: Vec<[usize; 4]>,
    /// For each rhombus, its upright triangle.
    pub upright: Vec<usize>,
}

impl Lattice {
    pub fn new(phi: usize) -> Lattice {
        let inverted: Vec<Point> = phi.checked_sub(2).into_iter().flat_map(points).collect();
        let number = |(x1, x2): Point| row_start(phi, x2) + x1;
        let rhombi = inverted
            .iter()
            .flat_map(|&(k, h)| Inequality::ALL.map(|inequality| Rhombus { inequality, k, h }));
        let beside = inverted.iter().flat_map(|&(k, h)| [(k, h), (k + 1, h), (k, h + 1)]);
        Lattice {
            phi,
            points: points(phi).collect(),
            corners: rhombi.map(|rhombus| rhombus.points().map(number)).collect(),
            upright: beside.map(number).collect(),
            inverted,
        }
    }

    pub fn rhombi(&self) -> usize {
        self.corners.len()
    }

    pub fn point(&self, (x1, x2): Point) -> usize {
        row_start(self.phi, x2) + x1
    }

    /// The inverted triangle at (k, h), if it lies in the table.
    pub fn triangle(&self, (k, h): Point) -> Option<usize> {
        (k.saturating_add(h) < self.phi - 1).then(|| row_start(self.phi - 2, h) + k)
    }

    /// The inverted triangles across the horizontal, vertical and diagonal edges of an upright one.
    pub fn across(&self, upright: usize) -> [Option<usize>; 3] {
        let (k, h) = self.points[upright];
        [(k, h.wrapping_sub(1)), (k.wrapping_sub(1), h), (k, h)].map(|at| self.triangle(at))
    }

    /// The other rhombi that have one of this one's triangles, and so cannot be tiles beside it.
    pub fn rivals(&self, rhombus: usize) -> impl Iterator<Item = usize> + use<> {
        let across = self.across(self.upright[rhombus]).into_iter().zip([2, 1, 0]);
        let on_upright = across.filter_map(|(triangle, kind)| Some(3 * triangle? + kind));
        let first = rhombus / 3 * 3;
        (first..first + 3).chain(on_upright).filter(move |&other| other != rhombus)
    }

    pub fn name(&self, rhombus: usize) -> Rhombus {
        let (k, h) = self.inverted[rhombus / 3];
        Rhombus { inequality: Inequality::ALL[rhombus % 3], k, h }
    }

    /// The rhombus with this name, if it lies in the table.
    pub fn rhombus(&self, Rhombus { inequality, k, h }: Rhombus) -> Option<usize> {
        Some(3 * self.triangle((k, h))? + Inequality::ALL.iter().position(|it| *it == inequality)?)
    }

    /// The slack of each rhombus in the table with these values.
    pub fn slacks<T: Scalar>(&self, values: &[T]) -> impl Iterator<Item = T> {
        self.corners.iter().map(move |&[a, b, c, d]| {
            let mut slack = values[c].clone();
            slack -= &values[a];
            slack += &values[d];
            slack -= &values[b];
            slack
        })
    }
}
