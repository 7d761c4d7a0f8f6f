//! The limit on arithmetic with long numbers.
//!
//! Fractions with unrelated denominators grow as they are added, so a short input can ask for hours
//! of arithmetic. The number type counts its own work here, and no algorithm needs to. The steps
//! are counted, not timed, so the outcome is the same on every machine.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use super::cancel::stop_if_cancelled;
use super::limits::{LimitError, Limits, digits};
use super::number::Number;

thread_local! {
    /// The steps that this thread may still take.
    static LEFT: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// What unwinds the stack when no steps are left.
struct NoStepsLeft;

impl Limits {
    /// Runs `work` on a table with these values, and stops it if it passes [`Limits::max_steps`].
    pub(crate) fn bound_steps<T, E: From<LimitError>>(
        &self,
        values: &[Number],
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let more = (self.max_steps / 1_000_000).saturating_mul(size(values));
        let before = LEFT.replace(self.max_steps.saturating_add(more));
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            // Starting is a step, so that a limit of 0 allows nothing.
            spend(1);
            work()
        }));
        LEFT.set(before);
        outcome.unwrap_or_else(|cause| match cause.is::<NoStepsLeft>() {
            true => Err(LimitError::Steps { limit: self.max_steps }.into()),
            false => panic::resume_unwind(cause),
        })
    }
}

/// How many values there are, where a long one counts once more for each 40 digits. The digits of a
/// large table are estimated from a sample.
fn size(values: &[Number]) -> u64 {
    let stride = 1 + values.len() / 1000;
    let long = values.iter().step_by(stride).filter_map(Number::long_parts);
    let bits: u64 = long.map(|(num, den)| num.bits() + den.bits()).sum();
    values.len() as u64 + digits(bits) * stride as u64 / 40
}

/// Counts work that is about to be done. A step is about one product of two machine integers.
pub(crate) fn spend(steps: u64) {
    let before = LEFT.get();
    let left = before.saturating_sub(steps);
    if steps > before && cfg!(panic = "unwind") {
        panic::resume_unwind(Box::new(NoStepsLeft));
    }
    LEFT.set(left);
    if before >> 24 != left >> 24 {
        stop_if_cancelled();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigInt;

    fn allows(max_steps: u64, values: &[Number], steps: u64) -> bool {
        let work = || {
            spend(steps);
            Ok::<_, LimitError>(())
        };
        Limits { max_steps, ..Limits::NONE }.bound_steps(values, work).is_ok()
    }

    #[test]
    fn a_larger_table_is_allowed_more_steps() {
        // The numerator and the denominator have 1,330 bits together, which is 400.37 digits.
        let long = Number::from(BigInt::from(10).pow(400));
        for (value, count, size) in [(&long, 0, 0), (&Number::ONE, 7, 7), (&long, 3000, 33_027)] {
            let (values, most) = (vec![value.clone(); count], 2_000_000 + 2 * size);
            assert!(allows(2_000_000, &values, most - 1) && !allows(2_000_000, &values, most));
        }
    }

    #[test]
    fn the_limit_ends_with_the_work() {
        assert!(!allows(5, &[], 9));
        spend(1 << 40);
        assert!(allows(u64::MAX, &[Number::ONE], 1 << 60));
    }

    #[test]
    fn each_operation_counts_more_for_longer_numbers() {
        let operations: [fn(&Number, &Number); 5] = [
            |a, _| _ = a + a,
            |a, b| _ = a + b,
            |a, b| _ = a * b,
            |a, b| _ = a < b,
            |a, _| _ = a.to_rational(),
        ];
        for (operation, max_steps) in operations.into_iter().zip([100, 9000, 900, 900, 9000]) {
            let is_allowed = |length: u32| {
                let power = |base: u32| BigInt::from(base).pow(length);
                let [a, b] = [[3, 5], [7, 11]].map(|[p, q]| Number::fraction(power(p), power(q)));
                let work = || {
                    operation(&a, &b);
                    Ok::<_, LimitError>(())
                };
                Limits { max_steps, ..Limits::NONE }.bound_steps(&[], work).is_ok()
            };
            assert!(is_allowed(70) && !is_allowed(5000), "{max_steps}");
        }
    }
}
