//! Cells in columns, for people.

use std::io::{self, Write};

use super::cells::CellText;
use crate::model::triangle::cell::Cell;

const HEADING: [&str; 11] =
    ["slope", "type", "x1", "x2", "x1+x2", "LH", "UH", "LV", "RV", "URD", "LLD"];

/// A longer entry pushes the rest of its own line along, and no other.
const WIDEST: usize = 40;

/// The number of some cells, and the widths of their entries.
#[derive(Default)]
pub(crate) struct Columns {
    count: u64,
    widths: [usize; HEADING.len()],
    scratch: CellText,
}

impl Columns {
    /// Makes room for one more cell.
    pub(crate) fn fit(&mut self, cell: &Cell) {
        self.count += 1;
        self.scratch.0.clear();
        entries(&mut self.scratch, cell, |_, column, length| {
            self.widths[column] = self.widths[column].max(length);
        });
    }

    /// Writes the same cells, under a heading.
    pub(crate) fn write(
        self,
        out: &mut dyn Write,
        phi: i128,
        cells: impl Iterator<Item = Cell>,
    ) -> io::Result<()> {
        let Columns { count, mut widths, .. } = self;
        for (width, word) in widths.iter_mut().zip(HEADING) {
            *width = (*width).clamp(word.len(), WIDEST);
        }
        let plural = if count == 1 { "" } else { "s" };
        writeln!(
            out,
            "Φ = {phi}, {count} cell{plural}. The diagonals URD and LLD are in units of √2."
        )?;

        let pad = |text: &mut CellText, column: usize, length: usize| {
            if column + 1 == HEADING.len() {
                return text.0.push(b'\n');
            }
            // A copy of fixed length, cut back, is quicker than one of varying length.
            let end = text.0.len() + widths[column].saturating_sub(length) + 2;
            text.0.extend_from_slice(&[b' '; WIDEST + 2]);
            text.0.truncate(end);
        };
        let mut text = CellText::default();
        for (column, word) in HEADING.into_iter().enumerate() {
            pad(text.word(word), column, word.len());
        }
        for cell in cells {
            entries(&mut text, &cell, pad);
            text.spill(out)?;
        }
        out.write_all(&text.0)
    }
}

/// Adds each entry of a cell's line to the text, and then calls `after` with its column and length.
fn entries(text: &mut CellText, cell: &Cell, mut after: impl FnMut(&mut CellText, usize, usize)) {
    let (price, bounds) = (cell.slope(), cell.bounds());
    let (ranges, lengths) = ([bounds.x1, bounds.x2, bounds.sum], bounds.lengths());
    for column in 0..HEADING.len() {
        let start = text.0.len();
        match column {
            0 => text.word("(").rational(&price.p1).word(", ").rational(&price.p2).word(")"),
            1 => text.word(cell.cell_type().name()),
            2..5 => text.integer(ranges[column - 2][0]).word("..").integer(ranges[column - 2][1]),
            _ => text.integer(lengths[column - 5]),
        };
        let length = text.0.len() - start;
        after(text, column, length);
    }
}
