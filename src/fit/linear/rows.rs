//! A linear program that lists its rows one by one.

use num_bigint::BigInt;

use super::{Coordinate, Program};

/// The variables of a row, each with its coefficient.
pub(in crate::fit) type Terms = Vec<(usize, i32)>;

/// The rows of a program. Each lists only the variables that it uses.
pub(in crate::fit) struct Rows {
    variables: usize,
    terms: Terms,
    /// Where each row starts in `terms`, and where the last one ends.
    starts: Vec<usize>,
    constants: Vec<BigInt>,
}

impl Rows {
    /// A program with so many variables before z. Its only row, row 0, is z ≥ 0.
    pub fn new(others: usize) -> Rows {
        let (terms, constants) = (vec![(others, 1)], vec![BigInt::ZERO]);
        Rows { variables: others + 1, terms, starts: vec![0, 1], constants }
    }

    pub(super) fn push(&mut self, terms: Terms, constant: BigInt) {
        self.terms.extend(terms);
        self.starts.push(self.terms.len());
        self.constants.push(constant);
    }
}

impl Program for Rows {
    fn variables(&self) -> usize {
        self.variables
    }

    fn constants(&self) -> &[BigInt] {
        &self.constants
    }

    fn row(&self, row: usize) -> Vec<f64> {
        let mut coefficients = vec![0.0; self.variables];
        for &(variable, coefficient) in &self.terms[self.starts[row]..self.starts[row + 1]] {
            coefficients[variable] += f64::from(coefficient);
        }
        coefficients
    }

    fn effect<T: Coordinate>(&self, change: &[T]) -> Vec<T> {
        let of_row = |ends: &[usize]| {
            let mut sum = T::default();
            for &(variable, coefficient) in &self.terms[ends[0]..ends[1]] {
                sum += &(T::from(coefficient) * &change[variable]);
            }
            sum
        };
        self.starts.windows(2).map(of_row).collect()
    }

    fn cost(&self) -> usize {
        5 * self.constants.len() + self.terms.len()
    }
}
