//! The checkers: everything that says whether a certificate is right.
//!
//! They use the model alone, so they share no logic with any search for a certificate.

mod bids;
pub(crate) mod by_units;
pub(crate) mod claim;
pub(crate) mod clearing;
pub(crate) mod fit;
mod maxima;
pub(crate) mod rebuild;
pub(crate) mod rejection;
pub(crate) mod sets;
pub(crate) mod six_prices;
pub(crate) mod validity;
pub(crate) mod verdict;
