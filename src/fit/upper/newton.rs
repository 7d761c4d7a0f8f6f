//! Moves the weights downhill on a norm of f − g. The norm at *level* ℓ is the p-norm for p = 2^ℓ.

use super::curvature::{Curvature, pull};
use super::freedom::Freedom;
use super::trial::{Gauge, Trial, power};

/// The level at which local minima are compared.
pub(in crate::fit) const JUDGED: u32 = 5;
/// The level at which the norm is as good as the distance.
const TOP: u32 = 9;

/// error^(p − 2): how much an error counts in a step at this level.
pub(in crate::fit) fn emphasis(error: f64, level: u32) -> f64 {
    let square = |(product, x): (f64, f64), _| (product * power(x, 1), power(x, 1));
    (1..level).fold((1.0, error), square).0
}

/// Takes up to `steps` damped Gauss-Newton steps, each of which lowers the norm.
pub(in crate::fit) fn descend(
    gauge: &Gauge,
    trial: Trial,
    freedom: &Freedom,
    level: u32,
    steps: usize,
) -> Trial {
    descend_to_beat(gauge, trial, freedom, level, steps, f64::INFINITY)
}

/// The same, but it gives up once the norm is falling too slowly to get below that of a `rival`.
pub(in crate::fit) fn descend_to_beat(
    gauge: &Gauge,
    mut trial: Trial,
    freedom: &Freedom,
    level: u32,
    steps: usize,
    rival: f64,
) -> Trial {
    let (work, p) = (gauge.work, f64::from(1 << level));
    let (mut norm, mut damping) = (trial.norm(level), 1e-5);
    for _ in (0..steps).take_while(|_| !work.is_over()) {
        let errors = trial.errors.iter().zip(&gauge.target.route.has_value);
        let emphases: Vec<f64> =
            errors.map(|(&error, &counts)| f64::from(counts) * emphasis(error, level)).collect();
        let forces = emphases.iter().zip(&trial.errors).map(|(a, error)| a * error / (p - 1.0));
        let mut pull = pull(gauge, &trial, freedom, forces.collect());
        let freedom = &without_blocked(freedom, &trial, &mut pull);
        let (curvature, before) = (Curvature::new(gauge, &trial, freedom, emphases), norm);
        while norm == before {
            if damping > 10.0 {
                return trial;
            }
            let step = curvature.factor(damping, work).response(pull.clone(), || 0.0, work);
            let next = gauge.measure(freedom.after(&trial.weights, &step, trial.distance));
            match next.norm(level) {
                lower if lower < norm => {
                    (trial, norm, damping) = (next, lower, f64::max(damping / 10.0, 1e-9))
                }
                _ => damping *= 30.0,
            }
        }
        if norm > before * (1.0 - 1e-3 / p) || norm - rival > 3.0 * (before - norm) {
            break;
        }
    }
    trial
}

/// Holds still the weights that are on the floor and are pulled down, and drops their pull.
fn without_blocked(freedom: &Freedom, trial: &Trial, pull: &mut Vec<f64>) -> Freedom {
    let mut freedom = freedom.clone();
    let mut left = vec![0.0; pull.len()];
    for ((unknown, weight), floor) in
        freedom.unknowns.iter_mut().zip(&trial.weights).zip(&freedom.floors)
    {
        unknown.take_if(|at| weight <= floor && pull[*at] < 0.0);
        unknown.iter().for_each(|&at| left[at] = pull[at]);
    }
    left.truncate(freedom.count());
    *pull = left;
    freedom
}

/// Descends at each level from `level` up, and returns the weights that came nearest.
pub(in crate::fit) fn sharpen(
    gauge: &Gauge,
    trial: &Trial,
    freedom: &Freedom,
    level: u32,
) -> Trial {
    let (mut best, mut trial) = (trial.clone(), trial.clone());
    for level in level..=TOP {
        trial =
            gauge.work.allow(gauge.work.left() / 2, || descend(gauge, trial, freedom, level, 15));
        if trial.distance < best.distance {
            best = trial.clone();
        }
    }
    best
}
