//! Random tables in any number of goods with no caps, each with the evidence that its construction gives.

use super::edit::{Bend, Edit};
use super::weights::NumberMix;
use super::{Dice, GenerateError, Kind, Options, Sample};
use crate::auction::build::values_of;
use crate::model::bid::BidList;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::domain::{Domain, DomainError};
use crate::model::limits::{LimitError, Limits};
use crate::model::number::Number;
use crate::model::table::Table;

/// A generated table, what it is by construction, and the evidence for that.
pub(crate) struct Labelled {
    pub(crate) kind: Kind,
    pub(crate) table: Table,
    pub(crate) evidence: Evidence,
}

/// Why there is no such table.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum DrawError {
    #[error(transparent)]
    Options(#[from] GenerateError),
    #[error(
        "there is no such table in 1 good, where every concave table that is 0 at the origin is \
         an assignment valuation: expected 2 goods or more"
    )]
    KindNeedsMoreGoods,
    #[error(transparent)]
    Domain(#[from] DomainError),
}

/// The table of a seed, which is the same on every machine.
pub(crate) fn from_seed(
    goods: usize,
    options: &Options,
    seed: u64,
    limits: &Limits,
) -> Result<Labelled, DrawError> {
    let (least, most) = (1.max(*options.phi.start()), *options.phi.end());
    if least > most {
        return Err(GenerateError::NoPhi.into());
    }
    Domain::simplex_within(goods, most as i128, limits)?;
    if goods == 2 {
        let sample = Sample::from_seed(options, seed)?;
        let table = sample.table().table().clone();
        return Ok(Labelled { kind: sample.kind(), table, evidence: sample.evidence() });
    }
    let dice = &mut Dice::seeded(seed);
    let kind = options.kind.unwrap_or_else(|| *dice.pick(kinds(goods, most)));
    if goods == 1 && kind == Kind::NegativeCell {
        return Err(DrawError::KindNeedsMoreGoods);
    }
    if !kinds(goods, most).contains(&kind) {
        return Err(GenerateError::KindNeedsLargerPhi.into());
    }
    let least = least.max(if kinds(goods, 1).contains(&kind) { 1 } else { 2 });
    let domain = Domain::uncapped(goods, dice.between(least, most));
    Table::reserve(&domain).map_err(DomainError::from)?;
    // So wide a range that two seeds almost never share a table.
    let first = (0..goods).map(|_| wide(dice)).collect();
    Ok(make(dice, domain, kind, options.hard, first, limits).map_err(DomainError::from)?)
}

/// The kinds that there are in these goods at this Φ.
fn kinds(goods: usize, phi: usize) -> &'static [Kind] {
    let all = &[Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];
    &all[..if phi == 1 { 2 } else { all.len().min(2 + goods) }]
}

pub(super) fn wide(dice: &mut Dice) -> Number {
    dice.between(1, 1_000_000).into()
}

impl Labelled {
    /// The table of some positive bids, with the flaw that this kind has in its values, if any.
    pub(super) fn edited(
        kind: Kind,
        (table, bids): (Table, BidList),
        choose: fn(&mut Dice, &Domain) -> Exchange,
        dice: &mut Dice,
        mix: &NumberMix,
    ) -> Result<Labelled, LimitError> {
        let edit = match kind {
            Kind::WrongOrigin => Edit::origin(dice, mix),
            Kind::NotConcave => {
                let exchange = choose(dice, table.domain());
                Edit::Exchange { exchange, margin: mix.margin(dice), bend: Bend::Corner(1) }
            }
            _ => return Ok(Labelled { kind, table, evidence: Evidence::Bids(bids) }),
        };
        Ok(Labelled { kind, table: edit.apply(&table)?, evidence: edit.evidence() })
    }
}

/// Makes a table of one of the [`kinds`]. `first` has the weights of its first bid, which for a
/// negative cell is the negative bid.
fn make(
    dice: &mut Dice,
    domain: Domain,
    kind: Kind,
    hard: bool,
    first: Vec<Number>,
    limits: &Limits,
) -> Result<Labelled, LimitError> {
    let mix = NumberMix::draw(dice, domain.phi(), hard);
    let has_negative_bid = kind == Kind::NegativeCell;
    let mut bids = BidList::empty(domain.goods());
    match has_negative_bid {
        true => add_covered_bid(dice, &mix, &domain, &first, &mut bids),
        false => bids.push(&first, 1),
    }
    let negative = has_negative_bid.then_some(&first[..]);
    fill_with_bids(dice, &mix, domain.phi(), negative, &mut bids);
    let bids = bids.merged();
    let table = Table::new(domain.clone(), values_of(&bids, &domain, limits)?);
    if !has_negative_bid {
        return Labelled::edited(kind, (table, bids), exchange_of_seed, dice, &mix);
    }
    let step = safe_step(&bids, &first);
    Ok(Labelled { kind, table, evidence: Evidence::Prices { step, price: first } })
}

/// Adds positive bids until the supplies sum to Φ. None has the weights of the `negative` bid.
pub(super) fn fill_with_bids(
    dice: &mut Dice,
    mix: &NumberMix,
    phi: usize,
    negative: Option<&[Number]>,
    bids: &mut BidList,
) {
    let mut left = phi - bids.total() as usize;
    while left > 0 {
        let mut weights = match mix.hard {
            true => near(dice, mix, bids),
            false => (0..bids.goods()).map(|_| wide(dice)).collect(),
        };
        if negative == Some(&weights) {
            weights[0] = &weights[0] + &Number::ONE;
        }
        let supply = if mix.hard && dice.one_in(4) { dice.between(1, left.min(4)) } else { 1 };
        bids.push(&weights, supply as i128);
        left -= supply;
    }
}

/// Fresh weights, or an earlier bid's with those of some goods moved together, which makes ties.
fn near(dice: &mut Dice, mix: &NumberMix, bids: &BidList) -> Vec<Number> {
    match bids.entries().nth(dice.between(0, 2 * bids.entries().len() - 1)) {
        None => (0..bids.goods()).map(|_| mix.weight(dice)).collect(),
        Some((earlier, _)) => {
            let shift = mix.weight(dice);
            earlier.iter().map(|w| if dice.one_in(2) { w + &shift } else { w.clone() }).collect()
        }
    }
}

/// Adds a negative bid at the centre, and three or more positive ones that cover it. Each of those
/// has the same weights, except that it likes one set of the goods 0, …, n less. The sets are
/// disjoint, so any two goods are tied in one of the covering bids, and the list is valid.
fn add_covered_bid(
    dice: &mut Dice,
    mix: &NumberMix,
    domain: &Domain,
    centre: &[Number],
    bids: &mut BidList,
) {
    let sets = dice.between(3, 1 + domain.goods().min(domain.phi()));
    let depth = dice.between(1, (domain.phi() / (sets - 1)).min(3)) as i128;
    let mut set_of: Vec<usize> = Vec::new();
    for good in 0..=domain.goods() {
        let set = if good < sets { good } else { dice.between(0, sets) };
        set_of.insert(dice.between(0, good), set);
    }
    bids.push(centre, -depth);
    for set in 0..sets {
        let mut cut = |of: &usize| if *of == set { mix.margin(dice) } else { Number::ZERO };
        let cuts: Vec<Number> = set_of.iter().map(&mut cut).collect();
        let weights = centre.iter().zip(&cuts[1..]).map(|(w, cut)| &(w - cut) + &cuts[0]);
        bids.push(&weights.collect::<Vec<_>>(), depth);
    }
}

/// A step up to which only a bid at the centre adds to the price inequality around it.
pub(super) fn safe_step(bids: &BidList, centre: &[Number]) -> Number {
    let spread = |(weights, _): (&[Number], i128)| {
        let gains = weights.iter().zip(centre).map(|(weight, price)| weight - price);
        &gains.clone().fold(Number::ZERO, Number::max) - &gains.fold(Number::ZERO, Number::min)
    };
    bids.entries().map(spread).filter(|step| *step > Number::ZERO).min().unwrap_or(Number::ONE)
}

/// An exchange inequality in a simplex. Released seeds fix the order of these choices.
fn exchange_of_seed(dice: &mut Dice, domain: &Domain) -> Exchange {
    let (n, mut room) = (domain.goods(), domain.phi() - 2);
    let mut at = Vec::new();
    for good in 0..n {
        let units = dice.between(0, room);
        at.insert(dice.between(0, good), units);
        room -= units;
    }
    let mut unused: Vec<usize> = (0..=n).collect();
    let mut draw = |dice: &mut Dice| unused.remove(dice.between(0, unused.len() - 1));
    let goods = match n {
        1 => [0, 0, 1, 1],
        _ => {
            let [i, k, l] = [(); 3].map(|()| draw(dice));
            [i, if n > 2 && dice.one_in(2) { draw(dice) } else { i }, k, l]
        }
    };
    Exchange { at, goods }
}
