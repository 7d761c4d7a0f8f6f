//! Decides in exact arithmetic whether a list of product-mix auction bids expresses a table of
//! values. Such a table is called a *multi-unit assignment valuation*.
//!
//! **Start from [`ops`]**, which has one function for each command.
//!
//! ```
//! use assignval::ops::{self, Bid, Limits};
//!
//! // This bidder wants two units. A unit of good 1 is worth 3, and a unit of good 2 is worth 5.
//! let limits = Limits::default();
//! let table = ops::tabulate(ops::domain(2, 2, None)?, &limits, |x| 3 * x[0] + 5 * x[1])?;
//! let verdict = ops::check(&table, &limits)?.answer;
//! assert!(verdict.bids().unwrap().iter().eq([Bid::new([3, 5], 2)]));
//! # Ok::<(), ops::Error>(())
//! ```
//!
//! [`laws`] and [`generate`] are for property tests and fuzzers. [`compat`] and the other modules
//! on this page are an earlier interface. It keeps working, but gets no new features.
//!
//! Numbers such as (2.3) and Lemma 3.2 are those of T. Otsuka and A. Shioura (2023),
//! doi:10.1007/s13160-023-00597-4.

mod auction;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod compat;
mod decide;
pub mod laws;
mod model;
pub mod ops;
mod recognize;
mod verify;

pub use compat::*;
pub use num_bigint::BigInt;
pub use num_rational::BigRational;

// Each of the four modules below is a folder of `src/`, together with the earlier names that were
// released under its path. They are joined here so that the folders need not know of `compat`.

/// Random tables whose verdict is known, for property tests and fuzzers. Start from
/// [`Sample`](generate::Sample).
pub mod generate {
    #[path = "mod.rs"]
    mod folder;
    pub use folder::*;

    /// Earlier interface: random tables in any number of goods. New programs call
    /// [`ops::generate`](crate::ops::generate()).
    pub mod goods {
        pub use crate::compat::samples::{Sample, SampleError};
    }
}

/// Earlier interface: the nearest bids to a triangle. New programs call [`ops::fit()`].
pub mod fit {
    #[path = "mod.rs"]
    mod folder;
    pub use crate::compat::fitted::{Fitted, fit};
    pub use crate::model::fit::{FitCertificate, Node, Proof};
    pub use crate::verify::fit::{FitRejection, NodeFlaw, verify_fit};
    pub use folder::*;
}

/// Earlier interface: reading and writing files. New programs call [`ops::read_table`],
/// [`ops::write_table`] and their like.
pub mod format {
    #[path = "mod.rs"]
    mod folder;
    pub use crate::compat::files::{
        product_mix, read_any_certificate, read_any_table, read_bidders, read_bids,
        read_certificate, read_fit_certificate, read_table, scaling_advice, write_any_certificate,
        write_any_demand, write_any_table, write_cells, write_certificate, write_demand,
        write_fit_certificate, write_table, write_validity,
    };
    pub use folder::*;
}

/// Earlier interface: a verdict as LaTeX, TikZ, SVG or Coq. New programs call [`ops::export()`].
pub mod render {
    #[path = "mod.rs"]
    mod folder;
    pub use crate::compat::export::{ExportError, export, export_any};
    pub use folder::*;

    /// Claims as Coq theorems. Each is one file, which `coqc` checks with no other.
    pub mod coq {
        pub use crate::compat::export::{fit, verdict};
    }
}
