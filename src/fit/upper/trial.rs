//! How far some weights are from the table, and which assignments they make.
//!
//! Weights and values are 128-bit integers here, since the noise in a table of doubles lies below
//! the precision of a double. Only their differences become doubles.

use std::cmp::Reverse;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::fit::lattice::Lattice;
use crate::fit::linear::form::{Form, Step};
use crate::fit::scalar::Scalar;
use crate::fit::scale::{Scale, nearest, shifted};
use crate::fit::target::Target;
use crate::fit::tiling::Tiling;
use crate::fit::work::Work;

/// The bits of the largest value.
const BITS: i64 = 104;
/// No weight is larger, so that no sum of them overflows.
const HEAVIEST: i128 = 1 << 110;

/// w1, w2, w1, w2, … of Φ unit bids.
pub(in crate::fit) type Weights = Vec<i128>;

/// The target in fixed point.
pub(in crate::fit) struct Gauge<'a> {
    pub lattice: &'a Lattice,
    pub work: &'a Work,
    /// A unit here is 2^−this of the target's.
    places: i64,
    values: Vec<i128>,
}

/// Weights that have been measured.
#[derive(Clone)]
pub(in crate::fit) struct Trial {
    pub weights: Weights,
    /// Their table, by an optimal assignment at each point.
    pub form: Form,
    /// (f − g) / `distance`.
    pub errors: Vec<f64>,
    pub distance: f64,
}

impl Trial {
    /// The 2^level-norm of f − g.
    pub fn norm(&self, level: u32) -> f64 {
        let sum: f64 = self.errors.iter().map(|&error| power(error, level)).sum();
        self.distance * (0..level).fold(sum, |root, _| root.sqrt())
    }
}

/// x^(2^level), or 0 where that is negligible beside 1.
pub(super) fn power(x: f64, level: u32) -> f64 {
    (0..level).fold(x, |x, _| if x.abs() < 1e-20 { 0.0 } else { x * x })
}

/// A weight after a move.
pub(in crate::fit) fn moved(weight: i128, by: f64) -> i128 {
    weight.saturating_add(by as i128).clamp(-HEAVIEST, HEAVIEST)
}

impl<'a> Gauge<'a> {
    pub fn new(target: &'a Target, work: &'a Work) -> Gauge<'a> {
        let places = BITS - target.bits;
        let values = target.values.iter().map(|value| narrow(&shifted(value, places))).collect();
        Gauge { lattice: &target.lattice, work, places, values }
    }

    /// A number in the target's units, in these.
    pub fn fixed(&self, value: &BigRational) -> i128 {
        narrow(&(shifted(value.numer(), self.places) / value.denom()))
    }

    /// The whole number of `step`s, in the target's units, that is nearest to a weight.
    pub fn count(&self, weight: i128, step: &BigRational) -> BigInt {
        let numerator = (weight * step.denom()) << (-self.places).max(0);
        nearest(&numerator, &(step.numer() << self.places.max(0)))
    }

    /// The unit of `scale`, in these units.
    pub fn size(&self, scale: Scale) -> f64 {
        Scale(-scale.0 - self.places).float(&1.into())
    }

    /// Whether it is fine enough to work at this scale.
    pub fn resolves(&self, scale: Scale) -> bool {
        scale.0 + self.places > 24
    }

    /// The slopes of a tiling's holes, once each value has had a change in the unit of `scale`.
    pub fn slopes(&self, tiling: &Tiling, changes: &[f64], scale: Scale) -> Weights {
        let (slopes, size) = (tiling.weights(self.lattice, &self.values), self.size(scale));
        let changes = tiling.weights(self.lattice, changes);
        slopes.iter().zip(changes).map(|(&slope, change)| moved(slope, change * size)).collect()
    }

    /// The table of the weights.
    pub fn table(&self, trial: &Trial) -> Vec<i128> {
        trial.form.apply(&trial.weights)
    }

    /// The slacks of that table, in the unit of `scale`.
    pub fn slacks(&self, trial: &Trial, scale: Scale) -> Vec<f64> {
        let (table, size) = (self.table(trial), self.size(scale));
        self.lattice.slacks(&table).map(|slack| slack as f64 / size).collect()
    }

    /// A tiling on which that table is flat.
    pub fn tiling(&self, trial: &Trial) -> Tiling {
        let table = self.table(trial);
        let bent: Vec<f64> =
            self.lattice.slacks(&table).map(|slack| f64::from(slack > 0)).collect();
        Tiling::flattest(self.lattice, &bent, self.work)
    }

    pub fn measure(&self, weights: Weights) -> Trial {
        let form = assignments(self.lattice, &weights);
        let table = form.apply(&weights);
        let mut errors: Vec<f64> =
            self.values.iter().zip(table).map(|(f, g)| float(f - g)).collect();
        let distance = errors.iter().fold(1.0, |most: f64, error| most.max(error.abs()));
        errors.iter_mut().for_each(|error| *error /= distance);
        self.work.spend(500 + 22 * errors.len() + 40 * weights.len());
        Trial { weights, form, errors, distance }
    }
}

fn narrow(n: &BigInt) -> i128 {
    let far = if n.is_negative() { -HEAVIEST } else { HEAVIEST };
    n.to_i128().unwrap_or(far).clamp(-HEAVIEST, HEAVIEST)
}

/// An optimal assignment at each point, each one augmenting path from the one before.
pub(in crate::fit) fn assignments<T: Scalar + Ord>(lattice: &Lattice, w: &[T]) -> Form {
    // A unit goes by the place of its w1.
    let ranked = |key: &dyn Fn(usize) -> T| {
        let mut units: Vec<usize> = (0..w.len()).step_by(2).collect();
        units.sort_by_cached_key(|&unit| Reverse(key(unit)));
        units
    };
    let (by_w1, by_w2) = (ranked(&|unit| w[unit].clone()), ranked(&|unit| w[unit + 1].clone()));
    let by_gap = ranked(&|unit| w[unit].minus(&w[unit + 1]));
    let mut steps = Vec::with_capacity(lattice.points.len());
    let mut good = vec![0u8; w.len()];
    for x2 in 0..=lattice.phi {
        let below = x2.checked_sub(1);
        let (from, gain) = (below.map(|h| lattice.point((0, h))), below.map(|h| by_w2[h] + 1));
        steps.push(Step { from, gain, exchange: None });
        by_w2.iter().enumerate().for_each(|(rank, &unit)| good[unit] = 2 * u8::from(rank < x2));
        let mut queues = [&by_w1[..], &by_w2[x2..], &by_gap[..]];
        for _ in x2..lattice.phi {
            for (queue, wanted) in queues.iter_mut().zip([0, 0, 2]) {
                while let [unit, rest @ ..] = queue
                    && good[*unit] != wanted
                {
                    *queue = rest;
                }
            }
            let (taker, heir, from) = (queues[0][0], queues[1][0], Some(steps.len() - 1));
            steps.push(match queues[2].first() {
                Some(&mover) if w[mover].minus(&w[mover + 1]).plus(&w[heir + 1]) > w[taker] => {
                    (good[mover], good[heir]) = (1, 2);
                    Step { from, gain: Some(heir + 1), exchange: Some([mover, mover + 1]) }
                }
                _ => {
                    good[taker] = 1;
                    Step { from, gain: Some(taker), exchange: None }
                }
            });
        }
    }
    Form { variables: w.len(), steps }
}

/// The same as `as f64` but for the last bits, and several times as fast.
fn float(n: i128) -> f64 {
    let (size, low) = (n.unsigned_abs(), (1 << 62) - 1);
    let size = (size >> 62) as i64 as f64 * 4611686018427387904.0 + (size as i64 & low) as f64;
    size.copysign((n >> 64) as i64 as f64)
}
