//! The best that has been found so far, in exact numbers. Only exact comparisons change it.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::FitOptions;
use super::lower::Bound;
use super::scale::{Scale, magnitude, nearest};
use super::target::{Target, fraction};
use super::upper::cone::{FINEST, nearest_in_cone};
use super::upper::curvature::untied;
use super::upper::limits::{bid_of, merged, on_ticks, tied};
use super::upper::trial::{Gauge, Trial, assignments};
use crate::model::fit::Proof;
use crate::model::number::{Number, compare, share_denominator};
use crate::model::triangle::Triangle as Table;
use crate::model::triangle::bid::TwoGoodBid as Bid;

/// Unit bids and their distance.
#[derive(Clone)]
struct Candidate {
    /// w1, w2, w1, w2, … in the target's units.
    weights: Vec<BigRational>,
    bids: Vec<Bid>,
    distance: BigRational,
}

pub(super) struct Record<'a> {
    pub table: &'a Table,
    target: &'a Target,
    gauge: &'a Gauge<'a>,
    options: &'a FitOptions,
    pub bound: Bound,
    /// The nearest of all bids, and the nearest of those that keep to the limits.
    free: Candidate,
    limited: Candidate,
}

impl<'a> Record<'a> {
    /// It starts from bids of weight 0, which keep to any limits.
    pub fn new(
        table: &'a Table,
        target: &'a Target,
        gauge: &'a Gauge<'a>,
        options: &'a FitOptions,
    ) -> Record<'a> {
        let free = Candidate::new(table, target, vec![BigRational::default(); 2 * table.phi()]);
        let bound = Bound { value: table.at((0, 0)).to_rational().abs(), proof: Proof::Origin };
        Record { table, target, gauge, options, bound, limited: free.clone(), free }
    }

    pub fn raise(&mut self, bound: Bound) {
        if compare(&bound.value, &self.bound.value).is_gt() {
            self.bound = bound;
        }
    }

    /// Keeps the weights if they are the nearest yet, and returns their distance.
    pub fn offer(&mut self, weights: Vec<BigRational>) -> Number {
        let candidate = Candidate::new(self.table, self.target, weights);
        let (target, work) = (self.target, self.gauge.work);
        work.spend(6 * target.cost() * (20 * self.table.phi() + target.values.len()));
        work.spend(target.reduction() * candidate.weights.len());
        let beats = |other: &Candidate| compare(&candidate.distance, &other.distance).is_lt();
        let distance = Number::from(&candidate.distance);
        if beats(&self.limited) && self.options.allow(&candidate.bids) {
            self.limited = candidate.clone();
        }
        if beats(&self.free) {
            self.free = candidate;
        }
        distance
    }

    pub fn offer_trial(&mut self, trial: &Trial) -> Number {
        self.offer_on(trial, &fraction(1.into(), FINEST.into()))
    }

    /// Offers the weights after rounding them to multiples of `step`.
    fn offer_on(&mut self, trial: &Trial, step: &BigRational) -> Number {
        self.offer(trial.weights.iter().map(|&w| times(self.gauge.count(w, step), step)).collect())
    }

    pub fn free_distance(&self) -> &BigRational {
        &self.free.distance
    }

    pub fn free_trial(&self) -> Trial {
        self.gauge
            .measure(self.free.weights.iter().map(|weight| self.gauge.fixed(weight)).collect())
    }

    /// The bound that is proved, and the most that is worth proving, in the target's units.
    pub fn gap(&self) -> [BigRational; 2] {
        let past = |within| &Number::from(within) * &Number::small(1_000_001, 1_000_000);
        let most =
            self.options.within.iter().map(past).fold((&self.free.distance).into(), Number::min);
        [&self.bound.value, &most.to_rational()].map(|end| self.target.inward(end))
    }

    /// Whether the search among all bids has no more to tell.
    pub fn is_settled(&self) -> bool {
        compare(&self.bound.value, &self.free.distance).is_ge() || self.is_decided()
    }

    /// Whether the limits are all that keeps the bids from being near enough.
    pub fn awaits_limits(&self) -> bool {
        let is_met = |within| compare(&self.free.distance, within).is_le();
        self.options.within.as_ref().is_some_and(is_met)
    }

    /// Whether it is known if there are bids within the distance that was asked for.
    pub fn is_decided(&self) -> bool {
        self.options.within.as_ref().is_some_and(|within| {
            compare(&self.limited.distance, within).is_le()
                || compare(&self.bound.value, within).is_gt()
        })
    }

    /// Looks for good bids that keep to the limits, near the best of all.
    pub fn impose_limits(&mut self) {
        if compare(&self.limited.distance, &self.free.distance).is_le() {
            return;
        }
        let (gauge, work) = (self.gauge, self.gauge.work);
        work.begin("meeting the limits");
        let mut trial = self.free_trial();
        let (mut ties, mut exact) = (untied(trial.weights.len()), self.free.weights.clone());
        if let Some(most) = self.options.max_bids.filter(|&most| most < self.table.phi()) {
            trial = work.allow(work.left() / 2, || merged(gauge, &trial.weights, most));
            ties = tied(&bid_of(&trial.weights));
            let distance = self.offer_trial(&trial).to_rational();
            let tiling = gauge.tiling(&trial);
            let holes = bid_of(&tiling.weights(gauge.lattice, &gauge.table(&trial)));
            let unit = Scale(magnitude(&self.target.inward(&distance)));
            let solve = || nearest_in_cone(self.target, &tiling, &holes, unit, work);
            if let Some(vertex) = work.allow(work.left() / 2, solve) {
                exact = vertex.weights;
                self.offer(exact.clone());
            }
        }
        if let Some(tick) = self.options.tick.as_ref().map(|tick| self.target.inward(tick)) {
            let snap = |weight| gauge.fixed(&times(gauge.count(weight, &tick), &tick));
            self.offer_on(&on_ticks(gauge, &trial, &ties, gauge.fixed(&tick), snap), &tick);
            // A tick may be too fine for the gauge.
            self.offer(rounded(&exact, &tick));
        }
    }

    /// The distance that shorter weights may have. They may cost a little where the search has
    /// stopped early or the table's values are long, but never the optimum or a yes.
    fn tolerable(&self) -> Number {
        let distance = Number::from(&self.limited.distance);
        let millionths = match self.is_decided() {
            _ if distance == (&self.bound.value).into() => 0,
            true => 50_000,
            false => i64::from(self.target.denominator > BigInt::from(1_000_000)),
        };
        let met = self.options.within.iter().map(Number::from).filter(|within| *within >= distance);
        met.fold(&distance * &Number::small(1_000_000 + millionths, 1_000_000), Number::min)
    }

    /// The best bids that keep to the limits, with as few decimal places as is tolerable.
    pub fn into_result(self) -> (Vec<Bid>, BigRational, Bound) {
        let (best, most) = (&self.limited, self.tolerable());
        let first = (-magnitude(&best.distance) * 3 / 10).max(0) as u32;
        let places = (first..first + 10).take_while(|&places| {
            BigInt::from(10).pow(places) <= &self.target.denominator * FINEST
        });
        let shorter = places.map(|places| {
            let step = fraction(self.target.denominator.clone(), BigInt::from(10).pow(places));
            Candidate::new(self.table, self.target, rounded(&best.weights, &step))
        });
        let mut shorter =
            shorter.filter(|it| Number::from(&it.distance) <= most && self.options.allow(&it.bids));
        let Candidate { bids, distance, .. } = shorter.next().unwrap_or_else(|| best.clone());
        (bids, distance, self.bound)
    }
}

impl Candidate {
    fn new(table: &Table, target: &Target, weights: Vec<BigRational>) -> Candidate {
        let bid = |w: &[BigRational]| Bid {
            w1: target.outward(&w[0]),
            w2: target.outward(&w[1]),
            supply: 1,
        };
        let bids: Vec<Bid> = weights.chunks(2).map(bid).collect();
        let mut exact: Vec<Number> = bids.iter().flat_map(Bid::weights).collect();
        share_denominator(&mut exact);
        let values = assignments(&target.lattice, &exact).apply(&exact);
        let errors = table.entries().zip(&values).map(|((_, f), g)| (f - g).abs());
        Candidate { distance: errors.fold(Number::ZERO, Number::max).to_rational(), weights, bids }
    }
}

fn times(count: BigInt, step: &BigRational) -> BigRational {
    fraction(count * step.numer(), step.denom().clone())
}

fn rounded(weights: &[BigRational], step: &BigRational) -> Vec<BigRational> {
    let count = |w: &BigRational| nearest(&(w.numer() * step.denom()), &(w.denom() * step.numer()));
    weights.iter().map(|weight| times(count(weight), step)).collect()
}
