//! The paper's triangle in two goods, and the paper's names for what is found on it.

pub(crate) mod bid;
pub(crate) mod cell;
pub(crate) mod price;
pub(crate) mod rhombus;

use std::fmt;

use super::domain::{Domain, DomainKind};
use super::limits::LimitError;
use super::number::{Number, narrow_denominator};
use super::table::Table;

/// A bundle (x1, x2).
pub(crate) type Point = (usize, usize);

/// A table that is known to be on the triangle T_Φ = {x ≥ 0 : x1 + x2 ≤ Φ}, for some Φ ≥ 1.
///
/// It displays as a grid, which `assignval` reads.
#[derive(Clone, PartialEq, Eq)]
pub struct Triangle(Table);

impl Table {
    /// The same table, if its domain is a triangle.
    pub(crate) fn as_triangle(&self) -> Option<Triangle> {
        (self.domain().kind() == DomainKind::Triangle).then(|| Triangle(self.clone()))
    }
}

impl From<Triangle> for Table {
    fn from(triangle: Triangle) -> Table {
        triangle.0
    }
}

impl Triangle {
    /// The triangle of exactly (Φ + 1)(Φ + 2)/2 values, given row by row, for a Φ ≥ 1.
    pub(crate) fn of_values(phi: usize, values: Vec<Number>) -> Triangle {
        Triangle(Table::new(Domain::uncapped(2, phi), values))
    }

    /// The triangle of a formula, for a Φ ≥ 1 that is known to fit in memory.
    pub(crate) fn of(phi: usize, value: impl FnMut(Point) -> Number) -> Triangle {
        Triangle::of_values(phi, points(phi).map(value).collect())
    }

    /// The same for any Φ ≥ 1, with an error in place of a failed allocation.
    pub(crate) fn try_of(
        phi: usize,
        mut value: impl FnMut(Point) -> Number,
    ) -> Result<Triangle, LimitError> {
        Table::tabulate(Domain::uncapped(2, phi), u64::MAX, |x| value((x[0], x[1]))).map(Triangle)
    }

    /// Whether there is the memory for a triangle of this size.
    pub(crate) fn reserve(phi: usize) -> Result<(), LimitError> {
        Table::reserve(&Domain::uncapped(2, phi)).map(drop)
    }

    pub(crate) fn table(&self) -> &Table {
        &self.0
    }

    /// The smaller triangle with this corner and side, less the value at the corner.
    pub(crate) fn window(&self, corner: Point, side: usize) -> Triangle {
        Triangle::of(side, self.seen_from(corner))
    }

    /// The function x ↦ f(corner + x) − f(corner).
    pub(crate) fn seen_from(&self, corner: Point) -> impl Fn(Point) -> Number {
        move |(x1, x2)| self.at((corner.0 + x1, corner.1 + x2)) - self.at(corner)
    }

    /// Whether the values have a [`narrow_denominator`] for the difference of two.
    pub(crate) fn is_narrow(&self) -> bool {
        narrow_denominator(self.0.values(), 2).is_some()
    }

    /// Φ, the most units in a bundle.
    #[inline]
    pub fn phi(&self) -> usize {
        self.0.domain().phi()
    }

    pub(crate) fn get(&self, (x1, x2): Point) -> Option<&Number> {
        (x2 <= self.phi()).then(|| self.row(x2).get(x1)).flatten()
    }

    /// f(x), for an x in T_Φ.
    #[inline]
    pub(crate) fn at(&self, (x1, x2): Point) -> &Number {
        &self.row(x2)[x1]
    }

    /// f(0, x2), …, f(Φ − x2, x2), for x2 ≤ Φ.
    #[inline]
    pub(crate) fn row(&self, x2: usize) -> &[Number] {
        &self.0.values()[row_start(self.phi(), x2)..row_start(self.phi(), x2 + 1)]
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &[Number]> {
        (0..=self.phi()).map(|x2| self.row(x2))
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = (Point, &Number)> {
        points(self.phi()).zip(self.0.values())
    }
}

/// The index of f(0, x2) among values laid out row by row.
pub(crate) fn row_start(phi: usize, x2: usize) -> usize {
    x2 * (2 * phi + 3 - x2) / 2
}

/// The bundles of T_Φ, row by row.
pub(crate) fn points(phi: usize) -> impl Iterator<Item = Point> {
    (0..=phi).flat_map(move |x2| (0..=phi - x2).map(move |x1| (x1, x2)))
}

impl fmt::Display for Triangle {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl fmt::Debug for Triangle {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}
