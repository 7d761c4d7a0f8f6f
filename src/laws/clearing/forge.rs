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
    match dice.up_to(8) {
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
        3 | 4 => alter_list(dice, &mut certificate.pins, |dice, pin| match dice.up_to(4) {
            0 => pin.good = dice.between(0, sample.goods + 1),
            1 => pin.by = dice.between(0, sample.goods + 1),
            _ => pin.witness = any_witness(dice, sample),
        }),
        5 => alter_list(dice, &mut certificate.sold, alter_fill),
        6 => alter_list(dice, &mut certificate.bidders, |dice, award| {
            match (dice.up_to(7), &mut award.proof) {
                (0, Demanded::Fills(_)) => award.proof = Demanded::Mix(any_mix(dice, sample.goods)),
                (0, Demanded::Mix(_)) => award.proof = Demanded::Fills(Vec::new()),
                (_, Demanded::Fills(fills)) => alter_list(dice, fills, alter_fill),
                (_, Demanded::Mix(mix)) => {
                    alter_list(dice, mix, |dice, part| match dice.up_to(2) {
                        0 => part.share = &part.share * &Number::small(*dice.pick(&[0, 1, 4]), 2),
                        _ => alter_list(dice, &mut part.order, |dice, good| {
                            *good = dice.between(0, 5)
                        }),
                    })
                }
            }
        }),
        _ if certificate.bidders.len() != sample.bidders.len() || sample.bidders.is_empty() => {}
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

/// Drops, repeats, moves or changes one item.
fn alter_list<T: Clone>(
    dice: &mut Dice,
    list: &mut Vec<T>,
    change: impl FnOnce(&mut Dice, &mut T),
) {
    let Some(last) = list.len().checked_sub(1) else { return };
    let place = dice.between(0, last);
    match dice.up_to(7) {
        0 => _ = list.remove(place),
        1 => list.swap(place, last),
        // The copy may be changed too, to one that adds nothing.
        choice => {
            list.extend((choice < 4).then(|| list[place].clone()));
            if choice > 2 {
                change(dice, &mut list[place]);
            }
        }
    }
}

fn alter_fill(dice: &mut Dice, fill: &mut Fill) {
    let [line, good] = [(); 2].map(|()| dice.between(0, 5));
    let units = *dice.pick(&[0, -1, fill.units + 1]);
    *fill = *dice.pick(&[
        Fill { line, ..*fill },
        Fill { good, ..*fill },
        Fill { units, ..*fill },
        Fill { line, good, units },
    ]);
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
        let by = if dice.one_in(2) { dice.between(1, sample.goods) } else { 0 };
        certificate.pins.push(Pin { good, by, witness: any_witness(dice, sample) });
    }
}

/// Mostly one that exists, and is of the kind that its bidder needs.
fn any_witness(dice: &mut Dice, sample: &Sample) -> Witness {
    let beyond = usize::from(dice.one_in(16));
    let bidder = dice.between(0, sample.bidders.len() + beyond);
    let Some(place) = bidder.checked_sub(1) else {
        return Witness::Offer(dice.between(1 - beyond, sample.offers.len() + beyond));
    };
    let bids = sample.bidders.get(place).map_or(&[][..], Vec::as_slice);
    match bids.iter().any(|bid| bid.1 < 0) != dice.one_in(8) {
        true => Witness::Mix { bidder, mix: any_mix(dice, sample.goods) },
        false => Witness::Bid { bidder, bid: dice.between(1 - beyond, bids.len() + beyond) },
    }
}

fn any_mix(dice: &mut Dice, goods: usize) -> Vec<Share> {
    let halves: &[i64] = dice.pick::<&[i64]>(&[&[2], &[2], &[1, 1], &[4, -2], &[2, 2], &[2, 0]]);
    let share = |it: &i64| Share { share: Number::small(*it, 2), order: shuffled(dice, goods) };
    halves.iter().map(share).collect()
}

fn shuffled(dice: &mut Dice, goods: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..=goods).collect();
    (0..goods).for_each(|k| order.swap(k, dice.between(k, goods)));
    order
}
