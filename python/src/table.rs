//! Tables, and the points of a shape.

use std::ops::Deref;
use std::sync::Arc;

use assignval::format::{Reading, TableFormat, write_any_table};
use assignval::goods::{AnyTable, Shape};
use assignval::{BigRational, LimitError};
use pyo3::prelude::*;

use crate::error::unusable;
use crate::options::{Options, choice, whole};
use crate::work::{run, written};

/// A table, which the threads that work on it share.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Table(Arc<Origin>);

enum Origin {
    Read(Reading<AnyTable>),
    Made(AnyTable),
}

impl Table {
    pub fn read(reading: Reading<AnyTable>) -> Table {
        Table(Arc::new(Origin::Read(reading)))
    }

    pub fn made(table: impl Into<AnyTable>) -> Table {
        Table(Arc::new(Origin::Made(table.into())))
    }

    pub fn reading(&self) -> Option<&Reading<AnyTable>> {
        if let Origin::Read(reading) = &*self.0 { Some(reading) } else { None }
    }

    pub fn triangle(&self) -> PyResult<&assignval::Table> {
        let AnyTable::Triangle(table) = &**self else {
            let shape = self.shape();
            return Err(unusable(format_args!(
                "found a table with {shape}, expected a triangle in two goods"
            )));
        };
        Ok(table)
    }
}

impl Deref for Table {
    type Target = AnyTable;

    fn deref(&self) -> &AnyTable {
        let (Origin::Read(Reading { value: table, .. }) | Origin::Made(table)) = &*self.0;
        table
    }
}

#[pymethods]
impl Table {
    #[getter]
    fn goods(&self) -> usize {
        self.shape().goods()
    }

    #[getter]
    fn phi(&self) -> usize {
        self.shape().phi()
    }

    #[getter]
    fn caps(&self) -> Option<(usize, usize)> {
        self.shape().caps().map(Into::into)
    }

    #[getter(shape)]
    fn shape_in_words(&self) -> String {
        self.shape().to_string()
    }

    #[getter]
    fn notes(&self) -> Vec<String> {
        self.reading().map(|reading| reading.notes.clone()).unwrap_or_default()
    }

    #[pyo3(name = "value")]
    fn at(&self, point: Vec<usize>) -> Option<BigRational> {
        self.value(&point)
    }

    #[pyo3(name = "entries")]
    fn each<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, pyo3::types::PyTuple>>> {
        self.entries().map(|entry| entry.into_pyobject(py)).collect()
    }

    fn equals(&self, py: Python, other: Table) -> PyResult<bool> {
        let table = self.clone();
        run(py, move || Ok(*table == *other))
    }

    fn text(&self, py: Python, to: Option<&str>) -> PyResult<String> {
        use TableFormat::{Grid, Json, Long};
        let to = to.unwrap_or(if self.shape().is_triangle() { "grid" } else { "long" });
        let format = choice("to", to, &[("grid", Grid), ("long", Long), ("json", Json)])?;
        let table = self.clone();
        run(py, move || written(|out| write_any_table(out, &table, format)))
    }

    fn noise(&self, py: Python) -> PyResult<Option<String>> {
        let table = self.clone();
        run(py, move || {
            Ok(table
                .reading()
                .and_then(|read| table.noise_warning(read.long_decimals, read.changed.is_some())))
        })
    }
}

/// The points of a shape that is within the limits.
#[pyclass(module = "assignval._core")]
pub struct Points(Box<dyn Iterator<Item = Vec<usize>> + Send + Sync>);

#[pymethods]
impl Points {
    #[new]
    fn new(
        goods: &Bound<PyAny>,
        phi: &Bound<PyAny>,
        caps: Option<[Bound<PyAny>; 2]>,
        options: &Options,
    ) -> PyResult<Points> {
        let shape = match (whole("goods", goods)?, whole("phi", phi)?, caps) {
            (goods, phi, None) => Shape::simplex(goods, phi),
            (2, phi, Some([a, b])) => {
                Shape::rectangle([whole("caps", &a)?, whole("caps", &b)?], phi)
            }
            _ => return Err(unusable(format_args!("found {goods} goods, expected 2 with caps"))),
        };
        let shape = shape.map_err(unusable)?;
        within_limits(shape, options)?;
        Ok(Points(Box::new(shape.points())))
    }

    fn __iter__(points: PyRef<Self>) -> PyRef<Self> {
        points
    }

    fn __next__(&mut self) -> Option<Vec<usize>> {
        self.0.next()
    }
}

pub fn within_limits(shape: Shape, Options { limits, .. }: &Options) -> PyResult<()> {
    if shape.phi() > limits.max_phi {
        Err(unusable(LimitError::Phi { phi: shape.phi() as i128, limit: limits.max_phi }))
    } else if !shape.is_triangle() && shape.count() > limits.max_values {
        Err(unusable(LimitError::Values { found: shape.count(), limit: limits.max_values }))
    } else {
        Ok(())
    }
}
