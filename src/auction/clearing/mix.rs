//! Writes what a bidder with negative bids holds as a weighted mean of what some orders give.

use std::collections::{BTreeMap, HashMap};

use num_bigint::BigInt;
use num_traits::Zero;

use super::block::Block;
use super::hull::Hull;
use super::ties::Groups;
use crate::model::clearing::certificate::Share;
use crate::model::number::Number;

type LayerTies = Vec<(Vec<usize>, BigInt)>;

/// The hulls that have been searched. A pin's bundle is next to the bidder's, so they serve again.
#[derive(Default)]
pub(super) struct Mixer(HashMap<LayerTies, Hull>);

impl Mixer {
    /// The mix for the bidder that has these ties and these blocks.
    pub(super) fn mix(&mut self, goods: usize, groups: &Groups, blocks: &[Block]) -> Vec<Share> {
        let layers = layers(goods, blocks);
        let mut places = vec![(0, 0); goods + 1];
        for (layer, members) in layers.iter().enumerate() {
            members.iter().enumerate().for_each(|(k, good)| places[*good] = (layer, k));
        }
        // A tie only ever takes goods from the first layer that it meets.
        let mut ties = vec![LayerTies::new(); layers.len()];
        for (best, tie) in groups {
            let best = best.iter().map(|good| places[*good]);
            let first = best.clone().map(|(layer, _)| layer).min().unwrap_or(0);
            let within = best.filter(|(layer, _)| *layer == first).map(|(_, k)| k);
            ties[first].push((within.collect(), tie.units.clone()));
        }
        let mut held = vec![BigInt::zero(); goods + 1];
        for block in blocks {
            block.goods.iter().zip(&block.held).for_each(|(good, units)| held[*good] += units);
        }
        // Each layer's shares are laid end to end from 0 to 1. The order changes where one starts.
        let mut changes: BTreeMap<Number, Vec<(usize, Vec<usize>)>> = BTreeMap::new();
        changes.insert(Number::ZERO, Vec::new());
        for (layer, (members, ties)) in layers.iter().zip(ties).enumerate() {
            if members.len() == 1 {
                continue;
            }
            let bundle: Vec<BigInt> = members.iter().map(|good| held[*good].clone()).collect();
            let new = |ties: &LayerTies| Hull::new(members.len(), ties.clone());
            let parts = self.0.entry(ties).or_insert_with_key(new).mix(&bundle);
            let (mut before, sum) = (BigInt::zero(), parts.iter().map(|it| &it.0).sum::<BigInt>());
            for (weight, order) in parts {
                let start = Number::fraction(before.clone(), sum.clone());
                let order = order.into_iter().map(|k| members[k]).collect();
                changes.entry(start).or_default().push((layer, order));
                before += weight;
            }
        }
        let ends: Vec<Number> = changes.keys().skip(1).cloned().chain([Number::ONE]).collect();
        let (mut orders, mut mix) = (layers, Vec::new());
        for ((start, changed), end) in changes.into_iter().zip(ends) {
            changed.into_iter().for_each(|(layer, order)| orders[layer] = order);
            mix.push(Share { share: &end - &start, order: orders.concat() });
        }
        mix
    }
}

/// Splits the goods 0 to n into layers, so that no unit can shift to an earlier layer. The bidder
/// then holds all that it can of the first layers, so every order of the mix may rank the layers
/// alike, and each layer is a smaller problem of its own.
fn layers(goods: usize, blocks: &[Block]) -> Vec<Vec<usize>> {
    let mut sources = vec![Vec::new(); goods + 1];
    for block in blocks {
        for (to, good) in block.goods.iter().enumerate() {
            let from = (0..block.goods.len()).filter(|from| block.may_shift(*from, to));
            sources[*good].extend(from.map(|from| block.goods[from]));
        }
    }
    // Goods are in one layer if the same goods can reach them. Earlier layers are reached by fewer.
    let mut layers: BTreeMap<(usize, Vec<usize>), Vec<usize>> = BTreeMap::new();
    let mut last_seen_for = vec![usize::MAX; goods + 1];
    for good in 0..=goods {
        let (mut reaching, mut stack) = (Vec::new(), vec![good]);
        while let Some(next) = stack.pop() {
            if std::mem::replace(&mut last_seen_for[next], good) != good {
                reaching.push(next);
                stack.extend(&sources[next]);
            }
        }
        reaching.sort_unstable();
        layers.entry((reaching.len(), reaching)).or_default().push(good);
    }
    layers.into_values().collect()
}
