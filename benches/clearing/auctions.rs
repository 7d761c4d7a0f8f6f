//! The auctions of the benchmark.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

pub struct Auction {
    /// Each bid's bidder, weights and supply, bidder by bidder.
    pub bids: Vec<(usize, Vec<i128>, i128)>,
    pub supply: Vec<i128>,
}

struct Dice(ChaCha8Rng);

impl Dice {
    fn new() -> Dice {
        Dice(ChaCha8Rng::seed_from_u64(26))
    }

    fn below(&mut self, end: i128) -> i128 {
        i128::from(self.0.next_u64()) % end
    }
}

/// How the weights are drawn in an auction with negative bids. They run up to about 100.
#[derive(Clone, Copy, PartialEq)]
pub enum Weights {
    /// Evenly.
    Scattered,
    /// So that at the price 50 for everything, the bid is tied between about half of the goods. This
    /// is what makes the auctions of E. Lock's generator hard.
    Tied,
}

/// Five bidders with about `count` bids in all, and a supply that they demand at the price 50.
///
/// Half of the time a bidder adds a single bid. Otherwise it adds a valid group of four: two bids,
/// a negative bid at their maximum, and a bid above that. A group has up to `most` units a bid.
pub fn signed(goods: usize, count: usize, weights: Weights, most: i128) -> Auction {
    let mut dice = Dice::new();
    let mut auction = Auction { bids: Vec::new(), supply: vec![0; goods] };
    while auction.bids.len() < count {
        let mut draw = || Vec::from_iter((0..goods).map(|_| dice.below(101)));
        let (mut a, mut b) = (draw(), draw());
        if weights == Weights::Tied {
            let level = 50 + dice.below(2) * dice.below(40);
            let mut tie = |w: &i128| if dice.below(2) == 0 { level } else { w % level };
            a = a.iter().map(&mut tie).collect();
            b = a.clone();
            let lowered = dice.below(goods as i128) as usize;
            a[lowered] /= 2;
            b[(lowered + 1 + dice.below(goods as i128 - 1) as usize) % goods] /= 2;
        }
        let top: Vec<i128> = a.iter().zip(&b).map(|(a, b)| *a.max(b)).collect();
        let (rise, units) = (1 + dice.below(10), 1 + dice.below(most));
        let above = top.iter().map(|weight| weight + rise).collect();
        let group = match dice.below(2) {
            0 => vec![(a, units)],
            _ => vec![(a, units), (b, units), (top, -units), (above, units)],
        };
        // The group's ties are broken by one order of the goods, which is drawn at random.
        let order: Vec<i128> = (0..=goods).map(|_| dice.below(1 << 40)).collect();
        let bidder = auction.bids.len() * 5 / count;
        for (weights, units) in group {
            let gain = |good: usize| weights.get(good).map_or(0, |weight| weight - 50);
            let choice = (0..=goods).max_by_key(|good| (gain(*good), order[*good])).unwrap();
            auction.supply.get_mut(choice).into_iter().for_each(|supply| *supply += units);
            auction.bids.push((bidder, weights, units));
        }
    }
    auction
}

/// The same auction, with prices that are `tick` times as large.
pub fn scaled(mut auction: Auction, tick: i128) -> Auction {
    auction.bids.iter_mut().flat_map(|bid| &mut bid.1).for_each(|weight| *weight *= tick);
    auction
}

/// Bidders with one bid each in three goods. About half of the units that they bid for are offered.
/// A bid's weights are a level below `levels`, plus a spread below `spreads` for each good.
pub fn positive(count: usize, levels: i128, spreads: i128) -> Auction {
    let mut dice = Dice::new();
    let mut bid = |bidder| {
        let level = dice.below(levels);
        (bidder, (0..3).map(|_| level + dice.below(spreads)).collect(), 1 + dice.below(100))
    };
    let supply = [12, 8, 5].map(|units| units * count as i128 + 7).into();
    Auction { bids: (0..count).map(&mut bid).collect(), supply }
}
