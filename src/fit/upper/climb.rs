//! Moves that take weights out of a local minimum of the norm.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::SeedableRng;

use super::curvature::{Unknowns, untied};
use super::newton::{anneal, descend, draw};
use super::trial::{Gauge, Trial, Weights, moved};

/// The level at which local minima are compared.
pub(in crate::fit) const JUDGED: u32 = 5;
/// The level from which the norm is as good as the distance.
const TOP: u32 = 9;

/// The bids are ordered by w1, by w2 and by w1 − w2. For each order, its key and the shortest move
/// that adds 1 to the key.
const ORDERS: [([i128; 2], [f64; 2]); 3] =
    [([1, 0], [1.0, 0.5]), ([0, 1], [0.5, 1.0]), ([1, -1], [0.5, -0.5])];

/// Descends at each level from `level` up, and keeps the nearest.
pub(in crate::fit) fn sharpen(
    gauge: &Gauge,
    trial: &Trial,
    unknowns: &Unknowns,
    level: u32,
) -> Trial {
    let (mut best, mut trial) = (trial.clone(), trial.clone());
    for level in level..=TOP {
        trial =
            gauge.work.allow(gauge.work.left() / 2, || descend(gauge, trial, unknowns, level, 15));
        if trial.distance < best.distance {
            best = trial.clone();
        }
    }
    best
}

/// Lets neighbours in each order change places, until a whole round of that gains nothing. A descent
/// never does, since the norm has a ridge where they tie.
fn sweep(gauge: &Gauge, trial: Trial, level: u32) -> Trial {
    let (phi, free) = (gauge.lattice.phi, untied(trial.weights.len()));
    let mut trial = descend(gauge, trial, &free, level, 15);
    let (mut turn, mut idle) = (0, 0);
    while idle < 3 * (phi - 1) && !gauge.work.is_over() {
        let mut next = gauge.measure(swapped(&trial.weights, turn % 3, turn / 3 % (phi - 1)));
        let norm = trial.norm(level);
        let mut excess = next.norm(level) / norm - 1.0;
        // It descends for as long as it is on course to win.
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
pub(in crate::fit) struct Walk {
    base: Trial,
    lowest: f64,
    legs: usize,
    random: ChaCha8Rng,
}

impl Walk {
    pub fn new(base: Trial) -> Walk {
        Walk { base, lowest: f64::INFINITY, legs: 0, random: ChaCha8Rng::seed_from_u64(0) }
    }

    /// The next local minimum, if it is a new one and about as low as any before.
    pub fn advance(&mut self, gauge: &Gauge) -> Option<Trial> {
        let (work, free, random) = (gauge.work, untied(self.base.weights.len()), &mut self.random);
        let (base, luck) = (&self.base, draw(random));
        // Annealing mends many small faults at once. A shake can change the whole arrangement.
        let trial = if self.legs % 5 == 4 {
            let reach = 4.0 * luck * base.distance;
            let shaken = base.weights.iter().map(|&weight| moved(weight, reach * draw(random)));
            descend(gauge, gauge.measure(shaken.collect()), &free, 2, 15)
        } else {
            work.allow(work.left() / 3 * 2, || {
                anneal(gauge, base.clone(), 0.32 + 0.08 * luck, random)
            })
        };
        self.legs += 1;
        let trial = descend(gauge, trial, &free, 3, 15);
        let trial = work.allow(work.left() / 2, || sweep(gauge, trial, 3 + self.legs as u32 % 2));
        let trial = sweep(gauge, descend(gauge, trial, &free, 4, 15), JUDGED);
        let ratio = trial.norm(JUDGED) / self.lowest;
        if ratio < 1.0 {
            (self.base, self.lowest) = (trial.clone(), trial.norm(JUDGED));
        }
        (ratio < 1.01 && (ratio - 1.0).abs() > 3e-4).then_some(trial)
    }
}
