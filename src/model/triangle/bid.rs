//! A bid in two goods, with the paper's names for its parts.

use std::fmt;

use num_rational::BigRational;

use crate::model::bid::{Bid, BidList};
use crate::model::number::{Exact, Number};

/// A vertex i of the paper's bipartite graph, or a weighted bid vector of a product-mix auction.
#[derive(Clone, Debug)]
pub struct TwoGoodBid {
    /// w(i, 1), the value of a unit of good 1.
    pub w1: BigRational,
    /// w(i, 2), the value of a unit of good 2.
    pub w2: BigRational,
    /// φ(i), the number of units bid for. It is negative in a negative bid.
    pub supply: i128,
}

impl TwoGoodBid {
    /// The bid for `supply` units with weights (w1, w2).
    pub fn new(w1: impl Exact, w2: impl Exact, supply: i128) -> TwoGoodBid {
        TwoGoodBid { w1: w1.to_rational(), w2: w2.to_rational(), supply }
    }

    pub(crate) fn at([w1, w2]: &[Number; 2], supply: i128) -> TwoGoodBid {
        TwoGoodBid { w1: w1.to_rational(), w2: w2.to_rational(), supply }
    }

    pub(crate) fn weights(&self) -> [Number; 2] {
        [(&self.w1).into(), (&self.w2).into()]
    }
}

// Not derived: `BigRational`'s own equality recurses, and long fractions overflow the stack.
impl PartialEq for TwoGoodBid {
    fn eq(&self, other: &TwoGoodBid) -> bool {
        self.supply == other.supply && self.weights() == other.weights()
    }
}

impl Eq for TwoGoodBid {}

impl fmt::Display for TwoGoodBid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {}) with supply {}", self.w1, self.w2, self.supply)
    }
}

impl From<TwoGoodBid> for Bid {
    fn from(TwoGoodBid { w1, w2, supply }: TwoGoodBid) -> Bid {
        Bid { weights: vec![w1, w2], supply }
    }
}

impl From<&[TwoGoodBid]> for BidList {
    fn from(bids: &[TwoGoodBid]) -> BidList {
        let weights = bids.iter().flat_map(TwoGoodBid::weights).collect();
        BidList::from_parts(2, weights, bids.iter().map(|bid| bid.supply).collect())
    }
}

impl BidList {
    /// The same bids in the paper's type, if there are two goods.
    pub fn in_two_goods(&self) -> Option<Vec<TwoGoodBid>> {
        let pair = |(weights, supply)| TwoGoodBid::at(&weights, supply);
        (self.goods() == 2).then(|| self.pairs().map(pair).collect())
    }

    /// The weights and the supply of each bid, for a list in two goods.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = ([Number; 2], i128)> {
        self.entries().map(|(w, supply)| ([w[0].clone(), w[1].clone()], supply))
    }
}
