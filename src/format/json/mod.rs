//! The three JSON formats that are read. Numbers come from their text, never through a double.

pub(super) mod certificate;
mod node;
pub(super) mod product_mix;
pub(super) mod table;
