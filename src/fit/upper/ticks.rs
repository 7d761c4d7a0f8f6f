//! Weights that are multiples of a tick.

use std::iter::repeat;

use num_integer::Integer;
use num_rational::BigRational;

use super::cluster::{LEVEL, first_units, neighbours};
use super::freedom::Allowed;
use super::kick::Kicker;
use super::newton::descend;
use super::trial::{Gauge, HEAVIEST, Trial, Weights, float};
use crate::fit::random::Random;

/// The level at which kicked weights are compared.
const KICKED: u32 = 6;

/// A search among weights on a tick. It remembers the nearest that it has measured.
pub(in crate::fit) struct Ticks<'a> {
    gauge: &'a Gauge<'a>,
    /// Its floors are on ticks.
    allowed: Allowed<'a>,
    /// The tick of each good, in the gauge's units.
    ticks: Vec<i128>,
    best: Option<Trial>,
}

impl<'a> Ticks<'a> {
    /// It is `None` if a tick is too fine for the gauge to count in.
    pub fn new(
        gauge: &'a Gauge<'a>,
        allowed: Allowed<'a>,
        ticks: &[BigRational],
    ) -> Option<Ticks<'a>> {
        let ticks: Vec<i128> = ticks.iter().map(|tick| gauge.fixed(tick)).collect();
        (*ticks.iter().min()? >= 1 << 56).then_some(Ticks { gauge, allowed, ticks, best: None })
    }

    /// The number of ticks in each of the nearest weights so far.
    pub fn best_counts(&self) -> Option<Vec<i128>> {
        let pairs = self.best.as_ref()?.weights.iter().zip(self.ticks.iter().cycle());
        Some(pairs.map(|(&weight, &tick)| count(weight, tick)).collect())
    }

    /// The nearest weights that are on ticks and not below the floor.
    fn snap(&self, weights: Weights) -> Weights {
        let pairs = self.allowed.raised(weights).into_iter().zip(self.ticks.iter().cycle());
        pairs.map(|(weight, &tick)| count(weight, tick) * tick).collect()
    }

    fn measure(&mut self, weights: Weights) -> Trial {
        let trial = self.gauge.measure(weights);
        if self.best.as_ref().is_none_or(|best| trial.distance < best.distance) {
            self.best = Some(trial.clone());
        }
        trial
    }

    /// Searches around weights that are allowed but not on ticks.
    pub fn search(&mut self, start: &Trial, kicker: &mut Kicker, patience: usize) {
        let (gauge, work, allowed) = (self.gauge, self.gauge.work, self.allowed);
        let plain = self.measure(self.snap(start.weights.clone()));
        let mut trial = self.round_gradually(start);
        let mut nearest = if plain.distance < trial.distance { plain } else { trial.clone() };
        for level in [2, LEVEL, 7] {
            trial = work.allow(work.left() / 2, || self.step(trial, level, true));
            if trial.distance < nearest.distance {
                nearest = trial.clone();
            }
        }
        let trial = self.step(nearest, 7, true);
        let settle = |mut weights: Weights, _, random: &mut Random| {
            let freedom = allowed.freedom(gauge, &weights);
            if random.pick(&[true, false]) {
                weights = descend(gauge, gauge.measure(weights), &freedom, 3, 8).weights;
            }
            let ticks = self.ticks.iter().cycle().take(freedom.count());
            let noise: Vec<f64> = ticks.map(|&tick| float(tick) * random.signed()).collect();
            let weights = freedom.after(&weights, &noise, 0.3);
            let rounded = self.measure(self.snap(weights));
            self.step(rounded, KICKED, false)
        };
        kicker.improve_by(trial, allowed, KICKED, patience, settle);
    }

    /// Rounds the weights that are nearest to a tick first, while the others make up for it.
    fn round_gradually(&mut self, start: &Trial) -> Trial {
        let gauge = self.gauge;
        let (mut weights, mut freedom) =
            (start.weights.clone(), self.allowed.freedom(gauge, &start.weights));
        loop {
            let snapped = self.snap(weights.clone());
            let loose = freedom.unknowns.iter().zip(&weights).zip(&snapped);
            let mut loose: Vec<_> = loose
                .filter_map(|((at, weight), snapped)| Some(((weight - snapped).abs(), (*at)?)))
                .collect();
            if loose.is_empty() {
                return self.measure(snapped);
            }
            loose.sort_unstable();
            loose.dedup();
            loose.truncate(loose.len().div_ceil(if gauge.work.is_over() { 1 } else { 16 }));
            for ((unknown, weight), snapped) in
                freedom.unknowns.iter_mut().zip(&mut weights).zip(snapped)
            {
                if unknown.take_if(|at| loose.iter().any(|(_, next)| next == at)).is_some() {
                    *weight = snapped;
                }
            }
            weights = descend(gauge, gauge.measure(weights), &freedom, 2, 3).weights;
        }
    }

    /// Moves one weight of a bid by a tick, or all of its weights, for as long as that lowers the
    /// norm. With `in_pairs`, it also tries moving a neighbouring bid the opposite way.
    fn step(&mut self, mut trial: Trial, level: u32, in_pairs: bool) -> Trial {
        let (gauge, goods) = (self.gauge, self.gauge.goods);
        let bid_of = self.allowed.bid_of(gauge, &trial.weights);
        let firsts = first_units(&bid_of);
        let changed =
            (0..goods).map(|good| good..good + 1).chain(Some(0..goods).filter(|_| goods > 1));
        let ways: Vec<_> =
            [1, -1].into_iter().flat_map(|sign| repeat(sign).zip(changed.clone())).collect();
        let (mut norm, mut before) = (trial.norm(level), f64::INFINITY);
        while norm < before {
            before = norm;
            let pairs = if in_pairs { neighbours(goods, &trial.weights, &firsts) } else { vec![] };
            let pairs = pairs.into_iter().map(|(one, other)| (one, Some(other)));
            for (one, other) in firsts.iter().map(|&one| (one, None)).chain(pairs) {
                for (sign, changed) in ways.iter().take_while(|_| !gauge.work.is_over()) {
                    let mut weights = trial.weights.clone();
                    for (unit, bid) in weights.chunks_mut(goods).zip(&bid_of) {
                        let moves_with = |unit: usize| i128::from(*bid == bid_of[unit]);
                        let by = sign * (moves_with(one) - other.map_or(0, moves_with));
                        for good in changed.clone() {
                            let weight = unit[good] + by * self.ticks[good];
                            if weight.abs() <= HEAVIEST {
                                unit[good] = weight;
                            }
                        }
                    }
                    let next = self.measure(self.allowed.raised(weights));
                    let next_norm = next.norm(level);
                    if next_norm < norm {
                        (norm, trial) = (next_norm, next);
                    }
                }
            }
        }
        trial
    }
}

/// The whole number of ticks that is nearest to a weight.
fn count(weight: i128, tick: i128) -> i128 {
    Integer::div_floor(&(weight + tick / 2), &tick)
}
