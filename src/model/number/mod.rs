//! The rational number that all arithmetic runs on.
//!
//! [`BigRational`] allocates and runs a gcd on every operation, and compares by a recursion that
//! long continued fractions overflow. [`Number`] has the same values without those costs: it stays
//! inline while it fits, moves to big integers when it does not, and is reduced only on the way
//! out. The `arithmetic` law holds every operation here against `BigRational`.

mod counted;
mod exact;
mod fused;
mod gcd;
mod long_gcd;
mod narrow;
mod ops;
mod share;
mod sum;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

pub use exact::Exact;
pub(crate) use gcd::gcd;
pub(crate) use narrow::{Scalar, narrow_denominator};
pub(crate) use share::{share_denominator, share_for_sums};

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
            _ => {
                counted::pass_over(&num);
                Number(Repr::Big(Arc::new(Big { num, den })))
            }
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
    #[inline]
    pub(crate) fn to_rational(&self) -> BigRational {
        match &self.0 {
            Small { num, den } => {
                let (num, den) = reduce(*num, *den);
                BigRational::new_raw(num.into(), den.into())
            }
            Repr::Big(big) => big.reduced(),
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

    /// The numerator and denominator as they are held, if the number is not held inline.
    #[inline]
    pub(crate) fn long_parts(&self) -> Option<(&BigInt, &Arc<BigInt>)> {
        match &self.0 {
            Small { .. } => None,
            Repr::Big(big) => Some((&big.num, &big.den)),
        }
    }

    pub(crate) fn abs(&self) -> Number {
        if *self < Number::ZERO { -self } else { self.clone() }
    }
}

impl Big {
    fn reduced(&self) -> BigRational {
        let [num, den] = cancel(&self.num, &self.den);
        BigRational::new_raw(num, den)
    }
}

/// Two numbers, each divided by their gcd. The divisions are seen to be exact, so the ratio stays
/// the same whatever [`gcd()`] does, and that need not be trusted.
pub(crate) fn cancel(a: &BigInt, b: &BigInt) -> [BigInt; 2] {
    let common = gcd(a, b);
    [a, b].map(|number| {
        let (quotient, rest) = counted::divided(number, &common);
        assert!(common.is_positive() && rest.is_zero(), "a gcd divides both numbers");
        quotient
    })
}

#[inline]
fn reduce(num: i64, den: u32) -> (i64, u32) {
    if den == 1 {
        return (num, 1);
    }
    let common = den.gcd(&((num.unsigned_abs() % u64::from(den)) as u32));
    (num / i64::from(common), den / common)
}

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
