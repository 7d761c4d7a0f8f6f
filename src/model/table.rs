//! A value for each bundle of a domain.

use std::fmt;
use std::sync::Arc;

use num_rational::BigRational;

use super::domain::{Domain, DomainKind};
use super::layout::Layout;
use super::limits::{LimitError, Tally};
use super::naming::Naming;
use super::number::{Number, share_denominator};
use super::progress;
use super::words::joined;

/// What each bundle of a [`Domain`] is worth. Formulas call the value of the bundle x f(x).
///
/// It displays in a form that `assignval` reads: a grid for a triangle, and otherwise one line for
/// each bundle. A clone shares the values. Tables are equal if their domains and values are.
#[derive(Clone)]
pub struct Table {
    layout: Arc<Layout>,
    values: Arc<Vec<Number>>,
    naming: Naming,
}

impl Table {
    /// The table with exactly one value for each of [`Domain::points`], in that order.
    pub(crate) fn new(domain: Domain, mut values: Vec<Number>) -> Table {
        share_denominator(&mut values);
        Table::laid_out(Layout::new(domain), values)
    }

    /// The same, with the values held just as they are given.
    pub(crate) fn laid_out(layout: Layout, values: Vec<Number>) -> Table {
        debug_assert_eq!(values.len(), layout.domain().count());
        Table { layout: Arc::new(layout), values: Arc::new(values), naming: Naming::default() }
    }

    /// Room for the values of a table, or an error in place of a failed allocation.
    pub(crate) fn reserve(domain: &Domain) -> Result<Vec<Number>, LimitError> {
        let mut values = Vec::new();
        values.try_reserve_exact(domain.count()).map_err(|_| LimitError::Memory)?;
        Ok(values)
    }

    /// The table of a formula, unless it passes the limit on digits or the memory.
    pub(crate) fn tabulate(
        domain: Domain,
        max_total_digits: u64,
        mut formula: impl FnMut(&[usize]) -> Number,
    ) -> Result<Table, LimitError> {
        let (mut values, mut tally) = (Table::reserve(&domain)?, Tally::new(max_total_digits));
        let mut x = vec![0; domain.goods()];
        loop {
            if values.len().is_multiple_of(1024) {
                progress::report("tabulating", values.len(), values.capacity());
            }
            let value = formula(&x);
            tally.hold(&value)?;
            values.push(value);
            if !domain.advance(&mut x, 0..domain.goods()) {
                return Ok(Table::new(domain, values));
            }
        }
    }

    /// The same table, with these names and lots for its goods.
    pub(crate) fn named(self, naming: Naming) -> Table {
        Table { naming, ..self }
    }

    /// What the goods are called, and the lots in which they are counted.
    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    /// The bundles for which it has values.
    #[inline]
    pub fn domain(&self) -> &Domain {
        self.layout.domain()
    }

    /// The value of a bundle, or `None` outside the domain.
    pub fn value(&self, x: &[usize]) -> Option<BigRational> {
        self.domain().contains(x).then(|| self.at(x).to_rational())
    }

    /// Each of [`Domain::points`] with its value.
    pub fn entries(&self) -> impl Iterator<Item = (Vec<usize>, BigRational)> {
        self.domain().points().zip(self.values.iter().map(Number::to_rational))
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The values, in the order of [`Domain::points`].
    #[inline]
    pub(crate) fn values(&self) -> &[Number] {
        &self.values
    }

    pub(crate) fn into_values(self) -> Vec<Number> {
        Arc::unwrap_or_clone(self.values)
    }

    /// The value of the empty bundle.
    pub(crate) fn origin(&self) -> &Number {
        &self.values[0]
    }

    /// f(x), or `None` outside the domain. `x` has a coordinate for each good.
    #[inline]
    pub(crate) fn get(&self, x: &[usize]) -> Option<&Number> {
        self.layout.index(x).map(|index| &self.values[index])
    }

    /// f(x), for an x in the domain.
    #[inline]
    pub(crate) fn at(&self, x: &[usize]) -> &Number {
        &self.rest_of_row(x)[0]
    }

    /// f(x), f(x + e1) and so on to the end of the row. It is empty outside the domain.
    #[inline]
    pub(crate) fn rest_of_row(&self, x: &[usize]) -> &[Number] {
        self.layout.rest_of_row(x).map_or(&[], |row| &self.values[row])
    }

    /// Reports that work which goes through the bundles in order has come to `x`.
    pub(crate) fn report(&self, stage: &'static str, x: &[usize]) {
        progress::report(stage, self.layout.index(x).unwrap_or(0), self.values.len());
    }

    /// Each row with its first bundle. It reports progress under the name `stage`.
    pub(crate) fn rows(
        &self,
        stage: &'static str,
    ) -> impl Iterator<Item = (Vec<usize>, &[Number])> {
        let (mut done, mut due) = (0, 0);
        self.domain().rows().map(move |x| {
            if done >= due {
                progress::report(stage, done, self.values.len());
                due = done + 1024;
            }
            let row = self.rest_of_row(&x);
            done += row.len();
            (x, row)
        })
    }

    /// Visits each bundle x with its utility f(x) − p·x: its value less its cost.
    pub(crate) fn for_each_utility(
        &self,
        price: &[Number],
        mut visit: impl FnMut(&[usize], Number),
    ) {
        for (mut x, row) in self.rows("maximizing") {
            let costs = price.iter().zip(&x).map(|(price, units)| price * &(*units).into());
            let mut cost = costs.fold(Number::ZERO, |sum, cost| &sum + &cost);
            for value in row {
                visit(&x, value - &cost);
                cost = &cost + &price[0];
                x[0] += 1;
            }
        }
    }
}

impl PartialEq for Table {
    fn eq(&self, other: &Table) -> bool {
        self.domain() == other.domain() && self.values == other.values
    }
}

impl Eq for Table {}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.domain().kind() == DomainKind::Triangle {
            let mut rows = self.rows("writing");
            return rows.try_for_each(|(_, row)| writeln!(out, "{}", joined(row, ",")));
        }
        (1..=self.domain().goods()).try_for_each(|good| write!(out, "x{good},"))?;
        writeln!(out, "value")?;
        let mut entries = self.domain().points().zip(self.values());
        entries.try_for_each(|(x, value)| writeln!(out, "{},{value}", joined(x, ",")))
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.domain().rows().map(|x| self.rest_of_row(&x))).finish()
    }
}
