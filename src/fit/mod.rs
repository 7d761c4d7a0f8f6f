//! The nearest bids to a table, with proof of how near. `docs/fit.md` describes the method.
//!
//! The search uses floating point, but only to propose. The distance and the bound are exact, and
//! pass a checker before they are returned.

pub(super) mod assignment;
pub(super) mod error;
pub(super) mod limits;
pub(super) mod linear;
pub(super) mod lower;
pub(crate) mod nearest;
pub(super) mod options;
pub(super) mod random;
pub(super) mod record;
pub(super) mod report;
pub(super) mod rounds;
pub(super) mod route;
pub(super) mod scalar;
pub(super) mod scale;
pub(super) mod search;
pub(super) mod target;
pub(super) mod triangle;
pub(super) mod upper;
pub(super) mod work;

pub use error::FitError;
pub(crate) use nearest::Fit;
pub use options::FitOptions;
