//! Whether signed bids are those of a concave table, decided without the table.
//!
//! They are when, at every price and for every two goods i and j, the supplies of the bids that
//! like i and j best sum to at least 0. Subtract w_i from each coordinate of each bid, good 0
//! included. Those bids are then the ones with w_j = p_j and w ≤ p. Lowering p until it would lose
//! a negative bid only loses positive ones, so it is enough to try each coordinatewise maximum of
//! negative bids that agree on w_j.

use std::collections::{HashSet, VecDeque};
use std::fmt;
use std::rc::Rc;

use num_rational::BigRational;

use super::work::{TooMuchWork, Work};
use super::{ListError, merged};
use crate::model::goods::bid::BidList;
use crate::model::goods::tuple;
use crate::model::number::{Number, share_denominator};

/// Whether a list of signed bids is valid. It displays as a phrase.
#[derive(Clone, Debug)]
pub enum Validity {
    /// Its demand never rises with a good's own price.
    Valid,
    /// It fails here.
    Invalid(Uncovered),
}

/// A price at which negative bids outweigh the positive ones that are tied between two goods.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Uncovered {
    /// p1, …, pn.
    pub price: Vec<BigRational>,
    /// The goods i < j. Good 0 is "nothing".
    pub goods: [usize; 2],
    /// The total supply of the bids for which both are best at that price. It is negative.
    pub supply: i128,
}

impl fmt::Display for Uncovered {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (price, [i, j], supply) = (tuple(&self.price), self.goods, self.supply);
        let nothing = if i == 0 { " (nothing)" } else { "" };
        write!(
            out,
            "at the price {price}, the bids that like good {i}{nothing} and good {j} best have \
             supplies that sum to {supply}, expected at least 0"
        )
    }
}

impl fmt::Display for Validity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Validity::Valid => out.write_str("valid"),
            Validity::Invalid(uncovered) => write!(out, "not valid: {uncovered}"),
        }
    }
}

/// Tests a list of signed bids, whatever their supplies sum to. The empty list is valid.
///
/// The work can grow exponentially in the lesser of the number of goods and the number of negative
/// bids, so it has a limit.
pub fn validate(list: &BidList) -> Result<Validity, ListError> {
    Ok(of_merged(&merged(list)?)?)
}

pub(super) fn of_merged(list: &BidList) -> Result<Validity, TooMuchWork> {
    let supplies: Vec<i128> = list.entries().map(|(_, supply)| supply).collect();
    let negative: Vec<usize> = (0..supplies.len()).filter(|bid| supplies[*bid] < 0).collect();
    if negative.is_empty() {
        return Ok(Validity::Valid);
    }
    let with_nothing = list.entries().flat_map(|(w, _)| [&[Number::ZERO], w].concat());
    let mut weights: Vec<Number> = with_nothing.collect();
    share_denominator(&mut weights);
    let ranking = weights.iter().map(effort).sum::<usize>() * (3 + negative.len().ilog2() as usize);
    let weights: Vec<&[Number]> = weights.chunks(list.goods() + 1).collect();
    let mut work = Work::new("testing the negative bids");
    for i in 0..list.goods() {
        work.spend(ranking)?;
        let ranks = ranks(&weights, &negative, i);
        let mut tested = HashSet::new();
        for j in i + 1..=list.goods() {
            let mut bids: Vec<usize> =
                (0..ranks.len()).filter(|bid| ranks[*bid][j] % 2 == 1).collect();
            bids.sort_by_key(|bid| ranks[*bid][j]);
            for tied in bids.chunk_by(|a, b| ranks[*a][j] == ranks[*b][j]) {
                if !tested.insert(tied.to_vec()) {
                    continue;
                }
                let tied = tied.iter().map(|bid| (&ranks[*bid][..], supplies[*bid])).collect();
                if let Some((corner, supply)) = negative_corner(tied, &mut work)? {
                    let price = price_at(&corner, &ranks, &weights, i);
                    return Ok(Validity::Invalid(Uncovered { price, goods: [i, j], supply }));
                }
            }
        }
    }
    Ok(Validity::Valid)
}

/// About how many steps it takes to subtract or compare this number.
fn effort(number: &Number) -> usize {
    let words = number.long_parts().map_or(0, |(num, den)| 8 + (num.bits() + den.bits()) / 64);
    4 + 8 * words as usize
}

/// For each bid and each good k, where w_k − w_i lies among those of the negative bids: the m-th of
/// these has the rank 2m + 1, and the gaps have the even ranks. No test needs a finer order.
fn ranks(weights: &[&[Number]], negative: &[usize], i: usize) -> Vec<Vec<u32>> {
    let (mut ranks, mut marks) = (vec![Vec::new(); weights.len()], Vec::new());
    for k in 0..weights[0].len() {
        marks.clear();
        marks.extend(negative.iter().map(|bid| &weights[*bid][k] - &weights[*bid][i]));
        marks.sort_unstable();
        marks.dedup();
        for (w, ranks) in weights.iter().zip(&mut ranks) {
            let place = marks.binary_search(&(&w[k] - &w[i]));
            ranks.push(place.map_or_else(|gap| 2 * gap, |mark| 2 * mark + 1) as u32);
        }
    }
    ranks
}

/// The price with these ranks, moved so that p0 = 0.
fn price_at(corner: &[u32], ranks: &[Vec<u32>], w: &[&[Number]], i: usize) -> Vec<BigRational> {
    let coordinate = |k: usize| {
        let bid = ranks.iter().position(|ranks| ranks[k] == corner[k]).unwrap_or(0);
        &w[bid][k] - &w[bid][i]
    };
    (1..corner.len()).map(|k| (&coordinate(k) - &coordinate(0)).to_rational()).collect()
}

fn at_most(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}

/// A maximum of negative bids under which the supplies sum below 0, with that sum.
fn negative_corner(
    mut bids: Vec<(&[u32], i128)>,
    work: &mut Work,
) -> Result<Option<(Vec<u32>, i128)>, TooMuchWork> {
    let length = bids[0].0.len();
    bids.sort_unstable();
    // Along a chain, as always in two goods, the sums are running totals.
    if bids.is_sorted_by(|a, b| at_most(a.0, b.0)) {
        work.spend(bids.len() * length)?;
        let mut sum = 0;
        return Ok(bids.iter().find_map(|(ranks, supply)| {
            sum += supply;
            (sum < 0).then(|| (ranks.to_vec(), sum))
        }));
    }
    let negative: Vec<&[u32]> = bids.iter().filter(|bid| bid.1 < 0).map(|bid| bid.0).collect();
    let mut queue: VecDeque<Rc<[u32]>> = negative.iter().map(|ranks| Rc::from(*ranks)).collect();
    let mut seen: HashSet<Rc<[u32]>> = queue.iter().cloned().collect();
    let mut join = Vec::new();
    while let Some(corner) = queue.pop_front() {
        work.spend(bids.len() * length + negative.len() * (length + 40))?;
        let sum = bids.iter().filter(|bid| at_most(bid.0, &corner)).map(|bid| bid.1).sum();
        if sum < 0 {
            return Ok(Some((corner.to_vec(), sum)));
        }
        for ranks in &negative {
            join.clear();
            join.extend(corner.iter().zip(*ranks).map(|(a, b)| a.max(b)));
            if !seen.contains(&join[..]) {
                work.spend(8 * length + 300)?;
                queue.push_back(join[..].into());
                seen.extend(queue.back().cloned());
            }
        }
    }
    Ok(None)
}
