//! When a certificate is right by `docs/clearing.md`, clause by clause. The lists must be valid.

use super::brute::{BID, OFFER};
use super::sample::{Plain, Sample};
use crate::model::clearing::certificate::{
    ClearingCertificate, Demanded, Fill, Pin, Rule, Witness,
};
use crate::model::number::Number;

pub(super) fn is_right(sample: &Sample, certificate: &ClearingCertificate) -> bool {
    let ClearingCertificate { rule, prices, bidders, sold, pins } = certificate;
    let at = At { sample, certificate, prices: [&[Number::ZERO], &prices[..]].concat() };
    let floor =
        |j: usize| sample.offers.iter().filter_map(|it| it.0[j]).min().map(|it| sample.number(it));
    let above_floor = |j: usize| Some(at.prices[j].clone()).cmp(&floor(j));
    let bought = (0..sample.goods).map(|j| bidders.iter().map(|award| award.bundle[j]).sum());
    let mut fixed = Vec::from_iter(
        (0..=sample.goods).filter(|j| *j == 0 || *rule == Rule::Lowest && above_floor(*j).is_eq()),
    );
    let is_pin = |pin: &Pin| {
        let is_next =
            pin.good <= sample.goods && !fixed.contains(&pin.good) && fixed.contains(&pin.by);
        fixed.push(pin.good);
        is_next && at.has_swap(pin) == Some(true)
    };
    bidders.len() == sample.bidders.len()
        && (1..=sample.goods).all(|j| above_floor(j).is_ge())
        && sample
            .bidders
            .iter()
            .zip(bidders)
            .all(|(bids, it)| at.demands(bids, &it.proof, &it.bundle))
        && at.fills_give(OFFER, &sample.offers, sold, &Vec::from_iter(bought))
        && pins.iter().all(is_pin)
        && fixed.len() == sample.goods + 1
}

struct At<'a> {
    sample: &'a Sample,
    certificate: &'a ClearingCertificate,
    /// From good 0.
    prices: Vec<Number>,
}

/// The units of a good that the line with this number holds. Those left over are of good 0.
fn held(lines: &[Plain], fills: &[Fill], number: usize, good: usize) -> Option<i128> {
    let own = fills.iter().filter(|fill| fill.line == number && (good == 0 || fill.good == good));
    let (line, units) = (lines.get(number.checked_sub(1)?)?, own.map(|fill| fill.units).sum());
    Some(if good == 0 { i128::from(line.1) - units } else { units })
}

impl At<'_> {
    fn is_best(&self, side: i64, line: &Plain, good: usize) -> bool {
        let gain = |j: usize| {
            line.0[j]
                .map(|it| &(&self.sample.number(it) - &self.prices[j]) * &Number::small(side, 1))
        };
        Some(gain(good)) == (0..self.prices.len()).map(gain).max()
    }

    fn fills_give(&self, side: i64, lines: &[Plain], fills: &[Fill], bundle: &[i128]) -> bool {
        let held = |number, good| held(lines, fills, number, good);
        let is_content = |(line, number): (&Plain, usize)| {
            (0..=bundle.len()).all(|j| {
                held(number, j) == Some(0)
                    || held(number, j) > Some(0) && self.is_best(side, line, j)
            })
        };
        let total =
            |good| fills.iter().filter(|it| it.good == good).map(|it| it.units).sum::<i128>();
        // A fill is the only one for its line and good if it is all that the line holds of it.
        let is_sound = |it: &Fill| {
            it.units > 0
                && (1..=bundle.len()).contains(&it.good)
                && held(it.line, it.good) == Some(it.units)
        };
        fills.iter().all(is_sound)
            && lines.iter().zip(1..).all(is_content)
            && (1..=bundle.len()).map(total).eq(bundle.to_vec())
    }

    fn demands(&self, bids: &[Plain], proof: &Demanded, bundle: &[i128]) -> bool {
        let mix = match (proof, bids.iter().any(|bid| bid.1 < 0)) {
            (Demanded::Fills(fills), false) => return self.fills_give(BID, bids, fills, bundle),
            (Demanded::Mix(mix), true) => mix,
            _ => return false,
        };
        let is_order = |order: &[usize]| {
            order.len() == bundle.len() + 1 && (0..order.len()).all(|j| order.contains(&j))
        };
        let given = |order: &[usize], good: usize| {
            let takes =
                |bid: &&Plain| order.iter().find(|j| self.is_best(BID, bid, **j)) == Some(&good);
            Number::small(bids.iter().filter(takes).map(|bid| bid.1).sum(), 1)
        };
        let mean = |good| mix.iter().map(|it| &it.share * &given(&it.order, good)).sum::<Number>();
        mix.iter().all(|it| it.share > Number::ZERO && is_order(&it.order))
            && mix.iter().map(|it| it.share.clone()).sum::<Number>() == Number::ONE
            && (1..=bundle.len()).map(mean).eq(bundle.iter().map(|units| Number::from(*units)))
    }

    /// It is `None` if the witness does not exist.
    fn has_swap(&self, pin: &Pin) -> Option<bool> {
        let (
            Sample { bidders, offers, .. },
            ClearingCertificate { rule, bidders: awards, sold, .. },
        ) = (self.sample, self.certificate);
        let (i, j) = if *rule == Rule::Lowest { (pin.by, pin.good) } else { (pin.good, pin.by) };
        let of = |bidder: &usize| bidders.iter().zip(awards).nth(bidder.checked_sub(1)?);
        Some(match &pin.witness {
            &Witness::Offer(k) => {
                held(offers, sold, k, j)? > 0 && self.is_best(OFFER, &offers[k - 1], i)
            }
            Witness::Bid { bidder, bid } => {
                let (bids, award) = of(bidder)?;
                let Demanded::Fills(fills) = &award.proof else { return None };
                held(bids, fills, *bid, i)? > 0 && self.is_best(BID, &bids[bid - 1], j)
            }
            Witness::Mix { bidder, mix } => {
                let (bids, award) = of(bidder)?;
                let swapped = award
                    .bundle
                    .iter()
                    .zip(1..)
                    .map(|(units, k)| units + i128::from(k == j) - i128::from(k == i));
                self.demands(bids, &Demanded::Mix(mix.clone()), &Vec::from_iter(swapped))
            }
        })
    }
}
