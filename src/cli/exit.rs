//! Exit codes, and the failures that lead to them.

use std::fmt::Display;

use super::message::say;

/// When several files are checked, the greatest wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Done = 0,
    No = 1,
    Unusable = 2,
    Fault = 3,
    /// Neither the answer nor its opposite was shown within the effort.
    Undecided = 4,
}

/// A command ends without a result.
pub struct Failure {
    pub exit: Exit,
    pub message: String,
}

impl Failure {
    /// The input is well formed, but has no such answer.
    pub fn no_answer(place: impl Display, cause: impl Display) -> Failure {
        Failure { exit: Exit::No, message: format!("{place}: {cause}") }
    }

    pub fn unusable(place: impl Display, cause: impl Display) -> Failure {
        Failure { exit: Exit::Unusable, message: format!("{place}: {cause}") }
    }

    pub fn fault(place: impl Display, cause: impl Display) -> Failure {
        let message = format!("{place}: {cause}. Please report this, with the input.");
        Failure { exit: Exit::Fault, message }
    }

    pub fn report(self) -> Exit {
        say(format_args!("error: {}", self.message));
        self.exit
    }
}
