//! Cells in any number of goods, as JSON.

use std::io::{self, Write};

use crate::format::json::write::{array, line, quoted};
use crate::model::cell::ListedCell;

/// Writes them as one line.
pub(crate) fn write(out: &mut dyn Write, cells: &[ListedCell]) -> io::Result<()> {
    line(out, |out| {
        write!(out, r#"{{"cells": "#)?;
        array(out, cells, |out, cell| {
            write!(out, r#"{{"slope": "#)?;
            quoted(out, &cell.slope)?;
            write!(out, r#", "points": "#)?;
            array(out, cell.points(), |out, x| write!(out, "{x:?}"))?;
            write!(out, r#", "supply": {}}}"#, cell.supply)
        })?;
        write!(out, "}}")
    })
}
