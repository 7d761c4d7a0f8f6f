//! Plain `i64` numerators, for work on numbers that share one small denominator.

use super::{Number, Repr};

/// What a search computes with: a [`Number`], or its numerator over a denominator that all share.
pub(crate) trait Scalar: Ord + Clone {
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
}

macro_rules! scalars {
    ($($type:ty),*) => {$(
        impl Scalar for $type {
            #[inline]
            fn plus(&self, other: &$type) -> $type {
                self + other
            }

            #[inline]
            fn minus(&self, other: &$type) -> $type {
                self - other
            }
        }
    )*};
}

scalars!(Number, i64);

/// The denominator, if the numbers are all inline over one, and so small that the numerators of
/// any `terms` of them can be added and subtracted within an `i64`.
pub(crate) fn narrow_denominator(numbers: &[Number], terms: usize) -> Option<u32> {
    let &Number(Repr::Small { den: common, .. }) = numbers.first()? else { return None };
    let most = i64::MAX as u64 / terms as u64;
    let is_narrow = |number: &Number| match number.0 {
        Repr::Small { num, den } => den == common && num.unsigned_abs() <= most,
        Repr::Big(_) => false,
    };
    numbers.iter().all(is_narrow).then_some(common)
}

impl Number {
    /// The numerator, for one of some numbers that have a [`narrow_denominator`].
    #[inline]
    pub(crate) fn narrow_numerator(&self) -> i64 {
        match self.0 {
            Repr::Small { num, .. } => num,
            Repr::Big(_) => unreachable!("a long number is not narrow"),
        }
    }
}
