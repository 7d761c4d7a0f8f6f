//! The table f°, in whole numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::lattice::Lattice;
use crate::model::number::gcd;
use crate::model::triangle::Triangle as Table;

/// The most bits that the values may take together.
pub(super) const MOST_BITS: u64 = 1 << 28;

/// A table with f(0,0) set to 0, multiplied by a denominator. The search works in these units.
pub(super) struct Target {
    pub lattice: Lattice,
    pub denominator: BigInt,
    pub values: Vec<BigInt>,
    pub slacks: Vec<BigInt>,
    /// The length of the longest value.
    pub bits: i64,
    /// The values were rounded down, because their common denominator is far longer than any one.
    rounded: bool,
}

impl Target {
    /// It is `None` if the values would pass [`MOST_BITS`].
    pub fn new(table: &Table) -> Option<Target> {
        let lattice = Lattice::new(table.phi());
        let exact: Vec<BigRational> =
            table.entries().skip(1).map(|(_, value)| value.to_rational()).collect();
        // At this precision a slack that is not 0 is more than 2^64.
        let ample = 4 * exact.iter().map(|value| value.denom().bits()).max()? + 64;
        let most = ample.max((1 << 18) / exact.len() as u64);
        let common = exact.iter().try_fold(BigInt::one(), |common, value| {
            let missing = value.denom() / gcd(&common, value.denom());
            Some(common * missing).filter(|common| common.bits() <= most)
        });
        let rounded = common.is_none();
        let denominator = common.unwrap_or_else(|| BigInt::one() << ample);
        let size = |value: &BigRational| value.numer().bits().saturating_sub(value.denom().bits());
        let bits = exact.iter().map(size).max()? + denominator.bits() + 1;
        if bits.saturating_mul(exact.len() as u64) > MOST_BITS {
            return None;
        }
        let whole =
            exact.iter().map(|value| (value.numer() * &denominator).div_floor(value.denom()));
        let values: Vec<BigInt> = [BigInt::zero()].into_iter().chain(whole).collect();
        let slacks = lattice.slacks(&values).collect();
        Some(Target { lattice, denominator, values, slacks, bits: bits as i64, rounded })
    }

    /// The work of one exact operation on a value.
    pub fn cost(&self) -> usize {
        40 + self.bits as usize / 32
    }

    /// The work of bringing a fraction to lowest terms, where the denominator is long.
    pub fn reduction(&self) -> usize {
        8 * (self.denominator.bits() as usize / 64).pow(2)
    }

    /// A number in these units, in those of the table.
    pub fn outward(&self, value: &BigRational) -> BigRational {
        fraction(value.numer().clone(), value.denom() * &self.denominator)
    }

    /// A number in the table's units, in these.
    pub fn inward(&self, value: &BigRational) -> BigRational {
        fraction(value.numer() * &self.denominator, value.denom().clone())
    }

    /// The bound that a tree proves for the table, if it proves `bound` for these values.
    pub fn proven(&self, bound: &BigRational) -> BigRational {
        let rounding = if self.rounded { bound.denom().clone() } else { BigInt::zero() };
        fraction(bound.numer() - rounding, bound.denom() * &self.denominator)
    }
}

/// The fraction in lowest terms, for a positive denominator, by a gcd that suits long numbers.
pub(super) fn fraction(numerator: BigInt, denominator: BigInt) -> BigRational {
    let common = gcd(&numerator, &denominator);
    BigRational::new_raw(numerator / &common, denominator / common)
}
