//! Cells in any number of goods, as JSON.

use std::io::{self, Write};

use crate::format::json::write::{array, line, quoted};
use crate::model::cell::ListedCell;

/// Writes them as one line.
pub(crate) fn write(out: &mut dyn Write, cells: &[ListedCell]) -> io::Result<()> {
    let cells = cells.iter().map(|cell| {
        let points = cell.units.chunks(cell.slope.len()).map(|x| format!("{x:?}"));
        let (slope, points, supply) = (quoted(&cell.slope), array(points), cell.supply);
        format!(r#"{{"slope": {slope}, "points": {points}, "supply": {supply}}}"#)
    });
    line(out, format_args!(r#"{{"cells": {}}}"#, array(cells)))
}
