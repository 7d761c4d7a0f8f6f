//! Greatest common divisors of big integers, by Lehmer's method (Knuth, TAOCP 4.5.2, Algorithm L).
//!
//! num-bigint's binary gcd takes one pass over the digits for every bit, even against a divisor of
//! 1, which comes to seconds at the sizes that we accept. Lehmer's takes one for every 31 bits.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::counted::divided;
use super::long_gcd::shortened;
use crate::model::steps::spend;

/// The greatest common divisor, which is never negative.
pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let [mut large, mut small] = shortened([a.abs(), b.abs()]);
    loop {
        if large < small {
            std::mem::swap(&mut large, &mut small);
        }
        if small.is_zero() {
            return large;
        }
        spend(400 + large.bits() / 16);
        if let (Some(large), Some(small)) = (large.to_u128(), small.to_u128()) {
            return large.gcd(&small).into();
        }
        let shift = large.bits() - 62;
        let head = |n: &BigInt| (n >> shift).to_i64().unwrap_or(0);
        // Both branches apply a matrix of determinant ±1, which keeps the gcd.
        (large, small) = match euclid_on_heads(head(&large), head(&small)) {
            [_, 0, _, _] => {
                let (_, rest) = divided(&large, &small);
                (small, rest)
            }
            [a, b, c, d] => (&large * a + &small * b, large * c + small * d),
        };
    }
}

/// The product of the Euclidean steps that the leading 62 bits of two numbers already decide.
fn euclid_on_heads(mut x: i64, mut y: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
        (x, y) = (y, x - quotient * y);
    }
    [a, b, c, d]
}
