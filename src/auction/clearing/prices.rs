//! The search for the lowest or the highest equilibrium prices.
//!
//! Equilibrium prices minimize the total surplus of the bids and the offers, a convex function L.
//! Where L is not least, it falls if the prices of some set of goods rise together, or fall
//! together. The search moves the steepest such set as far as L falls, and repeats.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::network::Network;
use super::pins::pinned_prices;
use super::ties::{Side, Stride, Ties};
use crate::model::clearing::auction::Auction;
use crate::model::clearing::certificate::Rule;
use crate::model::number::{Number, gcd};
use crate::model::progress;

/// Some of the goods 0 to n, but never 0, and which way their prices go.
struct Move {
    goods: Vec<bool>,
    rises: bool,
}

/// The prices p0, …, pn, their ties, and an allocation that balances at them.
///
/// The lists must be valid, and the rule must have an answer. Moving as far as L falls is quick in
/// practice, but it can zigzag. So after `patience` moves the search takes a way with a known bound.
pub(super) fn equilibrium(
    auction: &Auction,
    rule: Rule,
    patience: usize,
) -> (Vec<Number>, Ties, Network) {
    let (mut prices, mut moves) = (auction.floors().to_vec(), 0);
    loop {
        progress::report("clearing", 0, 1);
        if moves == patience {
            descend_by_halving(auction, &mut prices);
        }
        let ties = Ties::at(auction, &prices);
        let mut network = Network::new(auction.goods(), &ties);
        let next = balance(&mut network).or_else(|| {
            let (is_fixed, _) = pinned_prices(auction, &prices, rule, &mut network);
            let goods: Vec<bool> = is_fixed.iter().map(|is_fixed| !is_fixed).collect();
            goods.contains(&true).then_some(Move { goods, rises: rule == Rule::Highest })
        });
        let Some(next) = next else { return (prices, ties, network) };
        let distance = distance(auction, &prices, &next);
        next.apply(&mut prices, &distance);
        moves += 1;
    }
}

/// Makes what is bought equal what is sold. If it cannot, it returns the steepest move.
fn balance(network: &mut Network) -> Option<Move> {
    let goods = 1..=network.goods;
    let mut steepest: Option<(BigInt, Move)> = None;
    for rises in [true, false] {
        // Excess demand may go to any copy of nothing, and then missing demand may come from any.
        let endless = if rises { -&network.plenty } else { network.plenty.clone() };
        let mut spare = vec![endless; network.net.len()];
        spare[goods.clone()].clone_from_slice(&network.net[goods.clone()]);
        let reaches_room = network.route(&mut spare);
        let stuck = spare[goods.clone()].iter().filter(|units| units.is_positive() == rises);
        let stuck = stuck.sum::<BigInt>().abs();
        if stuck > steepest.as_ref().map_or_else(BigInt::zero, |(most, _)| most.clone()) {
            let goods = (0..=network.goods).map(|j| j > 0 && reaches_room[j] != rises).collect();
            steepest = Some((stuck, Move { goods, rises }));
        }
    }
    steepest.map(|(_, steepest)| steepest)
}

impl Move {
    fn apply(&self, prices: &mut [Number], distance: &Number) {
        for (price, _) in prices.iter_mut().zip(&self.goods).filter(|(_, moves)| **moves) {
            *price = if self.rises { &*price + distance } else { &*price - distance };
        }
    }
}

/// How far the move goes: until L stops falling or, if it starts level, until it would rise. No
/// price passes its floor.
fn distance(auction: &Auction, prices: &[Number], next: &Move) -> Number {
    // The slope of L at the start, and each distance at which some line adds its units to it.
    let (mut slope, mut bends) = (0, Vec::new());
    for (side, lines) in [(Side::Bid, auction.bids()), (Side::Offer, auction.offers())] {
        let is_gaining = next.rises == (side == Side::Offer);
        for line in lines.iter() {
            let mut best = [None, None];
            for (good, gain) in side.gains(line, prices) {
                let best: &mut Option<Number> = &mut best[usize::from(next.goods[good])];
                if best.as_ref().is_none_or(|best| gain > *best) {
                    *best = Some(gain);
                }
            }
            let [Some(still), Some(moving)] = best else { continue };
            // These are its best gains from a good whose price stays, and from one that moves.
            if is_gaining && still > moving {
                bends.push((&still - &moving, line.units));
            } else if is_gaining {
                slope += line.units;
            } else if moving > still {
                slope -= line.units;
                bends.push((&moving - &still, line.units));
            }
        }
    }
    let falling = (0..prices.len()).filter(|good| next.goods[*good] && !next.rises);
    let to_floors = falling.map(|good| &prices[good] - &auction.floors()[good]);
    let stop = to_floors.chain(first_bend_to_add(bends, (-slope).max(1))).min();
    stop.expect("L rises with any price that the rule or an excess of demand raises")
}

/// The least distance by which the bends have added this much to the slope. It halves the bends
/// about their median, which is quicker than sorting them.
fn first_bend_to_add(mut bends: Vec<(Number, i128)>, mut needed: i128) -> Option<Number> {
    let mut first = None;
    while !bends.is_empty() {
        let middle = bends.len() / 2;
        let median = bends.select_nth_unstable_by(middle, |a, b| a.0.cmp(&b.0)).1.0.clone();
        let added: i128 = bends.iter().filter(|bend| bend.0 <= median).map(|bend| bend.1).sum();
        if added >= needed {
            bends.retain(|bend| median > bend.0);
            first = Some(median);
        } else {
            bends.retain(|bend| bend.0 > median);
            needed -= added;
        }
    }
    first
}

/// Moves to some equilibrium prices by strides of a fixed length, which halves whenever no stride
/// lowers L. Each length takes O(n) strides (Murota, Discrete Convex Analysis, section 10.3).
fn descend_by_halving(auction: &Auction, prices: &mut [Number]) {
    let lines = auction.bids().iter().chain(auction.offers().iter());
    let values = lines.flat_map(|line| line.values).flatten();
    let denominators = values.clone().map(|value| value.to_rational().into_raw().1);
    let scale = denominators.fold(BigInt::one(), |scale, den| &den / gcd(&scale, &den) * scale);
    let largest = values.map(Number::abs).max().unwrap_or(Number::ZERO).to_rational();
    for power in (0..=(largest * &scale).to_integer().bits()).rev() {
        let length = BigInt::one() << power;
        let stride = Stride { length: length.clone().into(), scale: scale.clone().into() };
        let distance = Number::fraction(length, scale.clone());
        while let Some(next) =
            balance(&mut Network::new(auction.goods(), &Ties::over(auction, prices, &stride)))
        {
            progress::report("clearing", 0, 1);
            next.apply(prices, &distance);
        }
    }
    // Below its floor nobody sells a good, so raising its price to the floor cannot raise L.
    for (price, floor) in prices.iter_mut().zip(auction.floors()) {
        *price = floor.clone().max(price.clone());
    }
}
