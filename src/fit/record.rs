//! The best bids and the best bound so far, in exact numbers. Only exact comparisons change them.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::assignment::Assignments;
use super::limits::BidLimits;
use super::linear::refine::FINEST;
use super::lower::Bound;
use super::scale::{magnitude, nearest};
use super::target::{Target, fraction};
use super::upper::freedom::Allowed;
use super::upper::trial::{Gauge, Trial};
use crate::model::bid::BidList;
use crate::model::number::{Number, compare, share_denominator};

/// Which bids a search is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    /// The nearest of all.
    Unlimited,
    /// The nearest of those that keep to the limits in the options.
    Limited,
}

/// Bids that have been measured exactly.
#[derive(Clone)]
pub(super) struct Measured {
    /// The weights of the unit bids, in target units.
    weights: Vec<BigRational>,
    pub bids: BidList,
    /// The value that they give to each of the table's bundles.
    pub values: Vec<Number>,
    pub distance: BigRational,
}

/// The best that the search has found so far. Every part of the search reports to it.
pub(super) struct Record<'a> {
    pub gauge: &'a Gauge<'a>,
    limits: &'a BidLimits,
    /// The distance that was asked for, if any.
    within: Option<&'a BigRational>,
    bound: Bound,
    unlimited: Measured,
    limited: Measured,
}

/// The outcome of a search.
pub(super) struct Found {
    /// They keep to the limits.
    pub best: Measured,
    /// The nearest bids that were found when the limits were ignored.
    pub unlimited: Measured,
    pub bound: Bound,
}

impl<'a> Record<'a> {
    /// It starts from one bid that keeps to any limits: its weights are 0, or the least allowed.
    pub fn new(
        gauge: &'a Gauge<'a>,
        limits: &'a BidLimits,
        within: Option<&'a BigRational>,
    ) -> Record<'a> {
        let target = gauge.target;
        let weight = |at: usize| {
            let floor = limits.floors.get(at % target.goods()).filter(|floor| floor.is_positive());
            floor.map(|floor| target.inward(floor)).unwrap_or_default()
        };
        let first = Measured::new(target, (0..target.goods() * target.units).map(weight).collect());
        let bound = Bound::of_origin(&target.table.origin());
        Record { gauge, limits, within, bound, limited: first.clone(), unlimited: first }
    }

    /// The tick of each good in target units, or none at all.
    pub fn ticks(&self) -> Vec<BigRational> {
        self.limits.ticks.iter().map(|tick| self.gauge.target.inward(tick)).collect()
    }

    /// The limits other than the tick, as the search needs them.
    pub fn allowed(&self) -> Allowed<'a> {
        Allowed { most_bids: self.limits.most_bids, floors: &self.gauge.floors }
    }

    /// Keeps the bound if it is the greatest yet.
    pub fn raise(&mut self, bound: Bound) {
        if compare(&bound.value, &self.bound.value).is_gt() {
            self.bound = bound;
        }
    }

    /// Keeps the weights if they are the nearest yet, and returns their distance. They are in target
    /// units. If there is a tick, they are also tried on the nearest ticks.
    pub fn offer(&mut self, weights: Vec<BigRational>) -> Number {
        let measured = self.measure(weights);
        if !self.limits.ticks.is_empty() && !self.limits.allow(&measured.bids) {
            self.keep(self.measure(rounded(&measured.weights, &self.ticks())));
        }
        let distance = Number::from(&measured.distance);
        self.keep(measured);
        distance
    }

    fn measure(&self, weights: Vec<BigRational>) -> Measured {
        let (target, work) = (self.gauge.target, self.gauge.work);
        work.spend(target.cost() * (60 * weights.len() + target.additions()));
        work.spend(target.reduction() * weights.len());
        Measured::new(target, weights)
    }

    fn keep(&mut self, measured: Measured) {
        let beats = |other: &Measured| compare(&measured.distance, &other.distance).is_lt();
        if beats(&self.limited) && self.limits.allow(&measured.bids) {
            self.limited = measured.clone();
        }
        if beats(&self.unlimited) {
            self.unlimited = measured;
        }
    }

    /// Offers bids in the table's own units, whose supplies have the right sum.
    pub fn offer_bids(&mut self, bids: &BidList) {
        let units = bids.entries().flat_map(|(bid, supply)| (0..supply).flat_map(move |_| bid));
        self.offer(units.map(|weight| self.gauge.target.inward(&weight.to_rational())).collect());
    }

    /// Offers the weights of a trial, rounded to fractions with a small denominator.
    pub fn offer_trial(&mut self, trial: &Trial) -> Number {
        let (gauge, step) = (self.gauge, fraction(1.into(), FINEST.into()));
        let exact = |&weight| times(gauge.count(weight, &step), &step);
        self.offer(trial.weights.iter().map(exact).collect())
    }

    /// Offers the weights that are these numbers of ticks.
    pub fn offer_ticks(&mut self, counts: Vec<i128>) {
        let ticks = self.ticks();
        let pairs = counts.into_iter().zip(ticks.iter().cycle());
        self.offer(pairs.map(|(count, tick)| times(count.into(), tick)).collect());
    }

    /// The distance of the best bids so far, in the table's own units.
    pub fn distance(&self, goal: Goal) -> &BigRational {
        match goal {
            Goal::Unlimited => &self.unlimited.distance,
            Goal::Limited => &self.limited.distance,
        }
    }

    /// The best weights so far if the limits are ignored, as a trial that the search can go on from.
    pub fn unlimited_trial(&self) -> Trial {
        let weights = self.unlimited.weights.iter().map(|weight| self.gauge.fixed(weight));
        self.gauge.measure(weights.collect())
    }

    /// The bound that is proved, and the most that is worth proving, in target units.
    pub fn gap(&self) -> [BigRational; 2] {
        let past = |within| &Number::from(within) * &Number::small(1_000_001, 1_000_000);
        let nearest = Number::from(&self.unlimited.distance);
        let most = self.within.into_iter().map(past).fold(nearest, Number::min);
        [&self.bound.value, &most.to_rational()].map(|end| self.gauge.target.inward(end))
    }

    /// Whether a search for these bids has no more to tell. Bids that keep to the limits are good
    /// enough once they are as near as the best of all.
    pub fn has_reached(&self, goal: Goal) -> bool {
        let enough = match goal {
            Goal::Unlimited => &self.bound.value,
            Goal::Limited => &self.unlimited.distance,
        };
        compare(self.distance(goal), enough).is_le() || self.is_decided()
    }

    /// Whether it is proved that no bids fit exactly.
    pub fn has_positive_bound(&self) -> bool {
        self.bound.value.is_positive()
    }

    /// Whether some bids are within the distance that was asked for, if the limits are ignored.
    pub fn is_within_but_for_limits(&self) -> bool {
        let is_met = |within| compare(&self.unlimited.distance, within).is_le();
        self.within.is_some_and(is_met)
    }

    /// Whether we know if there are bids within the distance that was asked for.
    fn is_decided(&self) -> bool {
        self.within.is_some_and(|within| {
            compare(&self.limited.distance, within).is_le()
                || compare(&self.bound.value, within).is_gt()
        })
    }

    /// The distance that we accept for the sake of shorter weights. It is a little more than the best
    /// if the search stopped early or the table's values are long. But it never gives up a proved
    /// optimum, or a yes to the distance that was asked for.
    fn tolerable(&self) -> Number {
        let distance = Number::from(&self.limited.distance);
        let millionths = match self.is_decided() {
            _ if distance == (&self.bound.value).into() => 0,
            true => 50_000,
            false => i64::from(self.gauge.target.denominator > BigInt::from(1_000_000)),
        };
        let met = self.within.into_iter().map(Number::from).filter(|within| *within >= distance);
        met.fold(&distance * &Number::small(1_000_000 + millionths, 1_000_000), Number::min)
    }

    /// Ends the search. The best bids are rounded to as few decimal places as keeps their distance
    /// [tolerable](Self::tolerable).
    pub fn finish(self) -> Found {
        let (target, most) = (self.gauge.target, self.tolerable());
        let first = (-magnitude(&self.limited.distance) * 3 / 10).max(0) as u32;
        let powers = (first..first + 10).map(|places| BigInt::from(10).pow(places));
        let mut shorter =
            powers.take_while(|power| *power <= &target.denominator * FINEST).map(|power| {
                let step = fraction(target.denominator.clone(), power);
                Measured::new(target, rounded(&self.limited.weights, &[step]))
            });
        let shorter =
            shorter.find(|it| Number::from(&it.distance) <= most && self.limits.allow(&it.bids));
        let best = shorter.unwrap_or(self.limited);
        Found { best, unlimited: self.unlimited, bound: self.bound }
    }
}

impl Measured {
    fn new(target: &Target, weights: Vec<BigRational>) -> Measured {
        let mut exact: Vec<Number> =
            weights.iter().map(|it| (&target.outward(it)).into()).collect();
        share_denominator(&mut exact);
        let at_stops = Assignments::best(&target.route, target.goods(), &exact).values(&exact);
        let values: Vec<Number> =
            target.route.stop_of.iter().map(|&stop| at_stops[stop].clone()).collect();
        let errors = target.table.values().iter().zip(&values).map(|(f, g)| (f - g).abs());
        let distance = errors.fold(Number::ZERO, Number::max).to_rational();
        let bids = BidList::from_parts(target.goods(), exact, vec![1; target.units]).merged();
        Measured { weights, bids, values, distance }
    }
}

fn times(count: BigInt, step: &BigRational) -> BigRational {
    fraction(count * step.numer(), step.denom().clone())
}

/// Rounds each weight to a multiple of its step. The steps repeat as often as is needed.
fn rounded(weights: &[BigRational], steps: &[BigRational]) -> Vec<BigRational> {
    let round = |(weight, step): (&BigRational, &BigRational)| {
        times(nearest(&(weight.numer() * step.denom()), &(weight.denom() * step.numer())), step)
    };
    weights.iter().zip(steps.iter().cycle()).map(round).collect()
}
