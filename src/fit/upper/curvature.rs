//! The equations of weighted least squares in the weights, while the assignments stay the same.
//!
//! Let J(x) be the derivative of g(x) by the unknowns. It counts the weights that the best
//! assignment of x earns. From one stop of the route to the next only a few of them change, so the
//! sums over all stops are computed from those changes.

use super::freedom::Freedom;
use super::trial::{Gauge, Trial};
use crate::fit::work::Work;

/// Adds to the entry of each stop those of all the stops that build on it.
fn accumulate(trial: &Trial, entries: &mut [f64]) {
    for stop in (1..entries.len()).rev() {
        entries[trial.assignments.before(stop)] += entries[stop];
    }
}

/// The *pull* on each unknown: Σ force(x)·J(x).
pub(in crate::fit) fn pull(
    gauge: &Gauge,
    trial: &Trial,
    freedom: &Freedom,
    mut forces: Vec<f64>,
) -> Vec<f64> {
    accumulate(trial, &mut forces);
    let mut on_weights = vec![0.0; trial.weights.len()];
    for (stop, force) in forces.iter().enumerate().skip(1) {
        trial.assignments.for_each_change(stop, |weight, sign| on_weights[weight] += sign * force);
    }
    gauge.work.spend(10 * forces.len());
    freedom.gather(&on_weights)
}

/// The matrix Σ emphasis(x)·J(x)·J(x)ᵀ.
pub(in crate::fit) struct Curvature {
    size: usize,
    entries: Vec<f64>,
}

impl Curvature {
    pub fn new(
        gauge: &Gauge,
        trial: &Trial,
        freedom: &Freedom,
        mut emphasis: Vec<f64>,
    ) -> Curvature {
        let (assignments, size) = (&trial.assignments, freedom.count());
        accumulate(trial, &mut emphasis);
        let add_change = |stop: usize, share: f64, earned: &mut [f64]| {
            assignments.for_each_change(stop, |weight, sign| {
                freedom.unknowns[weight].iter().for_each(|&at| earned[at] += share * sign);
            });
        };
        let (mut half, mut lines) = (vec![0.0; size * size], 0);
        // J at the stop `here`.
        let (mut earned, mut here) = (vec![0.0; size], 0);
        for (stop, &emphasis) in emphasis.iter().enumerate().skip(1) {
            // The stops that build on this one have no more emphasis, and are skipped too.
            if emphasis < 1e-12 {
                continue;
            }
            while here > assignments.before(stop) {
                add_change(here, -1.0, &mut earned);
                here = assignments.before(here);
            }
            // J·Jᵀ grows by d·mᵀ + m·dᵀ, where d is the change in J, and m is J halfway through it.
            add_change(stop, 0.5, &mut earned);
            assignments.for_each_change(stop, |weight, sign| {
                if let Some(at) = freedom.unknowns[weight] {
                    let line = half[at * size..][..size].iter_mut();
                    line.zip(&earned).for_each(|(entry, m)| *entry += sign * emphasis * m);
                    lines += 1;
                }
            });
            add_change(stop, 0.5, &mut earned);
            here = stop;
        }
        gauge.work.spend(lines * (20 + size / 4) + 10 * emphasis.len() + 2 * size * size);
        let entry = |at: usize| half[at] + half[at % size * size + at / size];
        Curvature { size, entries: (0..size * size).map(entry).collect() }
    }

    /// Its Cholesky factor, after the diagonal is raised by `damping` times its own mean.
    pub fn factor(&self, damping: f64, work: &Work) -> Factor {
        let (size, mut upper) = (self.size, self.entries.clone());
        let trace: f64 = upper.iter().step_by(size + 1).sum();
        let floor = (damping * trace / size as f64).max(1e-30);
        for i in 0..size {
            let (line, rest) = upper[i * size..].split_at_mut(size);
            let root = (line[i].max(0.0) + floor).sqrt();
            line[i + 1..].iter_mut().for_each(|entry| *entry /= root);
            line[i] = root;
            for (j, below) in (i + 1..).zip(rest.chunks_mut(size)) {
                below[j..].iter_mut().zip(&line[j..]).for_each(|(entry, u)| *entry -= line[j] * u);
            }
        }
        work.spend(size * size * (4 + size / 24));
        Factor(upper)
    }
}

/// The upper triangular U of a curvature Uᵀ·U.
pub(in crate::fit) struct Factor(Vec<f64>);

impl Factor {
    /// The move of the unknowns that a pull causes. If `noise` gives random numbers, they add a
    /// random move, which changes g by the same amount in every direction.
    pub fn response(
        &self,
        mut x: Vec<f64>,
        mut noise: impl FnMut() -> f64,
        work: &Work,
    ) -> Vec<f64> {
        let size = x.len();
        let line = |i: usize| &self.0[i * size..][i..size];
        for i in 0..size {
            let solved = x[i] / line(i)[0];
            x[i..].iter_mut().zip(line(i)).for_each(|(x, u)| *x -= solved * u);
            x[i] = solved + noise();
        }
        for i in (0..size).rev() {
            let known: f64 = x[i..].iter().zip(line(i)).skip(1).map(|(x, u)| x * u).sum();
            x[i] = (x[i] - known) / line(i)[0];
        }
        work.spend(size * (20 + size));
        x
    }
}
