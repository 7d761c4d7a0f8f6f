//! JSON as it is read. Numbers come from their text, never through a double.

pub(super) mod node;
pub(super) mod product_mix;
