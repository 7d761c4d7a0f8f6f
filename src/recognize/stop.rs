//! Ending a search for signed bids early.

use crate::model::limits::LimitError;
use crate::model::number::Number;

/// Why a search for signed bids ends before the last.
pub(crate) enum Stop {
    /// The visitor has seen enough, at the bid with these weights.
    At(Vec<Number>),
    Limit(LimitError),
}

impl From<LimitError> for Stop {
    fn from(error: LimitError) -> Stop {
        Stop::Limit(error)
    }
}
