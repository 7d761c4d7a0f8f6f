//! The table that a script gives on a domain of its own choice.

use std::fmt;

use super::draft::Draft;
use super::{Goods, Header, edit_of, hash};
use crate::generate::capped::negative_cell;
use crate::generate::labelled::safe_step;
use crate::generate::values::table_of;
use crate::generate::weights::NumberMix;
use crate::generate::{Dice, Kind, Options, Sample};
use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

const IS_SMALL: &str = "the table of a script is small";

/// A generated table on any domain. Its `Debug` form is a table that `assignval` reads.
pub(crate) struct DomainSample {
    pub(crate) kind: Kind,
    pub(crate) table: Table,
    /// The table before its origin was moved or an exchange inequality was broken.
    pub(crate) concave: Table,
    /// The signed bids that give `concave`, sorted and merged.
    pub(crate) bids: BidList,
    pub(crate) evidence: Evidence,
    /// Whether the evidence is sure to be right. Caps may cut off a negative cell that was not placed.
    pub(crate) is_labelled: bool,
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
        // Half of the negative cells are *placed*: made afresh, at a chosen bundle within the caps.
        let (kind, domain, price) =
            (header.kind, goods.domain(phi), rotated(pieces[0].weights.clone()));
        let (law_seed, mut placed) = (hash(variant.into(), script), None);
        if kind == Kind::NegativeCell && header.flaw[3] % 2 == 1 {
            let dice = &mut Dice::seeded(law_seed);
            let mix = NumberMix::draw(dice, phi, true);
            if let Ok(it) = negative_cell(dice, &mix, &domain, price.clone()) {
                (covered, positive, placed) = (it.0, it.1, Some(it.2));
            }
        }
        let is_labelled = kind != Kind::NegativeCell || !domain.is_capped() || placed.is_some();
        let concave = table_of(&domain, &covered, &positive, &Limits::NONE).expect(IS_SMALL);
        covered.entries().for_each(|(weights, supply)| positive.push(weights, supply));
        let (bids, mut table) = (positive.merged(), concave.clone());

        let evidence = placed.unwrap_or_else(|| match kind {
            Kind::Assignment => Evidence::Bids(bids.clone()),
            Kind::NegativeCell => {
                let step = safe_step(&bids, &price);
                let covers = pieces[0].covers.iter().map(|it| rotated(pieces[0].weights_of(it)));
                let sets = covers.map(|cover| disliked(&cover, &price)).collect();
                match domain.kind() {
                    DomainKind::Box => Evidence::Sets { price, step, sets },
                    _ => Evidence::Prices { price, step },
                }
            }
            _ => {
                let edit = edit_of(kind, header.flaw, &domain);
                table = edit.apply(&concave).expect(IS_SMALL);
                edit.evidence()
            }
        });
        let choices = choices.to_vec();
        DomainSample { kind, table, concave, bids, evidence, is_labelled, choices, law_seed }
    }

    /// Further choices for a law that needs them, the same each time.
    pub(crate) fn dice(&self) -> Dice<'_> {
        Dice::steered(&self.choices, Some(self.law_seed))
    }
}

impl From<&Sample> for DomainSample {
    fn from(sample: &Sample) -> DomainSample {
        DomainSample {
            kind: sample.kind(),
            table: sample.table().table().clone(),
            concave: sample.concave.table().clone(),
            bids: sample.recipe.signed_bids().expect("they made the sample's table").merged(),
            evidence: sample.evidence(),
            is_labelled: true,
            choices: sample.choices.clone(),
            law_seed: sample.recipe.law_seed,
        }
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
