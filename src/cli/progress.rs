//! A progress bar on standard error, for work that passes a second on a terminal.

use std::cell::{Cell, RefCell};
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

thread_local! {
    static BAR: RefCell<Option<ProgressBar>> = const { RefCell::new(None) };
    /// When the work began, or `None` while no bar is wanted.
    static START: Cell<Option<Instant>> = const { Cell::new(None) };
}

pub fn install() {
    if io::stderr().is_terminal() {
        START.set(Some(Instant::now()));
        crate::ops::observe_progress(report);
    }
}

pub fn report(stage: &'static str, done: usize, total: usize) {
    if START.get().is_none_or(|start| start.elapsed() < Duration::from_secs(1)) {
        return;
    }
    BAR.with_borrow_mut(|bar| {
        let bar = bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{msg:18} {wide_bar} {percent:>3}%");
            ProgressBar::new(0).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        });
        bar.set_length(total as u64);
        bar.set_position(done as u64);
        bar.set_message(stage);
    });
}

/// Takes the bar off the screen until the next report.
pub fn clear() {
    if let Some(bar) = BAR.take() {
        bar.finish_and_clear();
    }
}

/// Keeps the bar off the screen while `work` writes to it.
pub fn paused<T>(work: impl FnOnce() -> T) -> T {
    clear();
    let start = START.take();
    let result = work();
    START.set(start);
    result
}
