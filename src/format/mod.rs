//! Reading and writing tables, bids and certificates.
//!
//! The readers tell a file's format from its contents and read every number exactly. A file with
//! two readings is refused, with a message that names the option that chooses. `docs/formats.md`
//! specifies the formats, and `docs/reading.md` the variations that are accepted.

pub(super) mod advice;
pub(crate) mod cells;
pub(crate) mod certificate;
pub(super) mod context;
pub(crate) mod error;
pub(crate) mod json;
pub(super) mod layout;
pub(crate) mod listed;
pub(super) mod lots;
pub(super) mod number;
pub(super) mod options;
pub(super) mod plan;
pub(crate) mod read;
pub(super) mod row;
pub(super) mod rows;
pub(super) mod saturate;
pub(super) mod selection;
pub(super) mod words;
pub(crate) mod write;

pub use context::Reading;
pub use error::{ReadError, UnknownChoice};
pub use options::{Decimal, Delimiter, Good, Labels, ReadOptions, Rounding};
pub use read::{read_any_bids, read_number};
pub use selection::{CellRange, Columns, GoodNames};
pub use write::cells::stream_cells;
pub use write::product_mix::{InexactWeight, any_product_mix};
pub use write::table::TableFormat;
