//! How far some weights are from the table.
//!
//! Weights and values are 128-bit integers here, since the noise in a table of doubles lies below
//! the precision of a double. Only their differences become doubles.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::fit::assignment::Assignments;
use crate::fit::scale::{Scale, nearest, shifted};
use crate::fit::target::Target;
use crate::fit::work::Work;

/// The bits of the largest value.
const BITS: i64 = 104;
/// No weight is larger than this in size, so that no sum of weights overflows.
pub(in crate::fit) const HEAVIEST: i128 = 1 << 110;

/// The weights of all unit bids, bid after bid.
pub(in crate::fit) type Weights = Vec<i128>;

/// Measures weights against the table. It counts in units of its own, in which the largest value
/// has [`BITS`] bits.
pub(in crate::fit) struct Gauge<'a> {
    pub target: &'a Target<'a>,
    pub work: &'a Work,
    pub goods: usize,
    /// The table's value at each stop of the route.
    pub values: Vec<i128>,
    /// The least weight of each good, if the bids have a floor.
    pub floors: Vec<i128>,
    /// The work of measuring one list of weights.
    pub cost: usize,
    /// One target unit is 2^this of the gauge's.
    places: i64,
}

/// Weights that have been measured.
#[derive(Clone)]
pub(in crate::fit) struct Trial {
    pub weights: Weights,
    pub assignments: Assignments,
    /// (f − g) / `distance` at each stop, or 0 where the table has no value.
    pub errors: Vec<f64>,
    /// The largest |f − g|.
    pub distance: f64,
}

impl Trial {
    /// The p-norm of f − g, for p = 2^level. Level 1 is least squares, and at high levels the norm
    /// comes close to the distance.
    pub fn norm(&self, level: u32) -> f64 {
        let sum: f64 = self.errors.iter().map(|&error| power(error, level)).sum();
        self.distance * (0..level).fold(sum, |root, _| root.sqrt())
    }

    /// g at each stop.
    pub fn values(&self) -> Vec<i128> {
        self.assignments.values(&self.weights)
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
    pub fn new(target: &'a Target, floors: &[BigRational], work: &'a Work) -> Gauge<'a> {
        let (places, goods) = (BITS - target.bits, target.goods());
        let values = target.values.iter().map(|value| narrow(&shifted(value, places))).collect();
        let cost =
            500 + 10 * target.values.len() + 2 * target.additions() + 40 * goods * target.units;
        let gauge = Gauge { target, work, goods, values, floors: Vec::new(), cost, places };
        let floors = floors.iter().map(|floor| gauge.fixed(&target.inward(floor))).collect();
        Gauge { floors, ..gauge }
    }

    /// Converts a number from target units to the gauge's.
    pub fn fixed(&self, value: &BigRational) -> i128 {
        narrow(&(shifted(value.numer(), self.places) / value.denom()))
    }

    /// The whole number of `step`s that is nearest to a weight. The step is in target units.
    pub fn count(&self, weight: i128, step: &BigRational) -> BigInt {
        let numerator = (weight * step.denom()) << (-self.places).max(0);
        nearest(&numerator, &(step.numer() << self.places.max(0)))
    }

    /// The unit of `scale`, in the gauge's units.
    pub fn size(&self, scale: Scale) -> f64 {
        Scale(-scale.0 - self.places).float(&1.into())
    }

    /// A scale whose unit is about the distance of the trial, but at least one target unit.
    pub fn scale_of(&self, trial: &Trial) -> Scale {
        Scale((i64::from((trial.distance as i128).max(1).ilog2()) - self.places).max(0))
    }

    /// Whether the gauge is fine enough to work at this scale.
    pub fn resolves(&self, scale: Scale) -> bool {
        scale.0 + self.places > 24
    }

    /// Whether the trial is so near that only exact numbers can tell its distance from 0.
    pub fn is_negligible(&self, trial: &Trial) -> bool {
        trial.distance < self.size(Scale(-24)).max(4096.0)
    }

    /// The root of the mean square of f − g.
    pub fn typical_error(&self, trial: &Trial) -> f64 {
        trial.norm(1) / (self.target.route.stop_of.len() as f64).sqrt()
    }

    pub fn measure(&self, weights: Weights) -> Trial {
        let route = &self.target.route;
        let assignments = Assignments::best(route, self.goods, &weights);
        let pairs = self.values.iter().zip(assignments.values(&weights)).zip(&route.has_value);
        let mut errors: Vec<f64> =
            pairs.map(|((f, g), &has_value)| if has_value { float(f - g) } else { 0.0 }).collect();
        let distance = errors.iter().fold(1.0, |most: f64, error| most.max(error.abs()));
        errors.iter_mut().for_each(|error| *error /= distance);
        self.work.spend(self.cost);
        Trial { weights, assignments, errors, distance }
    }
}

fn narrow(n: &BigInt) -> i128 {
    let far = if n.is_negative() { -HEAVIEST } else { HEAVIEST };
    n.to_i128().unwrap_or(far).clamp(-HEAVIEST, HEAVIEST)
}

/// The same as `as f64` but for the last bits, and several times as fast.
pub(in crate::fit) fn float(n: i128) -> f64 {
    let (size, low) = (n.unsigned_abs(), (1 << 62) - 1);
    let size = (size >> 62) as i64 as f64 * 4611686018427387904.0 + (size as i64 & low) as f64;
    size.copysign((n >> 64) as i64 as f64)
}
