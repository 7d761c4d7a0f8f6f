//! Between exact numbers and doubles, at any magnitude.
//!
//! The search uses only +, −, ×, ÷ and √ on doubles, which give the same bits on every machine.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, Signed, ToPrimitive};

/// No double is larger than about 2^this. A number of that size stands for any huge one.
const FAR: i64 = 200;

/// n · 2^by, rounded down.
pub(super) fn shifted(n: &BigInt, by: i64) -> BigInt {
    if by >= 0 { n << by } else { n >> -by }
}

fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent.clamp(-4 * FAR, FAR)) as u64) << 52)
}

/// About log₂ of a number that is not 0.
pub(super) fn magnitude(value: &BigRational) -> i64 {
    value.numer().bits() as i64 - value.denom().bits() as i64
}

/// A unit for doubles: `Scale(k)` counts in multiples of 2^k.
#[derive(Clone, Copy)]
pub(super) struct Scale(pub i64);

impl Scale {
    /// The integer n, counted in this unit.
    pub fn float(self, n: &BigInt) -> f64 {
        let dropped = (n.bits() as i64 - 62).max(0);
        let top = if dropped == 0 { n.to_i64() } else { (n >> dropped).to_i64() };
        top.unwrap_or(0) as f64 * power_of_two(dropped - self.0)
    }

    /// The fraction, counted in this unit.
    pub fn ratio(self, value: &BigRational) -> f64 {
        let bits = value.denom().bits() as i64;
        Scale(self.0 + bits).float(value.numer()) / Scale(bits).float(value.denom())
    }

    /// About x of these units, as an integer. What is not finite becomes 0.
    pub fn integer(self, x: f64) -> BigInt {
        shifted(&BigInt::from_f64(x * power_of_two(FAR)).unwrap_or_default(), self.0 - FAR)
    }

    /// About x of these units, as a fraction that is right to 2^−40 of a unit.
    pub fn rational(self, x: f64) -> BigRational {
        let places = (40 - self.0).max(0);
        BigRational::new(Scale(self.0 + places).integer(x), BigInt::from(1) << places)
    }
}

/// The integer nearest to `numerator / denominator`, for a positive denominator.
pub(super) fn nearest(numerator: &BigInt, denominator: &BigInt) -> BigInt {
    let size: BigInt = (numerator.abs() * 2 + denominator) / (denominator * 2);
    if numerator.is_negative() { -size } else { size }
}

/// A small d ≤ `most` that makes every d·x whole to within `error`, by continued fractions.
pub(super) fn common_denominator(xs: &[f64], most: f64, error: f64) -> Option<f64> {
    let mut common = 1.0;
    for x in xs {
        let x = x * common;
        let (mut rest, mut before, mut factor) = (x - x.floor(), 0.0, 1.0);
        while (x * factor - (x * factor).round()).abs() > error {
            let whole = (1.0 / rest).floor();
            (rest, before, factor) = (1.0 / rest - whole, factor, whole * factor + before);
            if factor * common > most {
                return None;
            }
        }
        common *= factor;
    }
    Some(common)
}
