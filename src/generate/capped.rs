//! Random tables with caps, each with the evidence that its construction gives.

use super::edit::choose_exchange;
use super::labelled::{Labelled, fill_with_bids, wide};
use super::weights::NumberMix;
use super::{Dice, Kind};
use crate::auction::build::table_of_both;
use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::domain::{Domain, DomainKind};
use crate::model::limits::{LimitError, Limits};
use crate::model::number::Number;

/// Why there is no such table with these caps.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum CapsError {
    #[error(
        "found too little room to make a negative cell, expected two groups of goods whose caps \
         each sum to at least 2, as in 2,2 or 2,1,1 or 1,1,1,1"
    )]
    NoRoom,
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// The table of a seed on a rectangle or a box. It is the same on every machine.
pub(crate) fn from_seed(
    domain: &Domain,
    kind: Kind,
    hard: bool,
    seed: u64,
    limits: &Limits,
) -> Result<Labelled, CapsError> {
    let (goods, dice) = (domain.goods(), &mut Dice::seeded(seed));
    let mix = &NumberMix::draw(dice, domain.phi(), hard);
    let first: Vec<Number> = (0..goods).map(|_| wide(dice)).collect();
    if kind == Kind::NegativeCell {
        let (covered, positive, evidence) = negative_cell(dice, mix, domain, first)?;
        let table = table_of_both(domain, &covered, &positive, limits)?;
        return Ok(Labelled { kind, table, evidence });
    }

    let mut bids = BidList::empty(goods);
    bids.push(&first, 1);
    fill_with_bids(dice, mix, domain.phi(), None, &mut bids);
    let bids = bids.merged().over_one_denominator();
    let table = table_of_both(domain, &BidList::empty(goods), &bids, limits)?;
    Ok(Labelled::edited(kind, (table, bids), choose_exchange, dice, mix)?)
}

/// A negative bid at the centre with three bids that cover it, the other bids, and the evidence.
///
/// Each covering bid likes one of three sets of goods less than the negative bid does. At prices
/// near the centre, these four bids together demand at most one unit of a set whose prices are
/// lowered. The evidence needs that demand to leave room below the caps. So each set has room for
/// two units, and the other bids keep out of that room.
pub(super) fn negative_cell(
    dice: &mut Dice,
    mix: &NumberMix,
    domain: &Domain,
    centre: Vec<Number>,
) -> Result<(BidList, BidList, Evidence), CapsError> {
    let (goods, sets) = (domain.goods(), three_sets(dice, domain.caps())?);
    let mut step: Option<Number> = None;
    let mut margin = |dice: &mut Dice| {
        let margin = mix.margin(dice);
        step = Some(step.take().map_or(margin.clone(), |step| step.min(margin.clone())));
        margin
    };

    let mut covered = BidList::empty(goods);
    covered.push(&centre, -1);
    for set in &sets {
        let distance = margin(dice);
        let cut = |good: usize| if set.contains(&good) { distance.clone() } else { Number::ZERO };
        let weights = centre.iter().zip(1..).map(|(w, good)| &(w - &cut(good)) + &cut(0));
        covered.push(&Vec::from_iter(weights), 1);
    }

    // Near the centre, each other bid prefers one good that has room to spare, or else nothing.
    let mut spare: Vec<usize> = domain.caps().iter().map(|cap| cap.saturating_sub(2)).collect();
    let mut positive = BidList::empty(goods);
    for _ in 2..domain.phi() {
        let mut weights: Vec<Number> = centre.iter().map(|w| w - &margin(dice)).collect();
        let index = dice.between(0, goods);
        if let Some(room @ 1..) = spare.get_mut(index) {
            *room -= 1;
            weights[index] = &centre[index] + &margin(dice);
        }
        positive.push(&weights, 1);
    }

    let (price, step) = (centre, step.unwrap_or(Number::ONE));
    let evidence = match domain.kind() {
        DomainKind::Box => Evidence::Sets { price, step, sets: sets.into() },
        _ => Evidence::Prices { price, step },
    };
    Ok((covered, positive.over_one_denominator(), evidence))
}

/// Splits the goods 0, …, n into three sets. The first two have caps that sum to 2 or more, and
/// the last has good 0, which has no cap.
fn three_sets(dice: &mut Dice, caps: &[usize]) -> Result<[Vec<usize>; 3], CapsError> {
    let mut order: Vec<usize> = Vec::new();
    for good in 1..=caps.len() {
        order.insert(dice.between(0, good - 1), good);
    }
    // A good with room for two is a set by itself, so those are taken first.
    order.sort_by_key(|good| caps[good - 1] < 2);
    let mut sets = [Vec::new(), Vec::new(), vec![0]];
    let is_short = |set: &Vec<usize>| set.iter().map(|good| caps[good - 1]).sum::<usize>() < 2;
    for good in order {
        let set = sets[..2].iter().position(is_short).unwrap_or_else(|| dice.between(0, 2));
        sets[set].push(good);
    }
    if sets[..2].iter().any(is_short) { Err(CapsError::NoRoom) } else { Ok(sets) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::values::table_of;

    #[test]
    fn the_quick_tables_are_those_of_the_definition() {
        let shapes: [(&[usize], usize); 6] = [
            (&[4, 6], 10),
            (&[5, 2], 5),
            (&[3, 3], 4),
            (&[2, 1, 1], 2),
            (&[2, 3, 4], 7),
            (&[1; 5], 3),
        ];
        for (seed, (caps, phi)) in (0..24).zip(shapes.iter().cycle()) {
            let (domain, dice) = (Domain::capped(caps, *phi).unwrap(), &mut Dice::seeded(seed));
            let (mix, limits) = (NumberMix::draw(dice, *phi, seed >= 12), &Limits::NONE);
            let centre = caps.iter().map(|_| wide(dice)).collect();
            let (few, many, _) = negative_cell(dice, &mix, &domain, centre).unwrap();
            let (none, mut all) = (BidList::empty(caps.len()), many.clone());
            all.push(&vec![Number::ONE; caps.len()], 1);
            fill_with_bids(dice, &mix, *phi, None, &mut all);
            for (few, many) in [(&few, &many), (&none, &all)] {
                let expected = table_of(&domain, few, many, limits);
                assert_eq!(table_of_both(&domain, few, many, limits), expected, "{domain}");
            }
        }
    }
}
