//! Common denominators, after which a sum or a comparison is one integer operation.

use std::collections::BTreeSet;
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::counted::{divided, times};
use super::{Number, Repr, gcd};
use crate::model::limits::room_for;

const SAMPLE: usize = 512;

/// Rewrites the numbers over one denominator where that is cheap. No value changes.
///
/// A few long denominators among short ones are left alone, so that they cost only where they are.
pub(crate) fn share_denominator(numbers: &mut [Number]) {
    let mut common = Some(1u32);
    let (mut last, mut changes, mut big, mut big_bits) = (0, 0, 0, 0);
    for number in numbers.iter() {
        match &number.0 {
            Repr::Small { den, .. } if *den == last => {}
            &Repr::Small { den, .. } => {
                common = common.and_then(|common| small_multiple(common, den));
                (last, changes) = (den, changes + 1u64);
            }
            Repr::Big(value) => (big, big_bits) = (big + 1, big_bits + value.den.bits()),
        }
    }
    if big > numbers.len() / 2 {
        share_big(numbers, 1 + numbers.len() / SAMPLE, 64 + 4 * big_bits / big as u64);
    } else if let Some(common) = common.filter(|_| changes > 1) {
        share_small(numbers, common);
    }
}

/// The same for numbers of which many will be added up, as the weights of bids are.
///
/// If most have a denominator of their own, each sum has a long one anyway. Then it is far quicker
/// to give them all the same one first.
pub(crate) fn share_for_sums(numbers: &mut [Number]) {
    let distinct = BTreeSet::from_iter(numbers.iter().map(Number::denominator));
    let count = distinct.len();
    match distinct.iter().nth(count / 2).map(|median| median.bits()) {
        Some(bits) if 2 * count > numbers.len() => share_big(numbers, 1, 4 * bits * count as u64),
        _ => share_denominator(numbers),
    }
}

fn small_multiple(common: u32, den: u32) -> Option<u32> {
    match common % den {
        0 => Some(common),
        _ => (common / common.gcd(&den)).checked_mul(den),
    }
}

fn share_small(numbers: &mut [Number], common: u32) {
    for number in numbers {
        if let Repr::Small { num, den } = number.0
            && den != common
            && let Some(num) = num.checked_mul(i64::from(common / den))
        {
            *number = Number::small(num, common);
        }
    }
}

/// The denominator comes from one number in every `stride`, which saves a long division for each of
/// the others. The few whose denominators it does not cover stay as they are.
fn share_big(numbers: &mut [Number], stride: usize, most_bits: u64) {
    let mut common = BigInt::one();
    for number in numbers.iter().rev().step_by(stride) {
        let den = number.denominator();
        if *den != common && !divided(&common, &den).1.is_zero() {
            common = times(&common, &divided(&den, &gcd(&common, &den)).0);
            if common.bits() > most_bits {
                return;
            }
        }
    }
    // A numerator grows by at most the length of the denominator, and may leave its 16 bytes.
    let to_change = numbers.iter().filter(|number| *number.denominator() != common).count();
    if room_for(to_change.saturating_mul(common.bits() as usize / 8 + 100)).is_err() {
        return;
    }
    let common = Arc::new(common);
    for number in numbers {
        let den = number.denominator();
        if *den != *common {
            let (factor, rest) = divided(&common, &den);
            if rest.is_zero() {
                *number = Number::over(times(&number.numerator(), &factor), common.clone());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_rational::BigRational;

    #[test]
    fn a_denominator_that_the_sample_misses_keeps_its_value() {
        for odd_one in 0..4 {
            let den = |n: usize| (BigInt::one() << 70) * if n == odd_one { 7 } else { 1 + n % 3 };
            let plain = (0..3 * SAMPLE).map(|n| BigRational::new(1.into(), den(n)));
            let mut numbers: Vec<Number> = plain.clone().map(|value| (&value).into()).collect();
            share_denominator(&mut numbers);
            assert!(numbers.iter().map(Number::to_rational).eq(plain));
        }
    }

    #[test]
    fn numbers_for_sums_share_a_denominator_only_if_most_have_their_own() {
        let own = |n: u32| BigInt::from(1_000_000 + n);
        let mostly_whole = |n: u32| if n < 29 { own(n) } else { 1.into() };
        let one_very_long = |n: u32| if n == 0 { own(0).pow(500) } else { own(n) };
        let cases: [(&dyn Fn(u32) -> BigInt, bool); 3] =
            [(&own, true), (&mostly_whole, false), (&one_very_long, false)];
        for (den, is_shared) in cases {
            let plain = (0..60).map(|n| BigRational::new(1.into(), den(n)));
            let mut numbers: Vec<Number> = plain.clone().map(|value| (&value).into()).collect();
            share_for_sums(&mut numbers);
            assert!(numbers.iter().map(Number::to_rational).eq(plain));
            assert_eq!(numbers[1].denominator() == numbers[2].denominator(), is_shared);
        }
    }
}
