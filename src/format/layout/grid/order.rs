//! The order of a grid's rows, and cutting the table out of them in place.

use super::cells::{Grid, GridRow};
use super::shape::Outline;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result};
use crate::format::layout::values::Values;
use crate::format::lots::in_units;
use crate::format::row::{Place, Row};
use crate::model::domain::Domain;
use crate::model::message::message;
use crate::model::number::Number;

impl Grid {
    /// Finds the order of the rows and the shape of the table, and gives its values.
    ///
    /// `title` and `footer` are the rows of words next to the grid. `is_named` says that a label or
    /// an option has told which good runs down.
    pub fn finish(
        mut self,
        title: Option<&Row>,
        footer: Option<&Row>,
        is_named: bool,
        context: &mut Context,
    ) -> Result<Values> {
        if self.rows.is_empty() {
            return Err(ReadError::new("found no rows of values, expected a table"));
        }
        self.reject_if_list(title, context.options)?;
        let order = match self.frame.row_stem {
            Some(_) => self.order_by_labels()?,
            None if self.runs_upwards(context)? => (0..self.rows.len()).rev().collect(),
            None => (0..self.rows.len()).collect(),
        };
        let words_by_shortest_row = if order[0] == 0 { footer } else { title };
        let domain = self.outline(&order).domain(words_by_shortest_row, context.options)?;
        if !is_named && self.outline(&order).require_triangle(self.rows.len()).is_err() {
            self.warn_if_long_table(context);
            self.warn_if_labels_in_lots(context);
        }
        self.settle_marks(&order, &domain, context)?;
        if domain.count() < self.values.len() {
            context.notes.push(format!("values with x1 + x2 > {} left out", domain.phi()));
        }
        Ok(Values { values: self.cut(&order, &domain, context), domain, bundles: None })
    }

    /// Decides the decimal mark from the values that lie within the table.
    fn settle_marks(
        &mut self,
        order: &[usize],
        domain: &Domain,
        context: &mut Context,
    ) -> Result<()> {
        let mut x2 = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, row)| x2[*row] = place);
        let counts = |row: usize, place: Place| {
            let at = place.column.unwrap_or(0) - place.left - self.frame.start;
            let x1 = self.frame.columns.iter().flatten().position(|column| *column == at);
            domain.contains(&[x1.unwrap_or(at), x2[row]])
        };
        context.numbers.restore_marks(std::mem::take(&mut self.marks), counts)
    }

    fn outline(&self, order: &[usize]) -> Outline<'_> {
        Outline { grid: self, rows: order.iter().map(|&at| &self.rows[at]).collect() }
    }

    /// The places of the rows for x2 = 0, 1, …, by their labels.
    fn order_by_labels(&self) -> Result<Vec<usize>> {
        let mut order: Vec<usize> = (0..self.rows.len()).collect();
        order.sort_by_key(|&at| self.rows[at].label);
        // Row labels may start at 1 if they only number the rows. That is so if the rows make a
        // whole triangle under the labels of the columns.
        let triangle =
            |columns: &Vec<usize>| self.outline(&order).require_triangle(columns.len()).is_ok();
        let numbered = self.frame.numbered || self.frame.columns.as_ref().is_some_and(triangle);
        let least = usize::from(numbered && self.rows[order[0]].label == Some(1));
        let first_wrong = |order: &[usize]| {
            let mut rows = order.iter().map(|&at| &self.rows[at]).zip(least..);
            rows.find(|(row, expected)| row.label != Some(*expected))
        };
        if first_wrong(&order).is_none() {
            return Ok(order);
        }
        // The label to blame is the first that breaks the order of the file.
        order.sort_unstable();
        if self.rows[0].label > self.rows[self.rows.len() - 1].label && self.rows[0].label > Some(1)
        {
            order.reverse();
        }
        let Some((row, expected)) = first_wrong(&order) else { return Ok(order) };
        let lot = self.frame.row_lot.clone().unwrap_or(Number::ONE);
        let [label, expected] = [row.label.unwrap_or(0), expected].map(|it| in_units(it, &lot));
        let cause = format!("found the label {label}, expected {expected}");
        Err(row.place.cell(self.frame.edge).error(cause))
    }

    /// Whether the rows grow longer, so that the row x2 = 0 comes last.
    fn runs_upwards(&self, context: &Context) -> Result<bool> {
        let step = |pair: &[GridRow]| pair[1].reach.cmp(&pair[0].reach) as isize;
        let growing = self.rows.windows(2).map(step).sum::<isize>() > 0;
        let options = context.options;
        if options.phi.is_none() && !options.rectangle || !growing {
            return Ok(growing);
        }
        // The options can cut a table out of any block, so rows may grow longer by accident. Look
        // for more evidence.
        let (first, last) = (&self.rows[0], &self.rows[self.rows.len() - 1]);
        let is_origin = |row: &GridRow| row.length > 0 && self.values[row.offset] == Number::ZERO;
        let longest = last.length;
        let stairs =
            self.rows.iter().zip(first.length..).all(|(row, n)| row.length == n.min(longest));
        if self.is_complete(options.phi) && is_origin(first) && !is_origin(last) {
            Ok(false)
        } else if stairs
            && (options.phi.is_none() || longest == self.rows.len() && first.length == 1)
            || is_origin(last) && (stairs || !is_origin(first))
        {
            Ok(true)
        } else {
            Err(first.place.error(message!(
                "found rows that grow longer unevenly, expected a triangle or a rectangle; \
                 if the table starts lower down, pass ",
                self.rows[1].place.cell(0).range_from()
            )))
        }
    }

    /// The values of the shape, from the rows in this order.
    fn cut(mut self, order: &[usize], domain: &Domain, context: &mut Context) -> Vec<Number> {
        let [a, b] = [0, 1].map(|good| domain.caps()[good]);
        let kept = |x2: usize| if x2 <= b { a.min(domain.phi() - x2) + 1 } else { 0 };
        let lengths = order.iter().map(|&at| self.rows[at].length);
        if order.iter().rev().is_sorted() && order.len() > 1 {
            context.notes.push("the rows counted from the bottom".into());
            self.values.reverse();
            lengths.clone().fold(0, |start, length| {
                self.values[start..start + length].reverse();
                start + length
            });
        } else if !order.is_sorted() {
            context.notes.push("the rows put in the order of their labels".into());
            let rows = order.iter().map(|&at| &self.rows[at]);
            let values = rows.flat_map(|row| &self.values[row.offset..][..row.length]);
            self.values = values.cloned().collect();
        }
        if self.values.len() > domain.count() {
            let rows = lengths.enumerate();
            let mut inside = rows.flat_map(|(x2, length)| (0..length).map(move |x1| x1 < kept(x2)));
            self.values.retain(|_| inside.next() == Some(true));
        }
        self.values
    }
}
