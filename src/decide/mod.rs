//! Verdicts that a checker has accepted: reaching them, explaining them and cutting them to size.

pub(crate) mod check;
mod explain;
pub mod goods;
pub(crate) mod noise;
pub mod search;
pub(crate) mod shrink;
