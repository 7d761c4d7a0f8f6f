//! Verdicts that a checker has accepted: reaching them, explaining them and cutting them to size.

pub(crate) mod algebra;
pub(crate) mod bids;
pub(crate) mod bundles;
pub(crate) mod cells;
pub(crate) mod convolution;
pub(crate) mod explain;
pub(crate) mod noise;
mod reason;
pub(crate) mod search;
pub(crate) mod shrink;
#[cfg(test)]
mod tests;
pub(crate) mod verdict;
