//! The linear program for the concave table g that is nearest to f, among those of some kind.
//!
//! It minimizes the distance z, its last variable. Its rows are, in this order: the slack of g at
//! each rhombus, z − (g − f) at each point, z + (g − f) at each point, and z.

use num_bigint::BigInt;

use super::fold::Fold;
use super::lattice::{Lattice, SIGNS};
use crate::fit::assignment::Assignments;
use crate::fit::linear::simplex::Simplex;
use crate::fit::linear::{Coordinate, Program};

/// How a table follows from the variables before z.
pub(super) enum Shape {
    /// They are the weights of bids, and these assignments earn the values.
    Weights(Assignments),
    /// They are some of the values, and flat tiles settle the others.
    Values(Fold),
}

pub(super) type Solver<'a> = Simplex<&'a NearestConcave<'a>>;

pub(super) struct NearestConcave<'a> {
    pub lattice: &'a Lattice,
    shape: Shape,
    /// The level of each row when all variables are 0.
    constants: Vec<BigInt>,
}

impl<'a> NearestConcave<'a> {
    /// The shape gives the change in g from a table with these slacks and these errors g − f.
    pub fn new(
        lattice: &'a Lattice,
        shape: Shape,
        slacks: Vec<BigInt>,
        errors: Vec<BigInt>,
    ) -> NearestConcave<'a> {
        let mut constants = slacks;
        constants.extend(errors.iter().map(|error| -error));
        constants.extend(errors);
        constants.push(BigInt::default());
        NearestConcave { lattice, shape, constants }
    }

    /// The number of variables.
    pub fn unknowns(&self) -> usize {
        1 + match &self.shape {
            Shape::Weights(assignments) => assignments.weights,
            Shape::Values(fold) => fold.variables(),
        }
    }

    /// The multipliers of the tiles that a fold holds flat, given those of the rows.
    pub fn implied(&self, rows: &[(usize, f64)]) -> Vec<(usize, f64)> {
        let Shape::Values(fold) = &self.shape else { return Vec::new() };
        fold.multipliers(rows.iter().flat_map(|&(row, y)| self.values_in(row, y)))
    }

    /// The values of g in y times a row, with their factors.
    fn values_in(&self, row: usize, y: f64) -> impl Iterator<Item = (usize, f64)> + use<> {
        let points = self.lattice.points.len();
        let slack = self.lattice.corners.get(row).map(|&corners| corners.into_iter().zip(SIGNS));
        let error = (row.checked_sub(self.lattice.rhombi()))
            .and_then(|at| Some((at % points, *[-1, 1].get(at / points)?)));
        let terms = slack.into_iter().flatten().chain(error);
        terms.map(move |(point, sign)| (point, y * f64::from(sign)))
    }
}

impl Program for &NearestConcave<'_> {
    fn variables(&self) -> usize {
        self.unknowns()
    }

    fn constants(&self) -> &[BigInt] {
        &self.constants
    }

    fn flat(&self) -> &[usize] {
        match &self.shape {
            Shape::Weights(_) => &[],
            Shape::Values(fold) => &fold.tiles,
        }
    }

    fn effect<T: Coordinate>(&self, change: &[T]) -> Vec<T> {
        let z = &change[self.variables() - 1];
        let values = match &self.shape {
            Shape::Weights(assignments) => assignments.values(change),
            Shape::Values(fold) => fold.apply(change),
        };
        let mut levels = Vec::with_capacity(self.constants.len());
        levels.extend(self.lattice.slacks(&values));
        levels.resize(self.constants.len(), z.clone());
        let (below, above) = levels[self.lattice.rhombi()..].split_at_mut(values.len());
        for ((below, above), value) in below.iter_mut().zip(above).zip(&values) {
            *below -= value;
            *above += value;
        }
        levels
    }

    fn row(&self, row: usize) -> Vec<f64> {
        let mut coefficients = match &self.shape {
            Shape::Weights(assignments) => assignments.coefficients(self.values_in(row, 1.0)),
            Shape::Values(fold) => fold.coefficients(self.values_in(row, 1.0)),
        };
        coefficients.push(if row < self.lattice.rhombi() { 0.0 } else { 1.0 });
        coefficients
    }

    fn cost(&self) -> usize {
        4 * self.constants.len()
    }
}
