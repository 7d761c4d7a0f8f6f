//! One bid.

use std::fmt;

use num_rational::BigRational;

use crate::model::number::Number;
use crate::model::table::Exact;

/// A vertex i of the paper's bipartite graph, or a weighted bid vector of a product-mix auction.
#[derive(Clone, Debug)]
pub struct Bid {
    /// w(i, 1), the value of a unit of good 1.
    pub w1: BigRational,
    /// w(i, 2), the value of a unit of good 2.
    pub w2: BigRational,
    /// φ(i), the number of units bid for. It is negative in a negative bid.
    pub supply: i128,
}

impl Bid {
    /// The bid for `supply` units with weights (w1, w2).
    pub fn new(w1: impl Exact, w2: impl Exact, supply: i128) -> Bid {
        Bid { w1: w1.to_rational(), w2: w2.to_rational(), supply }
    }

    pub(crate) fn at([w1, w2]: &[Number; 2], supply: i128) -> Bid {
        Bid { w1: w1.to_rational(), w2: w2.to_rational(), supply }
    }

    pub(crate) fn weights(&self) -> [Number; 2] {
        [(&self.w1).into(), (&self.w2).into()]
    }
}

// Not derived: `BigRational`'s own equality recurses, and long fractions overflow the stack.
impl PartialEq for Bid {
    fn eq(&self, other: &Bid) -> bool {
        self.supply == other.supply && self.weights() == other.weights()
    }
}

impl Eq for Bid {}

impl fmt::Display for Bid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {}) with supply {}", self.w1, self.w2, self.supply)
    }
}
