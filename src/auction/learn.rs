//! Learning the bids of an assignment valuation from its demand, in O(|V| log W) questions.
//!
//! The problem and the bound are those of Goldberg, Lock and Marmolejo-Cossío (arXiv 2005.01496).
//! Every question is at a price (a − 1/2, b + 1/4) with whole a and b. There no bid with whole
//! weights is indifferent, and it takes good 1 exactly when w1 ≥ a and w1 − w2 ≥ a − b.

use super::two_goods::demand::bounds;
use super::valid::MOST_UNITS;
use crate::model::bid::BidList;
use crate::model::number::Number;
use crate::model::triangle::cell::Bounds;
use crate::model::triangle::price::Price;

/// Why no bids were learned.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LearnError {
    /// Φ is out of range.
    #[error("found Φ = {0}, expected 1 ≤ Φ ≤ 10^36")]
    Phi(i128),
    /// No bids of the promised kind give all of the oracle's answers.
    #[error(
        "the oracle's answer {answer:?} at the price {price} contradicts its other answers, Φ, \
         or the bound on whole weights"
    )]
    Contradiction {
        /// The question at which that showed.
        price: Box<Price>,
        /// The answer to it.
        answer: (i128, i128),
    },
}

/// Finds the bids of an assignment valuation with whole weights in −`bound`..=`bound`, by asking
/// `oracle` for a bundle that it demands. The bids agree with every answer that was given.
pub(crate) fn learn_bids(
    phi: i128,
    bound: u64,
    oracle: impl FnMut(&Price) -> (i128, i128),
) -> Result<BidList, LearnError> {
    if !(1..=MOST_UNITS).contains(&phi) {
        return Err(LearnError::Phi(phi));
    }
    let bound = i128::from(bound);
    let mut learner = Learner { oracle, phi, found: BidList::empty(2), answers: Vec::new() };
    // A weight above the bound shows in this answer, when all answers are compared at the end.
    learner.unexplained(bound + 1, bound)?;
    let mut missing = phi;
    while missing > 0 {
        // The largest w1 not yet found, then the least w2 that goes with it.
        let w1 = first(-bound, bound + 1, |a| Ok(learner.unexplained(a, bound + 1)? == 0))? - 1;
        let w2 = first(-bound, bound + 1, |b| Ok(learner.unexplained(w1, b)? > 0))?;
        let supply = learner.unexplained(w1, w2)?;
        if w1 < -bound || w2 > bound || !(1..=missing).contains(&supply) {
            return Err(learner.contradiction(learner.answers.len() - 1));
        }
        learner.found.push(&[w1.into(), w2.into()], supply);
        missing -= supply;
    }
    let differs = |(price, (x1, x2)): &([Number; 2], (i128, i128))| {
        bounds(learner.found.pairs(), price) != Bounds::point(*x1, *x2)
    };
    match learner.answers.iter().position(differs) {
        Some(index) => Err(learner.contradiction(index)),
        None => Ok(learner.found.merged()),
    }
}

struct Learner<F> {
    oracle: F,
    phi: i128,
    found: BidList,
    answers: Vec<([Number; 2], (i128, i128))>,
}

impl<F: FnMut(&Price) -> (i128, i128)> Learner<F> {
    /// The demand for good 1 at (a − 1/2, b + 1/4), less that of the bids found so far.
    fn unexplained(&mut self, a: i128, b: i128) -> Result<i128, LearnError> {
        let price =
            [&Number::from(a) - &Number::small(1, 2), &Number::from(b) + &Number::small(1, 4)];
        let (x1, x2) = (self.oracle)(&Price::from_numbers(&price));
        let explained = bounds(self.found.pairs(), &price);
        self.answers.push((price, (x1, x2)));
        if x1 < explained.x1[0] || x2 < explained.x2[0] || x1 > self.phi - x2 {
            return Err(self.contradiction(self.answers.len() - 1));
        }
        Ok(x1 - explained.x1[0])
    }

    fn contradiction(&self, index: usize) -> LearnError {
        let (price, answer) = &self.answers[index];
        LearnError::Contradiction { price: Box::new(Price::from_numbers(price)), answer: *answer }
    }
}

/// The least n in `low..high` from which on `holds`, or `high` if there is none.
fn first(
    mut low: i128,
    mut high: i128,
    mut holds: impl FnMut(i128) -> Result<bool, LearnError>,
) -> Result<i128, LearnError> {
    while low < high {
        let middle = (low + high).div_euclid(2);
        if holds(middle)? { high = middle } else { low = middle + 1 }
    }
    Ok(low)
}
