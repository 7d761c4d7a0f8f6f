//! The table that a script gives on a domain of its own choice.

use std::fmt;

use super::amount::amount;
use super::draft::Draft;
use super::{Goods, Header, hash};
use crate::generate::exchange::{break_exchange, choose_exchange};
use crate::generate::labelled::spread;
use crate::generate::values::table_of;
use crate::generate::{Dice, Kind, Options};
use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

/// A generated table on any domain. Its `Debug` form is a table that `assignval` reads.
pub(crate) struct DomainSample {
    pub(crate) kind: Kind,
    pub(crate) table: Table,
    /// The table before its origin was moved or an exchange inequality was broken.
    pub(crate) concave: Table,
    /// The signed bids that give `concave`, sorted and merged.
    pub(crate) bids: BidList,
    /// The evidence for the kind. That of a negative cell may be wrong if there are caps.
    pub(crate) evidence: Evidence,
    choices: Vec<u8>,
    law_seed: u64,
}

impl DomainSample {
    /// The options must allow Φ = 2. `choices` makes the first choices of [`DomainSample::dice`].
    pub(crate) fn read(options: &Options, goods: Goods, choices: &[u8], script: &[u8]) -> Self {
        let (n, variant, mut steps) = (goods.count(), goods.variant, script);
        let header = Header::read(options, Some(goods.clone()), &mut steps);
        let header = header.expect("the options allow every kind");
        let (phi, pieces) = Draft::follow_all(&header, &mut steps);

        // The steps favour goods 1 and 2, so the goods are rotated.
        let rotated = |mut weights: Vec<Number>| {
            weights.rotate_left(usize::from(variant) % n);
            weights
        };
        let (mut covered, mut positive) = (BidList::empty(n), BidList::empty(n));
        for piece in &pieces {
            let (weights, supply) = (rotated(piece.weights.clone()), piece.supply as i128);
            match piece.covers.is_empty() {
                true => positive.push(&weights, supply),
                false => covered.push(&weights, -supply),
            }
            for cover in &piece.covers {
                let weights = rotated(piece.weights_of(cover));
                covered.push(&weights, supply);
                positive.push(&weights, cover.spare as i128);
            }
        }
        let concave = table_of(&goods.domain(phi), &covered, &positive, &Limits::NONE);
        let concave = concave.expect("the table of a script is small");
        covered.entries().for_each(|(weights, supply)| positive.push(weights, supply));
        let bids = positive.merged();

        let [form, size, a, b] = header.flaw;
        let margin = &amount(size).value;
        let (table, evidence) = match header.kind {
            Kind::Assignment => (concave.clone(), Evidence::Bids(bids.clone())),
            Kind::WrongOrigin => {
                let shift = if form & 1 == 0 { margin.clone() } else { -margin };
                let mut values = concave.values().to_vec();
                let moved = if form & 2 == 0 { 1 } else { values.len() };
                values[..moved].iter_mut().for_each(|value| *value = &*value + &shift);
                (Table::new(concave.domain().clone(), values), Evidence::Origin)
            }
            Kind::NotConcave => {
                let dice = &mut Dice::seeded(hash(variant.into(), &[form / 2, a, b]));
                let exchange = choose_exchange(dice, concave.domain());
                let table = break_exchange(&concave, &exchange, margin, form & 1 == 1);
                (table, Evidence::Exchange(exchange))
            }
            Kind::NegativeCell => {
                let price = rotated(pieces[0].weights.clone());
                let steps = bids.entries().map(|(weights, _)| spread(weights, &price));
                let step = steps.filter(|step| *step > Number::ZERO).min().unwrap_or(Number::ONE);
                let covers = pieces[0].covers.iter().map(|it| rotated(pieces[0].weights_of(it)));
                let sets = covers.map(|cover| disliked(&cover, &price)).collect();
                match concave.domain().kind() {
                    DomainKind::Box => (concave.clone(), Evidence::Sets { price, step, sets }),
                    _ => (concave.clone(), Evidence::Prices { price, step }),
                }
            }
        };
        let (choices, law_seed) = (choices.to_vec(), hash(variant.into(), script));
        DomainSample { kind: header.kind, table, concave, bids, evidence, choices, law_seed }
    }

    /// Whether the table is sure to be of its kind. Caps may cut a negative cell off.
    pub(crate) fn is_labelled(&self) -> bool {
        self.kind != Kind::NegativeCell || !self.table.domain().is_capped()
    }

    /// Further choices for a law that needs them, the same each time.
    pub(crate) fn dice(&self) -> Dice<'_> {
        Dice::steered(&self.choices, Some(self.law_seed))
    }
}

/// The goods that a covering bid likes less than the negative bid does.
fn disliked(cover: &[Number], negative: &[Number]) -> Vec<usize> {
    let gains = cover.iter().zip(negative).map(|(cover, negative)| cover - negative);
    let gains: Vec<Number> = [Number::ZERO].into_iter().chain(gains).collect();
    (0..gains.len()).filter(|good| Some(&gains[*good]) == gains.iter().min()).collect()
}

impl fmt::Debug for DomainSample {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\n# generated as {:?}, {}\n{}", self.kind, self.table.domain(), self.table)
    }
}
