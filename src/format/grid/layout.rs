//! Where a grid's values start, and what its labels say, from its first two rows.

use crate::format::error::{Result, quote};
use crate::format::header::plain_name;
use crate::format::number::lookalike::cause;
use crate::format::number::{Evaluator, Numbers};
use crate::format::prose::may_be_value;
use crate::format::row::Row;
use crate::format::{Context, Labels};
use crate::model::number::Number;

#[derive(Clone, Default)]
pub(in crate::format) struct Layout {
    /// Empty columns on the left.
    pub margin: usize,
    /// The least row label, if the column after the margin holds them: 0, or 1 as in R.
    pub row_labels: Option<usize>,
    /// How many columns have a label above them.
    pub column_labels: Option<usize>,
    /// Whether x1 runs down, if the file says.
    pub rows_are_x1: Option<bool>,
    /// Nothing has said whether there are labels, so consecutive values might be some.
    pub unmarked: bool,
}

impl Layout {
    /// The column of the first value in a row.
    pub fn start(&self) -> usize {
        self.margin + usize::from(self.row_labels.is_some())
    }

    /// The layout of a grid whose `first` row is labels only if `column_labels` comes out set.
    ///
    /// `axis` is a row between the two that holds only the name of the rows.
    pub fn detect(
        first: &Row,
        axis: Option<&Row>,
        second: &Row,
        context: &mut Context,
    ) -> Result<Layout> {
        let margin = first.start().min(second.start());
        let plain = Layout { margin, ..Layout::default() };
        let corner = first.cell(margin);
        // Between spaces, and in R's write.table, an empty corner takes up no cell.
        let cornerless =
            first.set_off && second.end() == first.end() + 1 && counts_up(first, margin);
        let named = corner.is_empty() || !may_be_value(first, margin);
        match context.options.labels {
            Some(Labels::No) => return Ok(plain),
            Some(Labels::Rows) => return Ok(Layout { row_labels: Some(0), ..plain }),
            Some(Labels::Columns) => {
                let column_labels = Some(column_labels(first, margin, &mut context.numbers)?);
                return Ok(Layout { column_labels, ..plain });
            }
            Some(Labels::Yes) => {}
            None if cornerless || named && counts_up(first, margin + 1) => {}
            None => return Ok(Layout { unmarked: true, ..plain }),
        }
        let start =
            margin + usize::from(!(counts_up(first, margin) && second.end() == first.end() + 1));
        let column_labels = Some(column_labels(first, start, &mut context.numbers)?);
        let rows = plain_name(axis.map_or(corner, |axis| axis.cell(axis.start())));
        let rows_are_x1 = names_x1(&rows);
        if rows_are_x1.is_none() && rows.contains("x1") {
            let message = format!("found {}, expected x1 or x2 to name the rows", quote(corner));
            return Err(first.error(margin, message));
        }
        Ok(Layout { row_labels: Some(0), column_labels, rows_are_x1, ..plain })
    }

    /// The layout under R's column names, if it has numbered the rows from 1 as well.
    pub fn of_r(header: &Row, first: &Row) -> Option<Layout> {
        let numbered =
            first.cells.len() == header.filled().count() + 1 && row_label(first.cell(0)) == "1";
        (is_r_header(header) && numbered)
            .then(|| Layout { row_labels: Some(1), ..Layout::default() })
    }

    /// Takes a title such as `x2=0, x2=1`, or `x2` over the values, to name the columns.
    pub fn heed(&mut self, title: &Row) {
        let names_x2 = |column| match plain_name(title.cell(column)).strip_prefix("x2") {
            Some(rest) => rest.is_empty() || rest.starts_with('='),
            None => false,
        };
        if title.end() > self.margin + 1
            && title.filled().all(|at| at >= self.start() && names_x2(at))
        {
            self.rows_are_x1.get_or_insert(true);
        }
    }

    pub fn note(&self) -> Option<String> {
        let labels = match (self.row_labels, self.column_labels, self.rows_are_x1) {
            (None, None, None) => return None,
            (Some(_), None, _) => "row labels",
            (None, _, _) => "column labels",
            (Some(_), Some(_), _) => "row and column labels",
        };
        let (down, across) =
            if self.rows_are_x1 == Some(true) { ("x1", "x2") } else { ("x2", "x1") };
        Some(format!("a grid with {labels}, {down} down and {across} across"))
    }
}

/// True for a name that starts with `x1`, and false for one that starts with `x2`.
fn names_x1(name: &str) -> Option<bool> {
    ["x1", "x2"].into_iter().find(|good| name.starts_with(good)).map(|good| good == "x1")
}

/// A row's label without the brackets in which R prints it: `[1,]`.
pub(super) fn row_label(cell: &str) -> &str {
    cell.strip_prefix('[').and_then(|rest| rest.strip_suffix(",]")).unwrap_or(cell)
}

/// Whether the row is R's default column names: `V1 V2 …`, `X1 X2 …` or `[,1] [,2] …`.
pub(in crate::format) fn is_r_header(row: &Row) -> bool {
    let named = |(column, n): (usize, usize)| {
        [format!("V{n}"), format!("X{n}"), format!("[,{n}]")]
            .iter()
            .any(|name| name == row.cell(column))
    };
    row.filled().count() > 1 && row.filled().zip(1..).all(named)
}

/// Whether the row holds only `x1` or `x2`, as under the labels of a printed pivot table.
pub(super) fn is_axis_name(row: &Row) -> bool {
    row.start() + 1 == row.end() && ["x1", "x2"].contains(&&*plain_name(row.cell(row.start())))
}

/// Whether the cells from `start` on are 0, 1, ….
fn counts_up(row: &Row, start: usize) -> bool {
    let mut evaluator = Evaluator::new(40);
    let mut is = |column: usize| {
        evaluator.plain(&row.cell(column).replace(',', ".")) == Ok(Number::from(column - start))
    };
    row.end() >= start + 2 && (start..row.end()).all(&mut is)
}

fn column_labels(row: &Row, start: usize, numbers: &mut Numbers) -> Result<usize> {
    for (expected, column) in (start..row.end()).enumerate() {
        if numbers.whole(row, column, "a label")? != expected as i128 {
            let found = quote(row.cell(column));
            return Err(row.error(column, format!("found {found}, expected the label {expected}")));
        }
    }
    match row.end().saturating_sub(start) {
        0 => Err(row.error(start, cause(""))),
        labels => Ok(labels),
    }
}
