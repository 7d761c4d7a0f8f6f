//! The rational number that all arithmetic runs on.
//!
//! [`BigRational`] allocates and runs a gcd on every operation, and compares by a recursion that
//! long continued fractions overflow. [`Number`] has the same values without those costs: it stays
//! inline while it fits, moves to big integers when it does not, and is reduced only on the way
//! out. The `arithmetic` law holds every operation here against `BigRational`.

mod gcd;
mod share;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

pub(crate) use gcd::gcd;
pub(crate) use share::share_denominator;

/// An exact rational of any size, in 16 bytes. It need not be in lowest terms.
#[derive(Clone)]
pub(crate) struct Number(Repr);

/// Denominators are positive.
#[derive(Clone)]
enum Repr {
    Small { num: i64, den: u32 },
    Big(Arc<Big>),
}

struct Big {
    num: BigInt,
    /// Shared, because the values of a table mostly have one denominator.
    den: Arc<BigInt>,
}

use Repr::Small;

impl Number {
    pub(crate) const ZERO: Number = Number::small(0, 1);
    pub(crate) const ONE: Number = Number::small(1, 1);

    /// `num / den`, for a positive `den`.
    #[inline]
    pub(crate) const fn small(num: i64, den: u32) -> Number {
        Number(Small { num, den })
    }

    /// `num / den`, for a `den` that is not zero.
    pub(crate) fn fraction(num: BigInt, den: BigInt) -> Number {
        if den.is_negative() {
            Number::over(-num, Arc::new(-den))
        } else {
            Number::over(num, Arc::new(den))
        }
    }

    /// `num / den`, for a positive `den` that other numbers may share.
    pub(crate) fn over(num: BigInt, den: Arc<BigInt>) -> Number {
        match (num.to_i64(), den.to_u32()) {
            (Some(num), Some(den)) => Number::small(num, den),
            _ => Number(Repr::Big(Arc::new(Big { num, den }))),
        }
    }

    fn wide(num: i128, den: u64) -> Number {
        match (i64::try_from(num), u32::try_from(den)) {
            (Ok(num), Ok(den)) => Number::small(num, den),
            _ => Number::fraction(num.into(), den.into()),
        }
    }

    fn numerator(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small { num, .. } => Cow::Owned((*num).into()),
            Repr::Big(big) => Cow::Borrowed(&big.num),
        }
    }

    fn denominator(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small { den, .. } => Cow::Owned((*den).into()),
            Repr::Big(big) => Cow::Borrowed(&big.den),
        }
    }

    /// The same number, in lowest terms.
    pub(crate) fn to_rational(&self) -> BigRational {
        match &self.0 {
            Small { num, den } => {
                let (num, den) = reduce(*num, *den);
                BigRational::new_raw(num.into(), den.into())
            }
            Repr::Big(big) => {
                let common = gcd(&big.num, &big.den);
                BigRational::new_raw(&big.num / &common, &*big.den / &common)
            }
        }
    }

    /// The numerator and denominator in lowest terms, if the number is held inline.
    #[inline]
    pub(crate) fn to_small(&self) -> Option<(i64, u32)> {
        match self.0 {
            Small { num, den } => Some(reduce(num, den)),
            Repr::Big(_) => None,
        }
    }

    pub(crate) fn abs(&self) -> Number {
        if *self < Number::ZERO { -self } else { self.clone() }
    }

    /// The fast path: two inline numerators and the denominator that they share.
    #[inline(always)]
    fn alike(&self, other: &Number) -> Option<(i64, i64, u32)> {
        match (&self.0, &other.0) {
            (&Small { num: a, den }, &Small { num: b, den: d }) if den == d => Some((a, b, den)),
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
            (Repr::Big(a), Repr::Big(b)) if a.same_denominator(b) => {
                Number::over(join(&a.num, &b.num), a.den.clone())
            }
            _ => {
                let (c, d) = (self.denominator(), other.denominator());
                let common = gcd(&c, &d);
                let (for_left, for_right) = (&*d / &common, &*c / &common);
                let left = &*self.numerator() * &for_left;
                let right = &*other.numerator() * for_right;
                Number::fraction(join(&left, &right), &*c * for_left)
            }
        }
    }

    #[cold]
    fn cross_multiply(&self, other: &Number) -> Ordering {
        match (&self.0, &other.0) {
            (&Small { num: a, den: c }, &Small { num: b, den: d }) => {
                (i128::from(a) * i128::from(d)).cmp(&(i128::from(b) * i128::from(c)))
            }
            (Repr::Big(a), Repr::Big(b)) if a.same_denominator(b) => a.num.cmp(&b.num),
            _ => (&*self.numerator() * &*other.denominator())
                .cmp(&(&*other.numerator() * &*self.denominator())),
        }
    }
}

impl Big {
    fn same_denominator(&self, other: &Big) -> bool {
        Arc::ptr_eq(&self.den, &other.den) || self.den == other.den
    }
}

fn reduce(num: i64, den: u32) -> (i64, u32) {
    if den == 1 {
        return (num, 1);
    }
    let common = den.gcd(&((num.unsigned_abs() % u64::from(den)) as u32));
    (num / i64::from(common), den / common)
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
                &*self.numerator() * &*other.numerator(),
                &*self.denominator() * &*other.denominator(),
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

impl Sum for Number {
    fn sum<I: Iterator<Item = Number>>(terms: I) -> Number {
        terms.fold(Number::ZERO, |sum, term| &sum + &term)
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

impl From<&BigRational> for Number {
    fn from(value: &BigRational) -> Number {
        match (value.numer().to_i64(), value.denom().to_u32()) {
            (Some(num), Some(den)) => Number::small(num, den),
            _ => Number::fraction(value.numer().clone(), value.denom().clone()),
        }
    }
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Number {
        Number::fraction(value, BigInt::one())
    }
}

impl From<i128> for Number {
    fn from(value: i128) -> Number {
        Number::wide(value, 1)
    }
}

impl From<usize> for Number {
    fn from(value: usize) -> Number {
        Number::wide(value as i128, 1)
    }
}

/// A reduced fraction, or an integer where whole.
impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Small { num, den } => match reduce(num, den) {
                (num, 1) => write!(out, "{num}"),
                (num, den) => write!(out, "{num}/{den}"),
            },
            Repr::Big(_) => write!(out, "{}", self.to_rational()),
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// The order of two public rationals, without the recursion in `BigRational`'s own `Ord`.
pub(crate) fn compare(a: &BigRational, b: &BigRational) -> Ordering {
    Number::from(a).cmp(&Number::from(b))
}
