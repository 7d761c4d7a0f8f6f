//! `assignval._core`: the library's values as Python's, and back. `_core.pyi` gives its types.

mod algebra;
mod auction;
mod cells;
mod clearing;
mod decide;
mod error;
mod options;
mod partial;
mod reading;
mod search;
mod sheet;
mod table;
mod work;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the `assignval` command, and returns its exit code.
#[pyfunction]
fn command(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| assignval::cli::run(arguments))
}

#[pymodule]
mod _core {
    use pyo3::prelude::*;

    #[pymodule_export]
    use super::{
        algebra::{add, contract, convolve, restrict, scale, truncate},
        auction::{bids_text, build, demand, learn_bids, product_mix, signed_bids, validate},
        cells::CellBatches,
        clearing::{Bidders, Offers, Sale, clear, verify_clearing},
        command,
        decide::{Certificate, check, export, fit, generate, naming, shrink, verify},
        options::Options,
        partial::PartialTable,
        reading::{
            number, read_bidders, read_bids, read_certificate, read_offers, read_partial,
            read_table, spell,
        },
        search::{ConcaveTables, check_all, of_integers, small_triangle},
        sheet::sheet,
        table::{Points, Table},
    };

    #[pymodule_export]
    #[allow(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    /// The module is private, so its stubs need no list of what it exports.
    #[pymodule_init]
    fn without_all(module: &Bound<PyModule>) -> PyResult<()> {
        module.delattr("__all__")
    }
}
