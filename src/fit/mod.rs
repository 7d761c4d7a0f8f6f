//! The nearest bids to a table, with proof of how near. `docs/fit.md` describes the method.
//!
//! ```
//! use assignval::fit::{FitOptions, fit};
//! use assignval::{BigRational, Table};
//!
//! let table = Table::from_rows(&[vec![0, 2, 2], vec![2, 3], vec![2]])?;
//! let fitted = fit(&table, &FitOptions::default())?;
//! assert_eq!(*fitted.distance(), BigRational::new(1.into(), 4.into()));
//! assert!(fitted.is_optimal());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The search uses floating point, but only to propose. The distance and the bound are exact, and
//! pass [`verify_fit`] before they are returned.

mod assignment;
mod error;
mod limits;
mod linear;
mod lower;
mod nearest;
mod options;
mod random;
mod record;
mod report;
mod rounds;
mod route;
mod scalar;
mod scale;
mod search;
mod target;
mod triangle;
mod upper;
mod work;

pub use crate::compat::fitted::{Fitted, fit};
pub use crate::model::fit::{FitCertificate, Node, Proof};
pub use crate::verify::fit::{FitRejection, NodeFlaw, verify_fit};
pub use error::FitError;
pub use nearest::Miss;
pub(crate) use nearest::Nearest;
pub use options::FitOptions;
