//! The checker against brute force, on certificates that have been tampered with.

use super::definition::{
    Pair, fails, is_assignment_valuation, six_price_difference, triangles, valuation,
};
use super::{Outcome, Violation, ensure};
use num_rational::BigRational;

use crate::generate::{Dice, Sample};
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::price::Price;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Triangle, points};
use crate::verify;
use crate::verify::rejection::Rejection;
use crate::{Certificate, Evidence};

/// The checker accepts an altered certificate, or one for an altered table, exactly when brute
/// force finds it right. What it accepts has the verdict that a search over bid lists gives.
pub fn certificates(sample: &Sample) -> Outcome {
    let mut dice = sample.dice();
    for _ in 0..8 {
        let (mut f, mut certificate) = (sample.table().clone(), sample.certificate());
        for _ in 0..dice.between(1, 2) {
            match dice.up_to(11) {
                0 => {
                    certificate.phi =
                        certificate.phi + dice.between(0, 1) * 2 - certificate.phi.min(1)
                }
                1 => certificate.assignment_valuation ^= true,
                2 | 3 => f = altered(&mut dice, &f),
                4 | 5 => {
                    certificate.evidence = other_evidence(&mut dice, sample);
                    certificate.assignment_valuation =
                        matches!(certificate.evidence, Evidence::Bids(_));
                }
                _ => alter(&mut dice, &mut certificate.evidence),
            }
        }
        let right = checker_agrees(&f, &certificate)?;
        let sound = !right || certificate.assignment_valuation == is_assignment_valuation(&f);
        ensure!(sound, f, "a false verdict has the right certificate {certificate:?}");
    }
    altered_all_over(sample, &mut dice)
}

/// A large table has more values than a fuzzer has runs, so each run alters many of them in turn.
/// The table's own bids must then be rejected. The checker must also agree with brute force on the
/// six-price inequality, at a price where the change matters.
fn altered_all_over(sample: &Sample, dice: &mut Dice) -> Outcome {
    let (f, own) = (sample.table(), sample.certificate());
    let phi = f.phi();
    for _ in (0..2 * phi).filter(|_| own.assignment_valuation) {
        let g = altered(dice, f);
        ensure!(verify(&g, &own).is_err(), g, "the checker accepts {own:?}");
    }
    for _ in 0..phi / 8 {
        let g = altered(dice, f);
        let mut slopes = triangles(&g).into_iter().zip(triangles(f));
        if let Some(((slope, _), _)) = slopes.find(|(new, old)| new != old) {
            let (price, step) = (Price::from_numbers(&slope), nudge(dice).abs().to_rational());
            let evidence = Evidence::Prices { price, step };
            checker_agrees(&g, &Certificate { phi, assignment_valuation: false, evidence })?;
        }
    }
    Ok(())
}

/// Whether the certificate is right by brute force. It is a violation if the checker disagrees, or
/// if the sums that it reports are not the true ones.
fn checker_agrees(f: &Triangle, certificate: &Certificate) -> Result<bool, Violation> {
    let (outcome, right) = (verify(f, certificate), is_right(f, certificate));
    ensure!(outcome.is_ok() == right, f, "the checker says {outcome:?} to {certificate:?}");
    if let Err(Rejection::PricesHold { sides }) = &outcome
        && let Evidence::Prices { price, step } = &certificate.evidence
    {
        let difference = six_price_difference(f, &price.numbers(), &step.into());
        let found = &Number::from(&sides[0]) - &Number::from(&sides[1]);
        ensure!(found == difference, f, "the checker has {sides:?} for {certificate:?}");
    }
    Ok(right)
}

/// The specification of `docs/certificates.md`, clause by clause.
fn is_right(f: &Triangle, certificate: &Certificate) -> bool {
    let (phi, yes) = (f.phi(), certificate.assignment_valuation);
    certificate.phi == phi
        && match &certificate.evidence {
            Evidence::Bids(bids) => {
                let supplies = || bids.iter().map(|bid| bid.supply);
                let total = supplies().try_fold(0, i128::checked_add);
                yes && supplies().all(|supply| supply > 0)
                    && total == Some(phi as i128)
                    && valuation(bids) == *f
            }
            Evidence::Origin => !yes && *f.at((0, 0)) != Number::ZERO,
            &Evidence::Rhombus(rhombus @ Rhombus { k, h, .. }) => {
                !yes && k < phi && h < phi && k + h + 2 <= phi && fails(f, rhombus)
            }
            Evidence::Prices { price, step } => {
                let step = Number::from(step);
                !yes && step > Number::ZERO
                    && six_price_difference(f, &price.numbers(), &step) < Number::ZERO
            }
        }
}

/// Adds a small amount to one value, to the rest of its row from there, or to every later value.
fn altered(dice: &mut Dice, f: &Triangle) -> Triangle {
    let (k, h) = *dice.pick(&points(f.phi()).collect::<Vec<_>>());
    let (by, reach) = (nudge(dice), dice.up_to(2));
    let moves = |(x1, x2)| match reach {
        0 => (x1, x2) == (k, h),
        1 => x1 >= k && x2 == h,
        _ => (x2, x1) >= (h, k),
    };
    Triangle::of(f.phi(), |x| if moves(x) { f.at(x) + &by } else { f.at(x).clone() })
}

fn nudge(dice: &mut Dice) -> Number {
    let size = Number::fraction(1.into(), (*dice.pick(&[1, 1, 2, 10u128.pow(30)])).into());
    if dice.one_in(2) { -&size } else { size }
}

fn nudged(dice: &mut Dice, value: &BigRational) -> BigRational {
    (&Number::from(value) + &nudge(dice)).to_rational()
}

fn other_evidence(dice: &mut Dice, sample: &Sample) -> Evidence {
    let phi = sample.table().phi();
    match dice.up_to(4) {
        0 => Evidence::Bids(sample.bids()),
        1 => Evidence::Origin,
        2 => {
            let (k, h) = (dice.between(0, phi - 1), dice.between(0, phi / 2));
            Evidence::Rhombus(Rhombus { inequality: *dice.pick(&Inequality::ALL), k, h })
        }
        _ => {
            let slope: Pair = dice.pick(&triangles(sample.table())).0.clone();
            Evidence::Prices { price: Price::from_numbers(&slope), step: nudge(dice).to_rational() }
        }
    }
}

fn alter(dice: &mut Dice, evidence: &mut Evidence) {
    match evidence {
        Evidence::Bids(bids) if !bids.is_empty() => {
            let [i, j] = [(); 2].map(|()| dice.between(0, bids.len() - 1));
            match dice.up_to(7) {
                0 => bids[i].w1 = nudged(dice, &bids[i].w1),
                1 => bids[i].w2 = nudged(dice, &bids[i].w2),
                2 => bids[i].supply = *dice.pick(&[0, -1, 1, 2, 1 << 64, i128::MAX - 2]),
                3 => (bids[i].w2, bids[j].w2) = (bids[j].w2.clone(), bids[i].w2.clone()),
                4 => bids.swap(i, j),
                5 => _ = bids.remove(i),
                // One unit is split off, which is still right unless it leaves a supply of 0.
                6 => {
                    bids[i].supply -= 1;
                    bids.push(TwoGoodBid { supply: 1, ..bids[i].clone() });
                }
                _ => {
                    bids[i].supply -= 1;
                    bids[j].supply += 1;
                }
            }
        }
        Evidence::Bids(_) | Evidence::Origin => {}
        Evidence::Rhombus(rhombus) => match dice.up_to(2) {
            0 => rhombus.inequality = *dice.pick(&Inequality::ALL),
            1 => rhombus.k = *dice.pick(&[0, rhombus.k.saturating_add(1), usize::MAX]),
            _ => rhombus.h = *dice.pick(&[0, rhombus.h.saturating_add(1), usize::MAX]),
        },
        Evidence::Prices { price, step } => match dice.up_to(3) {
            0 => price.p1 = nudged(dice, &price.p1),
            1 => price.p2 = nudged(dice, &price.p2),
            2 => *step = nudged(dice, step),
            _ => {
                *step = (&Number::from(&*step) * &Number::small(*dice.pick(&[-2, 0, 1, 6]), 2))
                    .to_rational()
            }
        },
    }
}
