//! The sum of many fractions, in lowest terms.
//!
//! With unrelated denominators the sum is as long as all its terms together, and a gcd of that
//! length is slow. Partial fractions need none: fractions in lowest terms whose
//! denominators are powers of different primes add up to a fraction in lowest terms.

use std::collections::{BTreeMap, HashMap};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::long_gcd::long_gcd;
use crate::model::number::Number;
use crate::model::progress;

/// Σ times · value. Only a denominator past 2^32, which is too long to factor, costs a gcd.
pub(super) fn sum<'a>(terms: impl Iterator<Item = (i128, &'a BigRational)>) -> BigRational {
    let mut numerators: HashMap<&BigInt, BigInt> = HashMap::new();
    terms.for_each(|(times, value)| {
        *numerators.entry(value.denom()).or_default() += value.numer() * times;
    });
    let (mut short, mut long, count) = (PartialFractions::default(), Vec::new(), numerators.len());
    for (index, (den, num)) in numerators.into_iter().enumerate() {
        progress::report("summing", index, count);
        match den.to_u32() {
            Some(den) => short.add(num, den),
            None => long.push(Number::fraction(num, den.clone()).to_rational()),
        }
    }
    add(&short.total(), &balanced(&long, add))
}

#[derive(Default)]
struct PartialFractions {
    whole: BigInt,
    /// For each prime, a fraction whose denominator is a power of it.
    by_prime: BTreeMap<u32, Number>,
}

impl PartialFractions {
    fn add(&mut self, num: BigInt, den: u32) {
        let (whole, rest) = num.div_mod_floor(&den.into());
        let (mut num, mut left) = (rest.to_i128().unwrap_or(0), i128::from(den));
        for (prime, power) in prime_powers(den) {
            // num / (power · left) = part / power + ((num − part · left) / power) / left.
            let modulus = i128::from(power);
            left /= modulus;
            let inverse = (left as i64).extended_gcd(&power.into()).x;
            let part = (num * i128::from(inverse)).rem_euclid(modulus);
            num = (num - part * left) / modulus;
            let sum = self.by_prime.entry(prime).or_insert(Number::ZERO);
            *sum = &*sum + &Number::small(part as i64, power);
        }
        self.whole += whole + num;
    }

    fn total(self) -> BigRational {
        let parts = self.by_prime.values().map(Number::to_rational).chain([self.whole.into()]);
        balanced(&parts.collect::<Vec<_>>(), |a, b| {
            let num = a.numer() * b.denom() + b.numer() * a.denom();
            BigRational::new_raw(num, a.denom() * b.denom())
        })
    }
}

/// Each prime that divides `n`, with its highest power that does.
fn prime_powers(mut n: u32) -> impl Iterator<Item = (u32, u32)> {
    let mut candidates = [2].into_iter().chain((3..=u32::from(u16::MAX)).step_by(2));
    std::iter::from_fn(move || {
        let factor = candidates.find(|&p| p * p > n || n.is_multiple_of(p));
        let prime = factor.filter(|&p| n.is_multiple_of(p)).or((n > 1).then_some(n))?;
        let mut power = 1;
        while n.is_multiple_of(prime) {
            (n, power) = (n / prime, power * prime);
        }
        Some((prime, power))
    })
}

/// Adds the halves, so that long numbers meet only near the end.
fn balanced(
    terms: &[BigRational],
    add: fn(&BigRational, &BigRational) -> BigRational,
) -> BigRational {
    match terms {
        [] => BigRational::zero(),
        [term] => term.clone(),
        _ => {
            let (left, right) = terms.split_at(terms.len() / 2);
            progress::report("summing", left.len(), terms.len());
            add(&balanced(left, add), &balanced(right, add))
        }
    }
}

/// A sum in lowest terms, of two fractions in lowest terms (Knuth, TAOCP 4.5.1).
fn add(a: &BigRational, b: &BigRational) -> BigRational {
    let shared = long_gcd(a.denom(), b.denom());
    let (only_a, only_b) = (a.denom() / &shared, b.denom() / &shared);
    let num = a.numer() * only_b + b.numer() * &only_a;
    let common = long_gcd(&num, &shared);
    BigRational::new_raw(num / &common, only_a * (b.denom() / common))
}
