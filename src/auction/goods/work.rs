//! The limit on the searches whose length can grow exponentially.

use crate::model::progress;

/// A step is about one comparison of machine integers, so this is a second or two.
const MOST_STEPS: usize = 1_000_000_000;

/// The question was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{task} takes more than the limit of {MOST_STEPS} steps")]
pub struct TooMuchWork {
    task: &'static str,
}

/// The steps taken so far. They are counted, not timed, so the outcome is the same everywhere.
pub(super) struct Work {
    task: &'static str,
    steps: usize,
}

impl Work {
    pub(super) fn new(task: &'static str) -> Work {
        Work { task, steps: 0 }
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), TooMuchWork> {
        let before = self.steps;
        self.steps = before.saturating_add(steps);
        if self.steps > MOST_STEPS {
            return Err(TooMuchWork { task: self.task });
        }
        if before >> 22 != self.steps >> 22 {
            progress::report(self.task, self.steps, MOST_STEPS);
        }
        Ok(())
    }
}
