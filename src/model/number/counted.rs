//! The slow operations on big integers. Each counts its work against the limit on steps.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::model::steps::spend;

/// What it takes to make a big integer at all.
const ALLOCATION: u64 = 40;

/// Counts one pass over the digits of a number.
pub(super) fn pass_over(number: &BigInt) {
    spend(ALLOCATION + number.bits() / 64);
}

/// The steps to multiply numbers with so many bits. Past 64 words, num-bigint does better than the
/// school method.
fn product_steps(a: u64, b: u64) -> u64 {
    let [short, long] = [a.min(b), a.max(b)].map(|bits| 1 + bits / 64);
    ALLOCATION + long * short.min(8 * short.isqrt())
}

pub(super) fn times(a: &BigInt, b: &BigInt) -> BigInt {
    spend(product_steps(a.bits(), b.bits()));
    a * b
}

/// The quotient and the remainder.
pub(super) fn divided(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    spend(3 * product_steps(a.bits().saturating_sub(b.bits()), b.bits()));
    a.div_rem(b)
}
