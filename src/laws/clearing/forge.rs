//! Alterations of a certificate, most of which make it wrong.

use super::sample::Sample;
use crate::generate::Dice;
use crate::model::clearing::certificate::{
    ClearingCertificate, Demanded, Fill, Pin, Rule, Share, Witness,
};
use crate::model::number::Number;

pub(super) fn alter(dice: &mut Dice, sample: &Sample, certificate: &mut ClearingCertificate) {
    let good = dice.between(1, sample.goods);
    let sign = *dice.pick(&[1, -1]);
    match dice.up_to(4) {
        0 => {
            let is_lowest = certificate.rule == Rule::Lowest;
            certificate.rule = if is_lowest { Rule::Highest } else { Rule::Lowest };
            repin(dice, sample, certificate);
        }
        1 => {
            let price = &mut certificate.prices[good - 1];
            *price = &*price + &sample.number(sign);
            if dice.one_in(2) {
                repin(dice, sample, certificate);
            }
        }
        2 => repin(dice, sample, certificate),
        _ if certificate.bidders.is_empty() => {}
        // One bidder's bundle changes by a unit, and so does what is sold.
        _ => {
            let bidder = dice.between(0, certificate.bidders.len() - 1);
            let award = &mut certificate.bidders[bidder];
            award.bundle[good - 1] += i128::from(sign);
            match &mut award.proof {
                Demanded::Fills(fills) => {
                    refill(fills, dice.between(1, sample.bidders[bidder].len()), good, sign);
                }
                Demanded::Mix(mix) => *mix = any_mix(dice, sample.goods),
            }
            refill(&mut certificate.sold, dice.between(1, sample.offers.len()), good, sign);
        }
    }
}

fn refill(fills: &mut Vec<Fill>, line: usize, good: usize, sign: i64) {
    match fills.iter_mut().find(|fill| (fill.line, fill.good) == (line, good)) {
        Some(fill) => fill.units += i128::from(sign),
        None => fills.push(Fill { line, good, units: sign.into() }),
    }
    fills.retain(|fill| fill.units != 0);
}

/// Gives a pin, at random, to each good that needs one.
fn repin(dice: &mut Dice, sample: &Sample, certificate: &mut ClearingCertificate) {
    certificate.pins.clear();
    for good in shuffled(dice, sample.goods).into_iter().filter(|good| *good > 0) {
        let floor = sample.offers.iter().filter_map(|offer| offer.0[good]).min();
        let is_at_floor = floor.is_some_and(|it| sample.number(it) == certificate.prices[good - 1]);
        if is_at_floor && certificate.rule == Rule::Lowest {
            continue;
        }
        let bidder = dice.between(0, sample.bidders.len());
        let witness = match bidder.checked_sub(1).map(|place| &sample.bidders[place]) {
            None => Witness::Offer(dice.between(1, sample.offers.len())),
            Some(bids) if bids.iter().any(|bid| bid.1 < 0) => {
                Witness::Mix { bidder, mix: any_mix(dice, sample.goods) }
            }
            Some(bids) => Witness::Bid { bidder, bid: dice.between(1, bids.len()) },
        };
        let by = if dice.one_in(2) { dice.between(1, sample.goods) } else { 0 };
        certificate.pins.push(Pin { good, by, witness });
    }
}

fn any_mix(dice: &mut Dice, goods: usize) -> Vec<Share> {
    let halves: &[i64] = dice.pick::<&[i64]>(&[&[2], &[1, 1], &[4, -2], &[2, 2]]);
    let share = |it: &i64| Share { share: Number::small(*it, 2), order: shuffled(dice, goods) };
    halves.iter().map(share).collect()
}

fn shuffled(dice: &mut Dice, goods: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..=goods).collect();
    (0..goods).for_each(|k| order.swap(k, dice.between(k, goods)));
    order
}
