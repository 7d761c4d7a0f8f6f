//! A function on the triangle T_Φ.

use std::fmt;
use std::sync::Arc;

use num_rational::BigRational;

use crate::model::limits::{LimitError, Tally};
use crate::model::number::{Number, narrow_denominator, share_denominator};
use crate::model::progress;

pub use crate::model::number::Exact;

/// A point (x1, x2) of a table.
pub(crate) type Point = (usize, usize);

/// The values of f on T_Φ = {x ≥ 0 : x1 + x2 ≤ Φ}, for some Φ ≥ 1.
///
/// It displays as a grid, which `assignval` reads.
#[derive(Clone, PartialEq, Eq)]
pub struct Table {
    phi: usize,
    /// Row by row, x2 = 0 first. They never change, so a clone shares them.
    values: Arc<Vec<Number>>,
}

/// Why values make no table.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// There are fewer than two rows.
    #[error("found Φ = 0 or no values, expected Φ ≥ 1: at least f(0,0), f(1,0) and f(0,1)")]
    TooSmall,
    /// The values would not fit in memory.
    #[error("a table with Φ = {phi} does not fit in memory")]
    TooLarge {
        /// The Φ that was asked for.
        phi: i128,
    },
    /// The rows do not shorten by one value at a time down to a single value.
    #[error("the row x2 = {x2} has {found} values, expected {expected}")]
    RowLength {
        /// The row.
        x2: usize,
        /// Its length.
        found: usize,
        /// Φ + 1 − x2.
        expected: usize,
    },
}

impl Table {
    /// The table with these rows: x2 = 0 first, x1 running across, each row one shorter.
    ///
    /// ```
    /// let table = assignval::Table::from_rows(&[vec![0, 2, 2], vec![2, 3], vec![2]])?;
    /// assert_eq!(table.phi(), 2);
    /// assert_eq!(table.value(1, 1), Some(assignval::BigRational::from_integer(3.into())));
    /// # Ok::<(), assignval::TableError>(())
    /// ```
    pub fn from_rows<V: Exact>(rows: &[Vec<V>]) -> Result<Table, TableError> {
        for (x2, row) in rows.iter().enumerate() {
            let (found, expected) = (row.len(), rows.len() - x2);
            if found != expected {
                return Err(TableError::RowLength { x2, found, expected });
            }
        }
        let phi = rows.len().checked_sub(1).ok_or(TableError::TooSmall)?;
        Table::try_of(phi, |(x1, x2)| Number::of(&rows[x2][x1]))
    }

    /// The table of a value oracle, which is asked for f(x1, x2) once at each point of T_Φ.
    pub fn from_fn<V: Exact>(
        phi: usize,
        mut oracle: impl FnMut(usize, usize) -> V,
    ) -> Result<Table, TableError> {
        Table::try_of(phi, |(x1, x2)| Number::of(&oracle(x1, x2)))
    }

    /// The table of a formula, or an error in place of a failed allocation.
    pub(crate) fn try_of(
        phi: usize,
        value: impl FnMut(Point) -> Number,
    ) -> Result<Table, TableError> {
        if phi == 0 {
            return Err(TableError::TooSmall);
        }
        Table::within(phi, u64::MAX, value).map_err(|_| TableError::TooLarge { phi: phi as i128 })
    }

    /// Room for the values of a table, or an error in place of a failed allocation.
    pub(crate) fn reserve(phi: i128) -> Result<Vec<Number>, TableError> {
        let mut values = Vec::new();
        usize::try_from(phi)
            .ok()
            .and_then(|phi| phi.checked_add(2))
            .and_then(|side| side.checked_mul(side - 1))
            .and_then(|twice| values.try_reserve_exact(twice / 2).ok())
            .ok_or(TableError::TooLarge { phi })?;
        Ok(values)
    }

    /// The table of exactly (Φ + 1)(Φ + 2)/2 values, given row by row.
    pub(crate) fn from_values(phi: usize, values: Vec<Number>) -> Result<Table, TableError> {
        if phi == 0 { Err(TableError::TooSmall) } else { Ok(Table::of_values(phi, values)) }
    }

    /// The same, for a Φ that is known to be at least 1.
    pub(crate) fn of_values(phi: usize, mut values: Vec<Number>) -> Table {
        debug_assert_eq!(values.len(), row_start(phi, phi + 1));
        share_denominator(&mut values);
        Table { phi, values: Arc::new(values) }
    }

    /// The table of a formula, for a Φ ≥ 1 that is known to fit in memory.
    pub(crate) fn of(phi: usize, value: impl FnMut(Point) -> Number) -> Table {
        Table::of_values(phi, points(phi).map(value).collect())
    }

    /// The table of a formula, for a Φ ≥ 1, unless it passes the limit or the memory.
    pub(crate) fn within(
        phi: usize,
        max_total_digits: u64,
        mut value: impl FnMut(Point) -> Number,
    ) -> Result<Table, LimitError> {
        let mut values = Table::reserve(phi as i128).map_err(|_| LimitError::Memory)?;
        let mut tally = Tally::new(max_total_digits);
        for x2 in 0..=phi {
            progress::report("tabulating", x2, phi);
            for x1 in 0..phi + 1 - x2 {
                let value = value((x1, x2));
                tally.hold(&value)?;
                values.push(value);
            }
        }
        Ok(Table::of_values(phi, values))
    }

    /// The upright sub-triangle with this corner and side, less the value at the corner.
    pub(crate) fn window(&self, corner: Point, side: usize) -> Table {
        Table::of(side, self.seen_from(corner))
    }

    /// The function x ↦ f(corner + x) − f(corner).
    pub(crate) fn seen_from(&self, corner: Point) -> impl Fn(Point) -> Number {
        move |(x1, x2)| self.at((corner.0 + x1, corner.1 + x2)) - self.at(corner)
    }

    /// Whether the values have a [`narrow_denominator`] for the difference of two.
    pub(crate) fn is_narrow(&self) -> bool {
        narrow_denominator(&self.values, 2).is_some()
    }

    /// Φ, the largest number of units that the table values.
    pub fn phi(&self) -> usize {
        self.phi
    }

    /// f(x1, x2), or `None` outside T_Φ.
    pub fn value(&self, x1: usize, x2: usize) -> Option<BigRational> {
        self.get((x1, x2)).map(Number::to_rational)
    }

    pub(crate) fn get(&self, (x1, x2): Point) -> Option<&Number> {
        (x2 <= self.phi).then(|| self.row(x2).get(x1)).flatten()
    }

    /// f(x), for an x in T_Φ.
    pub(crate) fn at(&self, (x1, x2): Point) -> &Number {
        &self.row(x2)[x1]
    }

    /// f(0, x2), …, f(Φ − x2, x2), for x2 ≤ Φ.
    pub(crate) fn row(&self, x2: usize) -> &[Number] {
        &self.values[row_start(self.phi, x2)..row_start(self.phi, x2 + 1)]
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &[Number]> {
        (0..=self.phi).map(|x2| self.row(x2))
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = (Point, &Number)> {
        points(self.phi).zip(self.values.iter())
    }
}

/// The index of f(0, x2) among values laid out row by row.
pub(crate) fn row_start(phi: usize, x2: usize) -> usize {
    x2 * (2 * phi + 3 - x2) / 2
}

/// The points of T_Φ, row by row.
pub(crate) fn points(phi: usize) -> impl Iterator<Item = Point> {
    (0..=phi).flat_map(move |x2| (0..=phi - x2).map(move |x1| (x1, x2)))
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for ((x1, x2), value) in self.entries() {
            write!(out, "{value}{}", if x1 + x2 == self.phi { '\n' } else { ',' })?;
        }
        Ok(())
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.rows()).finish()
    }
}
