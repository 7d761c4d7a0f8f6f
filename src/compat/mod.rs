//! Released types and functions that the inside of the crate no longer uses.
//!
//! Each is a thin wrapper that converts its arguments, calls the inside and converts the result.
//! `tests/release/` holds them to their released signatures. New features go to `ops` alone.

mod any_bids;
mod any_certificate;
mod any_checked;
mod any_table;
pub(crate) mod bids;
pub(crate) mod checked;
pub(crate) mod demand;
pub(crate) mod evidence;
pub(crate) mod fitted;
pub(crate) mod format;
pub mod generate;
pub mod goods;
mod rejection;
pub(crate) mod render;
pub mod search;
mod shape;
pub(crate) mod triangle;
pub(crate) mod verdict;
