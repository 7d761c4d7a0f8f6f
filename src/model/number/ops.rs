//! Sums, products and order: inline where the denominators agree, and otherwise by the general rule.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Repr::{self, Small};
use super::counted::times;
use super::{Number, cancel};

impl Number {
    /// The fast path: two inline numerators and the denominator that they share.
    #[inline(always)]
    fn alike(&self, other: &Number) -> Option<(i64, i64, u32)> {
        match (&self.0, &other.0) {
            (&Small { num: a, den }, &Small { num: b, den: d }) if den == d => Some((a, b, den)),
            _ => None,
        }
    }

    /// The denominator of a long number, if the other number has it too.
    fn same_denominator<'a>(&'a self, other: &'a Number) -> Option<&'a Arc<BigInt>> {
        match (&self.0, &other.0) {
            (Repr::Big(a), Repr::Big(b)) => {
                (Arc::ptr_eq(&a.den, &b.den) || a.den == b.den).then_some(&a.den)
            }
            (Repr::Big(big), &Small { den, .. }) | (&Small { den, .. }, Repr::Big(big)) => {
                (big.den.to_u32() == Some(den)).then_some(&big.den)
            }
            _ => None,
        }
    }

    /// `self + sign · other` over the least common denominator, for a `sign` of ±1.
    #[cold]
    fn combine(&self, sign: i8, other: &Number) -> Number {
        let join = |a: &BigInt, b: &BigInt| if sign > 0 { a + b } else { a - b };
        match (&self.0, &other.0) {
            (&Small { num: a, den: c }, &Small { num: b, den: d }) => {
                let common = c.gcd(&d);
                let left = i128::from(a) * i128::from(d / common);
                let right = i128::from(b) * i128::from(c / common) * i128::from(sign);
                Number::wide(left + right, u64::from(c / common) * u64::from(d))
            }
            _ => {
                if let Some(den) = self.same_denominator(other) {
                    return Number::over(join(&self.numerator(), &other.numerator()), den.clone());
                }
                let (c, d) = (self.denominator(), other.denominator());
                let [for_right, for_left] = cancel(&c, &d);
                let left = times(&self.numerator(), &for_left);
                let right = times(&other.numerator(), &for_right);
                Number::fraction(join(&left, &right), times(&c, &for_left))
            }
        }
    }

    #[cold]
    fn cross_multiply(&self, other: &Number) -> Ordering {
        match (&self.0, &other.0) {
            (&Small { num: a, den: c }, &Small { num: b, den: d }) => {
                (i128::from(a) * i128::from(d)).cmp(&(i128::from(b) * i128::from(c)))
            }
            _ if self.same_denominator(other).is_some() => self.numerator().cmp(&other.numerator()),
            _ => times(&self.numerator(), &other.denominator())
                .cmp(&times(&other.numerator(), &self.denominator())),
        }
    }
}

impl Add for &Number {
    type Output = Number;
    #[inline]
    fn add(self, other: &Number) -> Number {
        if let Some((a, b, den)) = self.alike(other)
            && let Some(num) = a.checked_add(b)
        {
            return Number::small(num, den);
        }
        self.combine(1, other)
    }
}

impl Sub for &Number {
    type Output = Number;
    #[inline]
    fn sub(self, other: &Number) -> Number {
        if let Some((a, b, den)) = self.alike(other)
            && let Some(num) = a.checked_sub(b)
        {
            return Number::small(num, den);
        }
        self.combine(-1, other)
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: &Number) -> Number {
        match (&self.0, &other.0) {
            (&Small { num: a, den: c }, &Small { num: b, den: d }) => {
                Number::wide(i128::from(a) * i128::from(b), u64::from(c) * u64::from(d))
            }
            _ => Number::fraction(
                times(&self.numerator(), &other.numerator()),
                times(&self.denominator(), &other.denominator()),
            ),
        }
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        &Number::ZERO - self
    }
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Number) -> Ordering {
        self.alike(other).map_or_else(|| self.cross_multiply(other), |(a, b, _)| a.cmp(&b))
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline]
    fn gt(&self, other: &Number) -> bool {
        self.alike(other).map_or_else(|| self.cross_multiply(other).is_gt(), |(a, b, _)| a > b)
    }
}

impl PartialEq for Number {
    #[inline]
    fn eq(&self, other: &Number) -> bool {
        self.alike(other).map_or_else(|| self.cross_multiply(other).is_eq(), |(a, b, _)| a == b)
    }
}

impl Eq for Number {}
