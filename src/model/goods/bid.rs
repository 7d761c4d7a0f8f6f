//! Bids in any number of goods.

use std::collections::BTreeMap;
use std::fmt;

use num_rational::BigRational;

use super::{counted, joined, tuple};
use crate::model::bid as two;
use crate::model::number::{Number, share_denominator};
use crate::model::table::Exact;

/// A bid for some units, each of which may be of any one good.
#[derive(Clone, Debug)]
pub struct Bid {
    /// w1, …, wn: the value of a unit of each good.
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

impl From<two::Bid> for Bid {
    fn from(two::Bid { w1, w2, supply }: two::Bid) -> Bid {
        Bid { weights: vec![w1, w2], supply }
    }
}

impl fmt::Display for Bid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} with supply {}", tuple(&self.weights), self.supply)
    }
}

/// Signed bids in n ≥ 1 goods, as they are listed. They need not be those of any table.
///
/// It displays as CSV, which `assignval` reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BidList {
    goods: usize,
    /// Bid by bid.
    weights: Vec<Number>,
    supplies: Vec<i128>,
}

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
        BidList { goods, weights, supplies }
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

    /// The bids sorted, with equal weights merged and no supply of 0. The sums must not overflow.
    pub(crate) fn merged(&self) -> BidList {
        let mut totals: BTreeMap<&[Number], i128> = BTreeMap::new();
        self.entries().for_each(|(weights, supply)| *totals.entry(weights).or_default() += supply);
        totals.retain(|_, supply| *supply != 0);
        let weights = totals.keys().flat_map(|weights| weights.iter().cloned()).collect();
        BidList::from_parts(self.goods, weights, totals.into_values().collect())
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

    /// The same bids in the paper's type, if there are two goods.
    pub fn in_two_goods(&self) -> Option<Vec<two::Bid>> {
        let bids = self.weights.as_chunks().0.iter().zip(&self.supplies);
        (self.goods == 2).then(|| bids.map(|(w, supply)| two::Bid::at(w, *supply)).collect())
    }
}

impl From<&[two::Bid]> for BidList {
    fn from(bids: &[two::Bid]) -> BidList {
        let weights = bids.iter().flat_map(two::Bid::weights).collect();
        BidList::from_parts(2, weights, bids.iter().map(|bid| bid.supply).collect())
    }
}

impl fmt::Display for BidList {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (1..=self.goods).try_for_each(|good| write!(out, "w{good},"))?;
        writeln!(out, "supply")?;
        self.entries().try_for_each(|(w, supply)| writeln!(out, "{},{supply}", joined(w, ",")))
    }
}
