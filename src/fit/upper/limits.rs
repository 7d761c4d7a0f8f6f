//! Bids that an auction will take: few of them, with weights on a tick.

use super::climb::sharpen;
use super::curvature::Unknowns;
use super::newton::descend;
use super::trial::{Gauge, Trial, Weights, moved};

/// The level at which limited bids are compared while they move.
const LEVEL: u32 = 4;

/// The unknowns that tie the units of each bid together.
pub(in crate::fit) fn tied(bid_of: &[usize]) -> Vec<Option<usize>> {
    bid_of.iter().flat_map(|bid| [Some(2 * bid), Some(2 * bid + 1)]).collect()
}

/// For each unit the number of its bid, where units with equal weights make one bid.
pub(in crate::fit) fn bid_of<T: PartialEq>(weights: &[T]) -> Vec<usize> {
    let mut bids: Vec<&[T]> = Vec::new();
    let number = |unit| {
        bids.iter().position(|bid| *bid == unit).unwrap_or_else(|| {
            bids.push(unit);
            bids.len() - 1
        })
    };
    weights.chunks(2).map(number).collect()
}

/// Good weights of at most `most` distinct bids, near these.
pub(in crate::fit) fn merged(gauge: &Gauge, weights: &[i128], most: usize) -> Trial {
    let settled = |trial: Trial, steps| {
        let unknowns = tied(&bid_of(&trial.weights));
        descend(gauge, descend(gauge, trial, &unknowns, 1, steps), &unknowns, LEVEL, steps)
    };
    let mut trial = settled(gauge.measure(clustered(gauge, weights, most)), 15);
    // A descent cannot change the supplies, so a unit of each bid tries joining each other bid.
    gauge.work.allow(gauge.work.left() / 4 * 3, || {
        let mut before = f64::INFINITY;
        while trial.norm(LEVEL) < 0.999 * before && !gauge.work.is_over() {
            before = trial.norm(LEVEL);
            for (from, to) in neighbours(&trial.weights) {
                let mut weights = trial.weights.clone();
                if gauge.work.is_over() || weights[from..][..2] == weights[to..][..2] {
                    continue;
                }
                weights.copy_within(to..to + 2, from);
                let next = settled(gauge.measure(weights), 3);
                if next.norm(LEVEL) < trial.norm(LEVEL) {
                    trial = next;
                }
            }
        }
    });
    sharpen(gauge, &trial, &tied(&bid_of(&trial.weights)), LEVEL)
}

/// The squared distance of two bids, alike in w1, w2 and w1 − w2.
fn apart(a: &[i128], b: &[i128]) -> f64 {
    let [x, y] = [0, 1].map(|good| (a[good] - b[good]) as f64);
    x * x + y * y - x * y
}

/// The place in `weights` of one unit of each bid.
fn leaders(weights: &[i128]) -> Vec<usize> {
    let mut places = Vec::new();
    for (unit, bid) in bid_of(weights).into_iter().enumerate() {
        if bid == places.len() {
            places.push(2 * unit);
        }
    }
    places
}

/// Each bid with each of the few nearest to it.
fn neighbours(weights: &[i128]) -> Vec<(usize, usize)> {
    let leaders = leaders(weights);
    let near = |&from: &usize| {
        let gap = |to: &usize| apart(&weights[from..], &weights[*to..]);
        let mut others = leaders.clone();
        others.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
        others.into_iter().skip(1).take(5).map(move |to| (from, to))
    };
    leaders.iter().flat_map(near).collect()
}

/// Ward's method: the two clusters whose merger adds least to the squared error go to their mean.
fn clustered(gauge: &Gauge, weights: &[i128], most: usize) -> Weights {
    let mut clusters: Vec<([i128; 2], Vec<usize>)> =
        weights.chunks(2).enumerate().map(|(unit, w)| ([w[0], w[1]], vec![unit])).collect();
    while clusters.len() > most {
        let cost = |(i, j): (usize, usize)| {
            let [m, n] = [i, j].map(|at| clusters[at].1.len() as f64);
            (apart(&clusters[i].0, &clusters[j].0) * m * n / (m + n), i, j)
        };
        let pairs = (1..clusters.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
        let Some((_, i, j)) = pairs.map(cost).min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        let (centre, mut units) = clusters.swap_remove(j);
        let (m, n) = (clusters[i].1.len() as i128, units.len() as i128);
        clusters[i].0 = [0, 1].map(|good| (m * clusters[i].0[good] + n * centre[good]) / (m + n));
        clusters[i].1.append(&mut units);
        gauge.work.spend(6 * clusters.len().pow(2));
    }
    let mut weights = weights.to_vec();
    for (centre, units) in clusters {
        units.iter().for_each(|unit| weights[2 * unit..][..2].copy_from_slice(&centre));
    }
    weights
}

/// Good weights near these among those that `snap` keeps, which are a `tick` apart. Tied weights
/// stay equal.
pub(in crate::fit) fn on_ticks(
    gauge: &Gauge,
    start: &Trial,
    ties: &Unknowns,
    tick: i128,
    snap: impl Fn(i128) -> i128,
) -> Trial {
    // The weights nearest to a tick are fixed first, a few at a time, and the rest make up for it.
    let (mut trial, mut unknowns) = (start.clone(), ties.to_vec());
    loop {
        let loose = unknowns.iter().zip(&trial.weights);
        let mut loose: Vec<_> =
            loose.filter_map(|(at, &w)| Some(((w - snap(w)).abs(), (*at)?))).collect();
        if loose.is_empty() {
            break;
        }
        loose.sort_unstable();
        loose.dedup();
        loose.truncate(if gauge.work.is_over() { loose.len() } else { loose.len().div_ceil(16) });
        let mut weights = trial.weights;
        for (unknown, weight) in unknowns.iter_mut().zip(&mut weights) {
            if unknown.take_if(|at| loose.iter().any(|(_, next)| next == at)).is_some() {
                *weight = snap(*weight);
            }
        }
        trial = descend(gauge, gauge.measure(weights), &unknowns, 2, 3);
    }
    let plain = gauge.measure(start.weights.iter().map(|&weight| snap(weight)).collect());
    let nearer = |a: Trial, b: Trial| if b.distance < a.distance { b } else { a };
    let mut best = nearer(trial.clone(), plain);
    for level in [2, LEVEL, 7] {
        trial =
            gauge.work.allow(gauge.work.left() / 2, || stepped(gauge, trial, ties, tick, level));
        best = nearer(best, trial.clone());
    }
    nearer(stepped(gauge, best.clone(), ties, tick, 7), best)
}

/// Moves a bid by a tick, alone or against one of its neighbours, while that lowers the norm.
fn stepped(gauge: &Gauge, mut trial: Trial, ties: &Unknowns, tick: i128, level: u32) -> Trial {
    const WAYS: [[i128; 2]; 6] = [[1, 0], [0, 1], [1, 1], [-1, 0], [0, -1], [-1, -1]];
    let (mut norm, mut before) = (trial.norm(level), f64::INFINITY);
    while norm < before {
        before = norm;
        let alone = (0..ties.len()).step_by(2).filter(|&at| !ties[..at].contains(&ties[at]));
        let pairs = neighbours(&trial.weights).into_iter().map(|(from, to)| (from, Some(to)));
        for (from, to) in alone.map(|from| (from, None)).chain(pairs) {
            for way in WAYS {
                if gauge.work.is_over() {
                    return trial;
                }
                let mut weights = trial.weights.clone();
                for (at, weight) in weights.iter_mut().enumerate() {
                    let is = |leader: usize| i128::from(ties[at] == ties[leader + at % 2]);
                    *weight =
                        moved(*weight + (is(from) - to.map_or(0, is)) * way[at % 2] * tick, 0.0);
                }
                let next = gauge.measure(weights);
                if next.norm(level) < norm {
                    (norm, trial) = (next.norm(level), next);
                }
            }
        }
    }
    trial
}
