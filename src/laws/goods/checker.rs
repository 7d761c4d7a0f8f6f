//! The checker against brute force, on certificates and tables that are nearly right.

use super::definition::{Utilities, is_right};
use crate::generate::edit::choose_exchange;
use crate::generate::{Dice, DomainSample};
use crate::laws::definition::is_assignment_valuation;
use crate::laws::{Outcome, Violation, ensure, succeed};
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Version};
use crate::model::claim::Claim;
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::verify::claim::{Flaw, flaw};
use crate::verify::rejection::Rejection;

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
    ensure!(is_right(f, &own) || !sample.is_labelled, f, "the sample's own {own:?} is wrong");

    // Some clauses matter only to a table that is far from concave.
    for _ in (0..4).filter(|_| f.domain().is_capped() && f.values().len() <= 30) {
        let g = Table::new(
            f.domain().clone(),
            f.values().iter().map(|_| dice.between(0, 9).into()).collect(),
        );
        let price =
            (0..g.domain().goods()).map(|_| Number::small(dice.up_to(4) as i64, 2)).collect();
        checker_agrees(&g, &Certificate::new(g.domain(), around(dice, &g, price)))?;
    }

    // A large table has more values than a fuzzer has runs, so each run alters many of them in turn.
    let (count, phi) = (f.values().len(), f.domain().phi());
    let places = if own.assignment_valuation { count.min(24.max(2 * phi)) } else { 2 + phi / 8 };
    let (first, stride) = (dice.between(0, count - 1), (count / places).max(1));
    for (turn, place) in (first..).step_by(stride).take(places).enumerate() {
        let (x, g) = altered(dice, f, place % count);
        match own.assignment_valuation {
            true => ensure!(judge(&g, &own)?.is_some(), g, "{own:?} is accepted"),
            false => checker_agrees(&g, &own)?,
        }
        // At the slope beside the bundle, the change matters to the maxima.
        if turn <= phi / 8 {
            let evidence = around(dice, &g, slope_at(&g, &x));
            checker_agrees(&g, &Certificate::new(g.domain(), evidence))?;
        }
    }
    Ok(())
}

fn judge(f: &Table, certificate: &Certificate) -> Result<Option<Flaw>, Violation> {
    Ok(succeed!(flaw(f, &Claim::Verdict(certificate.clone()), &Limits::NONE), f))
}

/// The checker says what brute force says, and the sums that it reports are the true ones. On a
/// triangle, a search over bid lists confirms the verdict of a right certificate.
fn checker_agrees(f: &Table, certificate: &Certificate) -> Outcome {
    let outcome = judge(f, certificate)?;
    let agrees = outcome.is_none() == is_right(f, certificate);
    ensure!(agrees, f, "the checker finds the flaw {outcome:?} in {certificate:?}");
    if let (None, Some(triangle)) = (&outcome, f.as_triangle()) {
        let is_true = certificate.assignment_valuation == is_assignment_valuation(&triangle);
        ensure!(is_true, f, "a false verdict has the right certificate {certificate:?}");
    }
    if let Some(Flaw::Verdict(Rejection::PricesHold { sides })) = &outcome {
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
pub(in crate::laws) fn nudge(dice: &mut Dice) -> Number {
    let (above, below) = *dice.pick(&[(1, 1), (1, 1), (1, 2), (1, 10u128.pow(30)), (1000, 1)]);
    Number::fraction((above * *dice.pick(&[1, -1])).into(), below.into())
}

/// Nudges the value at a place, the rest of its row from there, or every later value. It gives the
/// bundle at that place too.
fn altered(dice: &mut Dice, f: &Table, place: usize) -> (Vec<usize>, Table) {
    let mut x = vec![0; f.domain().goods()];
    (0..place).for_each(|_| _ = f.domain().advance(&mut x, 0..f.domain().goods()));
    let (mut values, by) = (f.values().to_vec(), nudge(dice));
    let reach = *dice.pick(&[1, 1, f.rest_of_row(&x).len(), values.len() - place]);
    values[place..][..reach].iter_mut().for_each(|value| *value = &*value + &by);
    (x, Table::new(f.domain().clone(), values))
}

/// For each good, what its last unit adds to the bundle x, or else what its first would add.
fn slope_at(f: &Table, x: &[usize]) -> Vec<Number> {
    let rise = |index: usize| {
        let [mut less, mut more] = [x.to_vec(), x.to_vec()];
        (less[index], more[index]) = (x[index].max(1) - 1, x[index].max(1));
        f.get(&more).map_or(Number::ZERO, |value| value - f.at(&less))
    };
    (0..x.len()).map(rise).collect()
}

fn other_evidence(dice: &mut Dice, sample: &DomainSample) -> Evidence {
    let (domain, bids) = (sample.table.domain(), &sample.bids);
    match dice.up_to(5) {
        0 => Evidence::Bids(bids.clone()),
        1 => Evidence::Origin,
        2 if domain.phi() > 1 => Evidence::Exchange(choose_exchange(dice, domain)),
        3 => {
            let (k, h) = (dice.between(0, domain.phi() - 1), dice.between(0, domain.phi() / 2));
            Evidence::Rhombus(Rhombus { inequality: *dice.pick(&Inequality::ALL), k, h })
        }
        _ => {
            let price = dice.pick(&Vec::from_iter(bids.entries())).0.to_vec();
            around(dice, &sample.table, price)
        }
    }
}

/// Evidence of prices or of sets at this price, mostly of the kind that suits the table.
fn around(dice: &mut Dice, f: &Table, price: Vec<Number>) -> Evidence {
    let step = nudge(dice).abs();
    if (f.domain().kind() == DomainKind::Box) == dice.one_in(8) {
        return Evidence::Prices { price, step };
    }
    let sets = match dice.one_in(2) {
        true => (0..=price.len()).map(|good| vec![good]).collect(),
        false => (0..dice.between(1, 4)).map(|_| some_goods(dice, price.len())).collect(),
    };
    Evidence::Sets { price, step, sets }
}

fn some_goods(dice: &mut Dice, goods: usize) -> Vec<usize> {
    (0..=goods).filter(|_| dice.one_in(3)).collect()
}

fn alter_count(dice: &mut Dice, count: &mut usize) {
    let (less, more) = (count.saturating_sub(1), count.saturating_add(1));
    *count = *dice.pick(&[less, less, more, more, usize::MAX]);
}

fn alter_heading(dice: &mut Dice, certificate: &mut Certificate) {
    let caps = &mut certificate.caps;
    match dice.up_to(5) {
        0 => certificate.assignment_valuation ^= true,
        1 => alter_count(dice, &mut certificate.phi),
        2 => alter_count(dice, &mut certificate.goods),
        3 => certificate.version = *dice.pick(&[Version::One, Version::Two, Version::Three]),
        _ if caps.is_empty() => *caps = vec![certificate.phi; certificate.goods.min(9)],
        4 => caps.clear(),
        _ => {
            let index = dice.between(0, caps.len() - 1);
            alter_count(dice, &mut caps[index]);
        }
    }
}

fn alter(dice: &mut Dice, evidence: &mut Evidence) {
    match evidence {
        // Each bid gains a weight for a good that the table does not have.
        Evidence::Bids(bids) if dice.one_in(12) => {
            let mut longer = BidList::empty(bids.goods() + 1);
            bids.entries()
                .for_each(|(w, supply)| longer.push(&[w, &w[w.len() - 1..]].concat(), supply));
            *bids = longer;
        }
        Evidence::Bids(bids) => *bids = altered_bids(dice, bids),
        Evidence::Origin => {}
        Evidence::Rhombus(Rhombus { inequality, k, h }) => match dice.up_to(2) {
            0 => *inequality = *dice.pick(&Inequality::ALL),
            1 => alter_count(dice, k),
            _ => alter_count(dice, h),
        },
        Evidence::Exchange(exchange) => {
            let n = exchange.at.len();
            match dice.up_to(4) {
                0 => exchange.goods.swap(dice.between(0, 3), dice.between(0, 3)),
                1 => exchange.goods[dice.between(0, 3)] = dice.between(0, n + 1),
                2 if dice.one_in(4) => exchange.at.push(0),
                _ => {
                    let index = dice.between(0, n - 1);
                    alter_count(dice, &mut exchange.at[index]);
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
pub(in crate::laws) fn altered_bids(dice: &mut Dice, list: &BidList) -> BidList {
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
