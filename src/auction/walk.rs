//! The value of a point under valid signed bids, from a price at which it is demanded.
//!
//! At a price, let ρ(S) be the supply of the bids that like some good of S best. The demanded points
//! are those with x(S) ≤ ρ(S) for each set S of the goods 0, …, n. So a unit can move from nothing
//! to good k unless some set with k and without 0 is full. While one is, lower the prices of the
//! least full set until more supply likes it. That keeps x demanded, and makes the least full set
//! grow, so it happens at most n times.

use crate::model::bid::BidList;
use crate::model::number::Number;

/// A point, its value and a price at which it is demanded. In sets, bit j stands for good j.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    list: &'a BidList,
    /// x0, …, xn.
    x: Vec<i128>,
    /// p1, …, pn.
    price: Vec<Number>,
    value: Number,
}

impl Walk<'_> {
    /// For a valid list whose supplies sum to at least 1.
    pub(super) fn at_origin(list: &BidList) -> Walk<'_> {
        let highest = |j: usize| list.entries().map(|(weights, _)| &weights[j]).max().cloned();
        let mut x = vec![0; list.goods() + 1];
        x[0] = list.total();
        Walk {
            list,
            x,
            price: (0..list.goods()).filter_map(highest).collect(),
            value: Number::ZERO,
        }
    }

    pub(super) fn value(&self) -> &Number {
        &self.value
    }

    /// Moves to x + e_k, for a good k ≥ 1 and an x with x0 ≥ 1.
    pub(super) fn add_unit_of(&mut self, k: usize) {
        for _ in 0..self.price.len() {
            let full = self.least_full_set(k);
            if full & 1 == 1 {
                break;
            }
            let cut = self.next_tie(full);
            for (_, price) in (1..).zip(&mut self.price).filter(|(j, _)| full >> j & 1 == 1) {
                *price = &*price - &cut;
            }
        }
        self.x[0] -= 1;
        self.x[k] += 1;
        self.value = &self.value + &self.price[k - 1];
    }

    /// w_j − p_j for j = 0, …, n.
    fn gains(&self, weights: &[Number]) -> impl Iterator<Item = Number> {
        [Number::ZERO].into_iter().chain(weights.iter().zip(&self.price).map(|(w, p)| w - p))
    }

    /// The least set with good k and x(S) = ρ(S). Full sets are closed under intersection.
    fn least_full_set(&self, k: usize) -> usize {
        // S is full when the units outside it are just those of the bids that like no good of S.
        let all = (2 << self.price.len()) - 1;
        let mut spare = vec![0; all + 1];
        self.x.iter().enumerate().for_each(|(j, units)| spare[1 << j] = *units);
        for (weights, supply) in self.list.entries() {
            let (mut best, mut liked) = (Number::ZERO, 0);
            for (j, gain) in self.gains(weights).enumerate() {
                if gain > best {
                    (best, liked) = (gain, 1 << j);
                } else if gain == best {
                    liked |= 1 << j;
                }
            }
            spare[liked] -= supply;
        }
        for good in (0..self.x.len()).map(|j| 1 << j) {
            (0..=all).filter(|set| set & good != 0).for_each(|set| spare[set] += spare[set ^ good]);
        }
        let outsides = (0..=all).filter(|set| set >> k & 1 == 0 && spare[*set] == 0);
        outsides.fold(all, |full, outside| full & !outside)
    }

    /// The least cut in the prices of a set that raises its ρ.
    fn next_tie(&self, set: usize) -> Number {
        let mut gaps = Vec::new();
        for (weights, supply) in self.list.entries() {
            let mut best = [None, None];
            for (j, gain) in self.gains(weights).enumerate() {
                let best = &mut best[set >> j & 1];
                *best = best.take().max(Some(gain));
            }
            if let [Some(outside), Some(inside)] = best
                && outside > inside
            {
                gaps.push((&outside - &inside, supply));
            }
        }
        gaps.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let mut ties = gaps.chunk_by(|a, b| a.0 == b.0);
        let gain = ties.find(|tie| tie.iter().map(|(_, supply)| supply).sum::<i128>() != 0);
        gain.map_or(Number::ZERO, |tie| tie[0].0.clone())
    }
}
