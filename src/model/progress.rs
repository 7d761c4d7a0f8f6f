//! Progress reports, for a caller that wants to show them.

use std::cell::RefCell;

type Observer = Box<dyn FnMut(&'static str, usize, usize)>;

thread_local! {
    static OBSERVER: RefCell<Option<Observer>> = const { RefCell::new(None) };
}

/// From now on, long work on this thread calls `observer(stage, done, total)` about once a row.
///
/// It replaces any earlier observer. The names of the stages are for people, and may change.
pub fn observe_progress(observer: impl FnMut(&'static str, usize, usize) + 'static) {
    OBSERVER.set(Some(Box::new(observer)));
}

/// Tells the observer, if there is one. Cancelled work ends here.
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    super::cancel::stop_if_cancelled();
    // Taken out for the call, so that an observer may itself use the library.
    if let Some(mut observer) = OBSERVER.take() {
        observer(stage, done, total);
        OBSERVER.set(OBSERVER.take().or(Some(observer)));
    }
}
