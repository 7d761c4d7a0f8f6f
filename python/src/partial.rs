//! Tables that give values for some bundles only.

use std::sync::Arc;

use assignval::ops::{self, Input};
use pyo3::prelude::*;

use crate::table::{Table, room_for_bundles, rows};

/// A partial table, which the threads that work on it share.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct PartialTable(pub Arc<Input<ops::PartialTable>>);

/// What `fit` and `verify` take.
#[derive(FromPyObject)]
pub enum Values {
    Whole(Table),
    Partial(PartialTable),
}

#[pymethods]
impl PartialTable {
    /// All the bundles of a whole table.
    #[new]
    fn new(table: Table) -> PyResult<PartialTable> {
        room_for_bundles(table.value().domain(), 80)?;
        Ok(PartialTable(Arc::new(ops::PartialTable::from(table.value()).into())))
    }

    #[getter]
    fn goods(&self) -> usize {
        self.0.value().goods()
    }

    #[getter]
    fn notes(&self) -> Vec<String> {
        self.0.notes().into()
    }

    fn entries(&self, py: Python) -> PyResult<Vec<Py<PyAny>>> {
        rows(py, self.0.value().entries())
    }

    fn text(&self) -> String {
        self.0.value().to_string()
    }
}
