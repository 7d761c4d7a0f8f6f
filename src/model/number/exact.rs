//! The public types that stand for an exact number.

use num_rational::BigRational;

use super::Number;

/// A number that is a rational with no rounding: an integer or a [`BigRational`], never a float.
pub trait Exact {
    /// Its value.
    fn to_rational(&self) -> BigRational;

    /// The same value, if it is at hand as an `i64`. A shortcut, which may always be `None`.
    #[doc(hidden)]
    fn as_small(&self) -> Option<i64> {
        None
    }
}

impl Exact for BigRational {
    fn to_rational(&self) -> BigRational {
        self.clone()
    }
}

macro_rules! exact_integers {
    ($($integer:ty),*) => {$(
        impl Exact for $integer {
            fn to_rational(&self) -> BigRational {
                BigRational::from_integer(self.to_owned().into())
            }

            #[inline]
            fn as_small(&self) -> Option<i64> {
                num_traits::ToPrimitive::to_i64(self)
            }
        }
    )*};
}

exact_integers!(i32, i64, i128, u32, u64, usize, num_bigint::BigInt);

impl Number {
    #[inline]
    pub(crate) fn of(value: &impl Exact) -> Number {
        value.as_small().map_or_else(|| (&value.to_rational()).into(), |num| Number::small(num, 1))
    }
}
