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
mod compat;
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

pub use model::cancel::{Cancellation, Cancelled};
pub use model::limits::{LimitError, Limits};
pub use model::message::{Message, Part, Setting};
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
