//! The law for `assignval-fit/2`.

use std::iter::repeat_n;

use num_rational::BigRational;

use super::{decimal_place, signed};
use crate::fit::{FitOptions, Nearest};
use crate::generate::Dice;
use crate::laws::{Outcome, ensure, violation};
use crate::model::bid::BidList;
use crate::model::certificate::Exchange;
use crate::model::claim::Claim;
use crate::model::domain::Domain;
use crate::model::fit::{PointsProof, Rule};
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::verify::fit::points::verify_points;

pub(super) fn law(dice: &mut Dice) -> Outcome {
    let (goods, phi) = *dice.pick(&[(1, 4), (2, 3), (2, 4), (3, 2), (3, 3), (4, 2)]);
    let (range, spread) = (*dice.pick(&[3, 9, 100]), *dice.pick(&[0, 1, 9]));
    let (places, left_out) = (*dice.pick(&[0, 0, 2, 40]), dice.up_to(2));
    let weights = (0..goods * phi).map(|_| Number::from(dice.up_to(range) as usize)).collect();
    let makers = BidList::from_parts(goods, weights, vec![1; phi]);
    let mut entries = Vec::new();
    for bundle in Domain::uncapped(goods, phi).points() {
        let is_noisy = bundle.iter().any(|&units| units > 0) || dice.one_in(8);
        let noise = &signed(dice, if is_noisy { spread } else { 0 }) * &decimal_place(places);
        let value = &value(&makers, &bundle) + &noise;
        entries.extend((dice.up_to(3) >= left_out).then_some((bundle, value)));
    }
    let Ok(f) = PartialTable::from_entries(goods, entries) else { return Ok(()) };

    let options = options(dice, phi);
    let nearest = Nearest::to_partial(&f, &options, &Limits::default());
    let nearest = nearest.map_err(|error| violation(&f, error))?;
    let [found, made] = [nearest.bids(), &makers].map(|bids| distance(&f, bids));
    ensure!(found == nearest.distance().into(), f, "the bids are at {found}: {nearest}");
    ensure!(made >= nearest.lower_bound().into(), f, "other bids are at {made}: {nearest}");
    ensure!(keeps_to(nearest.bids(), &options), f, "the bids break {options:?}: {nearest}");

    let Claim::PointsFit(mut certificate) = nearest.claim().clone() else { return Ok(()) };
    let excess = decimal_place(places + *dice.pick(&[9, 2, 0]));
    certificate.lower_bound = (&found.min(made) + &excess).to_rational();
    for _ in 0..24 {
        let is_refused = verify_points(&f, &certificate).is_err();
        ensure!(is_refused, f, "the checker accepts too high a bound: {certificate:?}");
        alter(dice, &f, &mut certificate.proof);
    }
    Ok(())
}

fn options(dice: &mut Dice, phi: usize) -> FitOptions {
    FitOptions {
        effort: 1,
        units: Some(phi + dice.between(0, 1)),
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

/// The definition (2.1), by trying every assignment.
fn value(bids: &BidList, bundle: &[usize]) -> Number {
    fn best(units: &[&[Number]], bundle: &[usize]) -> Option<Number> {
        let Some((weights, rest)) = units.split_first() else {
            return bundle.iter().all(|&units| units == 0).then_some(Number::ZERO);
        };
        let taking = (0..bundle.len()).filter_map(|good| {
            let mut left = bundle.to_vec();
            left[good] = left[good].checked_sub(1)?;
            Some(&best(rest, &left)? + &weights[good])
        });
        taking.chain(best(rest, bundle)).max()
    }
    let units = bids.entries().flat_map(|(weights, supply)| repeat_n(weights, supply as usize));
    best(&Vec::from_iter(units), bundle).expect("the bids are for enough units")
}

fn distance(f: &PartialTable, bids: &BidList) -> Number {
    let errors = f.bundles().iter().zip(f.values()).map(|(x, f)| (f - &value(bids, x)).abs());
    errors.fold(Number::ZERO, Number::max)
}

/// A rule that may well be false. A mix or a cover mostly adds up to its bundle.
fn term(dice: &mut Dice, f: &PartialTable) -> (Rule, BigRational) {
    let mut halves = vec![0; f.goods()];
    let mut of = Vec::new();
    for _ in 0..dice.between(1, 2) {
        let (bundle, count) = (dice.pick(f.bundles()).clone(), *dice.pick(&[2, 1, 4, -2]));
        halves.iter_mut().zip(&bundle).for_each(|(sum, &units)| *sum += count * units as i64);
        of.push((bundle, Number::small(count, 2).to_rational()));
    }
    let at = halves.iter().map(|&halves| halves.max(0) as usize / 2).collect();
    let rule = match dice.up_to(2) {
        0 => Rule::Mix { at, of },
        1 => Rule::Cover { at, of },
        _ => Rule::Rhombus { at: dice.pick(f.bundles()).clone(), goods: some_goods(dice, f) },
    };
    (rule, (&signed(dice, 2) + &Number::ONE).to_rational())
}

fn some_goods<const N: usize>(dice: &mut Dice, f: &PartialTable) -> [usize; N] {
    [(); N].map(|()| dice.between(0, f.goods()))
}

fn alter(dice: &mut Dice, f: &PartialTable, proof: &mut PointsProof) {
    match (dice.up_to(7), &mut *proof) {
        (4, PointsProof::Sum(terms)) => terms.push(term(dice, f)),
        (5, PointsProof::Sum(terms)) => terms.iter_mut().for_each(|(_, y)| *y = -&*y),
        (6, _) => {
            let at = dice.pick(f.bundles()).clone();
            *proof = PointsProof::Exchange(Exchange { at, goods: some_goods(dice, f) });
        }
        (7, _) => *proof = PointsProof::Origin,
        _ => *proof = PointsProof::Sum(vec![term(dice, f)]),
    }
}
