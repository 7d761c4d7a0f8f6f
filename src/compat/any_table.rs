//! A table on a simplex or a rectangle.

use std::fmt;

use num_rational::BigRational;

use super::shape::{Shape, ShapeError};
use crate::decide::noise::warning::noise_warning;
use crate::model::number::{Exact, Number};
use crate::model::table as inside;
use crate::model::triangle::Triangle;

/// A table on a simplex or a rectangle.
///
/// It displays in a form that `assignval` reads: a grid for a two-good triangle, and otherwise the
/// long form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnyTable {
    /// The paper's triangle in two goods.
    Triangle(Triangle),
    /// A rectangle, or a table in another number of goods.
    Other(Table),
}

/// The values of a table that is no two-good triangle. [`AnyTable`] makes and reads it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table(inside::Table);

impl AnyTable {
    /// For a table whose domain is no box.
    pub(super) fn of(table: inside::Table) -> AnyTable {
        table.as_triangle().map_or(AnyTable::Other(Table(table)), AnyTable::Triangle)
    }

    pub(super) fn inside(&self) -> &inside::Table {
        match self {
            AnyTable::Triangle(triangle) => triangle.table(),
            AnyTable::Other(Table(table)) => table,
        }
    }

    /// The table of a value oracle, which is asked once for each of [`Shape::points`], in order.
    pub fn from_fn<V: Exact>(
        shape: Shape,
        mut oracle: impl FnMut(&[usize]) -> V,
    ) -> Result<AnyTable, ShapeError> {
        let table = inside::Table::tabulate(shape.domain(), u64::MAX, |x| Number::of(&oracle(x)));
        table.map(AnyTable::of).map_err(|_| ShapeError::TooLarge(shape))
    }

    /// The points at which it has values.
    pub fn shape(&self) -> Shape {
        Shape::of(self.inside().domain())
    }

    /// f(x), or `None` outside the shape.
    pub fn value(&self, x: &[usize]) -> Option<BigRational> {
        self.inside().value(x)
    }

    /// Each of [`Shape::points`] with its value.
    pub fn entries(&self) -> impl Iterator<Item = (Vec<usize>, BigRational)> {
        self.inside().entries()
    }

    /// A warning for people, if the table fails so narrowly that rounding may be the cause. It is
    /// `None` for an assignment valuation.
    ///
    /// `long_decimals` is that of the table's [`Reading`](crate::format::Reading), and `changed`
    /// says whether the reader has already rounded some value.
    pub fn noise_warning(&self, long_decimals: bool, changed: bool) -> Option<String> {
        noise_warning(self.inside(), long_decimals, changed).map(|warning| warning.to_string())
    }
}

impl From<Triangle> for AnyTable {
    fn from(table: Triangle) -> AnyTable {
        AnyTable::Triangle(table)
    }
}

impl fmt::Display for AnyTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inside().fmt(out)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}
