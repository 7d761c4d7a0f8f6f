//! The one linear program of the search: the concave table g of some shape that is nearest to f.
//!
//! It minimizes z, its last variable. Its rows are, in this order: the slack of g at each rhombus,
//! z − (g − f) at each point, z + (g − f) at each point, and z. The *level* of each must be ≥ 0.

use num_bigint::BigInt;

use super::fold::Fold;
use super::form::Form;
use crate::fit::lattice::{Lattice, SIGNS};
use crate::fit::scalar::Scalar;

/// How a table follows from the variables before z.
pub(in crate::fit) enum Shape {
    Weights(Form),
    Values(Fold),
}

pub(in crate::fit) struct Program<'a> {
    pub lattice: &'a Lattice,
    shape: Shape,
    /// The level of each row when all variables are 0.
    pub constants: Vec<BigInt>,
}

impl<'a> Program<'a> {
    /// The shape gives the change in g from a table with these slacks and these errors g − f.
    pub fn new(
        lattice: &'a Lattice,
        shape: Shape,
        slacks: Vec<BigInt>,
        errors: Vec<BigInt>,
    ) -> Program<'a> {
        let mut constants = slacks;
        constants.extend(errors.iter().map(|error| -error));
        constants.extend(errors);
        constants.push(BigInt::default());
        Program { lattice, shape, constants }
    }

    pub fn variables(&self) -> usize {
        1 + match &self.shape {
            Shape::Weights(form) => form.variables,
            Shape::Values(fold) => fold.variables(),
        }
    }

    pub fn rows(&self) -> usize {
        self.constants.len()
    }

    /// The rows that must be exactly 0 from the start.
    pub fn flat(&self) -> &[usize] {
        match &self.shape {
            Shape::Weights(_) => &[],
            Shape::Values(fold) => &fold.tiles,
        }
    }

    /// How much each level changes when the variables change by `change`.
    pub fn effect<T: Scalar>(&self, change: &[T]) -> Vec<T> {
        let z = &change[self.variables() - 1];
        let values = match &self.shape {
            Shape::Weights(form) => form.apply(change),
            Shape::Values(fold) => fold.apply(change),
        };
        let mut levels = Vec::with_capacity(self.rows());
        levels.extend(self.lattice.slacks(&values));
        levels.resize(self.rows(), z.clone());
        let (below, above) = levels[self.lattice.rhombi()..].split_at_mut(values.len());
        for ((below, above), value) in below.iter_mut().zip(above).zip(&values) {
            *below -= value;
            *above += value;
        }
        levels
    }

    /// The coefficients of a row.
    pub fn row(&self, row: usize) -> Vec<f64> {
        let mut coefficients = match &self.shape {
            Shape::Weights(form) => form.coefficients(self.values_in(row, 1.0)),
            Shape::Values(fold) => fold.coefficients(self.values_in(row, 1.0)),
        };
        coefficients.push(if row < self.lattice.rhombi() { 0.0 } else { 1.0 });
        coefficients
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
