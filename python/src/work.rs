//! Running the library while Python's other threads, and Ctrl-C, go on.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use assignval::BigRational;
use assignval::ops::{Cancellation, Error, ErrorClass, Report, require_memory};
use pyo3::prelude::*;

use crate::error::{Said, raised, tell};

const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// That of a main thread, on which the command does the same work.
const STACK: usize = 8 << 20;

/// Runs `work` on a thread of its own, while this one waits without the GIL and looks for signals.
///
/// An interrupt returns at once, even from the middle of one long multiplication. The work then
/// ends at its next progress report.
pub fn run<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (switch, (sender, receiver)) = (Cancellation::default(), mpsc::channel());
    let watched = switch.clone();
    thread::Builder::new()
        .stack_size(STACK)
        .spawn(move || _ = watched.run(|| sender.send(work())))?;
    py.detach(move || {
        loop {
            match receiver.recv_timeout(BETWEEN_LOOKS) {
                Ok(result) => return Ok(result),
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(raised(Error::new(ErrorClass::Fault, "the work broke off")));
                }
                Err(RecvTimeoutError::Timeout) => {
                    Python::attach(|py| py.check_signals()).inspect_err(|_| switch.cancel())?;
                }
            }
        }
    })
}

/// Runs an operation in that way. Its warnings are issued, and its error is raised.
pub fn operate<T: Send + 'static>(
    py: Python,
    operation: impl FnOnce() -> Result<Report<T>, Error> + Send + 'static,
) -> PyResult<(T, Said)> {
    match run(py, operation)? {
        Ok(report) => Ok((report.answer, tell(py, &report.remarks)?)),
        Err(error) => Err(tell(py, error.remarks()).map(|_| raised(error))?),
    }
}

/// The memory that a long list will take as Python objects. A failed allocation would abort the
/// interpreter, so the system is asked for it beforehand.
#[derive(Default)]
pub struct Room(usize);

impl Room {
    /// For one more item, with so many integers and these fractions.
    pub fn take<'a>(
        &mut self,
        integers: usize,
        fractions: impl IntoIterator<Item = &'a BigRational>,
    ) -> Result<(), Error> {
        let size = |it: &BigRational| 150 + (it.numer().bits() + it.denom().bits()) as usize / 7;
        let before = self.0;
        self.0 += 250 + 40 * integers + fractions.into_iter().map(size).sum::<usize>();
        if before >> 24 == self.0 >> 24 { Ok(()) } else { require_memory(self.0) }
    }
}
