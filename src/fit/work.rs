//! Effort, counted in work and never in seconds, so that a run can be repeated to the byte.

use std::cell::Cell;

use crate::model::progress;

const BETWEEN_REPORTS: u64 = 1 << 23;

/// A budget. Each loop spends an estimate of its cost, in units of about a nanosecond. A task can be
/// given an *allowance*, which is the part of the budget that it may spend.
pub(super) struct Work {
    total: u64,
    spent: Cell<u64>,
    /// Where the innermost allowance ends.
    limit: Cell<u64>,
    stage: Cell<&'static str>,
}

impl Work {
    pub fn new(total: u64) -> Work {
        Work { total, spent: Cell::new(0), limit: Cell::new(total), stage: Cell::new("fitting") }
    }

    pub fn total(&self) -> u64 {
        self.total
    }

    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// What is left of the innermost allowance.
    pub fn left(&self) -> u64 {
        self.limit.get().saturating_sub(self.spent())
    }

    pub fn is_over(&self) -> bool {
        self.left() == 0
    }

    pub fn spend(&self, amount: usize) {
        let before = self.spent();
        self.spent.set(before.saturating_add(amount as u64));
        if self.spent() / BETWEEN_REPORTS > before / BETWEEN_REPORTS {
            let [done, total] = [self.spent().min(self.total), self.total].map(|n| n >> 20);
            progress::report(self.stage.get(), done as usize, total.max(1) as usize);
        }
    }

    /// Runs `task` with at most `allowance` of what is left.
    pub fn allow<T>(&self, allowance: u64, task: impl FnOnce() -> T) -> T {
        self.overdraw(allowance.min(self.left()), task)
    }

    /// Runs `task` with this allowance, even if less than that is left.
    pub fn overdraw<T>(&self, allowance: u64, task: impl FnOnce() -> T) -> T {
        let outer = self.limit.replace(self.spent().saturating_add(allowance));
        let result = task();
        self.limit.set(outer);
        result
    }

    /// Names the stage for the progress bar.
    pub fn begin(&self, stage: &'static str) {
        self.stage.set(stage);
    }
}
