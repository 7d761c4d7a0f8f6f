//! Linear programs.
//!
//! The solver is our own, because the search needs three things from it that no pure-Rust library
//! offers together. It gives the multipliers of the rows, which become proofs. It gives its basis,
//! from which the optimum is made exact. And it stops after a counted amount of work.

pub(super) mod refine;
pub(super) mod rows;
pub(super) mod simplex;

use std::ops::Mul;

use num_bigint::BigInt;

use super::scalar::Scalar;

/// A linear program that minimizes its last variable, z.
///
/// Each *row* is a constant plus a linear function of the variables. Its value is called its
/// *level*, and must be at least 0. When solving starts, the last row must be z itself.
pub(super) trait Program {
    fn variables(&self) -> usize;

    /// The level of each row when all variables are 0.
    fn constants(&self) -> &[BigInt];

    /// The rows that must be exactly 0 from the start.
    fn flat(&self) -> &[usize] {
        &[]
    }

    /// The coefficients of a row.
    fn row(&self, row: usize) -> Vec<f64>;

    /// How much each level changes when the variables change by `change`.
    fn effect<T: Coordinate>(&self, change: &[T]) -> Vec<T>;

    /// The work of [`effect`](Self::effect) in doubles, and of a pass over the rows.
    fn cost(&self) -> usize;
}

/// A double or a big integer.
pub(super) trait Coordinate:
    Scalar + From<i32> + for<'a> Mul<&'a Self, Output = Self>
{
}

impl Coordinate for f64 {}
impl Coordinate for BigInt {}
