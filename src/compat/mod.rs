//! Earlier interface: types for the paper's triangle, and [`goods`] for other shapes. New programs
//! start from [`ops`](crate::ops).
//!
//! Every name here is also at the root of the crate, as in `assignval::Table`. Most are thin
//! wrappers, which convert their arguments, call the same code as `ops` and convert the result.

mod any_bids;
mod any_certificate;
mod any_checked;
mod any_table;
mod bids;
mod checked;
mod demand;
mod evidence;
pub(super) mod export;
pub(super) mod files;
pub(super) mod fitted;
pub mod goods;
mod rejection;
pub(super) mod samples;
pub mod search;
mod shape;
mod triangle;
mod verdict;

pub use crate::auction::error::BidsError;
pub use crate::auction::learn::LearnError;
pub use crate::decide::verdict::Fault;
pub use crate::model::cancel::{Cancellation, Cancelled};
pub use crate::model::limits::{LimitError, Limits};
pub use crate::model::number::Exact;
pub use crate::model::progress::observe_progress;
pub use crate::model::triangle::Triangle as Table;
pub use crate::model::triangle::bid::TwoGoodBid as Bid;
pub use crate::model::triangle::cell::{Bounds, Cell, CellType, Edges};
pub use crate::model::triangle::price::Price;
pub use crate::model::triangle::rhombus::{Inequality, Rhombus};
pub use crate::recognize::triangle::concave::{Concave, NotConcave};
pub use crate::verify::rejection::Rejection;
pub use bids::{Bids, learn_bids};
pub use checked::{Checked, Shrunk, check, shrink};
pub use demand::{Demand, DemandSet};
pub use evidence::{Certificate, Evidence, verify};
pub use triangle::TableError;
pub use verdict::{Verdict, recognize};
