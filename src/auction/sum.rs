//! The sum of many fractions, in lowest terms.
//!
//! With unrelated denominators the sum is as long as all its terms together, and a gcd of that
//! length takes ten times as long as the sum itself. So it is avoided:
//!
//! - Short denominators are factored. Fractions in lowest terms whose denominators are powers of
//!   different primes add up to a fraction in lowest terms.
//! - Long denominators d_i are multiplied, which gives the sum some numerator N. What N shares with
//!   their product, it shares with the much shorter product of the gcd(N, d_i).

use std::collections::{BTreeMap, HashMap};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::model::number::{Number, gcd};
use crate::model::progress;

/// Σ times · value.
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
            None => gather(&mut long, Number::fraction(num, den.clone()).to_rational()),
        }
    }
    let (num, product) = Product::sum(&long);
    let common = gcd(&num, &product.shared_with(&num));
    add(&short.total(), &BigRational::new_raw(num / &common, product.value / common))
}

/// Adds a term to the last part, unless that has grown much longer. So denominators that have most
/// of their factors in common are merged here, and not multiplied.
fn gather(parts: &mut Vec<BigRational>, term: BigRational) {
    match parts.last_mut() {
        Some(part) if part.denom().bits() < 4 * term.denom().bits() => *part = add(part, &term),
        _ => parts.push(term),
    }
}

/// A product of denominators, with the products of its two halves, and so on down.
struct Product {
    value: BigInt,
    halves: Option<Box<[Product; 2]>>,
}

impl Product {
    /// The numerator of the sum, over the product of all the denominators.
    fn sum(terms: &[BigRational]) -> (BigInt, Product) {
        if terms.len() < 2 {
            let (num, value) = terms.first().cloned().unwrap_or_default().into_raw();
            return (num, Product { value, halves: None });
        }
        let (left, right) = terms.split_at(terms.len() / 2);
        progress::report("summing", left.len(), terms.len());
        let [(a, left), (b, right)] = [left, right].map(Product::sum);
        let (num, value) = (a * &right.value + b * &left.value, &left.value * &right.value);
        (num, Product { value, halves: Some(Box::new([left, right])) })
    }

    /// The product of the gcds of a number with each denominator. Only its remainder is passed on
    /// to the halves.
    fn shared_with(&self, number: &BigInt) -> BigInt {
        let rest = number % &self.value;
        match self.halves.as_deref() {
            Some([left, right]) => left.shared_with(&rest) * right.shared_with(&rest),
            None => gcd(&rest, &self.value),
        }
    }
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
        let (num, product) = Product::sum(&parts.collect::<Vec<_>>());
        BigRational::new_raw(num, product.value)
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

/// A sum in lowest terms, of two fractions in lowest terms (Knuth, TAOCP 4.5.1).
fn add(a: &BigRational, b: &BigRational) -> BigRational {
    let shared = gcd(a.denom(), b.denom());
    let (only_a, only_b) = (a.denom() / &shared, b.denom() / &shared);
    let num = a.numer() * only_b + b.numer() * &only_a;
    let common = gcd(&num, &shared);
    BigRational::new_raw(num / &common, only_a * (b.denom() / common))
}
