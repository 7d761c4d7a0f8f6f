//! An answer, and what the user should be told beside it.

use crate::model::message::Message;

/// What an operation returns.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report<T> {
    /// The result.
    pub answer: T,
    /// Show these to the user. A warning may mean that the input was not read as it was meant.
    pub remarks: Vec<Remark>,
}

impl<T> Report<T> {
    /// The same as [`map`](Report::map), for a change that may fail.
    pub fn try_map<U, E>(self, change: impl FnOnce(T) -> Result<U, E>) -> Result<Report<U>, E> {
        Ok(Report { answer: change(self.answer)?, remarks: self.remarks })
    }

    /// The same report, of what `change` makes of its answer.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Report<U> {
        Report { answer: change(self.answer), remarks: self.remarks }
    }
}

/// An answer with no remarks.
impl<T> From<T> for Report<T> {
    fn from(answer: T) -> Report<T> {
        Report { answer, remarks: Vec::new() }
    }
}

/// A note, a warning or a piece of advice.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// Which of those it is.
    pub kind: RemarkKind,
    /// What it says.
    pub message: Message,
}

/// The kinds of [`Remark`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RemarkKind {
    /// Something worth knowing about the answer.
    Note,
    /// A sentence on what to try next.
    Advice,
    /// The input may have been meant otherwise, or its values were changed as asked.
    ReadingWarning,
    /// The table fails so narrowly that rounding may be the cause.
    NoiseWarning,
    /// Any other doubt.
    Warning,
}
