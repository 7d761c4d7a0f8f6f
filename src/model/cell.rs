//! A cell in any number of goods.

use num_rational::BigRational;

use super::bid::rationals;
use super::number::Number;

/// A cell with its bundles listed: all the bundles that are demanded at one price.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedCell {
    pub(crate) slope: Vec<Number>,
    /// Bundle by bundle.
    pub(crate) units: Vec<usize>,
    pub(crate) supply: i128,
}

impl ListedCell {
    /// The price at which its bundles are demanded.
    pub fn slope(&self) -> Vec<BigRational> {
        rationals(&self.slope)
    }

    /// Its bundles, sorted.
    pub fn points(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.units.chunks_exact(self.slope.len())
    }

    /// The supply of the signed bid whose weights are the slope. It is 0 for most cells.
    pub fn supply(&self) -> i128 {
        self.supply
    }
}
