//! Weighted least squares in the weights, for as long as the assignments stay the same.
//!
//! The derivative J(x) of g(x) by the weights is the optimal assignment at x. From a point to the
//! next it changes in at most three places, so sums over all points are taken by parts.

use super::trial::{Gauge, Trial};
use crate::fit::linear::form::Step;
use crate::fit::work::Work;

/// For each weight the unknown that moves it, which tied weights share. A fixed weight has none.
pub(in crate::fit) type Unknowns = [Option<usize>];

/// Every weight moves by itself.
pub(in crate::fit) fn untied(weights: usize) -> Vec<Option<usize>> {
    (0..weights).map(Some).collect()
}

fn count(unknowns: &Unknowns) -> usize {
    unknowns.iter().flatten().max().map_or(0, |last| last + 1)
}

/// Adds to the entry of each point those of all the points that build on it.
fn gather(steps: &[Step], entries: &mut [f64]) {
    for (at, step) in steps.iter().enumerate().rev() {
        if let Some(from) = step.from {
            entries[from] += entries[at];
        }
    }
}

/// Σ force(x)·J(x).
pub(super) fn pull(
    gauge: &Gauge,
    trial: &Trial,
    unknowns: &Unknowns,
    mut forces: Vec<f64>,
) -> Vec<f64> {
    gather(&trial.form.steps, &mut forces);
    let mut on_weights = vec![0.0; unknowns.len()];
    for (step, force) in trial.form.steps.iter().zip(&forces) {
        step.terms().for_each(|(at, sign)| on_weights[at] += sign * force);
    }
    let mut pull = vec![0.0; count(unknowns)];
    for (unknown, force) in unknowns.iter().zip(on_weights) {
        unknown.iter().for_each(|&at| pull[at] += force);
    }
    gauge.work.spend(10 * forces.len());
    pull
}

/// Σ emphasis(x)·J(x)·J(x)ᵀ.
pub(super) struct Curvature {
    size: usize,
    entries: Vec<f64>,
}

impl Curvature {
    pub fn new(
        gauge: &Gauge,
        trial: &Trial,
        unknowns: &Unknowns,
        mut emphasis: Vec<f64>,
    ) -> Curvature {
        let (steps, size) = (&trial.form.steps, count(unknowns));
        gather(steps, &mut emphasis);
        let mut half = vec![0.0; size * size];
        let (mut assigned, mut at_row_start) = (vec![0.0; size], vec![0.0; size]);
        let mut lines = 0;
        for ((step, &(x1, _)), emphasis) in steps.iter().zip(&gauge.lattice.points).zip(emphasis) {
            if x1 == 0 {
                assigned.copy_from_slice(&at_row_start);
            } else if emphasis < 1e-12 {
                continue;
            }
            // J·Jᵀ grows by d·mᵀ + m·dᵀ, where d is the step and m the assignment halfway along it.
            let terms = || step.terms().filter_map(|(at, sign)| Some((unknowns[at]?, sign)));
            terms().for_each(|(at, sign)| assigned[at] += sign / 2.0);
            terms().for_each(|(at, sign)| {
                let line = half[at * size..][..size].iter_mut();
                line.zip(&assigned).for_each(|(entry, m)| *entry += sign * emphasis * m);
                lines += 1;
            });
            terms().for_each(|(at, sign)| assigned[at] += sign / 2.0);
            if x1 == 0 {
                at_row_start.copy_from_slice(&assigned);
            }
        }
        gauge.work.spend(lines * (20 + size / 4) + 10 * steps.len() + 2 * size * size);
        let entry = |at: usize| half[at] + half[at % size * size + at / size];
        Curvature { size, entries: (0..size * size).map(entry).collect() }
    }

    /// Its Cholesky factor, after `damping` times the mean of the diagonal is added to that.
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
pub(super) struct Factor(Vec<f64>);

impl Factor {
    /// The move that a pull causes. Random kicks add a move that changes g alike in each direction.
    pub fn response(
        &self,
        mut x: Vec<f64>,
        mut kick: impl FnMut() -> f64,
        work: &Work,
    ) -> Vec<f64> {
        let size = x.len();
        let line = |i: usize| &self.0[i * size..][i..size];
        for i in 0..size {
            let solved = x[i] / line(i)[0];
            x[i..].iter_mut().zip(line(i)).for_each(|(x, u)| *x -= solved * u);
            x[i] = solved + kick();
        }
        for i in (0..size).rev() {
            let known: f64 = x[i..].iter().zip(line(i)).skip(1).map(|(x, u)| x * u).sum();
            x[i] = (x[i] - known) / line(i)[0];
        }
        work.spend(size * (20 + size));
        x
    }
}
