//! Moves that take the bids of a large triangle out of a local minimum.
//!
//! With hundreds of weights, random kicks to one bid at a time are too slow. These moves go through
//! all the bids in turn, or shake them all at once.

use crate::fit::random::Random;
use crate::fit::upper::curvature::{Curvature, pull};
use crate::fit::upper::freedom::Freedom;
use crate::fit::upper::newton::{JUDGED, descend, emphasis};
use crate::fit::upper::trial::{Gauge, Trial, Weights, moved};

/// Three ways to rank the bids: by w1, by w2 and by w1 − w2. Each has the coefficients of that key,
/// and the shortest move of the two weights that adds 1 to it.
const ORDERS: [([i128; 2], [f64; 2]); 3] =
    [([1, 0], [1.0, 0.5]), ([0, 1], [0.5, 1.0]), ([1, -1], [0.5, -0.5])];

/// Lets bids that are neighbours in a ranking change places, until a whole round of that gains
/// nothing. A descent never swaps them, since the norm has a ridge where they tie.
fn sweep(gauge: &Gauge, trial: Trial, level: u32) -> Trial {
    let (phi, free) = (gauge.target.units, Freedom::total(gauge));
    let mut trial = descend(gauge, trial, &free, level, 15);
    let (mut turn, mut idle) = (0, 0);
    while idle < 3 * (phi - 1) && !gauge.work.is_over() {
        let mut next = gauge.measure(swapped(&trial.weights, turn % 3, turn / 3 % (phi - 1)));
        let norm = trial.norm(level);
        let mut excess = next.norm(level) / norm - 1.0;
        // Descend for as long as the swapped weights are catching up quickly.
        let mut hopeful = excess < 0.6;
        while hopeful && excess >= 0.0 {
            next = descend(gauge, next, &free, level, 1);
            let before = std::mem::replace(&mut excess, next.norm(level) / norm - 1.0);
            hopeful = 1e-4 < excess && excess < 0.7 * before;
        }
        if excess < 0.0 {
            trial = descend(gauge, next, &free, level, 3);
        }
        (turn, idle) = (turn + 1, if excess < -1e-4 { 0 } else { idle + 1 });
    }
    trial
}

/// The weights after the bids at `rank` and `rank + 1` of an order have changed places in it.
fn swapped(weights: &[i128], order: usize, rank: usize) -> Weights {
    let (key, way) = ORDERS[order];
    let place = |bid: usize| key[0] * weights[2 * bid] + key[1] * weights[2 * bid + 1];
    let mut ranking: Vec<usize> = (0..weights.len() / 2).collect();
    ranking.sort_by_key(|&bid| place(bid));
    let (low, high) = (ranking[rank], ranking[rank + 1]);
    let (gap, mut weights) = ((place(high) - place(low)) as f64, weights.to_vec());
    for (bid, by) in [(low, gap), (high, -gap)] {
        for (weight, share) in weights[2 * bid..].iter_mut().zip(way) {
            *weight = moved(*weight, by * share);
        }
    }
    weights
}

/// A walk from one local minimum to another, which always sets out from the lowest so far.
pub(super) struct Walk {
    base: Trial,
    lowest: f64,
    moves: usize,
    random: Random,
}

impl Walk {
    pub fn new(base: Trial) -> Walk {
        Walk { base, lowest: f64::INFINITY, moves: 0, random: Random::new() }
    }

    /// Goes to another local minimum. It returns that if it is new, and about as low as any before.
    pub fn advance(&mut self, gauge: &Gauge) -> Option<Trial> {
        let (work, free, random) = (gauge.work, Freedom::total(gauge), &mut self.random);
        let (base, luck) = (&self.base, random.signed());
        // Annealing mends many small faults at once. A shake can change the whole arrangement.
        let trial = if self.moves % 5 == 4 {
            let reach = 4.0 * luck * base.distance;
            let shaken = base.weights.iter().map(|&weight| moved(weight, reach * random.signed()));
            descend(gauge, gauge.measure(shaken.collect()), &free, 2, 15)
        } else {
            work.allow(work.left() / 3 * 2, || {
                anneal(gauge, base.clone(), 0.32 + 0.08 * luck, random)
            })
        };
        self.moves += 1;
        let trial = descend(gauge, trial, &free, 3, 15);
        let trial = work.allow(work.left() / 2, || sweep(gauge, trial, 3 + self.moves as u32 % 2));
        let trial = sweep(gauge, descend(gauge, trial, &free, 4, 15), JUDGED);
        let ratio = trial.norm(JUDGED) / self.lowest;
        if ratio < 1.0 {
            (self.base, self.lowest) = (trial.clone(), trial.norm(JUDGED));
        }
        (ratio < 1.01 && (ratio - 1.0).abs() > 3e-4).then_some(trial)
    }
}

/// Descends with random noise that dies down, so that many bids at once can cross the ridges between
/// local minima. At first the noise moves g by a mean square of `heat` times that of f − g.
fn anneal(gauge: &Gauge, mut trial: Trial, heat: f64, random: &mut Random) -> Trial {
    const LEVEL: u32 = 3;
    /// The part of a full step that is taken.
    const STRIDE: f64 = 0.65;
    let (work, phi, free) = (gauge.work, gauge.target.units, Freedom::total(gauge));
    let points = trial.errors.len() as f64;
    // This is about the largest error, if errors are spread evenly. Larger ones get no more emphasis.
    let unit = 1.9 * trial.norm(1) / points.sqrt();
    let variance = heat * points / (1.9 * 1.9 * free.count() as f64) * STRIDE * (2.0 - STRIDE);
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
            let step = factor.response(pull, || reach * random.signed(), work);
            trial = gauge.measure(free.after(&trial.weights, &step, unit));
            work.spend(8 * trial.errors.len());
        }
    }
    trial
}
