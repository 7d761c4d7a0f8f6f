//! The sum of many numbers.
//!
//! With unrelated denominators a sum is as long as all its terms together. To add the terms one by
//! one would then take quadratic time.

use std::collections::BTreeMap;
use std::iter::Sum;

use super::Number;

impl Sum for Number {
    fn sum<I: Iterator<Item = Number>>(terms: I) -> Number {
        let (mut sum, mut by_denominator) = (Number::ZERO, BTreeMap::new());
        for term in terms {
            let part = match sum.long_parts() {
                None => &mut sum,
                Some(_) => {
                    by_denominator.entry(term.denominator().into_owned()).or_insert(Number::ZERO)
                }
            };
            *part = &*part + &term;
        }
        &sum + &by_halves(&Vec::from_iter(by_denominator.into_values()))
    }
}

/// Long numbers meet only near the end.
fn by_halves(terms: &[Number]) -> Number {
    match terms {
        [] => Number::ZERO,
        [term] => term.clone(),
        _ => {
            let (left, right) = terms.split_at(terms.len() / 2);
            &by_halves(left) + &by_halves(right)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigInt;
    use num_rational::BigRational;

    #[test]
    fn long_and_short_terms_with_repeated_denominators() {
        let term = |n: u32| {
            let den = BigInt::from(n % 7 + 2).pow(n % 4 * 13) + 1;
            BigRational::new(BigInt::from(n) - 20, den)
        };
        for count in 0..60 {
            let found: Number = (0..count).map(|n| Number::from(&term(n))).sum();
            assert_eq!(found.to_rational(), (0..count).map(term).sum());
        }
    }
}
