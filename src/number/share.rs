//! Common denominators, after which a sum or a comparison is one integer operation.

use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{Number, Repr, gcd};

/// Rewrites the numbers over one denominator where that is cheap. No value changes.
///
/// A few long denominators among short ones are left alone, so that they cost only where they are.
pub(crate) fn share_denominator(numbers: &mut [Number]) {
    let mut common = Some(1u32);
    let (mut last, mut big, mut big_bits) = (1, 0, 0);
    for number in numbers.iter() {
        match &number.0 {
            Repr::Small { den, .. } if *den == last => {}
            &Repr::Small { den, .. } => {
                common = common.and_then(|common| small_multiple(common, den));
                last = den;
            }
            Repr::Big(value) => (big, big_bits) = (big + 1, big_bits + value.den.bits()),
        }
    }
    if big > numbers.len() / 2 {
        share_big(numbers, 64 + 4 * big_bits / big as u64);
    } else if let Some(common @ 2..) = common {
        share_small(numbers, common);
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

fn share_big(numbers: &mut [Number], most_bits: u64) {
    let mut common = BigInt::one();
    for number in numbers.iter() {
        let den = number.denominator();
        if *den != common && !(&common % &*den).is_zero() {
            common = &common / gcd(&common, &den) * &*den;
            if common.bits() > most_bits {
                return;
            }
        }
    }
    let common = Arc::new(common);
    for number in numbers {
        let den = number.denominator();
        if *den != *common {
            *number = Number::over(&*number.numerator() * (&*common / &*den), common.clone());
        }
    }
}
