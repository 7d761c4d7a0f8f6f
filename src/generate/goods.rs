//! Random tables in any number of goods, labelled by construction.
//!
//! ```
//! use assignval::generate::goods::Sample;
//! use assignval::generate::{Kind, Options};
//! use assignval::{Limits, goods};
//!
//! let limits = Limits::default();
//! let sample = Sample::from_seed(4, &Options::new(Kind::NegativeCell, 3), 1, &limits)?;
//! assert!(goods::verify(&sample.table, &sample.certificate, &limits).is_ok());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::weights::Palette;
use super::{Dice, GenerateError, Kind, Options};
use crate::auction::goods::{BuildError, values_of};
use crate::model::goods::bid::{BidList, rationals};
use crate::model::goods::certificate::{AnyCertificate, Certificate, Evidence, Exchange};
use crate::model::goods::layout::Layout;
use crate::model::goods::shape::Shape;
use crate::model::goods::table::AnyTable;
use crate::model::limits::Limits;
use crate::model::number::Number;

/// A generated table with its label.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// What the table is, by construction.
    pub kind: Kind,
    /// The table.
    pub table: AnyTable,
    /// The certificate of the label, which follows from the construction.
    pub certificate: AnyCertificate,
}

/// Why there is no sample.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SampleError {
    /// The options allow none in any number of goods.
    #[error(transparent)]
    Options(#[from] GenerateError),
    /// [`Kind::NegativeCell`] needs two goods.
    #[error(
        "there is no such table in 1 good, where every concave table that is 0 at the origin is \
         an assignment valuation: expected 2 goods or more"
    )]
    KindNeedsMoreGoods,
    /// The table cannot be made.
    #[error(transparent)]
    Table(#[from] BuildError),
}

impl Sample {
    /// The sample of a seed, which is the same on every machine. In two goods it is that of
    /// [`generate::Sample::from_seed`](super::Sample::from_seed).
    pub fn from_seed(
        goods: usize,
        options: &Options,
        seed: u64,
        limits: &Limits,
    ) -> Result<Sample, SampleError> {
        let (least, most) = (1.max(*options.phi.start()), *options.phi.end());
        if least > most {
            return Err(GenerateError::NoPhi.into());
        }
        Shape::within(goods, most as i128, limits)?;
        if goods == 2 {
            let sample = super::Sample::from_seed(options, seed)?;
            let (kind, certificate) =
                (sample.kind(), AnyCertificate::Triangle(sample.certificate()));
            let table = sample.dented.unwrap_or(sample.concave).into();
            return Ok(Sample { kind, table, certificate });
        }
        let dice = &mut Dice::seeded(seed);
        let kind = options.kind.unwrap_or_else(|| *dice.pick(kinds(goods, most)));
        if goods == 1 && kind == Kind::NegativeCell {
            return Err(SampleError::KindNeedsMoreGoods);
        }
        if !kinds(goods, most).contains(&kind) {
            return Err(GenerateError::KindNeedsLargerPhi.into());
        }
        let least = least.max(if kinds(goods, 1).contains(&kind) { 1 } else { 2 });
        let shape = Shape::uncapped(goods, dice.between(least, most));
        Layout::reserve(shape).map_err(BuildError::from)?;
        // So wide a range that two seeds all but never share a table.
        let first = (0..goods).map(|_| wide(dice)).collect();
        let Made { values, evidence, .. } = make(dice, shape, kind, options.hard, first, limits)?;
        Ok(Sample {
            kind,
            table: AnyTable::from_values(shape, values).map_err(BuildError::from)?,
            certificate: AnyCertificate::Other(Certificate::new(shape, evidence)),
        })
    }
}

/// The kinds that there are in these goods at this Φ.
pub(crate) fn kinds(goods: usize, phi: usize) -> &'static [Kind] {
    let all = &[Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];
    &all[..if phi == 1 { 2 } else { all.len().min(2 + goods) }]
}

fn wide(dice: &mut Dice) -> Number {
    dice.between(1, 1_000_000).into()
}

/// A table's values, the merged signed bids that gave them before any dent, and its label.
pub(crate) struct Made {
    pub(crate) values: Vec<Number>,
    pub(crate) bids: BidList,
    pub(crate) evidence: Evidence,
}

/// For one of the [`kinds`]. `first` is the weights of a bid, and of the negative one if any is.
pub(crate) fn make(
    dice: &mut Dice,
    shape: Shape,
    kind: Kind,
    hard: bool,
    first: Vec<Number>,
    limits: &Limits,
) -> Result<Made, BuildError> {
    let palette = Palette::draw(dice, shape.phi(), hard);
    let is_notched = kind == Kind::NegativeCell;
    let mut bids = BidList::empty(shape.goods());
    match is_notched {
        true => notch(dice, &palette, shape, &first, &mut bids),
        false => bids.push(&first, 1),
    }
    while let left @ 1.. = shape.phi() - bids.total() as usize {
        let mut weights = match hard {
            true => near(dice, &palette, &bids),
            false => first.iter().map(|_| wide(dice)).collect(),
        };
        if is_notched && weights == first {
            weights[0] = &weights[0] + &Number::ONE;
        }
        let supply = if hard && dice.one_in(4) { dice.between(1, left.min(4)) } else { 1 };
        bids.push(&weights, supply as i128);
    }
    let bids = bids.merged();
    let mut values = values_of(&bids, shape, limits)?;
    let evidence = match kind {
        Kind::Assignment => Evidence::Bids(bids.iter().collect()),
        Kind::WrongOrigin => shift_origin(dice, &palette, &mut values),
        Kind::NotConcave => break_exchange(dice, &palette, shape, &mut values),
        Kind::NegativeCell => {
            let positive = bids.entries().filter(|(_, supply)| *supply > 0);
            let step = positive.map(|(weights, _)| spread(weights, &first)).min();
            Evidence::Prices {
                price: rationals(&first),
                step: step.unwrap_or(Number::ONE).to_rational(),
            }
        }
    };
    Ok(Made { values, bids, evidence })
}

/// Fresh weights, or an earlier bid's with those of some goods moved together, which makes ties.
fn near(dice: &mut Dice, palette: &Palette, bids: &BidList) -> Vec<Number> {
    match bids.entries().nth(dice.between(0, 2 * bids.entries().len() - 1)) {
        None => (0..bids.goods()).map(|_| palette.weight(dice)).collect(),
        Some((earlier, _)) => {
            let shift = palette.weight(dice);
            earlier.iter().map(|w| if dice.one_in(2) { w + &shift } else { w.clone() }).collect()
        }
    }
}

/// A negative bid at the centre, and three or more positive ones that each shun a different set of
/// the goods 0, …, n there. The sets are disjoint, so any two goods tie in one of those bids.
fn notch(dice: &mut Dice, palette: &Palette, shape: Shape, centre: &[Number], bids: &mut BidList) {
    let sets = dice.between(3, 1 + shape.goods().min(shape.phi()));
    let depth = dice.between(1, (shape.phi() / (sets - 1)).min(3)) as i128;
    let mut set_of: Vec<usize> = Vec::new();
    for good in 0..=shape.goods() {
        let set = if good < sets { good } else { dice.between(0, sets) };
        set_of.insert(dice.between(0, good), set);
    }
    bids.push(centre, -depth);
    for set in 0..sets {
        let mut cut = |of: &usize| if *of == set { palette.margin(dice) } else { Number::ZERO };
        let cuts: Vec<Number> = set_of.iter().map(&mut cut).collect();
        let weights = centre.iter().zip(&cuts[1..]).map(|(w, cut)| &(w - cut) + &cuts[0]);
        bids.push(&weights.collect::<Vec<_>>(), depth);
    }
}

/// A step up to which the bid adds nothing to the price inequality around the centre.
fn spread(weights: &[Number], centre: &[Number]) -> Number {
    let gains = weights.iter().zip(centre).map(|(weight, price)| weight - price);
    &gains.clone().fold(Number::ZERO, Number::max) - &gains.fold(Number::ZERO, Number::min)
}

fn shift_origin(dice: &mut Dice, palette: &Palette, values: &mut [Number]) -> Evidence {
    let size = palette.margin(dice);
    let shift = if dice.one_in(2) { -&size } else { size };
    let count = if dice.one_in(2) { values.len() } else { 1 };
    values[..count].iter_mut().for_each(|value| *value = &*value + &shift);
    Evidence::Origin
}

/// Raises F(kl), which is not at the origin, until a rhombus or a pairing of four goods fails.
fn break_exchange(
    dice: &mut Dice,
    palette: &Palette,
    shape: Shape,
    values: &mut [Number],
) -> Evidence {
    let (n, mut room) = (shape.goods(), shape.phi() - 2);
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
    let (exchange, layout) = (Exchange { at, goods }, Layout::new(shape));
    let [[a, b], one, other] =
        exchange.points().map(|sum| sum.map(|x| layout.index(&x).unwrap_or(0)));
    let [one, other] = [one, other].map(|[c, d]| &values[c] + &values[d]);
    values[b] = &(&one.max(other) - &values[a]) + &palette.margin(dice);
    Evidence::Exchange(exchange)
}
