//! From a table that is no assignment valuation to a small one that fails in the same way.

pub(crate) mod any;
pub(crate) mod triangle;
mod values;
