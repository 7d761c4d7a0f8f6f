//! A sum that is only kept if it is the greater. Most are not, and no number is made of those.

use super::Number;
use super::Repr::Small;

impl Number {
    /// Becomes a + b, if that is greater.
    #[inline(always)]
    pub(crate) fn raise_to_sum(&mut self, a: &Number, b: &Number) {
        if let (Small { num, den }, &Small { num: a, den: c }, &Small { num: b, den: d }) =
            (&mut self.0, &a.0, &b.0)
            && (*den, *den) == (c, d)
            && let Some(sum) = a.checked_add(b)
        {
            *num = sum.max(*num);
        } else {
            self.raise_slowly(a, b);
        }
    }

    #[cold]
    fn raise_slowly(&mut self, a: &Number, b: &Number) {
        let sum = a + b;
        if sum > *self {
            *self = sum;
        }
    }
}
