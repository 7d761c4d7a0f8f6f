//! Lists under a header, one record a row: long tables and bids.

pub(super) mod bids;
pub(super) mod header;
mod index;
pub(super) mod long;
mod printed;
mod scan;
mod totals;
