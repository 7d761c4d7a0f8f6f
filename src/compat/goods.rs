//! Tables in any number of goods, and rectangles.
//!
//! These names are kept for programs that use them. They take simplices and rectangles, but no
//! boxes. New programs should start from `assignval::ops`.
//!
//! ```
//! use assignval::Limits;
//! use assignval::goods::{AnyTable, Bid, Shape, check};
//!
//! // This bidder wants two units of any of three goods, and prefers good 3.
//! let table = AnyTable::from_fn(Shape::simplex(3, 2)?, |x| x[0] + 2 * x[1] + 5 * x[2])?;
//! let checked = check(&table, &Limits::default())?;
//! assert_eq!(checked.bids(), Some(vec![Bid::new([1, 2, 5], 2)]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use super::any_bids::{AnyBids, Bids, BuildError, Demand};
pub use super::any_certificate::{AnyCertificate, Certificate, Evidence};
pub use super::any_checked::{CheckError, Checked, check, signed_bids};
pub use super::any_table::{AnyTable, Table};
pub use super::rejection::{Rejection, VerifyError, verify};
pub use super::shape::{Shape, ShapeError};
pub use crate::auction::error::{DemandError, ListError};
pub use crate::auction::valid::validate;
pub use crate::decide::bids::NoBids;
pub use crate::model::bid::{Bid, BidList, LengthError};
pub use crate::model::certificate::Exchange;
pub use crate::model::work::TooMuchWork;
pub use crate::verify::validity::{Uncovered, Validity};
