//! Lists of bids: whether they are valid, and their table, their cells and their demand.

pub(crate) mod build;
pub(crate) mod clearing;
pub(crate) mod demand;
pub(crate) mod error;
pub(crate) mod learn;
mod points;
mod sum;
pub(crate) mod two_goods;
pub(crate) mod valid;
mod walk;
