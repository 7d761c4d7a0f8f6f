//! What else a block of numbers may be. Cropping lets any shape pass, so these are ruled out first.

use std::collections::HashSet;

use super::cells::{Extent, Grid};
use crate::format::ReadOptions;
use crate::format::error::{Result, quote};
use crate::format::layout::phrase::Phrase;
use crate::format::layout::records::names::{BIDS, LONG, Names};
use crate::format::row::Row;
use crate::model::goods::shape::Shape;
use crate::model::number::Number;

impl Grid {
    fn row(&self, row: &Extent) -> &[Number] {
        &self.values[row.offset..][..row.length]
    }

    /// Refuses a long table or a bid list under names that are not known, and a line of sizes.
    pub fn is_no_list(&self, title: Option<&Row>, options: &ReadOptions) -> Result<()> {
        let mut steps = self.rows.windows(2).map(|pair| pair[0].length.abs_diff(pair[1].length));
        if options.labels.is_some()
            || self.frame.columns.is_some() && self.frame.row_stem.is_some()
            || steps.all(|step| step == 1)
        {
            return Ok(());
        }
        let flag = if self.frame.row_stem.is_some() { "rows" } else { "no" };
        let grid = format!("if it is a grid, pass --labels {flag}");
        let width = self.rows[0].length;
        if let Some(title) =
            title.filter(|row| has_roles(row) || self.lists_points() && row.end() > 2)
        {
            return Err(LONG.expected(title, options).advise(grid));
        }
        if self.lists_points() {
            return Err(self.rows[0].place.error(format!(
                "found {width} columns that list points and their values, expected the header \
                 x1,x2,value above them; {grid}"
            )));
        }
        match &self.rows[..] {
            [first, second, _, ..]
                if self.states_size()
                    && self.frame.unmarked
                    && (options.phi.is_some() || options.rectangle) =>
            {
                let sizes: Vec<String> = self.row(first).iter().map(Number::to_string).collect();
                Err(first.place.error(format!(
                    "found {}, which may give the size of the table, expected its first row; \
                     pass --range {}: to start below it, or --labels no if it is values",
                    quote(&sizes.join(" ")),
                    second.place.cell(0).address()
                )))
            }
            _ => Ok(()),
        }
    }

    /// Whether the first row is how many rows and columns follow, or one less.
    fn states_size(&self) -> bool {
        let down = self.rows.len() - 1;
        let across = self.rows[1..].iter().map(|row| row.length).max().unwrap_or(0);
        let is = |value: &Number, size: usize| {
            *value == size.into() || *value == size.saturating_sub(1).max(1).into()
        };
        match self.row(&self.rows[0]) {
            [side] => is(side, down),
            [a, b] | [a, b, _] => is(a, down) && is(b, across) || is(a, across) && is(b, down),
            _ => false,
        }
    }

    /// Whether some columns hold each point of a shape once, as no table of values does.
    fn lists_points(&self) -> bool {
        let width = self.rows.iter().map(|row| row.length).max().unwrap_or(0);
        let whole = |value: &Number| match value.to_small()? {
            (num, 1) => usize::try_from(num).ok().filter(|num| *num < self.rows.len()),
            _ => None,
        };
        let column =
            |at: usize| self.rows.iter().map(|row| whole(self.row(row).get(at)?)).collect();
        let columns: Vec<Vec<usize>> =
            (0..width.min(Shape::MOST_GOODS + 4)).filter_map(column).collect();
        let lists = |columns: &[&Vec<usize>]| {
            let point = |row: usize| columns.iter().map(|column| column[row]).collect::<Vec<_>>();
            let mut points = HashSet::new();
            // With each point comes the one before it along every axis, and no axis is unused.
            let before = |points: &HashSet<Vec<usize>>, x: &Vec<usize>, axis: usize| {
                let mut y = x.clone();
                y[axis] = x[axis].saturating_sub(1);
                points.contains(&y)
            };
            (0..self.rows.len()).all(|row| points.insert(point(row)))
                && columns.iter().all(|column| column.contains(&1))
                && points.iter().all(|x| (0..x.len()).all(|axis| before(&points, x, axis)))
        };
        let columns: Vec<&Vec<usize>> = columns.iter().collect();
        let pairs = (0..columns.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        width > 2
            && (pairs.into_iter().any(|(a, b)| lists(&[columns[a], columns[b]]))
                || (3..width.min(columns.len() + 1)).any(|goods| columns.windows(goods).any(lists)))
    }

    /// Whether the first row, and the first column, count as labels would.
    pub fn may_have_labels(&self) -> (bool, bool) {
        if !self.frame.unmarked || self.rows.iter().any(|row| row.length == 0) {
            return (false, false);
        }
        let column: Vec<Number> = self.rows.iter().map(|row| self.row(row)[0].clone()).collect();
        let row = self.row(&self.rows[0]);
        let counts = |values: &[Number], from: usize| {
            values.len() > 1 && values.iter().zip(from..).all(|(value, n)| *value == n.into())
        };
        let upward: Vec<Number> = column.iter().rev().cloned().collect();
        let labels = |values: &[Number]| counts(values, 0) || counts(values, 1);
        match counts(&row[1..], 0) && counts(&column[1..], 0) {
            true => (true, true),
            false => (labels(row), labels(&column) || counts(&upward, 0)),
        }
    }
}

/// Whether a row of names has those of a list: two goods, or a good and a value or a supply.
fn has_roles(title: &Row) -> bool {
    let names = Names::of(title);
    let goods = names.iter().filter(|name| Phrase::of(name).good().is_some()).count();
    let last = names.iter().any(|name| LONG.is_last(name) || BIDS.is_last(name));
    let sentence = title.spaced() && goods < 2;
    names.len() > 2
        && !sentence
        && !super::has_names(title)
        && (goods > 1 || last && title.filled().count() > 2)
}

pub(super) fn labels_flag(columns: bool, rows: bool) -> Option<(&'static str, &'static str)> {
    match (columns, rows) {
        (true, true) => Some(("the first row and column are", "yes")),
        (true, false) => Some(("the first row is", "columns")),
        (false, true) => Some(("the first column is", "rows")),
        (false, false) => None,
    }
}
