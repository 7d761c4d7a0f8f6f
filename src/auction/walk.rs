//! The value of a bundle under valid signed bids, from a price at which it is demanded.
//!
//! At a price, let ρ(S) be the supply of the bids that like some good of S best. The demanded
//! bundles are those with x(S) ≤ ρ(S) for each set S of the goods 0, …, n. Call S *full* if
//! x(S) = ρ(S). A unit can move from nothing to good k unless some full set has k but not 0. While
//! there is one, lower the prices of the least such set until more supply likes it. That keeps x
//! demanded, and makes the least full set grow, so it happens at most n times.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::model::bid::BidList;
use crate::model::number::Number;

/// A bundle, its value and a price at which it is demanded. In sets, bit j stands for good j.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    /// x0, …, xn.
    x: Vec<i128>,
    value: Number,
    /// Many bundles in a row are demanded at one price, so they share it.
    at: Rc<Prices<'a>>,
}

struct Prices<'a> {
    list: &'a BidList,
    /// p1, …, pn.
    price: Vec<Number>,
    /// For each set of goods, the supply of the bids that like just those best.
    liked: BTreeMap<usize, i128>,
}

impl Walk<'_> {
    /// For a valid list whose supplies sum to at least 1.
    pub(super) fn at_origin(list: &BidList) -> Walk<'_> {
        let highest = |j: usize| list.entries().map(|(weights, _)| &weights[j]).max().cloned();
        let mut x = vec![0; list.goods() + 1];
        x[0] = list.total();
        let price = (0..list.goods()).filter_map(highest).collect();
        Walk { x, value: Number::ZERO, at: Prices::new(list, price).into() }
    }

    pub(super) fn value(&self) -> &Number {
        &self.value
    }

    /// Moves to x + e_k, for a good k ≥ 1 and an x with x0 ≥ 1.
    pub(super) fn add_unit_of(&mut self, k: usize) {
        for _ in 1..self.x.len() {
            let full = self.least_full_set(k);
            if full & 1 == 1 {
                break;
            }
            self.at = self.at.lowered(full).into();
        }
        self.x[0] -= 1;
        self.x[k] += 1;
        self.value = &self.value + &self.at.price[k - 1];
    }

    /// The least full set with good k. The intersection of two full sets is full.
    fn least_full_set(&self, k: usize) -> usize {
        // S is full when the units outside it are just those of the bids that like no good of S.
        // A good whose units all go to bids that like it alone can always be left outside. So only
        // the sets of the other goods are tried, and those are few.
        let shared = |j: usize| self.x[j] - self.at.liked.get(&(1 << j)).unwrap_or(&0);
        let goods: Vec<usize> = (0..self.x.len()).filter(|j| *j != k && shared(*j) > 0).collect();
        let mut spare = vec![0; 1 << goods.len()];
        goods.iter().enumerate().for_each(|(bit, good)| spare[1 << bit] = self.x[*good]);
        for (liked, supply) in self.at.liked.iter().filter(|(liked, _)| *liked >> k & 1 == 0) {
            let bits = goods.iter().enumerate().map(|(bit, good)| (liked >> good & 1) << bit);
            match bits.sum::<usize>() {
                0 if liked.is_power_of_two() => {}
                set => spare[set] -= supply,
            }
        }
        for half in (0..goods.len()).map(|bit| 1 << bit) {
            for (without, with) in spare.chunks_mut(2 * half).map(|it| it.split_at_mut(half)) {
                with.iter_mut().zip(without).for_each(|(with, without)| *with += *without);
            }
        }
        let outside = (0..spare.len()).filter(|set| spare[*set] == 0).fold(0, |all, set| all | set);
        let inside = goods.iter().enumerate().filter(|(bit, _)| outside >> bit & 1 == 0);
        inside.fold(1 << k, |full, (_, good)| full | 1 << good)
    }
}

impl<'a> Prices<'a> {
    fn new(list: &'a BidList, price: Vec<Number>) -> Prices<'a> {
        let mut supplies = BTreeMap::new();
        for (weights, supply) in list.entries() {
            let (mut best, mut liked) = (Number::ZERO, 0);
            for (j, gain) in gains(weights, &price).enumerate() {
                if gain > best {
                    (best, liked) = (gain, 1 << j);
                } else if gain == best {
                    liked |= 1 << j;
                }
            }
            *supplies.entry(liked).or_default() += supply;
        }
        Prices { list, price, liked: supplies }
    }

    /// The prices after the least cut in those of a set that raises its ρ.
    fn lowered(&self, set: usize) -> Prices<'a> {
        let mut gaps = Vec::new();
        for (weights, supply) in self.list.entries() {
            let mut best = [None, None];
            for (j, gain) in gains(weights, &self.price).enumerate() {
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
        let cut = gain.map_or(Number::ZERO, |tie| tie[0].0.clone());
        let lower = |(j, price): (usize, &Number)| match set >> j & 1 {
            1 => price - &cut,
            _ => price.clone(),
        };
        Prices::new(self.list, (1..).zip(&self.price).map(lower).collect())
    }
}

/// w_j − p_j for j = 0, …, n.
fn gains(weights: &[Number], price: &[Number]) -> impl Iterator<Item = Number> {
    [Number::ZERO].into_iter().chain(weights.iter().zip(price).map(|(w, p)| w - p))
}
