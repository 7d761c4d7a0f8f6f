//! A function on the points of a shape.

use std::fmt;

use num_rational::BigRational;

use super::joined;
use super::layout::Layout;
use super::shape::{Shape, ShapeError};
use crate::model::number::{Number, share_denominator};
use crate::model::progress;
use crate::model::table::{self as triangle, Exact};

/// A table of any shape.
///
/// It displays in a form that `assignval` reads: a grid for a two-good triangle, and otherwise the
/// long form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnyTable {
    /// The paper's triangle in two goods.
    Triangle(triangle::Table),
    /// A rectangle, or a table in another number of goods.
    Other(Table),
}

/// The values of a table that is no two-good triangle. [`AnyTable`] makes and reads it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    layout: Layout,
    values: Vec<Number>,
}

impl AnyTable {
    /// The table of a value oracle, which is asked once for each of [`Shape::points`], in order.
    pub fn from_fn<V: Exact>(
        shape: Shape,
        mut oracle: impl FnMut(&[usize]) -> V,
    ) -> Result<AnyTable, ShapeError> {
        let (_, mut values) = Layout::reserve(shape)?;
        values.extend(shape.points().map(|x| Number::from(&oracle(&x).to_rational())));
        AnyTable::from_values(shape, values)
    }

    /// The table of exactly one value for each of [`Shape::points`], in that order.
    pub(crate) fn from_values(
        shape: Shape,
        mut values: Vec<Number>,
    ) -> Result<AnyTable, ShapeError> {
        if shape.is_triangle() {
            let table = triangle::Table::from_values(shape.phi(), values);
            return table.map(AnyTable::Triangle).map_err(|_| ShapeError::NoUnits);
        }
        share_denominator(&mut values);
        Ok(AnyTable::Other(Table::new(Layout::new(shape), values)))
    }

    /// The points at which it has values.
    pub fn shape(&self) -> Shape {
        match self {
            AnyTable::Triangle(table) => Shape::uncapped(2, table.phi()),
            AnyTable::Other(table) => table.shape(),
        }
    }

    /// f(x), or `None` outside the shape.
    pub fn value(&self, x: &[usize]) -> Option<BigRational> {
        self.shape().contains(x).then(|| self.rest_of_row(x)[0].to_rational())
    }

    /// Each of [`Shape::points`] with its value.
    pub fn entries(&self) -> impl Iterator<Item = (Vec<usize>, BigRational)> {
        self.shape().points().zip(self.values().map(Number::to_rational))
    }

    /// The values, in the order of [`Shape::points`].
    pub(crate) fn values(&self) -> impl Iterator<Item = &Number> {
        self.shape().rows().flat_map(|x| self.rest_of_row(&x))
    }

    /// f(x), f(x + e1) and so on to the end of the row, for an x in the shape.
    pub(crate) fn rest_of_row(&self, x: &[usize]) -> &[Number] {
        match self {
            AnyTable::Triangle(table) => &table.row(x[1])[x[0]..],
            AnyTable::Other(table) => table.rest_of_row(x),
        }
    }
}

impl From<triangle::Table> for AnyTable {
    fn from(table: triangle::Table) -> AnyTable {
        AnyTable::Triangle(table)
    }
}

impl Table {
    /// Inside the crate the shape may be any, so that laws can hold this code against the paper's.
    pub(crate) fn new(layout: Layout, values: Vec<Number>) -> Table {
        debug_assert_eq!(values.len(), layout.shape().count());
        Table { layout, values }
    }

    pub(crate) fn shape(&self) -> Shape {
        self.layout.shape()
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The values, in the order of [`Shape::points`]. The first is the origin's.
    pub(crate) fn values(&self) -> &[Number] {
        &self.values
    }

    pub(crate) fn into_values(self) -> Vec<Number> {
        self.values
    }

    /// f(x), or `None` outside the shape. `x` has a coordinate for each good.
    #[inline]
    pub(crate) fn get(&self, x: &[usize]) -> Option<&Number> {
        self.layout.index(x).map(|index| &self.values[index])
    }

    /// f(x), for an x in the shape.
    #[inline]
    pub(crate) fn at(&self, x: &[usize]) -> &Number {
        &self.rest_of_row(x)[0]
    }

    /// f(x), f(x + e1) and so on to the end of the row. It is empty outside the shape.
    #[inline]
    pub(crate) fn rest_of_row(&self, x: &[usize]) -> &[Number] {
        self.layout.rest_of_row(x).map_or(&[], |row| &self.values[row])
    }

    /// Reports that work which goes through the points in order has come to `x`.
    pub(crate) fn report(&self, stage: &'static str, x: &[usize]) {
        progress::report(stage, self.layout.index(x).unwrap_or(0), self.values.len());
    }

    /// Each row with its first point. It reports progress under the name `stage`.
    pub(crate) fn rows(
        &self,
        stage: &'static str,
    ) -> impl Iterator<Item = (Vec<usize>, &[Number])> {
        let (mut done, mut due) = (0, 0);
        self.shape().rows().map(move |x| {
            if done >= due {
                progress::report(stage, done, self.values.len());
                due = done + 1024;
            }
            let row = self.rest_of_row(&x);
            done += row.len();
            (x, row)
        })
    }

    /// Visits each x with f(x) − p·x.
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

impl fmt::Display for AnyTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            AnyTable::Triangle(table) => table.fmt(out),
            AnyTable::Other(table) => table.fmt(out),
        }
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (1..=self.shape().goods()).try_for_each(|good| write!(out, "x{good},"))?;
        writeln!(out, "value")?;
        let mut entries = self.shape().points().zip(&self.values);
        entries.try_for_each(|(x, value)| writeln!(out, "{},{value}", joined(x, ",")))
    }
}
