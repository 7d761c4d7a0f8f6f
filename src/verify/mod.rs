//! The checkers: everything that says whether a certificate is right.
//!
//! They use the model alone, so they share no logic with any search for a certificate.

pub(crate) mod clearing;
pub(crate) mod fit;
pub(crate) mod goods;
pub(crate) mod rebuild;
mod rejection;
mod triangle;
pub(crate) mod validity;

pub use rejection::Rejection;
pub use triangle::verify;
pub(crate) use triangle::{SixMaxima, examine, six_prices};
