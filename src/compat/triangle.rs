//! Making a triangle from rows or from a formula, and reading its values.

use num_rational::BigRational;

use crate::model::number::{Exact, Number};
use crate::model::triangle::{Point, Triangle as Table};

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
        Table::of_size(phi, |(x1, x2)| Number::of(&rows[x2][x1]))
    }

    /// The table of a value oracle, which is asked for f(x1, x2) once at each point of T_Φ.
    pub fn from_fn<V: Exact>(
        phi: usize,
        mut oracle: impl FnMut(usize, usize) -> V,
    ) -> Result<Table, TableError> {
        Table::of_size(phi, |(x1, x2)| Number::of(&oracle(x1, x2)))
    }

    /// f(x1, x2), or `None` outside T_Φ.
    pub fn value(&self, x1: usize, x2: usize) -> Option<BigRational> {
        self.get((x1, x2)).map(Number::to_rational)
    }

    fn of_size(phi: usize, value: impl FnMut(Point) -> Number) -> Result<Table, TableError> {
        if phi == 0 {
            return Err(TableError::TooSmall);
        }
        Table::try_of(phi, value).map_err(|_| TableError::TooLarge { phi: phi as i128 })
    }
}
