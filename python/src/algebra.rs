//! New tables from old ones.

use assignval::BigRational;
use assignval::ops::{self, Error, Input, Restriction};
use pyo3::prelude::*;

use crate::error::raised;
use crate::options::{Counts, Options, counts, optional, whole};
use crate::table::Table;
use crate::work::run;

pub fn make(
    py: Python,
    operation: impl FnOnce() -> Result<Input<ops::Table>, Error> + Send + 'static,
) -> PyResult<Table> {
    run(py, operation)?.map(Table::new).map_err(raised)
}

#[pyfunction]
pub fn add(py: Python, f: Table, g: Table, options: Options) -> PyResult<Table> {
    make(py, move || ops::sum(f.value(), g.value(), &options.limits))
}

#[pyfunction]
pub fn scale(py: Python, f: Table, factor: BigRational, options: Options) -> PyResult<Table> {
    make(py, move || ops::scale(f.value(), factor, &options.limits))
}

#[pyfunction]
pub fn convolve(py: Python, f: Table, g: Table, options: Options) -> PyResult<Table> {
    make(py, move || ops::convolve(f.value(), g.value(), &options.limits))
}

#[pyfunction]
pub fn truncate(py: Python, f: Table, units: &Bound<PyAny>, options: Options) -> PyResult<Table> {
    let units = whole("units", units)?;
    make(py, move || ops::truncate(f.value(), units, &options.limits))
}

#[pyfunction]
pub fn restrict(
    py: Python,
    f: Table,
    goods: Option<Vec<usize>>,
    caps: Counts,
    phi: &Bound<PyAny>,
    options: Options,
) -> PyResult<Table> {
    let mut to = Restriction::default();
    (to.goods, to.caps, to.phi) = (goods, counts("caps", caps)?, optional("phi", phi)?);
    make(py, move || ops::restrict(f.value(), &to, &options.limits))
}

#[pyfunction]
pub fn contract(py: Python, f: Table, endowment: Counts, options: Options) -> PyResult<Table> {
    let endowment = counts("endowment", endowment)?.unwrap_or_default();
    make(py, move || ops::contract(f.value(), &endowment, &options.limits))
}
