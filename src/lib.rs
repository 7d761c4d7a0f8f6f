//! Decides in exact arithmetic whether a table of values for two goods is a multi-unit assignment
//! valuation, that is, whether a list of product-mix auction bids expresses it.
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

mod auction;
mod bid;
mod cell;
mod certificate;
mod explain;
pub mod format;
pub mod generate;
pub mod laws;
mod noise;
mod number;
mod price;
mod progress;
mod rebuild;
mod recognize;
mod rejection;
pub mod render;
pub mod search;
mod shrink;
mod table;
mod verdict;
mod verify;

pub use num_bigint::BigInt;
pub use num_rational::BigRational;

pub use auction::{Bids, BidsError, Demand, DemandSet, LearnError, learn_bids};
pub use bid::Bid;
pub use cell::{Bounds, Cell, CellType, Edges};
pub use certificate::{Certificate, Evidence, Inequality, Rhombus};
pub use price::Price;
pub use progress::observe_progress;
pub use recognize::{Concave, NotConcave, recognize};
pub use rejection::Rejection;
pub use shrink::{Shrunk, shrink};
pub use table::{Exact, Table, TableError};
pub use verdict::{Checked, Fault, Verdict, check};
pub use verify::verify;
