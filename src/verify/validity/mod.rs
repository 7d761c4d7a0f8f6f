//! Whether a list with negative bids is valid: its demand for a good never rises with that good's
//! price.
//!
//! A list is valid when, at all prices p and for every two goods i and j, the supplies of the bids
//! that like both i and j best sum to at least 0. Good 0, "nothing", counts as a good.
//!
//! Subtract w_i from every weight of each bid, and p_i from every price. The bids in the sum are
//! then those with w_j = p_j and w ≤ p. So the bids fall into *classes* by w_j, and each class is
//! tested alone. Lowering p loses only positive bids until it would lose a negative one. So it is
//! enough to try the *corners*: the coordinatewise maxima of sets of negative bids.

mod cancel;
mod outcome;

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};

use crate::model::number::{Number, share_denominator};
use crate::model::work::{TooMuchWork, Work};
use cancel::{Bid, at_most, supplies_left};

pub use outcome::{Uncovered, Validity};

/// Tests bids in any order, merged or not. The sizes of their supplies must sum within an `i128`.
pub(crate) fn validity<'a>(
    goods: usize,
    bids: impl Iterator<Item = Bid<'a>> + Clone,
) -> Result<Validity, TooMuchWork> {
    let supplies: Vec<i128> = bids.clone().map(|(_, supply)| supply).collect();
    if supplies.iter().all(|supply| *supply >= 0) {
        return Ok(Validity::Valid);
    }
    let mut weights: Vec<Number> = bids.flat_map(|(w, _)| [&[Number::ZERO], w].concat()).collect();
    share_denominator(&mut weights);
    let mut work = Work::on("testing the negative bids", &weights);
    for i in 0..goods {
        work.spend(weights.len() * 8)?;
        let shifted = weights.chunks(goods + 1).flat_map(|w| w.iter().map(|w_k| w_k - &w[i]));
        let shifted: Vec<Number> = shifted.collect();
        let bids: Vec<Bid> = shifted.chunks(goods + 1).zip(supplies.iter().copied()).collect();
        let mut tested = HashSet::new();
        for j in i + 1..=goods {
            for class in classes(&bids, j).filter(|class| tested.insert(class.clone())) {
                let class = class.iter().map(|bid| bids[*bid]).collect();
                if let Some((corner, supply)) = negative_corner(class, &mut work)? {
                    let price = corner[1..].iter().map(|p| (p - &corner[0]).to_rational());
                    let price = price.collect();
                    return Ok(Validity::Invalid(Uncovered { price, goods: [i, j], supply }));
                }
            }
        }
    }
    Ok(Validity::Valid)
}

/// For each w_j that a negative bid has, the places of all the bids that have it.
fn classes(bids: &[Bid], j: usize) -> impl Iterator<Item = Vec<usize>> {
    let negative = bids.iter().filter(|(_, supply)| *supply < 0);
    let mut classes: BTreeMap<_, _> = negative.map(|(w, _)| (&w[j], Vec::new())).collect();
    for (place, (w, _)) in bids.iter().enumerate() {
        if let Some(class) = classes.get_mut(&w[j]) {
            class.push(place);
        }
    }
    classes.into_values()
}

/// A corner under which the supplies of a class sum below 0, with that sum.
///
/// There can be exponentially many corners, so negative units are first cancelled against positive
/// units that lie under them. A cancelled pair adds at least 0 to the sum under any corner. So if
/// the spare positive units under a corner are as many as all the negative units that are left,
/// no corner above it can fail. In most lists no negative unit is left, and no corner is tried.
fn negative_corner(
    mut bids: Vec<Bid>,
    work: &mut Work,
) -> Result<Option<(Vec<Number>, i128)>, TooMuchWork> {
    bids.sort_unstable();
    // If each bid lies under the next, as always in two goods, the sums are running totals.
    if bids.is_sorted_by(|a, b| a.0.iter().zip(b.0).all(|(a, b)| a <= b)) {
        let mut sum = 0;
        return Ok(bids.chunk_by(|a, b| a.0 == b.0).find_map(|equal| {
            sum += equal.iter().map(|(_, supply)| supply).sum::<i128>();
            (sum < 0).then(|| (equal[0].0.to_vec(), sum))
        }));
    }
    let left = supplies_left(&bids, work)?;
    let uncancelled: i128 = left.iter().map(|left| -left.min(&0)).sum();
    if uncancelled == 0 {
        return Ok(None);
    }
    let negative: Vec<&[Number]> = bids.iter().filter(|bid| bid.1 < 0).map(|bid| bid.0).collect();
    let mut corners: VecDeque<Vec<Number>> = negative.iter().map(|w| w.to_vec()).collect();
    let mut seen = BTreeSet::new();
    while let Some(corner) = corners.pop_front() {
        let (mut sum, mut spare) = (0, 0);
        for ((w, supply), left) in bids.iter().zip(&left) {
            if at_most(w, &corner, work)? {
                (sum, spare) = (sum + supply, spare + left.max(&0));
            }
        }
        if sum < 0 {
            return Ok(Some((corner, sum)));
        }
        for w in negative.iter().filter(|_| spare < uncancelled) {
            let higher: Vec<Number> =
                corner.iter().zip(*w).map(|(a, b)| a.max(b).clone()).collect();
            work.spend(8 * higher.len() + 50)?;
            if !seen.contains(&higher) {
                work.spend(100 * higher.len())?; // for the memory
                seen.insert(higher.clone());
                corners.push_back(higher);
            }
        }
    }
    Ok(None)
}
