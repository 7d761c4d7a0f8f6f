//! Writing tables, bids, cells and other answers.
//!
//! The formats for programs count lots, and write a number as an integer or a reduced fraction. A
//! sheet is for people: it has the goods' names, real quantities and decimals.

pub(crate) mod answers;
mod bid_sheet;
pub(crate) mod cells;
pub(crate) mod columns;
pub(crate) mod lines;
pub(crate) mod listed_cells;
pub(crate) mod product_mix;
pub(crate) mod sheet;
pub(crate) mod solver;
pub(crate) mod table;
mod table_sheet;
#[cfg(feature = "xlsx")]
pub(crate) mod workbook;
