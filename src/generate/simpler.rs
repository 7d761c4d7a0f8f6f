//! Shrinking for quickcheck. It simplifies the recipe and not the table, so the verdict stays known.

use num_traits::Zero;

use super::covered::CoveredBid;
use super::edit::Edit;
use super::recipe::{Flaw, Recipe};
use num_rational::BigRational;

use crate::model::certificate::Exchange;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;

impl Recipe {
    /// Recipes of the same kind that are one step simpler. Some may make no table.
    pub(super) fn simpler(&self) -> Vec<Recipe> {
        let mut recipes = Vec::new();
        for (index, bid) in self.bids.iter().enumerate() {
            let fewer = TwoGoodBid { supply: bid.supply - 1, ..bid.clone() };
            let w1 = simpler(&bid.w1).map(|w1| TwoGoodBid { w1, ..bid.clone() });
            let w2 = simpler(&bid.w2).map(|w2| TwoGoodBid { w2, ..bid.clone() });
            for replacement in [fewer].into_iter().chain(w1).chain(w2) {
                let mut recipe = self.clone();
                recipe.bids[index] = replacement;
                recipe.bids.retain(|bid| bid.supply > 0);
                recipes.push(recipe);
            }
        }
        let flaws = match &self.flaw {
            Flaw::None => Vec::new(),
            Flaw::Edit(edit) => simpler_edits(edit).into_iter().map(Flaw::Edit).collect(),
            Flaw::CoveredBid(covered) => {
                simpler_covered_bids(covered).into_iter().map(Flaw::CoveredBid).collect()
            }
        };
        recipes.extend(flaws.into_iter().map(|flaw| Recipe { flaw, ..self.clone() }));
        recipes
    }
}

/// 0, then the whole part of a fraction or half of an integer.
fn simpler(weight: &BigRational) -> impl Iterator<Item = BigRational> {
    let closer = if weight.is_integer() { weight.numer() / 2 } else { weight.to_integer() };
    let zero = (!weight.is_zero()).then(BigRational::zero);
    zero.into_iter().chain((!closer.is_zero()).then(|| closer.into()))
}

fn simpler_edits(edit: &Edit) -> Vec<Edit> {
    let mut edits = Vec::new();
    match edit.clone() {
        Edit::Origin { shift, everywhere } => {
            edits.extend(
                (shift != Number::ONE).then_some(Edit::Origin { shift: Number::ONE, everywhere }),
            );
        }
        Edit::Exchange { exchange: Exchange { at, goods }, margin, bend } => {
            let (k, h) = (at[0], at[1]);
            for simpler in [(k / 2, h, &margin), (k, h / 2, &margin), (k, h, &Number::ONE)] {
                if simpler != (k, h, &margin) {
                    let exchange = Exchange { at: vec![simpler.0, simpler.1], goods };
                    edits.push(Edit::Exchange { exchange, margin: simpler.2.clone(), bend });
                }
            }
        }
    }
    edits
}

fn simpler_covered_bids(covered: &CoveredBid) -> Vec<CoveredBid> {
    let mut covered_bids = Vec::new();
    if covered.depth > 1 {
        covered_bids.push(CoveredBid { depth: covered.depth - 1, ..covered.clone() });
    }
    if covered.centre != [Number::ZERO; 2] {
        covered_bids.push(CoveredBid { centre: [Number::ZERO; 2], ..covered.clone() });
    }
    for (index, cover) in covered.covers.iter().enumerate() {
        for plainer in [(Number::ONE, cover.1), (cover.0.clone(), 0)] {
            if plainer != *cover {
                let mut covered = covered.clone();
                covered.covers[index] = plainer;
                covered_bids.push(covered);
            }
        }
    }
    covered_bids
}
