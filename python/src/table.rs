//! Tables, and the bundles of a domain.

use std::ops::Deref;
use std::sync::Arc;

use assignval::BigRational;
use assignval::ops::{self, Document, Input, TableFormat};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::error::raised;
use crate::options::{Options, Shape, choice, domain};
use crate::work::{Room, operate, run};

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

    fn entries(&self, py: Python) -> PyResult<Vec<Py<PyAny>>> {
        // The least that they take, so that far too many are refused at once.
        room_for_bundles(self.0.value().domain(), 400)?;
        rows(py, self.0.value().entries())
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

/// Bundles and their values as Python objects, or an error if they do not fit in memory.
pub fn rows<X: AsRef<[usize]>>(
    py: Python,
    entries: impl Iterator<Item = (X, BigRational)>,
) -> PyResult<Vec<Py<PyAny>>> {
    let mut room = Room::default();
    let row = |(x, value): (X, BigRational)| {
        room.take(x.as_ref().len(), [&value]).map_err(raised)?;
        (x.as_ref(), value).into_py_any(py)
    };
    entries.map(row).collect()
}

/// Fails unless each bundle can have so many bytes, besides those of its units.
pub fn room_for_bundles(domain: &ops::Domain, bytes: usize) -> PyResult<()> {
    ops::require_memory(domain.count().saturating_mul(bytes + 8 * domain.goods())).map_err(raised)
}

/// The bundles of a domain that is within the limits.
#[pyclass(module = "assignval._core")]
pub struct Points(Box<dyn Iterator<Item = Vec<usize>> + Send + Sync>);

#[pymethods]
impl Points {
    #[new]
    fn new(shape: Shape, options: &Options) -> PyResult<Points> {
        let domain = domain(shape)?;
        domain.require_within(&options.limits).map_err(raised)?;
        room_for_bundles(&domain, 56)?;
        Ok(Points(Box::new(domain.points())))
    }

    fn __iter__(points: PyRef<Self>) -> PyRef<Self> {
        points
    }

    fn __next__(&mut self) -> Option<Vec<usize>> {
        self.0.next()
    }
}
