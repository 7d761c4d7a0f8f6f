//! From bids with positive supplies to their table, by (2.1) alone, in O(Φ² log Φ).
//!
//! Split each bid into units. Then (2.1) is a transportation problem, and successive shortest paths
//! solve it for one x after another. At (0, x2) good 2 goes to the x2 units that value it most.
//! From a best assignment for x, a best one for x + (1, 0) follows one augmenting path, and with
//! two goods there are only two kinds:
//!
//! - an idle unit takes good 1, or
//! - a unit that holds good 2 moves to good 1, and an idle unit takes good 2 in its place.
//!
//! A unit never leaves good 1 and never becomes idle again.

use std::collections::BinaryHeap;

use crate::Bid;
use crate::number::{Number, share_denominator};

/// The bids split into units, which are numbered in increasing order of w1 − w2.
pub(crate) struct Units {
    weights: Vec<[Number; 2]>,
    /// For each good, the units from the one that values it most to the one that values it least.
    ranking: [Vec<usize>; 2],
}

impl Units {
    /// It takes memory in proportion to Φ, so the caller bounds the supplies first.
    pub(crate) fn new(bids: &[Bid]) -> Units {
        let mut weights: Vec<[Number; 2]> =
            bids.iter().flat_map(|bid| (0..bid.supply).map(|_| bid.weights())).collect();
        share_denominator(weights.as_flattened_mut());
        weights.sort_by_cached_key(|[w1, w2]| w1 - w2);
        let ranking = [0, 1].map(|good| {
            let mut units: Vec<usize> = (0..weights.len()).collect();
            units.sort_by(|&a, &b| weights[b][good].cmp(&weights[a][good]));
            units
        });
        Units { weights, ranking }
    }

    /// f(0, x2), …, f(Φ − x2, x2).
    pub(crate) fn row(&self, x2: usize) -> Vec<Number> {
        let w = &self.weights;
        let mut idle = vec![true; w.len()];
        let mut holders: BinaryHeap<usize> = self.ranking[1][..x2].iter().copied().collect();
        holders.iter().for_each(|&unit| idle[unit] = false);
        let mut value: Number = holders.iter().map(|&unit| w[unit][1].clone()).sum();

        let mut row = Vec::with_capacity(w.len());
        let mut queues = self.ranking.each_ref().map(|units| units.iter().copied().peekable());
        loop {
            let best_idle = queues.each_mut().map(|queue| {
                while queue.next_if(|&unit| !idle[unit]).is_some() {}
                queue.peek().copied()
            });
            let [Some(for_1), Some(for_2)] = best_idle else {
                row.push(value);
                return row;
            };
            let (mut gain, mut taken) = (w[for_1][0].clone(), for_1);
            if let Some(mut mover) = holders.peek_mut() {
                let by_moving = &(&w[*mover][0] - &w[*mover][1]) + &w[for_2][1];
                if by_moving > gain {
                    (gain, taken, *mover) = (by_moving, for_2, for_2);
                }
            }
            idle[taken] = false;
            let next = &value + &gain;
            row.push(std::mem::replace(&mut value, next));
        }
    }
}
