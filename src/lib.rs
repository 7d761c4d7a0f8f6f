//! Decides in exact arithmetic whether a table of values is a multi-unit assignment valuation,
//! that is, whether a list of product-mix auction bids expresses it.
//!
//! Numbers such as (2.3) and Lemma 3.2 are those of T. Otsuka and A. Shioura (2023),
//! doi:10.1007/s13160-023-00597-4.
//!
//! ```
//! use assignval::{Bid, Table, Verdict, check};
//!
//! // Any value oracle makes a table. This bidder wants two units, and prefers good 2.
//! let table = Table::from_fn(2, |x1, x2| 3 * x1 + 5 * x2)?;
//! match check(&table)?.verdict() {
//!     Verdict::Assignment(bids) => assert_eq!(bids.as_slice(), [Bid::new(3, 5, 2)]),
//!     no => panic!("not an assignment valuation: {no:?}"),
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`check()`] is [`recognize()`] followed by [`verify()`], which shares no logic with it.
//! [`Concave`] gives a table's cells and signed bids, and [`Bids`] leads back to the table.
//! These are for the paper's triangle in two goods. [`goods`] takes any shape, and [`fit`] finds
//! the nearest bids to a noisy table.

mod auction;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod decide;
pub mod fit;
pub mod format;
pub mod generate;
pub mod laws;
mod model;
mod recognize;
pub mod render;
mod verify;

pub use num_bigint::BigInt;
pub use num_rational::BigRational;

pub use auction::{BidsError, Demand, DemandSet, LearnError, learn_bids};
pub use decide::check::{Checked, Fault, check};
pub use decide::shrink::{Shrunk, shrink};
pub use decide::{goods, search};
pub use model::bid::Bid;
pub use model::bids::Bids;
pub use model::cancel::{Cancellation, Cancelled};
pub use model::cell::{Bounds, Cell, CellType, Edges};
pub use model::certificate::{Certificate, Evidence, Inequality, Rhombus};
pub use model::limits::*;
pub use model::message::{Message, Part, Setting};
pub use model::price::Price;
pub use model::progress::observe_progress;
pub use model::table::{Exact, Table, TableError};
pub use model::verdict::Verdict;
pub use recognize::{Concave, NotConcave, recognize};
pub use verify::{Rejection, verify};
