//! Exit codes.

use super::message::{say, show};
use crate::ops::{Error, ErrorClass};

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

impl Exit {
    pub fn done_if(is_yes: bool) -> Exit {
        if is_yes { Exit::Done } else { Exit::No }
    }

    /// Prints an error, and gives the code of its class.
    pub fn after(error: Error) -> Exit {
        error.remarks().iter().for_each(show);
        say(format_args!("error: {error}"));
        match error.class() {
            ErrorClass::NoAnswer => Exit::No,
            ErrorClass::Unusable => Exit::Unusable,
            ErrorClass::Fault => Exit::Fault,
        }
    }
}
