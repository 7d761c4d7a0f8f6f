//! Reading and writing tables, bids and certificates.
//!
//! The readers tell a file's format from its contents and read every number exactly. A file with
//! two readings is refused, with a message that names the option that chooses. `docs/formats.md`
//! specifies the formats, and `docs/reading.md` the variations that are accepted.
//!
//! ```
//! use std::io::Cursor;
//! use assignval::format::{ReadOptions, read_table};
//!
//! let reading = read_table(Cursor::new("0;1,5\n2,25\n"), &ReadOptions::default())?;
//! assert_eq!(reading.value.to_string(), "0,3/2\n9/4\n");
//! assert_eq!(reading.notes, ["semicolon-separated", "decimal commas"]);
//! # Ok::<(), assignval::format::ReadError>(())
//! ```

mod advice;
pub(crate) mod cells;
pub(crate) mod certificate;
mod context;
pub(crate) mod error;
pub(crate) mod json;
mod layout;
pub(crate) mod listed;
mod lots;
mod number;
mod options;
mod plan;
pub(crate) mod read;
mod row;
mod rows;
mod saturate;
mod selection;
mod words;
pub(crate) mod write;

pub use certificate::fit::{read_fit_certificate, write_fit_certificate};
pub use context::Reading;
pub use error::{ReadError, UnknownChoice};
pub use options::{Decimal, Delimiter, Good, Labels, ReadOptions, Rounding};
pub use read::{read_any_bids, read_bidders, read_number};
pub use selection::{CellRange, Columns, GoodNames};
pub use write::answers::write_validity;
pub use write::cells::{stream_cells, write_cells};
pub use write::product_mix::{InexactWeight, any_product_mix};
pub use write::solver::scaling_advice;
pub use write::table::TableFormat;

pub use crate::compat::format::*;
