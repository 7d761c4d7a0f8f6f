//! The one linear program of the search: the concave table g of some form that is nearest to f.
//!
//! It minimizes z, its last variable. Its rows are, in this order: the slack of g at each rhombus,
//! z − (g − f) at each point, z + (g − f) at each point, and z. The *level* of each must be ≥ 0.

use num_bigint::BigInt;

use super::form::Form;
use crate::fit::lattice::{Lattice, SIGNS, Scalar};

pub(in crate::fit) struct Program<'a> {
    pub lattice: &'a Lattice,
    form: Form,
    /// The level of each row when all variables are 0.
    pub constants: Vec<BigInt>,
}

impl<'a> Program<'a> {
    /// The form gives the change in g from a table with these slacks and these errors g − f.
    pub fn new(
        lattice: &'a Lattice,
        form: Form,
        slacks: Vec<BigInt>,
        errors: Vec<BigInt>,
    ) -> Program<'a> {
        let mut constants = slacks;
        constants.extend(errors.iter().map(|error| -error));
        constants.extend(errors);
        constants.push(BigInt::default());
        Program { lattice, form, constants }
    }

    pub fn variables(&self) -> usize {
        self.form.variables + 1
    }

    pub fn rows(&self) -> usize {
        self.constants.len()
    }

    /// How much each level changes when the variables change by `change`.
    pub fn effect<T: Scalar>(&self, change: &[T]) -> Vec<T> {
        let (values, z) = (self.form.apply(change), &change[self.form.variables]);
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
        let mut coefficients = vec![0.0; self.variables()];
        let points = self.lattice.points.len();
        if let Some(at) = row.checked_sub(self.lattice.rhombi()) {
            coefficients[self.form.variables] = 1.0;
            if let Some(&sign) = [-1.0, 1.0].get(at / points) {
                self.form.add_value(at % points, sign, &mut coefficients);
            }
        } else {
            for (point, sign) in self.lattice.corners[row].into_iter().zip(SIGNS) {
                self.form.add_value(point, sign.into(), &mut coefficients);
            }
        }
        coefficients
    }
}
