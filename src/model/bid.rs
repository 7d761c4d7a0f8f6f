//! Bids in any number of goods.

use std::fmt;

use num_rational::BigRational;

use super::naming::Naming;
use super::number::{Exact, Number, share_denominator, share_for_sums};
use super::words::{counted, joined, tuple};

/// A bid for some units, each of which may be of any one good.
#[derive(Clone, Debug)]
pub struct Bid {
    /// w1, …, wn: the most that the bidder would pay for a unit of each good.
    pub weights: Vec<BigRational>,
    /// The number of units bid for. It is negative in a negative bid.
    pub supply: i128,
}

impl Bid {
    /// The bid for `supply` units with these weights.
    pub fn new(weights: impl IntoIterator<Item: Exact>, supply: i128) -> Bid {
        Bid { weights: weights.into_iter().map(|weight| weight.to_rational()).collect(), supply }
    }

    pub(crate) fn at(weights: &[Number], supply: i128) -> Bid {
        Bid { weights: rationals(weights), supply }
    }
}

pub(crate) fn numbers(vector: &[BigRational]) -> Vec<Number> {
    vector.iter().map(Number::from).collect()
}

pub(crate) fn rationals(vector: &[Number]) -> Vec<BigRational> {
    vector.iter().map(Number::to_rational).collect()
}

// Not derived: `BigRational`'s own equality recurses, and long fractions overflow the stack.
impl PartialEq for Bid {
    fn eq(&self, other: &Bid) -> bool {
        self.supply == other.supply && numbers(&self.weights) == numbers(&other.weights)
    }
}

impl Eq for Bid {}

impl fmt::Display for Bid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} with supply {}", tuple(&self.weights), self.supply)
    }
}

/// Bids in one good or more, as they are listed. A supply may be negative, and the list need not be
/// that of any table.
///
/// It displays as CSV, which `assignval` reads.
#[derive(Clone, Debug)]
pub struct BidList {
    goods: usize,
    /// Bid by bid.
    weights: Vec<Number>,
    supplies: Vec<i128>,
    naming: Naming,
}

impl PartialEq for BidList {
    fn eq(&self, other: &BidList) -> bool {
        self.goods == other.goods && self.entries().eq(other.entries())
    }
}

impl Eq for BidList {}

/// A vector does not have one number for each good.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LengthError {
    /// There are no goods.
    #[error("found 0 goods, expected at least 1")]
    NoGoods,
    /// It is too long or too short.
    #[error("found {}, expected {goods}: one for each good", counted(*found, "number"))]
    Length {
        /// Its length.
        found: usize,
        /// The number of goods.
        goods: usize,
    },
}

impl LengthError {
    pub(crate) fn unless_one_each<T>(vector: &[T], goods: usize) -> Result<(), LengthError> {
        let found = vector.len();
        if found == goods { Ok(()) } else { Err(LengthError::Length { found, goods }) }
    }
}

impl BidList {
    /// The list of these bids, each of which has a weight for every good.
    pub fn new(goods: usize, bids: impl IntoIterator<Item = Bid>) -> Result<BidList, LengthError> {
        if goods == 0 {
            return Err(LengthError::NoGoods);
        }
        let mut list = BidList::empty(goods);
        for bid in bids {
            LengthError::unless_one_each(&bid.weights, goods)?;
            list.push(&numbers(&bid.weights), bid.supply);
        }
        Ok(list)
    }

    /// For at least one good, and that many weights to each supply.
    pub(crate) fn from_parts(goods: usize, weights: Vec<Number>, supplies: Vec<i128>) -> BidList {
        debug_assert!(goods > 0 && weights.len() == goods * supplies.len());
        BidList { goods, weights, supplies, naming: Naming::default() }
    }

    /// The same bids, with these names and lots for their goods.
    pub(crate) fn named(self, naming: Naming) -> BidList {
        BidList { naming, ..self }
    }

    /// What the goods are called, and the lots that the weights and supplies refer to.
    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    /// The weights, bid by bid.
    pub(crate) fn weights(&self) -> &[Number] {
        &self.weights
    }

    /// Whether every supply is positive.
    pub(crate) fn are_positive(&self) -> bool {
        self.supplies.iter().all(|supply| *supply > 0)
    }

    pub(crate) fn empty(goods: usize) -> BidList {
        BidList::from_parts(goods, Vec::new(), Vec::new())
    }

    pub(crate) fn push(&mut self, weights: &[Number], supply: i128) {
        self.weights.extend_from_slice(weights);
        self.supplies.push(supply);
    }

    /// The same bids, with weights that are quick to add.
    pub(crate) fn over_one_denominator(mut self) -> BidList {
        share_denominator(&mut self.weights);
        self
    }

    /// The same, even if that makes the weights as long as the sums of many of them.
    pub(crate) fn ready_for_sums(mut self) -> BidList {
        share_for_sums(&mut self.weights);
        self
    }

    /// The bids sorted, with equal weights merged and no supply of 0. The sums must not overflow.
    pub(crate) fn merged(&self) -> BidList {
        let mut sorted: Vec<_> = self.entries().collect();
        sorted.sort_unstable();
        let mut merged = BidList::empty(self.goods).named(self.naming.clone());
        for equal in sorted.chunk_by(|a, b| a.0 == b.0) {
            match equal.iter().map(|(_, supply)| supply).sum() {
                0 => {}
                supply => merged.push(equal[0].0, supply),
            }
        }
        merged
    }

    /// The sum of the supplies, for a list in which it cannot overflow.
    pub(crate) fn total(&self) -> i128 {
        self.supplies.iter().sum()
    }

    /// n, the number of goods.
    pub fn goods(&self) -> usize {
        self.goods
    }

    /// The bids, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Bid> {
        self.entries().map(|(weights, supply)| Bid::at(weights, supply))
    }

    /// The weights and the supply of each bid.
    pub(crate) fn entries(&self) -> impl ExactSizeIterator<Item = (&[Number], i128)> + Clone {
        self.weights.chunks_exact(self.goods).zip(self.supplies.iter().copied())
    }
}

impl fmt::Display for BidList {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (1..=self.goods).try_for_each(|good| write!(out, "w{good},"))?;
        writeln!(out, "supply")?;
        self.entries().try_for_each(|(w, supply)| writeln!(out, "{},{supply}", joined(w, ",")))
    }
}
