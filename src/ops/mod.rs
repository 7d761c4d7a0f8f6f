//! The way in: one function for each command.
//!
//! The command line and the Python package call these same functions, so all three give the same
//! answers, notes and errors.
//!
//! ```
//! use std::io::Cursor;
//! use assignval::ops::{self, Limits, ReadOptions, Source};
//!
//! // Source::open("values.xlsx")? would open a file.
//! let source = Source::new(Cursor::new("0,3,6\n5,8\n10\n"));
//! let table = ops::read_table(source, &ReadOptions::default())?.answer;
//! let verdict = ops::check(&table, &Limits::default())?.answer;
//! assert_eq!(verdict.bids().unwrap().to_string(), "w1,w2,supply\n3,5,2\n");
//! # Ok::<(), ops::Error>(())
//! ```
//!
//! An operation returns a [`Report`], which holds the answer and any remarks for the user. A
//! verdict of no is an answer. An [`Error`] means that there is none, and its class says why.
//!
//! | to | call |
//! |---|---|
//! | read a file | [`read_table`], [`read_bids`], [`read_bidders`], [`read_certificate`] |
//! | make a table from a formula | [`domain()`], then [`tabulate`] |
//! | decide a table, or check a certificate | [`check()`], [`verify()`] |
//! | go between tables and bids | [`bids()`], [`build()`], [`fit()`], [`learn_bids`] |
//! | work with values for some bundles only | [`read_partial`], [`fit_partial`], [`verify_partial`], [`export_partial`] |
//! | study a table or bids | [`demand()`], [`cells()`], [`validate()`], [`shrink()`] |
//! | make a table from others | [`sum`], [`scale`], [`convolve`], [`truncate`], [`restrict`], [`contract`] |
//! | test a conjecture | [`concave_tables`], [`counterexample`], [`check_all`] |
//! | clear an auction | [`read_offers`], [`auction()`], [`clear()`], [`verify_clearing`] |
//! | make an example | [`generate()`] |
//! | write a result | [`write_table`], [`write_bids`], [`export()`], [`export_bids`] |
//! | write a workbook | [`table_sheet`] or [`bids_sheet`], then `write_workbook` |

mod algebra;
mod auction;
mod bidders;
mod bids;
mod bound;
mod build;
mod cells;
mod check;
mod clear;
mod demand;
mod document;
mod error;
mod export;
mod fit;
mod forms;
mod generate;
mod goods;
mod input;
mod learn;
mod partial;
mod read;
mod report;
mod search;
mod sheet;
mod shrink;
mod tabulate;
mod validate;
mod verify;
mod write;

pub use algebra::{Restriction, contract, convolve, restrict, scale, sum, truncate};
pub use auction::{Supply, auction, write_bidders};
pub use bidders::{Bidders, Offers};
pub use bids::{SignedBids, bids};
pub use build::build;
pub use cells::{CellForm, Cells, cells};
pub use check::check;
pub use clear::{clear, verify_clearing};
pub use demand::{demand, demand_of_bidders};
pub use document::{Document, require_memory};
pub use error::{Error, ErrorClass};
pub use export::{ExportOptions, export, export_bids, export_partial};
pub use fit::{fit, fit_partial};
pub use forms::BidsFormat;
pub use generate::{GenerateOptions, generate};
pub use input::{Input, Valuation};
pub use learn::learn_bids;
pub use partial::{read_partial, verify_partial, write_partial};
pub use read::{
    Source, read_bidders, read_bids, read_certificate, read_number, read_offers, read_table,
};
pub use report::{Remark, RemarkKind, Report};
pub use search::{check_all, concave_tables, counterexample};
#[cfg(feature = "xlsx")]
pub use sheet::write_workbook;
pub use sheet::{bids_sheet, table_sheet};
pub use shrink::shrink;
pub use tabulate::{domain, tabulate};
pub use validate::{Judged, validate};
pub use verify::{Certificate, Verification, verify};
pub use write::{write_bids, write_table};

// The types that the operations take and give.
pub use crate::auction::clearing::cleared::{Allotment, Clearing};
pub use crate::auction::demand::Demand;
pub use crate::decide::verdict::Verdict;
#[doc(inline)]
pub use crate::fit::FitOptions;
pub use crate::fit::nearest::{Fit, Miss};
pub use crate::format::write::sheet::Sheet;
#[doc(inline)]
pub use crate::format::{
    CellRange, Columns, Decimal, Delimiter, Good, GoodNames, Labels, ReadOptions, Rounding,
    TableFormat,
};
#[doc(inline)]
pub use crate::generate::Kind;
pub use crate::model::bid::{Bid, BidList, LengthError};
pub use crate::model::cancel::{Cancellation, Cancelled};
pub use crate::model::cell::ListedCell;
pub use crate::model::clearing::auction::Auction;
pub use crate::model::clearing::certificate::Rule;
pub use crate::model::domain::{Domain, DomainKind};
pub use crate::model::limits::Limits;
pub use crate::model::message::{Message, Part, Setting};
pub use crate::model::naming::Naming;
pub use crate::model::number::Exact;
pub use crate::model::partial::{PartialError, PartialTable};
pub use crate::model::progress::observe_progress;
pub use crate::model::table::Table;
pub use crate::model::triangle::cell::{Bounds, Cell, CellType, Edges};
pub use crate::model::triangle::price::Price;
#[doc(inline)]
pub use crate::render::{Format, View};
pub use crate::verify::validity::{Uncovered, Validity};
