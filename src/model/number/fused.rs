//! Sums that are only compared. Most are never kept, and these forms do not make a number of them.

use std::cmp::Ordering;

use super::Number;
use super::Repr::Small;

impl Number {
    /// The order of a + b and c + d.
    #[inline(always)]
    pub(crate) fn compare_sums([a, b]: [&Number; 2], [c, d]: [&Number; 2]) -> Ordering {
        match alike([a, b, c, d]) {
            Some([a, b, c, d]) => (a + b).cmp(&(c + d)),
            None => slow_order(a, b, c, d),
        }
    }

    /// Becomes a + b, if that is greater.
    #[inline(always)]
    pub(crate) fn raise_to_sum(&mut self, a: &Number, b: &Number) {
        if let Some([old, a, b]) = alike([self, a, b])
            && let (Ok(new), Small { num, .. }) = (i64::try_from(old.max(a + b)), &mut self.0)
        {
            *num = new;
        } else {
            slow_raise(self, a, b);
        }
    }
}

/// The numerators of inline numbers that share their denominator.
#[inline(always)]
fn alike<const N: usize>(numbers: [&Number; N]) -> Option<[i128; N]> {
    let Small { den: shared, .. } = numbers[0].0 else { return None };
    let mut numerators = [0; N];
    for (numerator, number) in numerators.iter_mut().zip(numbers) {
        match number.0 {
            Small { num, den } if den == shared => *numerator = num.into(),
            _ => return None,
        }
    }
    Some(numerators)
}

#[inline(never)]
fn slow_order(a: &Number, b: &Number, c: &Number, d: &Number) -> Ordering {
    (a + b).cmp(&(c + d))
}

#[inline(never)]
fn slow_raise(number: &mut Number, a: &Number, b: &Number) {
    let sum = a + b;
    if sum > *number {
        *number = sum;
    }
}
