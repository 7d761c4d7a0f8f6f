//! From many distinct bids to a few, by merging those that are alike.

use super::freedom::Allowed;
use super::newton::descend;
use super::trial::{Gauge, Trial, Weights, float};

/// The level at which lists of a few bids are compared while units move between the bids.
pub(in crate::fit) const LEVEL: u32 = 4;

/// A squared distance between two bids. It treats taking nothing as one more good, of weight 0.
fn apart(a: &[i128], b: &[i128]) -> f64 {
    let gaps = a.iter().zip(b).map(|(a, b)| float(a - b));
    let (sum, squares) = gaps.fold((0.0, 0.0), |(sum, squares), x| (sum + x, squares + x * x));
    squares - sum * sum / (a.len() + 1) as f64
}

/// The first unit of each bid, given the bid of each unit.
pub(super) fn first_units(bid_of: &[usize]) -> Vec<usize> {
    let mut firsts = Vec::new();
    for (unit, &bid) in bid_of.iter().enumerate() {
        if bid == firsts.len() {
            firsts.push(unit);
        }
    }
    firsts
}

/// The `units` other than `unit`, from the one whose weights are nearest to its own.
pub(super) fn by_nearness(
    goods: usize,
    weights: &[i128],
    unit: usize,
    units: &[usize],
) -> Vec<usize> {
    let of = |unit: usize| &weights[unit * goods..][..goods];
    let others = units.iter().filter(|&&other| other != unit);
    let mut others: Vec<_> = others.map(|&other| (apart(of(unit), of(other)), other)).collect();
    others.sort_by(|a, b| a.0.total_cmp(&b.0));
    others.into_iter().map(|(_, other)| other).collect()
}

/// Each of these units, paired with each of the five nearest to it.
pub(super) fn neighbours(goods: usize, weights: &[i128], units: &[usize]) -> Vec<(usize, usize)> {
    let near = |&from: &usize| {
        by_nearness(goods, weights, from, units).into_iter().take(5).map(move |to| (from, to))
    };
    units.iter().flat_map(near).collect()
}

/// Ward's method. It merges the two clusters of bids whose merger adds least to the squared error,
/// until `most` are left. It returns each unit's cluster mean, and what each merger added.
fn clustered(gauge: &Gauge, weights: &[i128], most: usize) -> (Weights, Vec<f64>) {
    let units = weights.chunks(gauge.goods).enumerate();
    let mut clusters: Vec<_> = units.map(|(unit, mean)| (mean.to_vec(), vec![unit])).collect();
    let mut costs = Vec::new();
    while clusters.len() > most {
        let cost = |(i, j): (usize, usize)| {
            let [m, n] = [i, j].map(|at| clusters[at].1.len() as f64);
            (apart(&clusters[i].0, &clusters[j].0) * m * n / (m + n), i, j)
        };
        let pairs = (1..clusters.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
        let Some((cost, i, j)) = pairs.map(cost).min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        let (mean, mut units) = clusters.swap_remove(j);
        let (m, n) = (clusters[i].1.len() as i128, units.len() as i128);
        clusters[i].0.iter_mut().zip(mean).for_each(|(a, b)| *a = (m * *a + n * b) / (m + n));
        clusters[i].1.append(&mut units);
        costs.push(cost);
        gauge.work.spend(3 * gauge.goods * clusters.len().pow(2));
    }
    let mut weights = weights.to_vec();
    for (mean, units) in clusters {
        for unit in units {
            weights[unit * gauge.goods..][..gauge.goods].copy_from_slice(&mean);
        }
    }
    (weights, costs)
}

/// The number of clusters that the bids seem to form: that at which one more merger would cost
/// most, compared with the one before. It is `None` if there are too few bids to tell.
pub(in crate::fit) fn count_clusters(gauge: &Gauge, trial: &Trial) -> Option<usize> {
    let (noise, (_, costs)) =
        (gauge.typical_error(trial) + 1.0, clustered(gauge, &trial.weights, 1));
    let heights: Vec<f64> = costs.iter().map(|cost| cost.max(0.0).sqrt() + noise).collect();
    let jumps = heights.windows(2).map(|pair| pair[1] / pair[0]).enumerate();
    jumps.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(merged, _)| heights.len() - merged)
}

/// Weights near these that are allowed, after a descent by least squares.
pub(in crate::fit) fn merged(gauge: &Gauge, weights: &[i128], allowed: Allowed) -> Trial {
    let weights = allowed.raised(clustered(gauge, weights, allowed.most_bids).0);
    let freedom = allowed.freedom(gauge, &weights);
    descend(gauge, gauge.measure(weights), &freedom, 1, 15)
}

/// Improves the supplies, which a descent cannot change. One unit of each bid tries joining each of
/// its neighbours, until that gains nothing.
pub(in crate::fit) fn rebalanced(gauge: &Gauge, trial: Trial, allowed: Allowed) -> Trial {
    let (goods, freedom) = (gauge.goods, allowed.freedom(gauge, &trial.weights));
    let (mut trial, mut before) = (descend(gauge, trial, &freedom, LEVEL, 15), f64::INFINITY);
    while allowed.ties_bids(gauge) && trial.norm(LEVEL) < 0.999 * before {
        before = trial.norm(LEVEL);
        let firsts = first_units(&allowed.bid_of(gauge, &trial.weights));
        for (from, to) in neighbours(goods, &trial.weights, &firsts) {
            let mut weights = trial.weights.clone();
            weights.copy_within(to * goods..(to + 1) * goods, from * goods);
            if gauge.work.is_over() || weights == trial.weights {
                continue;
            }
            let freedom = allowed.freedom(gauge, &weights);
            let next = descend(gauge, gauge.measure(weights), &freedom, 1, 3);
            let next = descend(gauge, next, &freedom, LEVEL, 3);
            if next.norm(LEVEL) < trial.norm(LEVEL) {
                trial = next;
            }
        }
    }
    trial
}
