//! Chooses among the allocations at the equilibrium prices.
//!
//! A *party* is a bid of a list with no negative bid, or any other bidder as a whole. Its *range* is
//! the most units that it demands less the least, and its *extra* is what it gets above the least.
//! The rule sells the most units, then minimizes the sum of extra² / range, and then favours the
//! earlier party.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::block::Owner;
use super::network::Network;
use crate::model::clearing::auction::Auction;
use crate::model::number::Number;

/// A bid or a bidder that may be rationed. The top of this file explains its range and its extra.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Party {
    /// The place of its first bid in the auction.
    place: usize,
    /// The node of the network that holds what it does not get.
    node: usize,
    range: i128,
    extra: i128,
}

/// Rations a network that balances. Returns the extra of each party, at the place of its first bid.
///
/// It shares the extras pro rata, and routes units towards those shares. If some parties cannot get
/// theirs, they have all that they can have together. They share that, and the others the rest
/// (Groenevelt, European Journal of Operational Research 54, 1991).
pub(super) fn ration(auction: &Auction, network: &mut Network) -> Vec<i128> {
    let mut spare = vec![network.plenty.clone(); network.net.len()];
    spare[0] = -&network.plenty;
    spare[1..=network.goods].fill(BigInt::zero());
    network.route(&mut spare);

    let mut extras = vec![0; auction.bids().len()];
    let mut pending = vec![parties(auction, network)];
    while let Some(mut parties) = pending.pop() {
        let mut spare = vec![BigInt::zero(); network.net.len()];
        let mut total = 0;
        for group in parties.chunk_by(|a, b| a.node == b.node) {
            let node = group[0].node;
            let extra = group.iter().map(|party| party.range).sum::<i128>() - idle(network, node);
            spare[node] -= extra;
            total += extra;
        }
        apportion(&mut parties, total);
        parties.iter().for_each(|party| spare[party.node] += party.extra);
        let has_too_much = network.route(&mut spare);
        if spare.iter().all(Zero::is_zero) {
            parties.iter().for_each(|party| extras[party.place] = party.extra);
        } else {
            let (over, under) = parties.into_iter().partition(|party| has_too_much[party.node]);
            pending.extend([over, under]);
        }
    }
    extras
}

/// The parties whose range is not 0, node by node.
fn parties(auction: &Auction, network: &Network) -> Vec<Party> {
    let mut parties = Vec::new();
    for node in network.goods + 1..network.net.len() {
        let Some(&(block, _)) = network.touching[node].first() else { continue };
        let party = |place, range| Party { place, node, range, extra: 0 };
        match &network.blocks[block].owner {
            Owner::Bidder(bidder) => {
                let blocks = network.touching[node].iter().map(|it| &network.blocks[it.0]);
                let range = blocks.map(|block| units(&block.most_of_first)).sum();
                parties.push(party(auction.bidders()[*bidder].bids.start, range));
            }
            Owner::Bids(bids) => {
                parties.extend(bids.iter().map(|bid| party(*bid, auction.bids().at(*bid).units)));
            }
            Owner::Offers(_) => {}
        }
    }
    parties.retain(|party| party.range > 0);
    parties
}

/// The units that the parties at this node would take as well, but do not have.
fn idle(network: &Network, node: usize) -> i128 {
    network.touching[node].iter().map(|&(block, at)| units(&network.blocks[block].held[at])).sum()
}

/// A number of the auction's units.
pub(super) fn units(count: &BigInt) -> i128 {
    count.to_i128().expect("an auction has at most 10^36 units")
}

/// Shares the total in proportion to the ranges, and rounds by Sainte-Laguë's rule.
fn apportion(parties: &mut [Party], total: i128) {
    // Rounding adds at most half a unit to each party, so this much can be given out at once.
    let sure = (total - parties.len().div_ceil(2) as i128).max(0);
    let ranges: i128 = parties.iter().map(|party| party.range).sum();
    for party in parties.iter_mut() {
        party.extra = units(&((BigInt::from(party.range) * sure * 2 + ranges) / (2 * ranges)));
    }
    let left = total - parties.iter().map(|party| party.extra).sum::<i128>();
    let mut queue: BinaryHeap<&mut Party> = parties.iter_mut().collect();
    for _ in 0..left {
        if let Some(mut next) = queue.peek_mut() {
            next.extra += 1;
        }
    }
}

/// The greater party has the better claim to one more unit, which adds (2 · extra + 1) / range to
/// the sum.
impl Ord for Party {
    fn cmp(&self, other: &Party) -> Ordering {
        let cost = |a: &Party, b: &Party| &Number::from(2 * a.extra + 1) * &Number::from(b.range);
        cost(other, self).cmp(&cost(self, other)).then(other.place.cmp(&self.place))
    }
}

impl PartialOrd for Party {
    fn partial_cmp(&self, other: &Party) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
