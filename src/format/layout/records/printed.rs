//! Printed data frames, in which a name may have spaces or be blank, but numbers stand flush right
//! under their headers.

use std::ops::Range;

use crate::format::row::{Lead, Row};
use crate::format::words::prose::is_comment;

pub(super) struct Printed {
    /// For each column: the character at which its name ends, and whether it has a role.
    columns: Vec<(usize, bool)>,
}

fn end(row: &Row, cell: &Range<usize>) -> usize {
    row.text[..cell.end].chars().count()
}

impl Printed {
    pub fn of(header: &Row, names: &[String], roles: &[usize]) -> Option<Printed> {
        let plain = header.spaced()
            && matches!(header.lead, Lead::Plain | Lead::Space)
            && !is_comment(header);
        let columns = header
            .cells
            .iter()
            .enumerate()
            .map(|(at, cell)| (end(header, cell), roles.contains(&at)));
        (plain && names.len() == header.cells.len() && names.len() <= 100)
            .then(|| Printed { columns: columns.collect() })
    }

    /// The row's cells under each name, and before those its index, if it lines up.
    fn cells(&self, row: &Row) -> Option<Vec<Range<usize>>> {
        // With no padding anywhere, it could line up only by chance.
        if row.lead != Lead::Space && !row.text.contains("  ") {
            return None;
        }
        let (mut rest, mut cells) = (&row.cells[..], vec![Range::default()]);
        for (at, &(edge, has_role)) in self.columns.iter().enumerate() {
            let (mut under, after) =
                rest.split_at(rest.iter().take_while(|cell| end(row, cell) <= edge).count());
            if has_role {
                let (last, before) =
                    under.split_last().filter(|(last, _)| end(row, last) == edge)?;
                match before.first().zip(before.last()) {
                    Some((first, last)) if at == 0 => cells[0] = first.start..last.end,
                    Some(_) => return None,
                    None => {}
                }
                under = std::slice::from_ref(last);
            }
            let span = under.first().zip(under.last());
            cells.push(span.map_or(0..0, |(first, last)| first.start..last.end));
            rest = after;
        }
        // Words may be flush left, and so run past the last name.
        let overruns = self.columns.last().is_some_and(|(_, has_role)| !has_role);
        (rest.is_empty() || overruns).then_some(cells)
    }

    /// Whether the row has an index, or `None` if it does not line up with the header. If the first
    /// column has no role, an index shows only by the number of cells.
    pub fn shows_index(&self, row: &Row) -> Option<bool> {
        let cells = self.cells(row)?;
        Some(!cells[0].is_empty() || !self.columns[0].1 && row.cells.len() > self.columns.len())
    }

    /// Gives the row one cell for each column, if it lines up and has an index just if `indexed`.
    pub fn align(&self, row: &mut Row, indexed: bool) {
        let fits = |cells: &Vec<Range<usize>>| !self.columns[0].1 || cells[0].is_empty() != indexed;
        if let Some(cells) = self.cells(row).filter(fits) {
            row.cells = cells[usize::from(!indexed)..].to_vec();
        }
    }
}
