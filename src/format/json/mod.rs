//! JSON. Numbers are read from their text, never through a double.

pub(crate) mod node;
pub(super) mod product_mix;
pub(super) mod write;
