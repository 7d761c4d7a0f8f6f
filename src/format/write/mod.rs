//! Writing tables, bids, cells and other answers. Rationals are reduced fractions or integers.

pub(crate) mod answers;
pub(crate) mod cells;
pub(crate) mod product_mix;
pub(crate) mod table;
