//! Fitting: the checker of `assignval-fit/1`, the search and the command.

mod checker;
mod command;
mod picture;
mod search;
#[path = "../../benches/fit/tables.rs"]
mod tables;
mod trees;

use std::io::Cursor;

use assignval::Table;
use assignval::format::{ReadOptions, read_table};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// A concave table with a negative cell, at distance 1/4 from the nearest bids.
const NEGATIVE: &str = "0 2 2 / 2 3 / 2";

/// The table with these rows, which ` / ` separates.
fn table(rows: &str) -> Table {
    read_table(Cursor::new(rows.replace(" / ", "\n")), &ReadOptions::default()).unwrap().value
}
