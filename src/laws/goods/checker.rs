//! The checker against brute force, on certificates and tables that are nearly right.

use super::definition::{Utilities, is_right};
use crate::generate::{Dice, DomainSample, choose_exchange};
use crate::laws::{Outcome, ensure};
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Version};
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::verify::rejection::{Rejection, VerifyError};
use crate::verify::verdict::examine;

/// The most bundles at which a table is altered in one run.
const PLACES: usize = 24;

/// The checker accepts an altered certificate, or one for an altered table, exactly when brute
/// force finds it right.
pub(in crate::laws) fn certificates(sample: &DomainSample) -> Outcome {
    let (f, dice) = (&sample.table, &mut sample.dice());
    let own = Certificate::new(f.domain(), sample.evidence.clone());
    for _ in 0..4 {
        let mut certificate = own.clone();
        if dice.one_in(3) {
            certificate = Certificate::new(f.domain(), other_evidence(dice, sample));
        }
        for _ in 0..dice.between(0, 2) {
            match dice.one_in(6) {
                true => alter_heading(dice, &mut certificate),
                false => alter(dice, &mut certificate.evidence),
            }
        }
        checker_agrees(f, &certificate)?;
    }
    checker_agrees(f, &own)?;
    ensure!(is_right(f, &own) || !sample.is_labelled(), f, "the sample's own {own:?} is wrong");

    // Each value of a small table is altered in turn. In a large one, a run of them is.
    let count = f.values().len();
    let places = if matches!(own.evidence, Evidence::Prices { .. } | Evidence::Sets { .. }) {
        4
    } else {
        PLACES
    };
    let first = dice.between(0, count - 1);
    for place in (first..count).chain(0..first).take(places) {
        let mut values = f.values().to_vec();
        values[place] = &values[place] + &nudge(dice);
        let g = Table::new(f.domain().clone(), values);
        match own.assignment_valuation {
            true => ensure!(examine(&g, &own, &Limits::NONE).is_err(), g, "{own:?} is accepted"),
            false => checker_agrees(&g, &own)?,
        }
    }
    Ok(())
}

/// The checker says what brute force says, and the sums that it reports are the true ones.
fn checker_agrees(f: &Table, certificate: &Certificate) -> Outcome {
    let outcome = examine(f, certificate, &Limits::NONE).map(drop);
    let agrees = outcome.is_ok() == is_right(f, certificate);
    ensure!(agrees, f, "the checker says {outcome:?} to {certificate:?}");
    if let Err(VerifyError::Wrong(Rejection::PricesHold { sides })) = &outcome {
        let expected = match &certificate.evidence {
            Evidence::Prices { price, step } => {
                Some(Utilities::new(f, price, step).odd_less_even())
            }
            Evidence::Sets { price, step, sets } => {
                Utilities::new(f, price, step).sets_less_empty(sets)
            }
            _ => None,
        };
        let found = &Number::from(&sides[0]) - &Number::from(&sides[1]);
        ensure!(expected == Some(found), f, "the checker has {sides:?} for {certificate:?}");
    }
    Ok(())
}

/// A small amount, a tiny one or a large one, of either sign.
pub(super) fn nudge(dice: &mut Dice) -> Number {
    let (above, below) = *dice.pick(&[(1, 1), (1, 1), (1, 2), (1, 10u128.pow(30)), (1000, 1)]);
    Number::fraction((above * *dice.pick(&[1, -1])).into(), below.into())
}

fn other_evidence(dice: &mut Dice, sample: &DomainSample) -> Evidence {
    let (domain, bids) = (sample.table.domain(), &sample.bids);
    match dice.up_to(5) {
        0 => Evidence::Bids(bids.clone()),
        1 => Evidence::Origin,
        2 | 3 if domain.phi() > 1 => Evidence::Exchange(choose_exchange(dice, domain)),
        _ => {
            let weights: Vec<_> = bids.entries().map(|(weights, _)| weights).collect();
            let (price, step) = (dice.pick(&weights).to_vec(), nudge(dice).abs());
            if domain.kind() != DomainKind::Box || dice.one_in(8) {
                return Evidence::Prices { price, step };
            }
            let sets = match dice.one_in(2) {
                true => (0..=price.len()).map(|good| vec![good]).collect(),
                false => (0..dice.between(1, 4)).map(|_| some_goods(dice, price.len())).collect(),
            };
            Evidence::Sets { price, step, sets }
        }
    }
}

fn some_goods(dice: &mut Dice, goods: usize) -> Vec<usize> {
    (0..=goods).filter(|_| dice.one_in(3)).collect()
}

fn alter_heading(dice: &mut Dice, certificate: &mut Certificate) {
    let step = |dice: &mut Dice, count: &mut usize| {
        *count = if dice.one_in(2) { *count + 1 } else { count.saturating_sub(1) }
    };
    let caps = &mut certificate.caps;
    match dice.up_to(5) {
        0 => certificate.assignment_valuation ^= true,
        1 => step(dice, &mut certificate.phi),
        2 => step(dice, &mut certificate.goods),
        3 => certificate.version = *dice.pick(&[Version::One, Version::Two, Version::Three]),
        _ if caps.is_empty() => *caps = vec![certificate.phi; certificate.goods],
        4 => caps.clear(),
        _ => {
            let index = dice.between(0, caps.len() - 1);
            step(dice, &mut caps[index]);
        }
    }
}

fn alter(dice: &mut Dice, evidence: &mut Evidence) {
    match evidence {
        Evidence::Bids(bids) => *bids = altered_bids(dice, bids),
        Evidence::Origin | Evidence::Rhombus(_) => {}
        Evidence::Exchange(exchange) => {
            let n = exchange.at.len();
            match dice.up_to(4) {
                0 => exchange.goods.swap(dice.between(0, 3), dice.between(0, 3)),
                1 => exchange.goods[dice.between(0, 3)] = dice.between(0, n + 1),
                2 if dice.one_in(4) => exchange.at.push(0),
                _ => {
                    let units = &mut exchange.at[dice.between(0, n - 1)];
                    let (less, more) = (units.saturating_sub(1), units.saturating_add(1));
                    *units = *dice.pick(&[less, more, more, usize::MAX]);
                }
            }
        }
        Evidence::Prices { price, step } => alter_prices(dice, price, step),
        Evidence::Sets { price, step, sets } => {
            let (n, index) = (price.len(), dice.between(0, sets.len().saturating_sub(1)));
            match (dice.up_to(7), sets.get_mut(index)) {
                (0, Some(set)) => set.push(dice.between(0, n + 1)),
                (1, Some(set)) => _ = set.pop(),
                (2, Some(_)) => _ = sets.remove(index),
                (3, _) => sets.push(some_goods(dice, n)),
                (4, _) if dice.one_in(4) => sets.clear(),
                _ => alter_prices(dice, price, step),
            }
        }
    }
}

fn alter_prices(dice: &mut Dice, price: &mut Vec<Number>, step: &mut Number) {
    let good = dice.between(0, price.len() - 1);
    match dice.up_to(7) {
        0..3 => price[good] = &price[good] + &nudge(dice),
        3 => price.push(Number::ZERO),
        4 => *step = &*step + &nudge(dice),
        _ => *step = &*step * &Number::small(*dice.pick(&[-2, 0, 1, 6]), 2),
    }
}

/// One small change to a list of bids. Some changes leave a list that gives the same table.
pub(super) fn altered_bids(dice: &mut Dice, list: &BidList) -> BidList {
    let mut bids: Vec<_> = list.entries().map(|(w, supply)| (w.to_vec(), supply)).collect();
    let Some(last) = bids.len().checked_sub(1) else { return list.clone() };
    let ([i, j], good) =
        ([(); 2].map(|()| dice.between(0, last)), dice.between(0, list.goods() - 1));
    match dice.up_to(7) {
        0 | 1 => bids[i].0[good] = &bids[i].0[good] + &nudge(dice),
        2 => bids[i].1 = *dice.pick(&[0, -1, 1, bids[i].1 - 1, bids[i].1 + 1, 1 << 64]),
        3 => {
            (bids[i].0[good], bids[j].0[good]) = (bids[j].0[good].clone(), bids[i].0[good].clone())
        }
        4 => bids.swap(i, j),
        5 => _ = bids.remove(i),
        // One unit is split off into a bid of its own.
        6 => {
            bids[i].1 -= 1;
            bids.push((bids[i].0.clone(), 1));
        }
        _ => {
            bids[i].1 -= 1;
            bids[j].1 += 1;
        }
    }
    let mut altered = BidList::empty(list.goods());
    bids.iter().for_each(|(weights, supply)| altered.push(weights, *supply));
    altered
}
