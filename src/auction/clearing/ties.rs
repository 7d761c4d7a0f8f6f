//! The bids and offers at given prices, grouped by their best goods.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::model::clearing::auction::Auction;
use crate::model::clearing::lines::Line;
use crate::model::number::Number;

/// Whether a line of the auction buys or sells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Bid,
    Offer,
}

impl Side {
    /// Each good that the line names, with what a unit of it leaves the line. Good 0 comes first.
    #[inline]
    pub(crate) fn gains(
        self,
        line: Line,
        prices: &[Number],
    ) -> impl Iterator<Item = (usize, Number)> {
        line.values.iter().zip(prices).enumerate().filter_map(move |(good, (value, price))| {
            let value = value.as_ref()?;
            Some((good, if self == Side::Bid { value - price } else { price - value }))
        })
    }

    /// Puts the line's best goods in `best`, in rising order, and returns what they leave it.
    #[inline]
    pub(crate) fn best(self, line: Line, prices: &[Number], best: &mut Vec<usize>) -> Number {
        best.clear();
        let mut most = Number::ZERO;
        for (good, gain) in self.gains(line, prices) {
            if good == 0 || gain > most {
                best.clear();
                best.push(good);
                most = gain;
            } else if gain == most {
                best.push(good);
            }
        }
        most
    }
}

/// The lines that have one set of best goods.
#[derive(Default)]
pub(super) struct Tie {
    pub units: BigInt,
    /// Their places in the auction, in rising order.
    pub lines: Vec<usize>,
}

/// Each set of best goods, in rising order, with its lines.
pub(super) type Groups = BTreeMap<Vec<usize>, Tie>;

/// All the bids and offers, grouped by the goods that they like best.
#[derive(Default)]
pub(super) struct Ties {
    /// The bids of all the bidders who have no negative bid.
    pub plain: Groups,
    /// The place of each other bidder, and its bids.
    pub signed: Vec<(usize, Groups)>,
    pub offers: Groups,
}

/// A change of prices that is not small. It is `length / scale`, and `scale` times any weight,
/// reserve or price is a whole number.
pub(super) struct Stride {
    pub length: Number,
    pub scale: Number,
}

impl Ties {
    /// The ties that tell what a small change of prices does.
    pub(super) fn at(auction: &Auction, prices: &[Number]) -> Ties {
        let mut best = Vec::new();
        Ties::gather(auction, |groups, side, line, place| {
            side.best(line, prices, &mut best);
            let tie = match groups.get_mut(&best[..]) {
                Some(tie) => tie,
                None => groups.entry(best.clone()).or_default(),
            };
            tie.units += line.units;
            tie.lines.push(place);
        })
    }

    /// The ties that tell what a whole stride does. For each t from 0 to its length, a line counts
    /// as tied between all the goods that are within t of its best. These ties list no lines.
    pub(super) fn over(auction: &Auction, prices: &[Number], stride: &Stride) -> Ties {
        let mut near = Vec::new();
        Ties::gather(auction, |groups, side, line, _| {
            let most = side.best(line, prices, &mut near);
            let loss = |(good, gain)| (&(&most - &gain) * &stride.scale, good);
            let losses = side.gains(line, prices).map(loss);
            let mut losses: Vec<_> = losses.filter(|(loss, _)| *loss < stride.length).collect();
            losses.sort_unstable();
            near.clear();
            for (k, (loss, good)) in losses.iter().enumerate() {
                near.insert(near.partition_point(|other| other < good), *good);
                let until = losses.get(k + 1).map_or(&stride.length, |(next, _)| next);
                let span = (until - loss).to_rational().to_integer();
                groups.entry(near.clone()).or_default().units += span * line.units;
            }
        })
    }

    fn gather(auction: &Auction, mut add: impl FnMut(&mut Groups, Side, Line, usize)) -> Ties {
        let mut ties = Ties::default();
        for (number, bidder) in auction.bidders().iter().enumerate() {
            let mut own = auction.has_negative_bid(bidder).then(Groups::new);
            for (bid, place) in auction.bids_of(bidder).zip(bidder.bids.clone()) {
                if bid.units != 0 {
                    add(own.as_mut().unwrap_or(&mut ties.plain), Side::Bid, bid, place);
                }
            }
            if let Some(mut own) = own {
                own.retain(|_, tie| !tie.units.is_zero());
                ties.signed.push((number, own));
            }
        }
        for (place, offer) in auction.offers().iter().enumerate() {
            if offer.units != 0 {
                add(&mut ties.offers, Side::Offer, offer, place);
            }
        }
        ties
    }
}
