//! Cheaper steps for a large table: least squares on a sample of its bundles.

use super::freedom::Allowed;
use super::kick::Kicker;
use super::trial::{Gauge, Trial};
use crate::fit::random::Random;
use crate::model::partial::PartialTable;

/// The search ends once so many samples in a row have brought no gain.
const FRUITLESS_SAMPLES: usize = 6;

/// Improves on a `guess`, or starts afresh. A table that is small enough to be searched whole just
/// gets the guess back.
///
/// Each sample has some random bundles, and some of those that the weights so far fit worst.
pub(in crate::fit) fn fit_to_samples(gauge: &Gauge, guess: Option<Trial>) -> Option<Trial> {
    let (work, weights) = (gauge.work, gauge.goods * gauge.target.units);
    if gauge.goods <= 2 || gauge.target.table.bundles().len() < 3000 + 6 * weights {
        return guess;
    }
    let (mut random, mut best, mut fruitless) = (Random::new(), guess, 0);
    while fruitless < FRUITLESS_SAMPLES && !work.is_over() {
        let table = sample(gauge, best.as_ref(), 200 + 3 * weights, &mut random)?;
        let target = gauge.target.restricted_to(&table)?;
        let small = Gauge::new(&target, &[], work);
        let mut kicker = Kicker::new(&small, random);
        let start = match &best {
            Some(best) => small.measure(best.weights.clone()),
            None => kicker.fresh(Allowed::ANY),
        };
        let allowance = 12 * gauge.cost as u64 + 3 * (weights * small.cost) as u64;
        let found = work.allow(allowance, || kicker.improve(start, Allowed::ANY, 1, weights));
        random = kicker.random;
        let trial = gauge.measure(found.weights);
        let before = best.as_ref().map_or(f64::INFINITY, |best| best.norm(1));
        fruitless = if trial.norm(1) < 0.95 * before { 0 } else { fruitless + 1 };
        if trial.norm(1) < before {
            best = Some(trial);
        }
    }
    best
}

/// About `size` bundles. They come in runs along the first good, since neighbours share their route.
fn sample(
    gauge: &Gauge,
    trial: Option<&Trial>,
    size: usize,
    random: &mut Random,
) -> Option<PartialTable> {
    const RUN: usize = 8;
    let (table, stop_of) = (gauge.target.table, &gauge.target.route.stop_of);
    let count = stop_of.len();
    let mut places: Vec<usize> = (0..size / RUN).map(|_| random.below(count)).collect();
    if let Some(trial) = trial {
        let error = |place: usize| trial.errors[stop_of[place]].abs();
        let worst_of_some = |_| {
            let some = (0..1 << random.below(9)).map(|_| random.below(count));
            some.max_by(|a, b| error(*a).total_cmp(&error(*b)))
        };
        places.extend((0..size / RUN).filter_map(worst_of_some));
    }
    let run = |place: usize| place / RUN * RUN..count.min(place / RUN * RUN + RUN);
    let mut places: Vec<usize> = places.into_iter().flat_map(run).collect();
    places.sort_unstable();
    places.dedup();
    gauge.work.spend(1000 * size);
    let entry = |place: usize| (table.bundles()[place].clone(), table.values()[place].clone());
    PartialTable::from_entries(gauge.goods, places.into_iter().map(entry).collect()).ok()
}
