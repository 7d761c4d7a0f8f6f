//! A table in rows of cells: long if it has the header for that, and otherwise a grid.

use super::error::{ReadError, Result, quote};
use super::header::{BIDS, Header, LONG};
use super::prose::{Opening, is_comment};
use super::row::Rows;
use super::{Context, grid, long};
use crate::model::number::Number;
use crate::model::table::{points, row_start};

/// The values on T_Φ as they are read, row by row, before rounding.
pub(super) struct Triangle {
    pub phi: usize,
    pub values: Vec<Number>,
}

impl Triangle {
    pub fn transpose(&mut self) {
        for (x1, x2) in points(self.phi).filter(|(x1, x2)| x1 < x2) {
            self.values.swap(row_start(self.phi, x2) + x1, row_start(self.phi, x1) + x2);
        }
    }
}

pub(super) fn read(rows: &mut dyn Rows, context: &mut Context) -> Result<Triangle> {
    let opening = Opening::read(rows, |row| LONG.is_header(row))?;
    if let Some(header) = Header::find(&LONG, &opening, context)? {
        return long::read(header, opening.first, rows, context);
    }
    let title = opening.above.iter().rfind(|row| !is_comment(row));
    if let Some(row) = title.filter(|row| BIDS.is_header(row)) {
        return Err(row.place.error(
            "found the header of a bid list, expected a table; `assignval build` makes one of bids",
        ));
    }
    if let Some(row) = title.filter(|row| LONG.is_partial_header(row) && !grid::is_r_header(row)) {
        return Err(LONG.expected(row));
    }
    match (opening.first, title) {
        (Some(first), _) => grid::read(&opening.above, first, rows, context),
        (None, Some(row)) => Err(row.error(
            row.start(),
            format!("found {} and no row of numbers, expected a table", quote(&row.words())),
        )),
        (None, None) => Err(ReadError::new("found an empty file, expected a table")),
    }
}
