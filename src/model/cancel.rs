//! Stopping long work from another thread.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    /// The switches of the calls to [`Cancellation::run`] that this thread is in.
    static WATCHED: RefCell<Vec<Cancellation>> = const { RefCell::new(Vec::new()) };
}

/// A switch that stops long work. Its clones are the same switch.
///
/// ```
/// use assignval::{Cancellation, Table, check};
///
/// let table = Table::from_fn(50, |x1, x2| x1 + x2)?;
/// let switch = Cancellation::default();
/// assert!(switch.run(|| check(&table)).is_ok());
/// switch.clone().cancel(); // usually on another thread
/// assert!(switch.run(|| check(&table)).is_err());
/// # Ok::<(), assignval::TableError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

/// The work was stopped by its [`Cancellation`].
#[derive(Clone, Debug, thiserror::Error)]
#[error("the work was cancelled")]
#[non_exhaustive]
pub struct Cancelled;

impl Cancellation {
    /// Stops the work that runs under this switch, now or later, at its next progress report.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Runs `work`, which may call anything in this library, until it ends or is cancelled.
    ///
    /// Cancelling unwinds the stack up to here, with no panic message. So in a program built with
    /// `panic = "abort"` it has no effect, and the work runs to its end.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Result<T, Cancelled> {
        WATCHED.with_borrow_mut(|watched| watched.push(self.clone()));
        let result = panic::catch_unwind(AssertUnwindSafe(work));
        WATCHED.with_borrow_mut(Vec::pop);
        result.map_err(|cause| match cause.is::<Cancelled>() && self.is_cancelled() {
            true => Cancelled,
            false => panic::resume_unwind(cause),
        })
    }

    fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

pub(super) fn stop_if_cancelled() {
    if cfg!(panic = "unwind")
        && WATCHED.with_borrow(|all| all.iter().any(Cancellation::is_cancelled))
    {
        panic::resume_unwind(Box::new(Cancelled));
    }
}
