//! Turns a rationed network into a certificate.

use std::ops::Range;

use num_bigint::BigInt;
use num_traits::One;

use super::block::{Block, Owner};
use super::mix::Mixer;
use super::network::{Network, Shift};
use super::pins::pinned_prices;
use super::ration::units;
use super::ties::Ties;
use crate::model::clearing::auction::Auction;
use crate::model::clearing::certificate::{
    Award, ClearingCertificate, Demanded, Fill, Pin, Rule, Share, Witness,
};
use crate::model::number::Number;

/// All that the search has found, once the prices are final and the units are rationed.
pub(super) struct Outcome<'a> {
    pub auction: &'a Auction,
    /// p0, …, pn.
    pub prices: Vec<Number>,
    pub ties: Ties,
    pub network: Network,
    /// What rationing gives each bid that is indifferent to nothing.
    pub extras: Vec<i128>,
    pub mixer: Mixer,
}

impl Outcome<'_> {
    pub(super) fn certificate(mut self, rule: Rule) -> ClearingCertificate {
        let (_, shifts) = pinned_prices(self.auction, &self.prices, rule, &mut self.network);
        let (mut bidders, mut sold) = (Vec::new(), Vec::new());
        let mut bought = Vec::new();
        for block in &self.network.blocks {
            let fills = self.split(block).into_iter().filter(|fill| fill.good > 0);
            match block.owner {
                Owner::Offers(_) => sold.extend(fills.map(|it| Fill { line: it.line + 1, ..it })),
                _ => bought.extend(fills),
            }
        }
        sold.sort_unstable_by_key(|fill| (fill.line, fill.good));
        bought.sort_unstable_by_key(|fill| (fill.line, fill.good));
        let mut bought = bought.into_iter().peekable();
        for (number, bidder) in self.auction.bidders().iter().enumerate() {
            let mut bundle = vec![0; self.auction.goods()];
            let proof = if self.auction.has_negative_bid(bidder) {
                for block in &self.network.blocks[self.blocks_of(number)] {
                    let held = block.goods.iter().zip(&block.held).filter(|(good, _)| **good > 0);
                    held.for_each(|(good, held)| bundle[good - 1] += units(held));
                }
                Demanded::Mix(self.mix(number))
            } else {
                let mut fills = Vec::new();
                while let Some(fill) = bought.next_if(|fill| fill.line < bidder.bids.end) {
                    bundle[fill.good - 1] += fill.units;
                    fills.push(Fill { line: fill.line - bidder.bids.start + 1, ..fill });
                }
                fills.shrink_to_fit();
                Demanded::Fills(fills)
            };
            bidders.push(Award { bundle, proof });
        }
        let pins = shifts.into_iter().map(|shift| self.pin(shift, rule)).collect();
        ClearingCertificate { rule, prices: self.prices.split_off(1), bidders, sold, pins }
    }

    /// Shares what a simple block holds among its lines, good 0 included. The lines of these fills
    /// are places in the auction. Earlier lines get earlier goods, and earlier offers sell first.
    fn split(&self, block: &Block) -> Vec<Fill> {
        let (places, lines) = match &block.owner {
            Owner::Bids(places) => (places, self.auction.bids()),
            Owner::Offers(places) => (places, self.auction.offers()),
            Owner::Bidder(_) => return Vec::new(),
        };
        let is_rationed = block.goods[0] == 0 && matches!(block.owner, Owner::Bids(_));
        let held = block.goods.iter().copied().zip(block.held.iter().map(units));
        let mut stock: Vec<_> = held.filter(|(good, held)| *good > 0 && *held > 0).rev().collect();
        let mut fills = Vec::new();
        for &line in places {
            let mut left = lines.at(line).units;
            let idle = if is_rationed { left - self.extras[line] } else { 0 };
            while left > idle
                && let Some((good, held)) = stock.pop()
            {
                let units = held.min(left - idle);
                fills.push(Fill { line, good, units });
                left -= units;
                stock.extend((held > units).then_some((good, held - units)));
            }
            fills.extend((left > 0).then_some(Fill { line, good: 0, units: left }));
        }
        fills
    }

    /// Where the blocks of a bidder with negative bids are. They come last, bidder by bidder.
    fn blocks_of(&self, bidder: usize) -> Range<usize> {
        let start = |first: usize| {
            let is_before = |it: &Block| !matches!(it.owner, Owner::Bidder(b) if b >= first);
            self.network.blocks.partition_point(is_before)
        };
        start(bidder)..start(bidder + 1)
    }

    fn mix(&mut self, bidder: usize) -> Vec<Share> {
        let (_, groups) = &self.ties.signed[self.ties.signed.partition_point(|it| it.0 < bidder)];
        let blocks = &self.network.blocks[self.blocks_of(bidder)];
        self.mixer.mix(self.auction.goods(), groups, blocks)
    }

    fn pin(&mut self, Shift { block: number, from, to }: Shift, rule: Rule) -> Pin {
        let block = &self.network.blocks[number];
        let [by, good] = if rule == Rule::Lowest { [from, to] } else { [to, from] };
        let (by, good) = (block.goods[by], block.goods[good]);
        let given_up = block.goods[block.loser_and_gainer(from, to).0];
        let holder = self.split(block).into_iter().find(|fill| fill.good == given_up);
        let holder = holder.map_or(0, |fill| fill.line);
        let witness = match block.owner {
            Owner::Offers(_) => Witness::Offer(holder + 1),
            Owner::Bids(_) => {
                let bidders = self.auction.bidders();
                let bidder = bidders.partition_point(|bidder| bidder.bids.end <= holder);
                Witness::Bid { bidder: bidder + 1, bid: holder - bidders[bidder].bids.start + 1 }
            }
            Owner::Bidder(bidder) => {
                self.network.blocks[number].shift(from, to, &BigInt::one());
                let mix = self.mix(bidder);
                self.network.blocks[number].shift(to, from, &BigInt::one());
                Witness::Mix { bidder: bidder + 1, mix }
            }
        };
        Pin { good, by, witness }
    }
}
