//! Tables in any number of goods, and rectangles.
//!
//! Everything here takes every shape. A triangle in two goods is passed to the paper's algorithm,
//! and keeps its `assignval/1` certificate. `docs/goods.md` says what the others rest on.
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

pub(crate) mod bids;
pub(crate) mod check;
pub(crate) mod explain;
pub(crate) mod noise;

pub use crate::auction::goods::{
    AnyBids, Bids, BuildError, Demand, DemandError, ListError, TooMuchWork, Uncovered, Validity,
    validate,
};
pub use crate::model::goods::bid::{Bid, BidList, LengthError};
pub use crate::model::goods::certificate::{AnyCertificate, Certificate, Evidence, Exchange};
pub use crate::model::goods::shape::{Shape, ShapeError};
pub use crate::model::goods::table::{AnyTable, Table};
pub use crate::verify::goods::{Rejection, VerifyError, verify};
pub use bids::{NoBids, signed_bids};
pub use check::{CheckError, Checked, check};
