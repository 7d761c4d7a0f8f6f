//! Certificates as JSON, one file for each version of the format.

pub(crate) mod fit;
pub(crate) mod goods;
pub(super) mod triangle;
