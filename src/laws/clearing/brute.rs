//! Prices, demand and rationing of a small auction, by trying everything.
//!
//! Vectors start with good 0, and prices are counted in ticks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::sample::{Plain, Sample};
use crate::model::clearing::certificate::Rule;

/// A multiple of every range that a party can have.
const COMMON: i64 = 840;

pub(super) const BID: i64 = 1;
pub(super) const OFFER: i64 = -1;

fn gains<'a>(
    side: i64,
    line: &'a Plain,
    prices: &'a [i64],
) -> impl Iterator<Item = Option<i64>> + 'a {
    line.0.iter().zip(prices).map(move |(value, price)| value.map(|it| side * (it - price)))
}

/// Calls `visit` with every vector between these two.
fn each_between(low: &[i64], high: &[i64], mut visit: impl FnMut(&[i64])) {
    let mut vector = low.to_vec();
    loop {
        visit(&vector);
        let Some(k) = (0..low.len()).find(|k| vector[*k] < high[*k]) else { return };
        vector[..k].copy_from_slice(&low[..k]);
        vector[k] += 1;
    }
}

/// The lowest and the highest prices that minimize the total surplus, where there are any.
pub(super) fn extreme_prices(sample: &Sample) -> [(Rule, Option<Vec<i64>>); 2] {
    let reserves = |good: usize| sample.offers.iter().filter_map(move |offer| offer.0[good]);
    let floors: Vec<i64> = (0..=sample.goods).filter_map(|good| reserves(good).min()).collect();
    // A good that is sold costs no more than some weight. The reserves are within ±1, so a good
    // that is offered but not sold is at most 2 dearer than one that is, or than nothing.
    let weights = sample.bidders.iter().flatten().flat_map(|bid| bid.0.iter().flatten());
    let ceiling = 2 + weights.max().unwrap_or(&0);
    let high: Vec<i64> = (0..=sample.goods).map(|j| if j == 0 { 0 } else { ceiling }).collect();
    let bids = sample.bidders.iter().flatten().map(|bid| (BID, bid));
    let lines: Vec<_> = bids.chain(sample.offers.iter().map(|offer| (OFFER, offer))).collect();
    let (mut least, mut lowest, mut highest) = (i64::MAX, Vec::new(), Vec::new());
    each_between(&floors, &high, |prices| {
        let most = |side, line| gains(side, line, prices).flatten().max().unwrap_or(0);
        let surplus = lines.iter().map(|(side, line)| line.1 * most(*side, line)).sum();
        if surplus < least {
            (least, lowest) = (surplus, prices.to_vec());
        }
        if surplus == least {
            highest = prices.to_vec();
        }
    });
    let is_offered = |j: usize| sample.offers.iter().any(|it| it.1 > 0 && it.0[j].is_some());
    let has_highest = (1..=sample.goods).all(is_offered);
    [(Rule::Lowest, Some(lowest)), (Rule::Highest, has_highest.then_some(highest))]
}

/// The bundles of goods 1 to n that have no more of any set of goods than these lines could take.
fn bundles(side: i64, lines: &[Plain], prices: &[i64]) -> Vec<Vec<i64>> {
    let best = |line: &Plain| {
        let most = gains(side, line, prices).max();
        gains(side, line, prices).zip(0..).map(|(g, j)| usize::from(Some(g) == most) << j).sum()
    };
    let ties: Vec<(usize, i64)> = lines.iter().map(|line| (best(line), line.1)).collect();
    let most = |set: usize| ties.iter().filter(|tie| tie.0 & set != 0).map(|tie| tie.1).sum();
    let most: Vec<i64> = (0..1 << prices.len()).map(most).collect();
    let high: Vec<i64> = (1..prices.len()).map(|good| most[1 << good]).collect();
    let mut found = Vec::new();
    each_between(&vec![0; high.len()], &high, |bundle| {
        let all = [&[most[most.len() - 1] - bundle.iter().sum::<i64>()], bundle].concat();
        let within = |set: usize| (0..all.len()).map(|j| all[j] * (set >> j & 1) as i64).sum();
        if (0..most.len()).all(|set| most[set] >= within(set)) {
            found.push(bundle.to_vec());
        }
    });
    found
}

/// Whether each bidder demands its bundle, and the offers are content to deliver their sum.
pub(super) fn is_equilibrium(sample: &Sample, prices: &[i64], awards: &[Vec<i64>]) -> bool {
    let total = (0..sample.goods).map(|j| awards.iter().map(|bundle| bundle[j]).sum()).collect();
    let mut bidders = sample.bidders.iter().zip(awards);
    awards.len() == sample.bidders.len()
        && bidders.all(|(bids, bundle)| bundles(BID, bids, prices).contains(bundle))
        && bundles(OFFER, &sample.offers, prices).contains(&total)
}

/// The units that each party gets under the rule for rationing, if the prices are in equilibrium.
pub(super) fn rations(sample: &Sample, prices: &[i64]) -> Option<Vec<i64>> {
    // The least of these is the best: most sold, then least uneven, then most for the earliest.
    type Score = (Reverse<i64>, i64, Reverse<Vec<i64>>);
    let supplies = bundles(OFFER, &sample.offers, prices);
    let mut best: BTreeMap<Vec<i64>, Score> = [(vec![0; sample.goods], Score::default())].into();
    let parties = sample.bidders.iter().flat_map(|bids| {
        bids.chunks(if bids.iter().any(|bid| bid.1 < 0) { bids.len() } else { 1 })
    });
    for party in parties {
        let demand = bundles(BID, party, prices);
        let sizes = demand.iter().map(|bundle| bundle.iter().sum::<i64>());
        let (least, most) = (sizes.clone().min()?, sizes.clone().max()?);
        for (before, (Reverse(sold), cost, Reverse(rations))) in std::mem::take(&mut best) {
            for (bundle, size) in demand.iter().zip(sizes.clone()) {
                let after: Vec<i64> = before.iter().zip(bundle).map(|(a, b)| a + b).collect();
                let cost = cost + (size - least).pow(2) * COMMON / (most - least).max(1);
                let rations = [&rations[..], &[size]].concat();
                let score = (Reverse(sold + size), cost, Reverse(rations));
                let fits = |supply: &Vec<i64>| after.iter().zip(supply).all(|(a, b)| a <= b);
                if best.get(&after).is_none_or(|old| score < *old) && supplies.iter().any(fits) {
                    best.insert(after, score);
                }
            }
        }
    }
    let (_, _, Reverse(rations)) = supplies.iter().filter_map(|total| best.get(total)).min()?;
    Some(rations.clone())
}
