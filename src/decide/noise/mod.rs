//! Telling a real counterexample from one that rounding made.

pub(crate) mod margin;
mod precision;
pub(crate) mod warning;
