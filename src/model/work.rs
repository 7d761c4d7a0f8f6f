//! The limit on the searches whose length can grow exponentially.

use super::number::Number;
use super::progress;

/// A step is about one comparison of machine integers, so this is a second or two.
const MOST_STEPS: usize = 1_000_000_000;

/// The question was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{task} takes more than the limit of {MOST_STEPS} steps")]
pub struct TooMuchWork {
    task: &'static str,
}

/// The steps taken so far. They are counted, not timed, so the outcome is the same everywhere.
pub(crate) struct Work {
    task: &'static str,
    steps: usize,
    /// What each step counts for.
    effort: usize,
}

impl Work {
    pub(crate) fn new(task: &'static str) -> Work {
        Work { task, steps: 0, effort: 1 }
    }

    /// For steps that each compare two of these numbers, which takes longer if they are long.
    pub(crate) fn on(task: &'static str, numbers: &[Number]) -> Work {
        let long = numbers.iter().filter_map(Number::long_parts);
        let words: u64 = long.map(|(num, den)| 4 + (num.bits() + den.bits()) / 64).sum();
        Work { task, steps: 0, effort: 1 + words as usize / numbers.len().max(1) }
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), TooMuchWork> {
        let before = self.steps;
        self.steps = before.saturating_add(steps.saturating_mul(self.effort));
        if self.steps > MOST_STEPS {
            return Err(TooMuchWork { task: self.task });
        }
        if before >> 22 != self.steps >> 22 {
            progress::report(self.task, self.steps, MOST_STEPS);
        }
        Ok(())
    }
}
