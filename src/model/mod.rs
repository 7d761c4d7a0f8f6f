//! The things that the other folders speak of: numbers, tables, bids, cells and certificates.
//!
//! It decides nothing, and uses no other folder.

pub(crate) mod bid;
pub(crate) mod cancel;
pub(crate) mod cell;
pub(crate) mod certificate;
pub(crate) mod claim;
pub(crate) mod clearing;
pub(crate) mod domain;
pub(crate) mod fit;
pub(crate) mod layout;
pub(crate) mod limits;
pub(crate) mod message;
pub(crate) mod naming;
pub(crate) mod number;
pub(crate) mod partial;
pub(crate) mod progress;
pub(crate) mod steps;
pub(crate) mod table;
pub(crate) mod triangle;
pub(crate) mod words;
pub(crate) mod work;
