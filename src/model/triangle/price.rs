//! Price vectors, which are also the slope vectors of cells.

use std::cmp::Ordering;
use std::fmt;

use num_rational::BigRational;

use crate::model::number::Exact;
use crate::model::number::{Number, compare};

/// A price for each good. As the slope of a cell, it is the price at which that cell is demanded.
///
/// Prices are ordered by `p1`, then `p2`.
#[derive(Clone, Debug)]
pub struct Price {
    /// The price of good 1.
    pub p1: BigRational,
    /// The price of good 2.
    pub p2: BigRational,
}

impl Price {
    /// The price (p1, p2).
    pub fn new(p1: impl Exact, p2: impl Exact) -> Price {
        Price { p1: p1.to_rational(), p2: p2.to_rational() }
    }

    pub(crate) fn from_numbers([p1, p2]: &[Number; 2]) -> Price {
        Price { p1: p1.to_rational(), p2: p2.to_rational() }
    }

    pub(crate) fn numbers(&self) -> [Number; 2] {
        [(&self.p1).into(), (&self.p2).into()]
    }
}

impl Ord for Price {
    fn cmp(&self, other: &Price) -> Ordering {
        compare(&self.p1, &other.p1).then_with(|| compare(&self.p2, &other.p2))
    }
}

impl PartialOrd for Price {
    fn partial_cmp(&self, other: &Price) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Price {
    fn eq(&self, other: &Price) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Price {}

impl fmt::Display for Price {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.p1, self.p2)
    }
}
