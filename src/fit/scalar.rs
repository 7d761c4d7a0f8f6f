//! The kinds of number that the search adds and subtracts.

use std::ops::{AddAssign, SubAssign};

use crate::model::number::Number;

/// A double, an integer or an exact fraction. One formula can then run in doubles to propose an
/// answer, and again in exact numbers to measure it. The default value is 0.
pub(super) trait Scalar:
    Clone + Default + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        sum += other;
        sum
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        let mut difference = self.clone();
        difference -= other;
        difference
    }
}

impl<T: Clone + Default + for<'a> AddAssign<&'a T> + for<'a> SubAssign<&'a T>> Scalar for T {}

impl Default for Number {
    fn default() -> Number {
        Number::ZERO
    }
}

impl AddAssign<&Number> for Number {
    fn add_assign(&mut self, other: &Number) {
        *self = &*self + other;
    }
}

impl SubAssign<&Number> for Number {
    fn sub_assign(&mut self, other: &Number) {
        *self = &*self - other;
    }
}
