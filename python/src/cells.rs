//! Cells, a batch at a time, since there may be more of them than Python can hold.

use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use assignval::ops::{self, Cell, CellForm, ListedCell};
use assignval::{BigInt, BigRational};
use pyo3::prelude::*;

use crate::auction::Valuation;
use crate::error::raised;
use crate::options::Options;
use crate::work::operate;

/// The cells in a batch of hexagons. Python answers Ctrl-C between two batches.
const BATCH: usize = 1024;

/// A numerator and a denominator. Python makes fractions of these, and shares the equal ones.
type Ratio = (BigInt, BigInt);

/// The slope, and the least and greatest x1, x2 and x1 + x2.
type Hexagon = (Ratio, Ratio, (i128, i128), (i128, i128), (i128, i128));

/// The slope, the bundles and the supply.
type Listed = (Vec<BigRational>, Vec<Vec<usize>>, i128);

/// One of the two lists is empty.
type Batch = (Vec<Hexagon>, Vec<Listed>);

fn hexagon(cell: Cell) -> Hexagon {
    let (slope, bounds) = (cell.slope().clone(), cell.bounds());
    (
        slope.p1.into_raw(),
        slope.p2.into_raw(),
        bounds.x1.into(),
        bounds.x2.into(),
        bounds.sum.into(),
    )
}

fn listed(cell: &ListedCell) -> Listed {
    (cell.slope(), cell.points().map(Vec::from).collect(), cell.supply())
}

/// A thread finds the cells, one batch ahead. It ends when this is dropped.
#[pyclass(frozen, module = "assignval._core")]
pub struct CellBatches(Mutex<Receiver<Batch>>);

#[pymethods]
impl CellBatches {
    #[new]
    fn new(py: Python, valuation: Valuation, options: Options) -> PyResult<CellBatches> {
        let find = move || valuation.run(|valuation| ops::cells(valuation, &options.limits));
        let (cells, _) = operate(py, find)?;
        let (sender, receiver) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || match cells.form() {
            CellForm::Hexagons(mut cells) => loop {
                let batch: Vec<_> = cells.by_ref().take(BATCH).map(hexagon).collect();
                if batch.is_empty() || sender.send((batch, Vec::new())).is_err() {
                    return;
                }
            },
            CellForm::Listed(cells) => {
                let send =
                    |cells: &[_]| sender.send((Vec::new(), cells.iter().map(listed).collect()));
                _ = cells.chunks(16).try_for_each(send);
            }
        })?;
        Ok(CellBatches(Mutex::new(receiver)))
    }

    fn __iter__(batches: PyRef<Self>) -> PyRef<Self> {
        batches
    }

    fn __next__(&self, py: Python) -> PyResult<Option<Batch>> {
        ops::require_memory(0).map_err(raised)?;
        Ok(py.detach(|| self.0.lock().ok()?.recv().ok()))
    }
}
