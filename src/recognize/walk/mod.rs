//! Walking from cell to cell of a concave table, in any domain.
//!
//! A *cell* is the set of bundles that are demanded at some price, when that set has full
//! dimension. The price is the cell's *slope*. `spot.rs` moves between cells, and `survey.rs`
//! measures one. `bids.rs` decides a box with these two, and `cells.rs` lists every cell.

pub(crate) mod bids;
pub(crate) mod cells;
mod set;
mod spot;
mod survey;
mod terrain;
