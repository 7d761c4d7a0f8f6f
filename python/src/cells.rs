//! Cells.

use assignval::BigRational;
use assignval::ops::{self, Cell, CellForm, Edges, ListedCell, Price};
use pyo3::prelude::*;

use crate::auction::Valuation;
use crate::options::Options;
use crate::work::operate;

/// The slope, the bounds, the edges and the type.
type Hexagon = ((BigRational, BigRational), [(i128, i128); 3], [BigRational; 6], String);

/// The slope, the bundles and the supply.
type Listed = (Vec<BigRational>, Vec<Vec<usize>>, i128);

fn hexagon(cell: Cell) -> Hexagon {
    let (Price { p1, p2 }, bounds) = (cell.slope().clone(), cell.bounds());
    let Edges { lh, uh, lv, rv, urd, lld } = cell.edges();
    let ranges = [bounds.x1, bounds.x2, bounds.sum].map(Into::into);
    ((p1, p2), ranges, [lh, uh, lv, rv, urd, lld], cell.cell_type().to_string())
}

fn listed(cell: &ListedCell) -> Listed {
    (cell.slope(), cell.points().map(Vec::from).collect(), cell.supply())
}

/// One of the two lists is empty.
#[pyfunction]
pub fn cells(
    py: Python,
    valuation: Valuation,
    options: Options,
) -> PyResult<(Vec<Hexagon>, Vec<Listed>)> {
    let find = move || {
        let report = valuation.run(|valuation| ops::cells(valuation, &options.limits))?;
        Ok(report.map(|cells| match cells.form() {
            CellForm::Hexagons(cells) => (cells.map(hexagon).collect(), Vec::new()),
            CellForm::Listed(cells) => (Vec::new(), cells.iter().map(listed).collect()),
        }))
    };
    Ok(operate(py, find)?.0)
}
