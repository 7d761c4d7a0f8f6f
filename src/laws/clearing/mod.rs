//! The clearing of a small auction against brute force, and its checker against forgeries.

mod brute;
mod forge;
mod sample;
mod specification;

use num_bigint::BigInt;

use super::parsers::survives;
use super::{Outcome, ensure, succeed};
use crate::auction::clearing::cleared::Clearing;
use crate::auction::clearing::{NotCleared, clear, clear_with_patience};
use crate::generate::Dice;
use crate::model::claim::Claim;
use crate::model::clearing::certificate::{ClearingCertificate, Demanded};
use crate::model::number::Number;
use crate::verify::clearing::verify_clearing;
use sample::Sample;

/// Under each rule, the prices and the rationing are those that brute force finds, by either way of
/// searching. Multiplying every quantity changes no price. The checker accepts an altered
/// certificate exactly when its specification does, and then the claim is true.
pub fn clearing(bytes: &[u8]) -> Outcome {
    let mut dice = Dice::spelled(bytes);
    let sample = Sample::new(&mut dice);
    let (auction, extremes) = (sample.auction(1), brute::extreme_prices(&sample));
    let is_true = |claim: &ClearingCertificate| {
        let narrow = |bundle: &[i128]| bundle.iter().map(|units| *units as i64).collect();
        let bundles: Vec<_> = claim.bidders.iter().map(|award| narrow(&award.bundle)).collect();
        let prices = extremes.iter().find(|it| it.0 == claim.rule).and_then(|it| it.1.as_ref());
        prices.is_some_and(|prices| {
            let exact: Vec<Number> = prices[1..].iter().map(|p| sample.number(*p)).collect();
            claim.prices == exact && brute::is_equilibrium(&sample, prices, &bundles)
        })
    };
    for (rule, prices) in &extremes {
        let outcome = match dice.one_in(4) {
            true => clear_with_patience(&auction, *rule, dice.between(0, 1)),
            false => clear(&auction, *rule),
        };
        let Some(prices) = prices else {
            let is_refused = matches!(outcome, Err(NotCleared::NoHighest(_)));
            ensure!(is_refused, sample, "there are no highest prices: {outcome:?}");
            continue;
        };
        let found = succeed!(outcome, sample);
        ensure!(is_true(&found), sample, "the prices are {prices:?} ticks: {found:?}");
        if dice.one_in(4) {
            let factor = *dice.pick(&[7, 1 << 62, 10i128.pow(33)]);
            let larger = succeed!(clear(&sample.auction(factor), *rule), sample);
            ensure!(larger.prices == found.prices, sample, "{factor} times the units: {larger:?}");
        }
        let expected = brute::rations(&sample, prices);
        let is_fair = Some(rations(&sample, &found)) == expected;
        ensure!(is_fair, sample, "the parties should get {expected:?}: {found:?}");
        ensure!(specification::is_right(&sample, &found), sample, "this is wrong: {found:?}");
        survives(&Claim::Clearing(found.clone().into()))?;
        payments_add_up(
            &sample,
            Clearing { auction: auction.clone(), certificate: found.clone() },
        )?;
        // Each forgery starts from the last certificate that was right.
        let mut right = found;
        for _ in 0..24 {
            let mut forged = right.clone();
            (0..=dice.up_to(3) / 3).for_each(|_| forge::alter(&mut dice, &sample, &mut forged));
            let outcome = verify_clearing(&auction, &forged);
            let is_right = specification::is_right(&sample, &forged);
            ensure!(
                outcome.is_ok() == is_right,
                sample,
                "the checker says {outcome:?} to {forged:?}"
            );
            if is_right {
                ensure!(is_true(&forged), sample, "a false claim is right: {forged:?}");
                right = forged;
            }
        }
        if let Some(invalid) = sample.with_invalid_list(&mut dice) {
            let is_refused = verify_clearing(&invalid.auction(1), &right).is_err();
            ensure!(is_refused, invalid, "a list is not valid, yet this is accepted: {right:?}");
        }
    }
    Ok(())
}

/// What is reported as sold is what the bidders get, and each pays for its own bundle.
fn payments_add_up(sample: &Sample, clearing: Clearing) -> Outcome {
    let mut unsold = clearing.sold();
    for it in clearing.allotments() {
        let costs =
            it.bundle.iter().zip(clearing.prices()).map(|(units, p)| p * BigInt::from(*units));
        ensure!(it.payment == costs.sum(), sample, "the payment is wrong in {it:?}");
        unsold.iter_mut().zip(it.bundle).for_each(|(left, units)| *left -= units);
    }
    ensure!(unsold.iter().all(|left| *left == 0), sample, "{:?} is not sold", clearing.sold());
    Ok(())
}

/// The units that the certificate gives to each party.
fn rations(sample: &Sample, certificate: &ClearingCertificate) -> Vec<i64> {
    let mut rations = Vec::new();
    for (bids, award) in sample.bidders.iter().zip(&certificate.bidders) {
        match &award.proof {
            Demanded::Mix(_) => rations.push(award.bundle.iter().sum::<i128>() as i64),
            Demanded::Fills(fills) => rations.extend((1..=bids.len()).map(|bid| {
                fills.iter().filter(|it| it.line == bid).map(|it| it.units as i64).sum::<i64>()
            })),
        }
    }
    rations
}
