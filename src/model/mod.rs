//! The things that the other folders speak of: numbers, tables, bids, cells and certificates.
//!
//! It decides nothing, and uses no other folder.

pub(crate) mod bid;
pub(crate) mod bids;
pub(crate) mod cancel;
pub(crate) mod cell;
pub(crate) mod certificate;
pub(crate) mod clearing;
pub(crate) mod fit;
pub(crate) mod goods;
pub(crate) mod limits;
pub(crate) mod message;
pub(crate) mod number;
pub(crate) mod price;
pub(crate) mod progress;
pub(crate) mod table;
pub(crate) mod verdict;
pub(crate) mod work;
