//! Decides in exact arithmetic whether a list of product-mix auction bids expresses a table of
//! values. Such a table is called a *multi-unit assignment valuation*.
//!
//! **Start from [`ops`]**, which has one function for each command.
//!
//! ```
//! use assignval::ops::{self, Bid, Limits};
//!
//! // This bidder wants two units. A unit of good 1 is worth 3, and a unit of good 2 is worth 5.
//! let limits = Limits::default();
//! let table = ops::tabulate(ops::domain(2, 2, None)?, &limits, |x| 3 * x[0] + 5 * x[1])?;
//! let verdict = ops::check(&table, &limits)?.answer;
//! assert!(verdict.bids().unwrap().iter().eq([Bid::new([3, 5], 2)]));
//! # Ok::<(), ops::Error>(())
//! ```
//!
//! [`laws`] and [`generate`] are for property tests and fuzzers. The other names on this page are
//! an earlier interface. It keeps working, but gets no new features.
//!
//! Numbers such as (2.3) and Lemma 3.2 are those of T. Otsuka and A. Shioura (2023),
//! doi:10.1007/s13160-023-00597-4.

mod auction;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod compat;
mod decide;
pub mod fit;
pub mod format;
pub mod generate;
pub mod laws;
mod model;
pub mod ops;
mod recognize;
pub mod render;
mod verify;

pub use num_bigint::BigInt;
pub use num_rational::BigRational;

pub use model::cancel::{Cancellation, Cancelled};
pub use model::limits::{LimitError, Limits};
pub use model::number::Exact;
pub use model::progress::observe_progress;

// The paper's triangle, under the paper's names.
pub use auction::error::BidsError;
pub use auction::learn::LearnError;
pub use compat::bids::{Bids, learn_bids};
pub use compat::checked::{Checked, Shrunk, check, shrink};
pub use compat::demand::{Demand, DemandSet};
pub use compat::evidence::{Certificate, Evidence, verify};
pub use compat::triangle::TableError;
pub use compat::verdict::{Verdict, recognize};
pub use compat::{goods, search};
pub use decide::verdict::Fault;
pub use model::triangle::Triangle as Table;
pub use model::triangle::bid::TwoGoodBid as Bid;
pub use model::triangle::cell::{Bounds, Cell, CellType, Edges};
pub use model::triangle::price::Price;
pub use model::triangle::rhombus::{Inequality, Rhombus};
pub use recognize::triangle::concave::{Concave, NotConcave};
pub use verify::rejection::Rejection;
