//! Telling words from numbers, and what the words say. Both `cells` and `layout` need this.

pub(super) mod header;
pub(super) mod names;
pub(super) mod phrase;
pub(super) mod prose;
