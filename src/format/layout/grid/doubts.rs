//! Blocks of numbers that look like a grid but are something else.
//!
//! When the options cut a table out of the block, almost any block would be accepted. So these
//! cases are ruled out first.

use std::collections::HashSet;

use num_integer::Integer;

use super::cells::{Grid, GridRow};
use super::labels::has_names;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::options::{Labels, ReadOptions};
use crate::format::row::{Kind, Row};
use crate::format::words::header::{BIDS, LONG};
use crate::format::words::names::{is_sentence, names_in};
use crate::format::words::phrase::Phrase;
use crate::model::domain::Domain;
use crate::model::message::{Part, Setting, message};
use crate::model::number::Number;
use crate::model::words::joined;

impl Grid {
    pub fn row(&self, row: &GridRow) -> &[Number] {
        &self.values[row.offset..][..row.length]
    }

    /// Refuses a long table or a bid list under names that are not known, and a line of sizes.
    pub fn reject_if_list(&self, title: Option<&Row>, options: &ReadOptions) -> Result<()> {
        let mut steps = self.rows.windows(2).map(|pair| pair[0].length.abs_diff(pair[1].length));
        if options.labels.is_some()
            || self.frame.columns.is_some() && self.frame.row_stem.is_some()
            || steps.all(|step| step == 1)
        {
            return Ok(());
        }
        let labels = if self.frame.row_stem.is_some() { Labels::Rows } else { Labels::No };
        let or_grid =
            |error: ReadError| error.offer("if it is a grid", Setting::Labels.text(labels));
        let width = self.rows[0].length;
        if let Some(title) =
            title.filter(|row| has_roles(row, width) || self.lists_points(false) && row.end() > 2)
        {
            let mut first = Row::default();
            (0..self.frame.start + width).for_each(|_| first.push("0", Kind::Number));
            return Err(or_grid(LONG.expected(title, &first, options)));
        }
        if self.lists_points(false) {
            return Err(or_grid(self.rows[0].place.error(message!(
                "found {width} columns that list points and their values, expected the header \
                 x1,x2,value above them, or their names in ",
                Setting::Columns
            ))));
        }
        match &self.rows[..] {
            [first, second, _, ..]
                if self.states_size()
                    && self.frame.unmarked
                    && (options.phi.is_some() || options.rectangle) =>
            {
                let sizes = quote(&joined(self.row(first), " "));
                Err(first.place.error(message!("found {sizes}, which may give the size of the table, expected its first row; pass ",
                    second.place.cell(0).range_from(),
                    " to start below it, or ",
                    Setting::Labels.text(Labels::No),
                    " if it is values"
                )))
            }
            _ => Ok(()),
        }
    }

    /// Warns of a grid that reads just as well as a long table with no header, or with numbers for
    /// the names of its columns.
    pub fn warn_if_long_table(&self, context: &mut Context) {
        let counts_up =
            |(at, row): (usize, &GridRow)| row.length == 2 && self.row(row)[0] == at.into();
        let is_one_good = self.rows.len() > 2 && self.rows.iter().enumerate().all(counts_up);
        if self.lists_points(true) || is_one_good {
            context.warn(self.rows[0].place.error(
                "this is read as a grid, but its numbers also list bundles and their values; if it is \
                 a long table, give it a header such as x1,x2,value",
            ));
        }
    }

    /// Warns of a first row or column such as 0, 50, 100, if the values could start with 0 behind it.
    pub fn warn_if_labels_in_lots(&self, context: &mut Context) {
        let Some(left) = self.first_column().filter(|left| left.len() > 1) else { return };
        let (top, second) = (self.row(&self.rows[0]), self.row(&self.rows[1]));

        let is_zero = |value: Option<&Number>| value == Some(&Number::ZERO);
        let both = is_zero(second.get(1)) && are_multiples(&top[1..]) && are_multiples(&left[1..]);
        let columns = are_multiples(top) && is_zero(second.first());
        let rows = are_multiples(&left) && is_zero(top.get(1));
        if let Some((edges, setting)) = labels_setting(both || columns, both || rows) {
            context.warn(message!(
                "{edges} read as values, but could be labels in lots; if so, pass ",
                setting
            ));
        }
    }

    /// The first value of each row, unless some row has none or these cannot be labels.
    fn first_column(&self) -> Option<Vec<Number>> {
        let firsts = self.rows.iter().map(|row| self.row(row).first().cloned());
        self.frame.unmarked.then(|| firsts.collect())?
    }

    /// Whether the first row gives the numbers of rows and columns that follow, or one less of each.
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

    /// Whether some columns, or some rows, are the coordinates of a long table, perhaps `in_lots`.
    fn lists_points(&self, in_lots: bool) -> bool {
        let height = self.rows.len();
        let width = self.rows.iter().map(|row| row.length).max().unwrap_or(0);
        let units =
            |row: usize, column: usize| match self.row(&self.rows[row]).get(column)?.to_small()? {
                (num, 1) => usize::try_from(num).ok(),
                _ => None,
            };
        let most = Domain::MOST_GOODS + 4;
        let columns =
            (0..width.min(most)).filter_map(|x| (0..height).map(|y| units(y, x)).collect());
        let rows = (0..height).filter_map(|y| (0..width).map(|x| units(y, x)).collect());
        let counted = |mut line: Vec<usize>| {
            let lot = line.iter().fold(0, |lot, units| units.gcd(&lot)).max(1);
            line.iter_mut().filter(|_| in_lots).for_each(|units| *units /= lot);
            line
        };
        let (columns, rows) = (columns.map(counted), rows.map(counted));
        width > 2 && are_coordinates(&columns.collect::<Vec<_>>(), width)
            || (3..=most.min(width)).contains(&height)
                && are_coordinates(&rows.collect::<Vec<_>>(), height)
    }

    /// Whether the first row, and whether the first column, holds consecutive numbers as labels
    /// would. With `in_lots`, the multiples of any step count too.
    pub fn may_have_labels(&self, in_lots: bool) -> (bool, bool) {
        let Some(column) = self.first_column() else { return (false, false) };
        let row = self.row(&self.rows[0]);
        let counts = |values: &[Number], from: usize| {
            in_lots && from == 0 && are_multiples(values)
                || values.len() > 1
                    && values.iter().zip(from..).all(|(value, n)| *value == n.into())
        };
        let upward: Vec<Number> = column.iter().rev().cloned().collect();
        let labels = |values: &[Number]| counts(values, 0) || counts(values, 1);
        match counts(&row[1..], 0) && counts(&column[1..], 0) {
            true => (true, true),
            false => (labels(row), labels(&column) || counts(&upward, 0)),
        }
    }
}

/// Whether the numbers are 0, s, 2s, … for some step s above 0.
fn are_multiples(numbers: &[Number]) -> bool {
    numbers.get(1).is_some_and(|step| {
        *step > Number::ZERO
            && numbers.iter().zip(0usize..).all(|(number, n)| *number == &Number::from(n) * step)
    })
}

/// Whether two or more of these lines of whole numbers are the coordinates of a long table. `all`
/// counts the lines with other numbers too.
///
/// The rows of a real table tend to grow together, while coordinates take all combinations.
fn are_coordinates(lines: &[Vec<usize>], all: usize) -> bool {
    let count = lines.first().map_or(0, Vec::len);
    let sides = |line: &Vec<usize>| {
        let (least, most) = (*line.iter().min()?, *line.iter().max()?);
        let is_full = || line.iter().collect::<HashSet<_>>().len() == most - least + 1;
        (least <= 1 && (least + 1..count).contains(&most) && is_full()).then_some(most - least)
    };
    let lines: Vec<(&Vec<usize>, usize)> =
        lines.iter().filter_map(|line| Some((line, sides(line)?))).collect();
    let list = |lines: &[(&Vec<usize>, usize)]| {
        let point = |at: usize| lines.iter().map(|(line, _)| line[at]).collect::<Vec<_>>();
        let mut points = HashSet::new();
        // Points that only ever grow together are at most one more than the sum of the sides.
        let chain = 1 + lines.iter().map(|(_, side)| side).sum::<usize>();
        (0..count).all(|at| points.insert(point(at)))
            && (count > chain && count > all
                || count == lines.len() + 1 && points.iter().all(|x| x.iter().sum::<usize>() <= 1))
    };
    let mut pairs = (0..lines.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs.any(|(a, b)| list(&[lines[a], lines[b]]))
        || (3..all).take(lines.len()).any(|goods| lines.windows(goods).any(list))
}

/// Whether a row of names has those of a list: two goods, or a good and a value or a supply.
fn has_roles(title: &Row, width: usize) -> bool {
    let names = names_in(title);
    let goods = names.iter().filter(|name| Phrase::of(name).good().is_some()).count();
    let last = names.iter().any(|name| LONG.is_last(name) || BIDS.is_last(name));
    let sentence = title.spaced() && (goods < 2 || is_sentence(&names));
    (3..=width + 1).contains(&names.len())
        && !sentence
        && !has_names(title)
        && (goods > 1 || last && title.filled().count() > 2)
}

/// Words for the edges that may hold labels, and the setting which says that they do.
pub(super) fn labels_setting(columns: bool, rows: bool) -> Option<(&'static str, Part)> {
    let (edges, labels) = match (columns, rows) {
        (true, true) => ("the first row and column are", Labels::Yes),
        (true, false) => ("the first row is", Labels::Columns),
        (false, true) => ("the first column is", Labels::Rows),
        (false, false) => return None,
    };
    Some((edges, Setting::Labels.text(labels)))
}
