//! Descent on a p-norm of f − g, which nears the distance as p grows. A *level* ℓ means p = 2^ℓ.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::RngCore;

use super::curvature::{Curvature, Unknowns, pull, untied};
use super::trial::{Gauge, Trial, moved, power};

/// error^(p − 2).
fn emphasis(error: f64, level: u32) -> f64 {
    let square = |(product, x): (f64, f64), _| (product * power(x, 1), power(x, 1));
    (1..level).fold((1.0, error), square).0
}

fn after(gauge: &Gauge, trial: &Trial, unknowns: &Unknowns, step: &[f64], unit: f64) -> Trial {
    let shift = |unknown: &Option<usize>| unknown.map_or(0.0, |at| step[at] * unit);
    gauge.measure(trial.weights.iter().zip(unknowns).map(|(&w, at)| moved(w, shift(at))).collect())
}

/// Takes up to `steps` damped Gauss-Newton steps, each of which lowers the norm.
pub(in crate::fit) fn descend(
    gauge: &Gauge,
    mut trial: Trial,
    unknowns: &Unknowns,
    level: u32,
    steps: usize,
) -> Trial {
    let (work, p) = (gauge.work, f64::from(1 << level));
    let (mut norm, mut damping) = (trial.norm(level), 1e-5);
    for _ in (0..steps).take_while(|_| !work.is_over()) {
        let emphases: Vec<f64> = trial.errors.iter().map(|&error| emphasis(error, level)).collect();
        let forces = emphases.iter().zip(&trial.errors).map(|(a, error)| a * error / (p - 1.0));
        let pull = pull(gauge, &trial, unknowns, forces.collect());
        let (curvature, before) = (Curvature::new(gauge, &trial, unknowns, emphases), norm);
        while norm == before {
            if damping > 10.0 {
                return trial;
            }
            let step = curvature.factor(damping, work).response(pull.clone(), || 0.0, work);
            let next = after(gauge, &trial, unknowns, &step, trial.distance);
            match next.norm(level) {
                lower if lower < norm => {
                    (trial, norm, damping) = (next, lower, f64::max(damping / 10.0, 1e-9))
                }
                _ => damping *= 30.0,
            }
        }
        if norm > before * (1.0 - 1e-3 / p) {
            break;
        }
    }
    trial
}

/// Descends with random kicks that die down, so that many bids at once can cross the ridges between
/// local minima. The `heat` is the mean square by which the kicks move g at first, over that of f − g.
pub(in crate::fit) fn anneal(
    gauge: &Gauge,
    mut trial: Trial,
    heat: f64,
    random: &mut ChaCha8Rng,
) -> Trial {
    const LEVEL: u32 = 3;
    /// The part of a full step that is taken.
    const STRIDE: f64 = 0.65;
    let (work, phi, free) = (gauge.work, gauge.lattice.phi, untied(trial.weights.len()));
    let points = trial.errors.len() as f64;
    // About the largest error, if the errors are spread evenly. Past it the force grows no faster.
    let unit = 1.9 * trial.norm(1) / points.sqrt();
    let variance = heat * points / (1.9 * 1.9 * free.len() as f64) * STRIDE * (2.0 - STRIDE);
    let (batches, allowance) = (phi * (3 + phi / 30), work.left() as f64);
    for batch in (0..batches).take_while(|_| !work.is_over()) {
        // The curvature of the plain squares changes slowly, and serves for several steps.
        let curvature = Curvature::new(gauge, &trial, &free, vec![1.0; trial.errors.len()]);
        let factor = curvature.factor(1.0 / phi as f64, work);
        let ahead = f64::min(1.0 - batch as f64 / batches as f64, work.left() as f64 / allowance);
        let reach = (3.0 * variance).sqrt() * (0.25 + 0.75 * ahead);
        for _ in 0..10 {
            let mut stiffness = 0.0;
            let force = |error: &f64| {
                let error = error * (trial.distance / unit);
                let emphasis = emphasis(error.abs().min(1.0), LEVEL);
                stiffness += f64::from((1 << LEVEL) - 1) * emphasis;
                emphasis * error
            };
            let mut pull = pull(gauge, &trial, &free, trial.errors.iter().map(force).collect());
            pull.iter_mut().for_each(|pull| *pull *= STRIDE * points / stiffness.max(1e-30));
            let step = factor.response(pull, || reach * draw(random), work);
            trial = after(gauge, &trial, &free, &step, unit);
            work.spend(8 * trial.errors.len());
        }
    }
    trial
}

/// A number between −1 and 1.
pub(in crate::fit) fn draw(random: &mut ChaCha8Rng) -> f64 {
    f64::from(random.next_u32() as i32) / 2147483648.0
}
