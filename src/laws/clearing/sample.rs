//! Small auctions that are full of ties.

use std::fmt;

use num_bigint::BigInt;

use crate::generate::Dice;
use crate::model::clearing::auction::{Auction, Bidder};
use crate::model::clearing::lines::Lines;
use crate::model::naming::Naming;
use crate::model::number::Number;

/// A bid or an offer: a value or a blank for each of the goods 0 to n, and its units.
pub(super) type Plain = (Vec<Option<i64>>, i64);

#[derive(Clone)]
pub(super) struct Sample {
    pub goods: usize,
    pub bidders: Vec<Vec<Plain>>,
    pub offers: Vec<Plain>,
    /// Every weight and reserve is a multiple of this.
    pub tick: Number,
}

impl Sample {
    pub(super) fn new(dice: &mut Dice) -> Sample {
        let goods = *dice.pick(&[2, 3, 1, 2, 3, 4]);
        let most = if goods == 4 { 1 } else { 1 + dice.up_to(2) };
        let long = BigInt::from(1) << 70;
        let ticks = [Number::ONE, Number::small(7, 100), Number::fraction(long, 3.into())];
        let tick = ticks[dice.between(0, 7).saturating_sub(5)].clone();
        let mut offers: Vec<Plain> = Vec::new();
        for good in (1..=goods).chain((0..dice.between(0, 2)).map(|extra| 1 + extra % goods)) {
            let others_too = dice.one_in(3);
            let mut reserve = |j| (j == good || others_too).then(|| dice.up_to(3) as i64 % 3 - 1);
            let reserves = [Some(0)].into_iter().chain((1..=goods).map(&mut reserve)).collect();
            offers.push((reserves, *dice.pick(&[1, 2, 0, 1, 3])));
        }
        let bidders = (0..*dice.pick(&[2, 3, 1, 4, 2, 3, 0])).map(|_| match dice.one_in(2) {
            true => signed_list(dice, goods, most),
            false => (0..=dice.up_to(2)).map(|_| plain_bid(dice, goods, most)).collect(),
        });
        Sample { goods, bidders: bidders.collect(), offers, tick }
    }

    /// The same auction, except that one list with a negative bid gains another that nothing covers.
    /// The new bids are so low that they never buy, so the certificates stay the same.
    pub(super) fn with_invalid_list(&self, dice: &mut Dice) -> Option<Sample> {
        let (mut sample, skipped) = (self.clone(), dice.between(0, self.bidders.len()));
        let mut lists = sample.bidders.iter_mut().skip(skipped);
        let low = |weight| [vec![Some(0)], vec![Some(weight); self.goods]].concat();
        lists.find(|bids| bids.iter().any(|bid| bid.1 < 0))?.extend([(low(-5), -1), (low(-9), 1)]);
        Some(sample)
    }

    pub(super) fn number(&self, ticks: i64) -> Number {
        &Number::small(ticks, 1) * &self.tick
    }

    /// With every quantity multiplied by `factor`.
    pub(super) fn auction(&self, factor: i128) -> Auction {
        let lines = |plain: &[Plain]| {
            let mut lines = Lines::new(self.goods);
            for (values, units) in plain {
                let values = values[1..].iter().map(|value| value.map(|it| self.number(it)));
                lines.push(values, i128::from(*units) * factor);
            }
            lines
        };
        let mut end = 0;
        let bidders = self.bidders.iter().zip(1..).map(|(bids, number)| {
            end += bids.len();
            Bidder { name: format!("{number}"), bids: end - bids.len()..end }
        });
        let (bids, offers) = (lines(&self.bidders.concat()), lines(&self.offers));
        Auction::new(Naming::default(), bidders.collect(), bids, offers)
            .expect("a sample offers every good, and has no blank beside a negative bid")
    }
}

fn plain_bid(dice: &mut Dice, goods: usize, most: u64) -> Plain {
    let wanted = dice.between(1, goods);
    let weight = |j| (j == wanted || !dice.one_in(4)).then(|| dice.up_to(most) as i64);
    let weights = [Some(0)].into_iter().chain((1..=goods).map(weight)).collect();
    (weights, *dice.pick(&[1, 2, 3, 1, 5, 0]))
}

/// Valid groups of four: any two bids, a negative bid at their maximum, and a bid above that.
fn signed_list(dice: &mut Dice, goods: usize, most: u64) -> Vec<Plain> {
    let mut bids = Vec::new();
    for _ in 0..=dice.up_to(1) {
        let [a, b] = [(); 2].map(|()| Vec::from_iter((0..goods).map(|_| dice.up_to(most) as i64)));
        let top: Vec<i64> = a.iter().zip(&b).map(|(a, b)| *a.max(b)).collect();
        let above = top.iter().map(|weight| weight + 1).collect();
        let supply = 1 + dice.up_to(1) as i64;
        for (weights, sign) in [(a, 1), (b, 1), (top, -1), (above, 1)] {
            bids.push(([0].into_iter().chain(weights).map(Some).collect(), sign * supply));
        }
    }
    bids
}

/// The file of bids and then the file of offers.
impl fmt::Display for Sample {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = |letter| String::from_iter((1..=self.goods).map(|j| format!("{letter}{j},")));
        let row = |(values, units): &Plain| {
            let cell = |value: &Option<i64>| value.map(|it| self.number(it).to_string());
            let cells: Vec<_> = values[1..].iter().map(|it| cell(it).unwrap_or_default()).collect();
            format!("{},{units}", cells.join(","))
        };
        writeln!(out, "bidder,{}supply", header('w'))?;
        for (bids, number) in self.bidders.iter().zip(1..) {
            bids.iter().try_for_each(|bid| writeln!(out, "{number},{}", row(bid)))?;
        }
        writeln!(out, "\n{}quantity", header('c'))?;
        self.offers.iter().try_for_each(|offer| writeln!(out, "{}", row(offer)))
    }
}
