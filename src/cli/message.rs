//! Messages, which go to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use super::progress;

/// Writes a line on standard error, if anyone is listening.
pub fn say(message: impl Display) {
    progress::clear();
    _ = writeln!(io::stderr(), "{message}");
}
