//! Most of the way to the gcd of very long numbers, in less than quadratic time.
//!
//! The leading half of two numbers decides about the first half of Euclid's steps on them. So those
//! steps are found by recursion on the leading halves, and are applied at once as one matrix
//! (Knuth, TAOCP 4.5.2). Each matrix has determinant ±1, so it keeps the gcd even where the leading
//! digits misled it.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::counted::{divided, times};
use crate::model::steps::spend;

/// Below this many bits Lehmer's method is the quicker.
const LONG: u64 = 1 << 15;

/// Two numbers with the same gcd as these, of which one is not [`LONG`]. None is negative.
pub(super) fn shortened(numbers: [BigInt; 2]) -> [BigInt; 2] {
    if numbers.iter().any(|number| number.bits() <= LONG) {
        return numbers;
    }
    let mut rows = numbers.map(|number| Row::of(number, [0, 0]));
    order(&mut rows);
    divide(&mut rows);
    while rows[1].value.bits() > LONG {
        shorten(&mut rows, 0);
        divide(&mut rows);
    }
    rows.map(|row| row.value)
}

/// A number, and the multiples of the two starting numbers that sum to it.
struct Row {
    value: BigInt,
    multiples: [BigInt; 2],
}

impl Row {
    fn of(value: BigInt, multiples: [i32; 2]) -> Row {
        Row { value, multiples: multiples.map(BigInt::from) }
    }
}

/// Makes both numbers at least 0, and the first the greater.
fn order(rows: &mut [Row; 2]) {
    for Row { value, multiples: [a, b] } in rows.iter_mut().filter(|row| row.value.is_negative()) {
        [value, a, b].into_iter().for_each(|number| *number = -std::mem::take(number));
    }
    if rows[0].value < rows[1].value {
        rows.swap(0, 1);
    }
}

/// One step of Euclid's algorithm, unless the smaller number is 0.
fn divide(rows: &mut [Row; 2]) {
    let [large, small] = rows;
    if small.value.bits() > 0 {
        let (quotient, rest) = divided(&large.value, &small.value);
        large.value = rest;
        large
            .multiples
            .iter_mut()
            .zip(&small.multiples)
            .for_each(|(a, b)| *a -= times(&quotient, b));
        rows.swap(0, 1);
    }
}

/// Takes the steps that halve what is left of the numbers when their last `shift` bits are cut off.
fn shorten(rows: &mut [Row; 2], shift: u64) {
    let steps = halving_steps(rows.each_ref().map(|row| &row.value >> shift));
    let [x, y] = &*rows;
    *rows = steps.map(|[a, b]| Row {
        value: times(&a, &x.value) + times(&b, &y.value),
        multiples: [0, 1].map(|i| times(&a, &x.multiples[i]) + times(&b, &y.multiples[i])),
    });
    order(rows);
}

/// The matrix of the steps after which the smaller number has about half the bits of the larger.
fn halving_steps([large, small]: [BigInt; 2]) -> [[BigInt; 2]; 2] {
    let (bits, half) = (large.bits(), large.bits() / 2 + 1);
    if let (Some(mut x), Some(mut y)) = (large.to_i128(), small.to_i128()) {
        spend(1000);
        let [mut first, mut second] = [[1, 0], [0, 1]];
        while y >> half > 0 {
            let quotient = x / y;
            (x, y) = (y, x - quotient * y);
            (first, second) = (second, [0, 1].map(|i| first[i] - quotient * second[i]));
        }
        return [first, second].map(|row| row.map(BigInt::from));
    }
    let mut rows = [Row::of(large, [1, 0]), Row::of(small, [0, 1])];
    for _ in 0..2 {
        if rows[1].value.bits() > half {
            // First the leading half is halved. Then as many bits are taken as leave `half` of them.
            let shift = (2 * half).saturating_sub(rows[0].value.bits()).max(bits / 4);
            let shift = if rows[0].value.bits() == bits { bits / 2 } else { shift };
            shorten(&mut rows, shift);
        }
        if rows[1].value.bits() > half {
            divide(&mut rows);
        }
    }
    rows.map(|row| row.multiples)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::number::gcd;

    #[test]
    fn a_planted_factor_is_found() {
        let power = |base: u32, exponent: u32| BigInt::from(base).pow(exponent);
        // Each pair is coprime, since it is made of different primes or differs by 1.
        for (a, b) in [
            (power(3, 30_000), power(7, 17_000)),
            (-power(3, 60_000), power(5, 15_000)),
            (power(11, 12_000), power(11, 12_000) + 1),
            (power(2, 50_000), power(3, 31_000)),
        ] {
            for factor in [BigInt::from(1), power(13, 20) + 2, power(17, 9000) + 4] {
                assert_eq!(gcd(&(&a * &factor), &(&b * &factor)), factor);
            }
        }
    }
}
