//! Certificates as JSON, one file for each version of the format.

pub(super) mod triangle;
