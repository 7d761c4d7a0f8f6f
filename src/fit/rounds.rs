//! The search for bids in any shape, with limits or without.
//!
//! A *round* takes some weights downhill by least squares, with kicks. It then goes on to higher
//! norms, and ends with a linear program whose answer is exact.

use super::random::Random;
use super::record::{Goal, Record};
use super::upper::cluster::{LEVEL, count_clusters, merged, rebalanced};
use super::upper::freedom::Allowed;
use super::upper::kick::Kicker;
use super::upper::minimax::minimax;
use super::upper::newton::{JUDGED, descend, sharpen};
use super::upper::ticks::Ticks;
use super::upper::trial::{Gauge, Trial};
use crate::model::number::Number;

/// The search ends early if neither so many rounds nor a quarter of its work has brought any gain.
/// But it goes on for as long as an exact fit may exist.
const FRUITLESS_ROUNDS: usize = 10;

/// A search for bids, which can be run one round at a time.
pub(super) struct Rounds<'a> {
    gauge: &'a Gauge<'a>,
    goal: Goal,
    allowed: Allowed<'a>,
    kicker: Kicker<'a>,
    /// The weights that the next round starts from, if the last one was still making progress.
    next: Option<Trial>,
}

impl<'a> Rounds<'a> {
    /// A search among all bids.
    pub fn unlimited(record: &mut Record<'a>) -> Rounds<'a> {
        let (gauge, kicker) = (record.gauge, Kicker::new(record.gauge, Random::new()));
        record.offer_trial(&kicker.single_bid);
        Rounds { gauge, goal: Goal::Unlimited, allowed: Allowed::ANY, kicker, next: None }
    }

    /// A search among the bids that keep to the limits. It first adapts the best of all bids.
    pub fn limited(record: &mut Record<'a>) -> Rounds<'a> {
        let (gauge, work, allowed) = (record.gauge, record.gauge.work, record.allowed());
        let kicker = Kicker::new(gauge, Random::new());
        let mut rounds = Rounds { gauge, goal: Goal::Limited, allowed, kicker, next: None };
        work.begin("meeting the limits");
        let mut trial = record.unlimited_trial();
        if allowed.ties_bids(gauge) || allowed.raised(trial.weights.clone()) != trial.weights {
            let few = merged(gauge, &trial.weights, allowed);
            trial = work.allow(work.left() / 8 * 3, || rebalanced(gauge, few, allowed));
            let polish = || rounds.polish(record, &trial, allowed, LEVEL);
            trial = work.allow(work.left() / 2, polish);
        }
        rounds.put_on_ticks(record, &trial, 0);
        rounds.resume_from(trial);
        rounds
    }

    /// Lets the next round start from these weights.
    pub fn resume_from(&mut self, trial: Trial) {
        self.next = Some(trial);
    }

    /// Runs rounds until the work is spent, or until more of them seem to be of no use.
    pub fn run(&mut self, record: &mut Record<'a>) {
        let (work, quarter) = (self.gauge.work, self.gauge.work.left() / 4);
        let (mut fruitless, mut last_gain) = (0, work.spent());
        while !work.is_over() && !record.has_reached(self.goal) {
            let to_beat = &Number::from(record.distance(self.goal)) * &Number::small(999, 1000);
            self.round(record);
            fruitless += 1;
            if Number::from(record.distance(self.goal)) < to_beat {
                (fruitless, last_gain) = (0, work.spent());
            } else if fruitless >= FRUITLESS_ROUNDS
                && work.spent() - last_gain > quarter
                && (self.goal == Goal::Limited || record.has_positive_bound())
            {
                return;
            }
        }
    }

    /// Runs one round, and offers what it finds to the record.
    pub fn round(&mut self, record: &mut Record<'a>) {
        let (gauge, work, allowed) = (self.gauge, self.gauge.work, self.allowed);
        work.begin(if self.goal == Goal::Limited { "meeting the limits" } else { "finding bids" });
        let start = self.next.take().unwrap_or_else(|| self.fresh_start());
        let before = start.norm(1);
        let base = work.allow(work.left() / 3 * 2, || self.improve(start, allowed, 1));
        // If a few large bids made the table, units that move by themselves are slow to find them.
        if let Some(most_bids) = count_clusters(gauge, &base).filter(|_| !allowed.ties_bids(gauge))
        {
            let fewer = Allowed { most_bids, ..allowed };
            let few = merged(gauge, &base.weights, fewer);
            if few.norm(1) < 1.5 * base.norm(1) || gauge.is_negligible(&few) {
                work.allow(work.left() / 2, || self.finish(record, few, fewer));
            }
        }
        self.next = (base.norm(1) < 0.99 * before).then(|| base.clone());
        self.finish(record, base, allowed);
    }

    /// Random weights after a descent. Half of the time they begin as a few large bids.
    fn fresh_start(&mut self) -> Trial {
        let most_bids = self.kicker.random.pick(&[3, 4, 6, usize::MAX, usize::MAX, usize::MAX]);
        if most_bids >= self.allowed.most_bids.min(self.gauge.target.units) {
            return self.kicker.fresh(self.allowed);
        }
        let fewer = Allowed { most_bids, ..self.allowed };
        let start = self.kicker.fresh(fewer);
        self.gauge.work.allow(self.gauge.work.left() / 4, || self.improve(start, fewer, 1))
    }

    /// How many kicks in a row may fail.
    fn patience(&self, allowed: Allowed) -> usize {
        20 + self.gauge.goods * allowed.most_bids.min(self.gauge.target.units)
    }

    fn improve(&mut self, trial: Trial, allowed: Allowed, level: u32) -> Trial {
        let patience = self.patience(allowed) / if level == 1 { 1 } else { 4 };
        self.kicker.improve(trial, allowed, level, patience)
    }

    /// Takes weights from a minimum of least squares to the least distance nearby.
    fn finish(&mut self, record: &mut Record<'a>, trial: Trial, allowed: Allowed) {
        let (gauge, work) = (self.gauge, self.gauge.work);
        let best = gauge.fixed(&gauge.target.inward(record.distance(self.goal))) as f64;
        // The distance of weights near these is at least their typical error.
        if record.has_reached(self.goal) || gauge.typical_error(&trial) > best {
            return;
        }
        let freedom = allowed.freedom(gauge, &trial.weights);
        let trial = work.allow(work.left() / 4, || descend(gauge, trial, &freedom, 3, 15));
        let trial = work.allow(work.left() / 2, || self.improve(trial, allowed, JUDGED));
        let trial = self.polish(record, &trial, allowed, JUDGED + 1);
        self.put_on_ticks(record, &trial, self.patience(allowed));
    }

    /// Descends from this level up, and then solves linear programs for as long as they gain.
    fn polish(
        &self,
        record: &mut Record<'a>,
        trial: &Trial,
        allowed: Allowed,
        level: u32,
    ) -> Trial {
        let (gauge, work) = (self.gauge, self.gauge.work);
        let freedom = allowed.freedom(gauge, &trial.weights);
        let mut trial = work.allow(work.left() / 2, || sharpen(gauge, trial, &freedom, level));
        record.offer_trial(&trial);
        while !record.has_reached(self.goal)
            && let Some(weights) = minimax(gauge, &trial, &freedom)
        {
            let next = gauge.measure(weights.iter().map(|weight| gauge.fixed(weight)).collect());
            let gains = next.distance < 0.9999 * trial.distance;
            record.offer(weights);
            if !gains {
                break;
            }
            trial = next;
        }
        trial
    }

    /// Looks for good weights on the tick near these, if there is a tick to meet.
    fn put_on_ticks(&mut self, record: &mut Record<'a>, trial: &Trial, patience: usize) {
        if self.goal == Goal::Limited
            && !record.has_reached(self.goal)
            && let Some(mut ticks) = Ticks::new(self.gauge, self.allowed, &record.ticks())
        {
            ticks.search(trial, &mut self.kicker, patience);
            ticks.best_counts().into_iter().for_each(|counts| record.offer_ticks(counts));
        }
    }
}
