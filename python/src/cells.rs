//! Cells, a batch at a time, since there may be more of them than Python can hold.
//!
//! Neighbouring cells share the Python objects of their equal parts, which saves most of the time
//! and the memory.

use std::collections::hash_map::{Entry, HashMap};
use std::hash::Hash;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use assignval::ops::{self, Cell, CellForm, ListedCell};
use assignval::{BigInt, BigRational};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::auction::Valuation;
use crate::error::raised;
use crate::options::Options;
use crate::work::operate;

type Object = Py<PyAny>;

/// One of the two lists is empty. Python answers Ctrl-C between two batches.
type Batch = (Vec<Cell>, Vec<ListedCell>);

/// A thread finds the cells, one batch ahead. It ends when this is dropped.
#[pyclass(module = "assignval._core")]
pub struct CellBatches {
    found: Mutex<Receiver<Batch>>,
    fractions: HashMap<[BigInt; 2], Object>,
    ranges: HashMap<[i128; 2], Object>,
    /// The edges and the type of a hexagon, by its bounds when it is moved to the origin.
    shapes: HashMap<[i128; 4], [Object; 2]>,
}

/// What was made for this key before, if that is still remembered.
fn shared<K: Hash + Eq, V>(
    known: &mut HashMap<K, V>,
    key: K,
    make: impl FnOnce() -> PyResult<V>,
) -> PyResult<&V> {
    if known.len() == 7000 {
        known.clear();
    }
    Ok(match known.entry(key) {
        Entry::Occupied(entry) => entry.into_mut(),
        Entry::Vacant(entry) => entry.insert(make()?),
    })
}

#[pymethods]
impl CellBatches {
    #[new]
    fn new(py: Python, valuation: Valuation, options: Options) -> PyResult<CellBatches> {
        let find = move || valuation.run(|valuation| ops::cells(valuation, &options.limits));
        let (cells, _) = operate(py, find)?;
        let (sender, receiver) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || match cells.form() {
            CellForm::Hexagons(mut cells) => loop {
                let batch: Vec<_> = cells.by_ref().take(1000).collect();
                if batch.is_empty() || sender.send((batch, Vec::new())).is_err() {
                    return;
                }
            },
            CellForm::Listed(cells) => {
                _ = cells.chunks(16).try_for_each(|batch| sender.send((Vec::new(), batch.into())));
            }
        })?;
        let (fractions, ranges, shapes) = Default::default();
        Ok(CellBatches { found: Mutex::new(receiver), fractions, ranges, shapes })
    }

    fn __iter__(batches: PyRef<Self>) -> PyRef<Self> {
        batches
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Vec<Bound<'py, PyAny>>>> {
        let CellBatches { found, fractions, ranges, shapes } = self;
        let Some((hexagons, listed)) = py.detach(|| found.get_mut().ok()?.recv().ok()) else {
            return Ok(None);
        };
        let bundles: usize = listed.iter().map(|cell| cell.points().len()).sum();
        ops::require_memory(200 * bundles).map_err(raised)?;
        let results = py.import("assignval._results")?;
        let [cell, bounds, edges] = ["Cell", "Bounds", "Edges"].map(|name| results.getattr(name));
        let (cell, bounds, edges) = (cell?, bounds?, edges?);
        // This is twice as quick as calling a named tuple's class.
        let new = py.get_type::<PyTuple>().getattr("__new__")?;
        let mut fraction = |value: &BigRational| {
            let key = [value.numer().clone(), value.denom().clone()];
            shared(fractions, key, || value.into_py_any(py)).map(|it| it.clone_ref(py))
        };
        let mut range = |[least, most]: [i128; 2]| {
            shared(ranges, [least, most], || (least, most).into_py_any(py))
                .map(|it| it.clone_ref(py))
        };
        let mut batch = Vec::new();
        for hexagon in &hexagons {
            let (ops::Bounds { x1, x2, sum }, ops::Price { p1, p2 }) =
                (hexagon.bounds(), hexagon.slope());
            let key = [x1[1] - x1[0], x2[1] - x2[0], sum[0] - x1[0] - x2[0], sum[1] - sum[0]];
            let [lengths, kind] = shared(shapes, key, || {
                let ops::Edges { lh, uh, lv, rv, urd, lld } = hexagon.edges();
                let lengths = edges.call1((lh, uh, lv, rv, urd, lld))?;
                Ok([lengths.unbind(), hexagon.cell_type().to_string().into_py_any(py)?])
            })?;
            let within = new.call1((&bounds, (range(x1)?, range(x2)?, range(sum)?)))?;
            batch
                .push(new.call1((&cell, ((fraction(p1)?, fraction(p2)?), within, lengths, kind)))?);
        }
        for it in &listed {
            let slope: Vec<_> = it.slope().iter().map(&mut fraction).collect::<PyResult<_>>()?;
            let points: Vec<_> =
                it.points().map(|x| PyTuple::new(py, x)).collect::<PyResult<_>>()?;
            let parts = (PyTuple::new(py, slope)?, PyTuple::new(py, points)?, it.supply());
            batch.push(results.call_method1("ListedCell", parts)?);
        }
        Ok(Some(batch))
    }
}
