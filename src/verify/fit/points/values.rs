//! The value that bids give to one bundle after another.
//!
//! By the definition (2.1), that value is the most that can be earned by assigning the bundle's
//! units to the bids. Call an idle unit of supply "good 0", with weight 0. Then this is a
//! transportation problem, and the method of successive shortest paths solves it. From a best
//! assignment for one bundle, we reach a best one for the next by chains of moves: a bid gives up
//! good a for good b, another gives up b for c, and so on. If each chain is the most profitable one
//! between its ends, the assignment stays the best for the units that it holds.

use std::collections::BTreeSet;

use crate::model::bid::{Bid, numbers};
use crate::model::number::{Number, share_denominator};

/// A best assignment of some bundle. Goods are numbered from 0.
pub(super) struct Assignment {
    /// `weights[bid][good]`.
    weights: Vec<Vec<Number>>,
    /// `held[bid][good]`: how many units of the good the bid holds.
    held: Vec<Vec<i128>>,
    /// The units of each good over all bids.
    totals: Vec<i128>,
    /// `moves[a][b]`: each bid that holds good a, with what it would gain by taking b instead.
    moves: Vec<Vec<BTreeSet<(Number, usize)>>>,
    value: Number,
}

/// One bid gives up a unit of the good `from` for a unit of the good `to`.
#[derive(Clone, Copy)]
struct Move {
    bid: usize,
    from: usize,
    to: usize,
}

impl Assignment {
    /// The assignment of the empty bundle to bids with positive supplies.
    pub fn new(goods: usize, bids: &[Bid]) -> Assignment {
        let with_good_0 = |bid: &Bid| [Number::ZERO].into_iter().chain(numbers(&bid.weights));
        let mut weights: Vec<Number> = bids.iter().flat_map(with_good_0).collect();
        share_denominator(&mut weights);
        let mut assignment = Assignment {
            weights: weights.chunks(goods + 1).map(<[Number]>::to_vec).collect(),
            held: vec![vec![0; goods + 1]; bids.len()],
            totals: vec![0; goods + 1],
            moves: vec![vec![BTreeSet::new(); goods + 1]; goods + 1],
            value: Number::ZERO,
        };
        bids.iter().enumerate().for_each(|(index, bid)| assignment.give(index, 0, bid.supply));
        assignment
    }

    /// The value of a bundle that has no more units than the bids have supply.
    pub fn value_of(&mut self, bundle: &[usize]) -> &Number {
        let mut wanted: Vec<i128> = bundle.iter().map(|&units| units as i128).collect();
        wanted.insert(0, self.totals.iter().sum::<i128>() - wanted.iter().sum::<i128>());
        while let Some(source) = (0..wanted.len()).find(|&good| self.totals[good] > wanted[good])
            && let Some(sink) = (0..wanted.len()).find(|&good| self.totals[good] < wanted[good])
        {
            let chain = self.best_chain(source, sink);
            let needed =
                (self.totals[source] - wanted[source]).min(wanted[sink] - self.totals[sink]);
            let units = chain.iter().map(|it| self.held[it.bid][it.from]).fold(needed, i128::min);
            for Move { bid, from, to } in chain {
                self.give(bid, from, -units);
                self.give(bid, to, units);
            }
        }
        &self.value
    }

    /// The most profitable chain of moves from one good to another, by the Bellman-Ford method. The
    /// assignment is a best one, so no chain that returns to its start makes a profit.
    fn best_chain(&self, source: usize, sink: usize) -> Vec<Move> {
        let mut profit = vec![None; self.totals.len()];
        let mut last_move = vec![None; self.totals.len()];
        profit[source] = Some(Number::ZERO);
        let mut improved = BTreeSet::from([source]);
        while let Some(from) = improved.pop_first() {
            for (to, movers) in self.moves[from].iter().enumerate() {
                let (Some(before), Some((gain, bid))) = (&profit[from], movers.last()) else {
                    continue;
                };
                let after = Some(before + gain);
                if after > profit[to] {
                    (profit[to], last_move[to]) = (after, Some(Move { bid: *bid, from, to }));
                    improved.insert(to);
                }
            }
        }
        std::iter::successors(last_move[sink], |step| last_move[step.from]).collect()
    }

    /// Gives a bid more units of a good, or fewer if `units` is negative.
    fn give(&mut self, bid: usize, good: usize, units: i128) {
        let (weights, held) = (&self.weights[bid], &mut self.held[bid][good]);
        let had_none = *held == 0;
        *held += units;
        self.totals[good] += units;
        self.value = &self.value + &(&weights[good] * &units.into());
        for (weight, movers) in weights.iter().zip(&mut self.moves[good]) {
            if had_none {
                movers.insert((weight - &weights[good], bid));
            } else if *held == 0 {
                movers.remove(&(weight - &weights[good], bid));
            }
        }
    }
}
