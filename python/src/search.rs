//! Many small tables: making them with little overhead, and checking them together.

use std::sync::{Arc, Mutex};

use assignval::ops;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyInt, PyList};

use crate::algebra::make;
use crate::error::raised;
use crate::options::{Options, Shape, domain, whole};
use crate::table::Table;
use crate::work::{operate, run};

/// The most values in a table that is made on the caller's thread.
const FEW: usize = 4096;

/// The concave tables that have not been handed out yet.
#[pyclass(frozen, module = "assignval._core")]
pub struct ConcaveTables(Arc<Mutex<dyn Iterator<Item = ops::Table> + Send>>);

#[pymethods]
impl ConcaveTables {
    #[new]
    fn new(shape: Shape, w: &Bound<PyAny>) -> PyResult<ConcaveTables> {
        let tables = ops::concave_tables(&domain(shape)?, whole("w", w)?);
        Ok(ConcaveTables(Arc::new(Mutex::new(tables.map_err(raised)?.fuse()))))
    }

    /// Up to so many more. After an interrupt there are none.
    fn take(&self, py: Python, count: usize) -> PyResult<Vec<Table>> {
        let tables = self.0.clone();
        run(py, move || match tables.lock() {
            Ok(mut tables) => Iterator::take(&mut *tables, count).map(Table::new).collect(),
            Err(_) => Vec::new(),
        })
    }
}

#[pyfunction]
pub fn check_all(py: Python, tables: Vec<Table>, options: Options) -> PyResult<Vec<bool>> {
    Ok(operate(py, move || ops::check_all(tables.iter().map(|table| &**table), &options.limits))?.0)
}

/// The table of these rows, if they are lists of machine integers that make a small triangle.
#[pyfunction]
pub fn small_triangle(rows: &Bound<PyAny>, options: &Options) -> Option<Table> {
    let rows = rows.cast_exact::<PyList>().ok().filter(|rows| rows.len().pow(2) <= FEW)?;
    let mut values: Vec<i64> = Vec::new();
    for (x2, row) in rows.iter().enumerate() {
        for value in row.cast_exact::<PyList>().ok().filter(|row| row.len() + x2 == rows.len())? {
            values.push(value.cast_exact::<PyInt>().ok()?.extract().ok()?);
        }
    }
    let (domain, mut values) =
        (ops::domain(2, rows.len().checked_sub(1)?, None).ok()?, values.into_iter());
    ops::tabulate(domain, &options.limits, |_| values.next().unwrap_or(0)).ok().map(Table::new)
}

/// The table of machine integers of 8 bytes, one for each bundle, with x1 changing fastest.
#[pyfunction]
pub fn of_integers(
    py: Python,
    bytes: PyBackedBytes,
    shape: Shape,
    options: Options,
) -> PyResult<Table> {
    let (domain, is_small) = (domain(shape)?, bytes.len() <= 8 * FEW);
    let tabulate = move || {
        let mut values = bytes.as_chunks().0.iter().copied().map(i64::from_ne_bytes);
        ops::tabulate(domain, &options.limits, |_| values.next().unwrap_or(0))
    };
    if is_small { tabulate().map(Table::new).map_err(raised) } else { make(py, tabulate) }
}
