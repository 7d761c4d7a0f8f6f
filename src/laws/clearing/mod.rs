//! The clearing of a small auction against brute force, and its checker against forgeries.

mod brute;
mod forge;
mod sample;

use std::io::Cursor;

use super::{Outcome, ensure, violation};
use crate::auction::clearing::{NotCleared, clear, clear_with_patience};
use crate::format::ReadOptions;
use crate::format::certificate;
use crate::generate::Dice;
use crate::model::claim::Claim;
use crate::model::clearing::certificate::{ClearingCertificate, Demanded};
use crate::model::number::Number;
use crate::verify::clearing::verify_clearing;
use sample::Sample;

/// Under each rule, the prices and the rationing are those that brute force finds, by either way of
/// searching. However the certificate is altered, the checker accepts only a true claim.
pub fn clearing(bytes: &[u8]) -> Outcome {
    // When the bytes run out, the rest of the choices are drawn from a seed that they make.
    let seed = bytes.iter().fold(0u64, |seed, byte| seed.wrapping_mul(257) ^ u64::from(*byte));
    let mut dice = Dice::steered(bytes, Some(seed));
    let sample = Sample::new(&mut dice);
    let (auction, extremes) = (sample.auction(), brute::extreme_prices(&sample));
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
        let found = outcome.map_err(|error| violation(&sample, error))?;
        ensure!(is_true(&found), sample, "the prices are {prices:?} ticks: {found:?}");
        let expected = brute::rations(&sample, prices);
        let is_fair = Some(rations(&sample, &found)) == expected;
        ensure!(is_fair, sample, "the parties should get {expected:?}: {found:?}");
        ensure!(survives(&found), sample, "it is not read back as written: {found:?}");
        for _ in 0..12 {
            let mut forged = found.clone();
            (0..=dice.up_to(1)).for_each(|_| forge::alter(&mut dice, &sample, &mut forged));
            let is_sound = verify_clearing(&auction, &forged).is_err() || is_true(&forged);
            ensure!(is_sound, sample, "the checker accepts a false claim: {forged:?}");
        }
    }
    Ok(())
}

fn survives(found: &ClearingCertificate) -> bool {
    let mut text = Vec::new();
    let written = certificate::write(&mut text, &Claim::Clearing(found.clone().into()));
    let again = certificate::read(&mut Cursor::new(text), &ReadOptions::default());
    written.is_ok() && matches!(again, Ok(Claim::Clearing(again)) if *again == *found)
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
