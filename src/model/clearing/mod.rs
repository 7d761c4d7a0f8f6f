//! An auction, and the certificate of its clearing.
//!
//! Good 0 is "nothing". Its weight, its reserve and its price are all 0.

pub(crate) mod auction;
pub(crate) mod certificate;
pub(crate) mod lines;
