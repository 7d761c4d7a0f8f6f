//! Writing cells.

use std::io::{self, Write};

use super::{array, bounds, line};
use crate::model::cell::{Cell, Edges};
use crate::model::price::Price;
use crate::model::progress;

/// Writes cells as one line of JSON, in the order given.
pub fn write_cells(out: &mut dyn Write, cells: &[Cell]) -> io::Result<()> {
    line(out, |out| {
        write!(out, r#"{{"cells": "#)?;
        array(out, cells.iter().enumerate(), |out, (index, cell)| {
            progress::report("writing", index, cells.len());
            let (Price { p1, p2 }, Edges { lh, uh, lv, rv, urd, lld }) =
                (cell.slope(), cell.edges());
            write!(out, r#"{{"slope": ["{p1}","{p2}"], "#)?;
            bounds(out, cell.bounds())?;
            write!(
                out,
                r#", "edges": {{"lh": "{lh}", "uh": "{uh}", "lv": "{lv}", "rv": "{rv}", "#
            )?;
            write!(out, r#""urd": "{urd}", "lld": "{lld}"}}, "type": "{}"}}"#, cell.cell_type())
        })?;
        write!(out, "}}")
    })
}
