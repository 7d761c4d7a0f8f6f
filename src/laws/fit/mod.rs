//! A fit against bids that are known to be near, and its checkers against their specification.

mod forge;
mod specification;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::goods::checker::{altered_bids, nudge};
use super::goods::definition::{are_units, table_of_bids};
use super::parsers::survives;
use super::{Outcome, ensure, succeed};
use crate::fit::{Fit, FitOptions};
use crate::generate::Dice;
use crate::model::bid::BidList;
use crate::model::claim::Claim;
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::verify::claim::flaw_for_partial;

/// A triangle, or any other set of bundles, gets its values from bids and noise. Then:
///
/// - the distance of a fit is that of its bids by the definition (2.1);
/// - no right proof has a bound above that distance, or above that of the bids that made the table;
/// - the checker accepts an altered certificate exactly when its specification does.
pub fn fit(bytes: &[u8]) -> Outcome {
    let dice = &mut Dice::spelled(bytes);
    let is_triangle = dice.one_in(2);
    let (makers, entries) = noisy_values(dice, is_triangle);
    let Ok(f) = &PartialTable::from_entries(makers.goods(), entries) else { return Ok(()) };
    let options = options(dice, makers.total() as usize, is_triangle);
    let nearest = succeed!(Fit::to_partial(f, &options, &Limits::default()), f);
    let (bids, mut claim) = (nearest.bids(), nearest.claim().clone());
    let [found, made] = [bids, &makers].map(|bids| distance(f, bids));
    ensure!(found == nearest.distance().into(), f, "the bids are at {found}: {nearest}");
    ensure!(keeps_to(bids, &options), f, "the bids break {options:?}: {nearest}");
    let is_proved = specification::bound(f, &claim) >= Some(nearest.lower_bound().into());
    ensure!(is_proved, f, "the proof is too weak: {claim:?}");
    survives(&claim)?;

    let judge = |claim: &Claim, is_right: bool| {
        let flaw = succeed!(flaw_for_partial(f, claim, &Limits::NONE), f);
        ensure!(flaw.is_none() == is_right, f, "the checker finds the flaw {flaw:?} in {claim:?}");
        Ok(())
    };
    for _ in 0..6 {
        let bids = altered_bids(dice, bids);
        let phi = (nearest.bids().total() + *dice.pick(&[0, 0, 0, 1, -1])) as usize;
        let fits = if matches!(claim, Claim::Fit(_)) {
            phi == f.most_units()
        } else {
            phi >= f.most_units()
        };
        let is_sound = fits && are_units(&bids, phi);
        let error = if dice.one_in(4) { nudge(dice) } else { Number::ZERO };
        let stated = &if is_sound { distance(f, &bids) } else { found.clone() } + &error;
        judge(&forge::with_bids(&claim, phi, &bids, &stated), is_sound && error == Number::ZERO)?;
    }
    // Each proof is altered from the last one that proved some bound.
    let (least, tiny) = (found.min(made), decimal_place(50));
    let mut altered = claim.clone();
    for _ in 0..32 {
        match specification::bound(f, &altered).filter(|bound| *bound >= Number::ZERO) {
            None => judge(&forge::with_bound(&altered, &Number::ZERO), false)?,
            Some(bound) => {
                ensure!(
                    bound <= least,
                    f,
                    "bids are at {least}, yet this proves {bound}: {altered:?}"
                );
                judge(&forge::with_bound(&altered, &bound), true)?;
                let wrong = if dice.one_in(8) { -&tiny } else { &bound + &tiny };
                judge(&forge::with_bound(&altered, &wrong), false)?;
                claim = altered;
            }
        }
        altered = claim.clone();
        forge::alter_proof(dice, f, &mut altered);
    }
    Ok(())
}

/// Some bids for one unit each, and the values of some of their bundles with noise added.
fn noisy_values(dice: &mut Dice, is_triangle: bool) -> (BidList, Vec<(Vec<usize>, Number)>) {
    let sizes = [(1, 4), (2, 3), (2, 4), (3, 2), (3, 3), (4, 2), (3, 4)];
    let (goods, phi) = if is_triangle { (2, dice.between(2, 5)) } else { *dice.pick(&sizes) };
    let (range, spread) = (*dice.pick(&[2, 5, 50]), *dice.pick(&[1, 2, 9, 0]));
    let (unit, gaps) = (decimal_place(*dice.pick(&[0, 0, 2, 40])), dice.up_to(2));
    let weights = (0..goods * phi).map(|_| &signed(dice, range) + &Number::ONE).collect();
    let makers = BidList::from_parts(goods, weights, vec![1; phi]);
    let (exact, mut entries) = (table_of_bids(&Domain::uncapped(goods, phi), &makers), Vec::new());
    for (bundle, value) in exact.domain().points().zip(exact.values()) {
        let is_noisy = bundle.iter().any(|&units| units > 0) || dice.one_in(8);
        let value = value + &(&signed(dice, if is_noisy { spread } else { 0 }) * &unit);
        entries.extend((is_triangle || dice.up_to(3) >= gaps).then_some((bundle, value)));
    }
    (makers, entries)
}

fn options(dice: &mut Dice, phi: usize, is_triangle: bool) -> FitOptions {
    FitOptions {
        effort: 1,
        units: Some(phi + usize::from(!is_triangle && dice.one_in(2))),
        max_bids: dice.one_in(6).then(|| dice.between(1, 2)),
        tick: dice.one_in(6).then(|| Number::small(*dice.pick(&[3, 1, 20]), 3).to_rational()),
        floor: dice.one_in(6).then(|| (&signed(dice, 9) * &Number::small(1, 2)).to_rational()),
        ..FitOptions::default()
    }
}

fn keeps_to(bids: &BidList, options: &FitOptions) -> bool {
    let mut weights = bids.iter().flat_map(|bid| bid.weights);
    let is_allowed = |weight: BigRational| {
        options.tick.as_ref().is_none_or(|tick| (&weight / tick).is_integer())
            && options.floor.as_ref().is_none_or(|floor| weight >= *floor)
    };
    weights.all(is_allowed)
        && options.max_bids.is_none_or(|most| bids.iter().len() <= most)
        && options.units == Some(bids.total() as usize)
}

fn distance(f: &PartialTable, bids: &BidList) -> Number {
    let g = table_of_bids(&Domain::uncapped(f.goods(), bids.total() as usize), bids);
    let errors = f.bundles().iter().zip(f.values()).map(|(x, value)| (value - g.at(x)).abs());
    errors.fold(Number::ZERO, Number::max)
}

/// 10^−places.
fn decimal_place(places: u32) -> Number {
    Number::fraction(1.into(), BigInt::from(10).pow(places))
}

/// One of 0, 1, −1, 2, −2, … up to `most`.
fn signed(dice: &mut Dice, most: u64) -> Number {
    let choice = i128::from(dice.up_to(2 * most));
    Number::from(if choice % 2 == 1 { choice / 2 + 1 } else { -choice / 2 })
}
