//! Finds the chains of swaps that hold the prices where they are.
//!
//! A *pin* says that one price cannot move unless another does, since someone is just as happy to
//! swap a unit of the one good for a unit of the other.

use std::collections::VecDeque;

use num_bigint::BigInt;
use num_traits::One;

use super::block::{Block, Owner};
use super::network::{Network, Shift};
use crate::model::clearing::auction::Auction;
use crate::model::clearing::certificate::Rule;
use crate::model::number::Number;

/// Which of the prices p0, …, pn can go no further under the rule, in a network that balances. For
/// each that needs one, it also returns a shift that pins it to one before it.
pub(super) fn pinned_prices(
    auction: &Auction,
    prices: &[Number],
    rule: Rule,
    network: &mut Network,
) -> (Vec<bool>, Vec<Shift>) {
    let is_lowest = rule == Rule::Lowest;
    let mut is_fixed: Vec<bool> = (0..prices.len())
        .map(|j| j == 0 || is_lowest && prices[j] == auction.floors()[j])
        .collect();
    let mut fresh: Vec<usize> = (0..network.net.len()).collect();
    fresh.retain(|node| is_fixed.get(*node).is_none_or(|is_fixed| *is_fixed));
    let (mut queues, mut shifts) = (<[VecDeque<(usize, usize)>; 3]>::default(), Vec::new());
    loop {
        for &(block, place) in fresh.drain(..).flat_map(|node| &network.touching[node]) {
            queues[awkwardness(&network.blocks[block])].push_back((block, place));
        }
        let Some((number, fixed)) = queues.iter_mut().find_map(VecDeque::pop_front) else {
            return (is_fixed, shifts);
        };
        let block = &mut network.blocks[number];
        for loose in 0..block.goods.len() {
            let good = block.goods[loose];
            let (from, to) = if is_lowest { (fixed, loose) } else { (loose, fixed) };
            if !is_fixed[good]
                && block.may_shift(from, to)
                && block.room(from, to, BigInt::one()).is_one()
            {
                is_fixed[good] = true;
                fresh.push(good);
                shifts.push(Shift { block: number, from, to });
            }
        }
    }
}

/// 0, 1 or 2. Blocks with a lower number are tried first, since a pin by a single bid or offer is the
/// shortest to write and the plainest to read.
fn awkwardness(block: &Block) -> usize {
    usize::from(matches!(block.owner, Owner::Bidder(_))) + usize::from(block.has_negative_bid())
}
