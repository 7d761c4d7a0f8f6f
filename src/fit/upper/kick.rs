//! Random changes, or *kicks*, that take weights out of a local minimum.
//!
//! After each kick the weights descend again, and are kept if they end up nearer than before.

use super::cluster::{by_nearness, first_units};
use super::freedom::Allowed;
use super::newton::{descend, descend_to_beat};
use super::trial::{Gauge, Trial, Weights, float, moved};
use crate::fit::random::Random;

/// Makes random weights, and random changes to weights.
pub(in crate::fit) struct Kicker<'a> {
    gauge: &'a Gauge<'a>,
    pub random: Random,
    /// The best single bid, by least squares.
    pub single_bid: Trial,
    /// About how far apart the weights of different bids should be.
    spread: f64,
}

impl<'a> Kicker<'a> {
    pub fn new(gauge: &'a Gauge<'a>, random: Random) -> Kicker<'a> {
        let zeros = vec![0; gauge.goods * gauge.target.units];
        let one_bid = Allowed { most_bids: 1, ..Allowed::ANY }.freedom(gauge, &zeros);
        let fit = || descend(gauge, gauge.measure(zeros), &one_bid, 1, 8);
        let single_bid = gauge.work.overdraw(u64::MAX, fit);
        let spread = 2.0 * gauge.typical_error(&single_bid) / (gauge.target.units as f64).sqrt();
        Kicker { gauge, random, single_bid, spread }
    }

    /// New weights to start from: as many bids as are allowed, scattered around the best single one.
    pub fn fresh(&mut self, allowed: Allowed) -> Trial {
        let (gauge, random) = (self.gauge, &mut self.random);
        let bids = self.single_bid.weights.chunks(gauge.goods).take(allowed.most_bids).flatten();
        let bids: Weights =
            bids.map(|&weight| moved(weight, self.spread * random.signed())).collect();
        let weights = bids.into_iter().cycle().take(self.single_bid.weights.len());
        let weights = allowed.raised(weights.collect());
        let freedom = allowed.freedom(gauge, &weights);
        descend(gauge, gauge.measure(weights), &freedom, 1, 40)
    }

    /// Kicks and descends at this level, until `patience` kicks in a row have gained little.
    pub fn improve(
        &mut self,
        trial: Trial,
        allowed: Allowed,
        level: u32,
        patience: usize,
    ) -> Trial {
        let gauge = self.gauge;
        let settle = |weights: Weights, rival: f64, _: &mut Random| {
            let freedom = allowed.freedom(gauge, &weights);
            descend_to_beat(gauge, gauge.measure(weights), &freedom, level, 40, rival)
        };
        let start = settle(trial.weights, f64::INFINITY, &mut self.random);
        self.improve_by(start, allowed, level, patience, settle)
    }

    /// The same with another way to `settle` the kicked weights. It is told the norm to beat.
    pub fn improve_by(
        &mut self,
        mut best: Trial,
        allowed: Allowed,
        level: u32,
        patience: usize,
        mut settle: impl FnMut(Weights, f64, &mut Random) -> Trial,
    ) -> Trial {
        let (gauge, mut lowest, mut failures) = (self.gauge, best.norm(level), 0);
        while failures < patience && !gauge.work.is_over() && !gauge.is_negligible(&best) {
            let kicked = allowed.raised(self.kick(&best, allowed));
            let next = settle(kicked, lowest, &mut self.random);
            let norm = next.norm(level);
            failures = if norm < 0.99 * lowest { 0 } else { failures + 1 };
            if norm < lowest {
                (best, lowest) = (next, norm);
            }
        }
        best
    }

    /// The weights after one random change, of one of four kinds.
    fn kick(&mut self, trial: &Trial, allowed: Allowed) -> Weights {
        let (goods, random) = (self.gauge.goods, &mut self.random);
        let mut bid_of = allowed.bid_of(self.gauge, &trial.weights);
        let firsts = first_units(&bid_of);
        let of_unit = |&unit: &usize| trial.weights[unit * goods..][..goods].to_vec();
        let mut bids: Vec<Weights> = firsts.iter().map(of_unit).collect();
        let (one, is_tied) = (random.below(bids.len()), allowed.ties_bids(self.gauge));
        self.gauge.work.spend(500 + 30 * trial.weights.len() + 3 * trial.errors.len());
        match random.below(20) {
            0..10 if bids.len() > 1 => trade(&mut bids, one, random),
            // Every weight moves a little.
            0..13 => {
                let reach = 1.7 * self.gauge.typical_error(trial) * random.pick(&[0.3, 1.0, 3.0]);
                bids.iter_mut().flatten().for_each(|w| *w = moved(*w, reach * random.signed()));
            }
            // One unit of supply joins a bid nearby.
            13..17 if is_tied && bids.len() > 1 => {
                let near = by_nearness(goods, &trial.weights, firsts[one], &firsts);
                bid_of[firsts[one]] = bid_of[near[random.early(near.len())]];
            }
            // One bid starts again beside another, and if bids are few it shares that one's supply.
            _ => {
                let other = random.below(bids.len());
                let reach = 1.7 * self.spread * random.pick(&[0.1, 1.0]);
                let beside =
                    bids[other].iter().map(|&w| moved(w, reach * random.signed())).collect();
                if is_tied && bids.len() >= allowed.most_bids {
                    let heir = random.below(bids.len());
                    bid_of.iter_mut().filter(|bid| **bid == one).for_each(|bid| *bid = heir);
                }
                let new = if is_tied && bids.len() < allowed.most_bids { bids.len() } else { one };
                bids.resize(bids.len().max(new + 1), Vec::new());
                bids[new] = beside;
                for bid in bid_of.iter_mut().filter(|bid| is_tied && **bid == other) {
                    *bid = random.pick(&[other, new]);
                }
            }
        }
        bid_of.into_iter().flat_map(|bid| &bids[bid]).copied().collect()
    }
}

/// Two bids that prefer one good to another by about the same amount trade those amounts. A descent
/// never does this, since the norm has a ridge where they tie.
fn trade(bids: &mut [Weights], one: usize, random: &mut Random) {
    // The last of these choices stands for taking nothing, which has weight 0.
    let choices = bids[one].len() + 1;
    let good = random.below(choices);
    let rival = (good + 1 + random.below(choices - 1)) % choices;
    let margin = |bid: &Weights| bid.get(good).unwrap_or(&0) - bid.get(rival).unwrap_or(&0);
    let gap = |other: usize| margin(&bids[other]) - margin(&bids[one]);
    let mut others: Vec<usize> = (0..bids.len()).filter(|&other| other != one).collect();
    others.sort_by_cached_key(|&other| gap(other).abs());
    let other = others[random.early(others.len())];
    let gap = float(gap(other));
    for (bid, by) in [(one, gap), (other, -gap)] {
        match bids[bid].get_mut(good) {
            Some(weight) => *weight = moved(*weight, by),
            None => bids[bid].iter_mut().for_each(|weight| *weight = moved(*weight, -by)),
        }
    }
}
