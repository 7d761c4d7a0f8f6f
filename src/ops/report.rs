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
    /// An answer whose only remarks are these warnings.
    pub(super) fn with_warnings(
        answer: T,
        warnings: impl IntoIterator<Item = Message>,
    ) -> Report<T> {
        let remark = |message| Remark { kind: RemarkKind::Warning, message };
        Report { answer, remarks: warnings.into_iter().map(remark).collect() }
    }

    /// Like [`map`](Report::map), for a change that may fail.
    pub fn try_map<U, E>(self, change: impl FnOnce(T) -> Result<U, E>) -> Result<Report<U>, E> {
        Ok(Report { answer: change(self.answer)?, remarks: self.remarks })
    }

    /// Applies `change` to the answer, and keeps the remarks.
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
