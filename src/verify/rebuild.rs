//! From bids in two goods with positive supplies to their table, by (2.1) alone, in O(Φ²).
//!
//! Split each bid into units. Then (2.1) is a transportation problem, and successive shortest paths
//! solve it for one x after another. At (0, x2) good 2 goes to the x2 units that value it most.
//! From a best assignment for x, a best one for x + (1, 0) follows one augmenting path, and with
//! two goods there are only two kinds:
//!
//! - an idle unit takes good 1, or
//! - a unit that holds good 2 moves to good 1, and an idle unit takes good 2 in its place.
//!
//! A unit never leaves good 1 and never becomes idle again. The second path wins only if the unit
//! that takes good 2 has a smaller w1 − w2 than the one that moves, so movers come in that order.

use std::iter::repeat_n;

use crate::model::number::{Number, share_denominator};

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Nothing,
    Good1,
    Good2,
}

#[derive(Clone)]
struct Unit {
    weights: [Number; 2],
    /// w1 − w2.
    gap: Number,
}

/// The bids split into units, which are numbered in decreasing order of w1 − w2.
pub(crate) struct Units {
    units: Vec<Unit>,
    /// For each good, the units from the one that values it most to the one that values it least.
    ranking: [Vec<usize>; 2],
}

impl Units {
    /// It takes memory in proportion to Φ, so the caller bounds the supplies first.
    pub(crate) fn new(bids: impl Iterator<Item = ([Number; 2], i128)>) -> Units {
        let (mut weights, supplies): (Vec<[Number; 2]>, Vec<i128>) = bids.unzip();
        share_denominator(weights.as_flattened_mut());
        // The units of a bid are clones, which share the digits of long numbers.
        let split = |([w1, w2], supply): ([Number; 2], i128)| {
            repeat_n(Unit { gap: &w1 - &w2, weights: [w1, w2] }, supply.max(0) as usize)
        };
        let mut units: Vec<Unit> = weights.into_iter().zip(supplies).flat_map(split).collect();
        units.sort_by(|a, b| b.gap.cmp(&a.gap));
        let ranking = [0, 1].map(|good| {
            let mut ranking: Vec<usize> = (0..units.len()).collect();
            ranking.sort_by(|&a, &b| units[b].weights[good].cmp(&units[a].weights[good]));
            ranking
        });
        Units { units, ranking }
    }

    /// Visits each x1 of a row with the step up to it: f(x1, x2) − f(x1 − 1, x2), but at x1 = 0 it
    /// is f(0, x2) − f(0, x2 − 1), or f(0, 0) in the first row. An error ends the walk.
    pub(crate) fn walk<E>(
        &self,
        x2: usize,
        mut visit: impl FnMut(usize, &Number) -> Result<(), E>,
    ) -> Result<(), E> {
        let (units, [by_w1, by_w2]) = (&self.units[..], self.ranking.each_ref().map(Vec::as_slice));
        let holds = &mut vec![Holds::Nothing; units.len()][..];
        by_w2[..x2].iter().for_each(|&unit| holds[unit] = Holds::Good2);
        visit(0, by_w2[..x2].last().map_or(&Number::ZERO, |&unit| &units[unit].weights[1]))?;

        // The best idle unit for each good, and the best mover. No search ever turns back.
        let (mut i, mut j, mut mover) = (0, x2, 0);
        for x1 in 1..units.len() - x2 + 1 {
            while holds[by_w1[i]] != Holds::Nothing {
                i += 1;
            }
            while holds[by_w2[j]] != Holds::Nothing {
                j += 1;
            }
            while mover < holds.len() && holds[mover] != Holds::Good2 {
                mover += 1;
            }
            let (for_1, for_2) = (by_w1[i], by_w2[j]);
            if let Some(unit) = units.get(mover)
                && let by_moving = &(&unit.gap + &units[for_2].weights[1])
                && *by_moving > units[for_1].weights[0]
            {
                (holds[mover], holds[for_2]) = (Holds::Good1, Holds::Good2);
                visit(x1, by_moving)?;
            } else {
                holds[for_1] = Holds::Good1;
                visit(x1, &units[for_1].weights[0])?;
            }
        }
        Ok(())
    }
}
