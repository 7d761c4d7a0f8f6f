//! Tables, and the bundles of a domain.

use std::ops::Deref;
use std::sync::Arc;

use assignval::BigRational;
use assignval::ops::{self, Document, Input, TableFormat};
use pyo3::prelude::*;

use crate::algebra::counts;
use crate::error::raised;
use crate::options::{Options, choice, whole};
use crate::work::{operate, run};

/// A table, which the threads that work on it share.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Table(Arc<Input<ops::Table>>);

impl Table {
    pub fn new(table: impl Into<Input<ops::Table>>) -> Table {
        Table(Arc::new(table.into()))
    }
}

impl Deref for Table {
    type Target = Input<ops::Table>;

    fn deref(&self) -> &Input<ops::Table> {
        &self.0
    }
}

#[pymethods]
impl Table {
    #[getter]
    fn goods(&self) -> usize {
        self.0.value().domain().goods()
    }

    #[getter]
    fn phi(&self) -> usize {
        self.0.value().domain().phi()
    }

    #[getter]
    fn caps(&self) -> Option<Vec<usize>> {
        let domain = self.0.value().domain();
        domain.is_capped().then(|| domain.caps().into())
    }

    #[getter]
    fn names(&self) -> Option<Vec<String>> {
        self.0.value().naming().names().map(Into::into)
    }

    #[getter]
    fn lots(&self) -> Option<Vec<BigRational>> {
        self.0.value().naming().lots()
    }

    fn with_goods(
        &self,
        names: Option<Vec<String>>,
        lots: Option<Vec<BigRational>>,
    ) -> PyResult<Table> {
        self.0.value().clone().with_goods(names, lots.as_deref()).map(Table::new).map_err(raised)
    }

    #[getter]
    fn shape(&self) -> String {
        self.0.value().domain().to_string()
    }

    #[getter]
    fn notes(&self) -> Vec<String> {
        self.0.notes().into()
    }

    #[pyo3(name = "value")]
    fn at(&self, point: Vec<usize>) -> Option<BigRational> {
        self.0.value().value(&point)
    }

    fn entries<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, pyo3::types::PyTuple>>> {
        // A tuple, a list and a fraction, and about as much again for what the caller makes of them.
        let domain = self.0.value().domain();
        ops::require_memory(domain.count().saturating_mul(500 + 80 * domain.goods()))
            .map_err(raised)?;
        self.0.value().entries().map(|entry| entry.into_pyobject(py)).collect()
    }

    fn equals(&self, py: Python, other: Table) -> PyResult<bool> {
        let table = self.clone();
        run(py, move || table.value() == other.value())
    }

    fn text(&self, py: Python, to: Option<&str>) -> PyResult<String> {
        use TableFormat::{Grid, Json, Long};
        let formats = [("grid", Grid), ("long", Long), ("json", Json)];
        let format = to.map(|to| choice("to", to, &formats)).transpose()?;
        let table = self.clone();
        let write = move || ops::write_table(table.value(), format)?.try_map(Document::into_string);
        Ok(operate(py, write)?.0)
    }
}

/// The bundles of a domain that is within the limits.
#[pyclass(module = "assignval._core")]
pub struct Points(Box<dyn Iterator<Item = Vec<usize>> + Send + Sync>);

#[pymethods]
impl Points {
    #[new]
    fn new(
        goods: &Bound<PyAny>,
        phi: &Bound<PyAny>,
        caps: Option<Vec<Bound<PyAny>>>,
        options: &Options,
    ) -> PyResult<Points> {
        let caps = counts("caps", caps)?;
        let domain = ops::domain(whole("goods", goods)?, whole("phi", phi)?, caps.as_deref());
        let domain = domain.map_err(raised)?;
        domain.require_within(&options.limits).map_err(raised)?;
        Ok(Points(Box::new(domain.points())))
    }

    fn __iter__(points: PyRef<Self>) -> PyRef<Self> {
        points
    }

    fn __next__(&mut self) -> Option<Vec<usize>> {
        self.0.next()
    }
}
