//! What the search can do only on the paper's triangle in two goods.
//!
//! There, the table of any bids is flat on a *tiling* by rhombi (see `tiling.rs`). Tilings give a
//! good first guess at the bids, and a proof by cases that often shows the best bids to be optimal.

mod climb;
mod cone;
mod faces;
mod fold;
mod lattice;
mod lower;
mod program;
mod search;
mod start;
mod tiling;

pub(super) use faces::guess_from_faces;
pub(super) use search::search;
