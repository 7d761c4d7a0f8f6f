//! Shrinking for quickcheck. It simplifies the recipe and not the table, so the label stays true.

use num_traits::Zero;

use super::flaw::{Dent, Notch};
use super::recipe::{Flaw, Recipe};
use num_rational::BigRational;

use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::Rhombus;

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
            Flaw::Dent(dent) => simpler_dents(dent).into_iter().map(Flaw::Dent).collect(),
            Flaw::Notch(notch) => simpler_notches(notch).into_iter().map(Flaw::Notch).collect(),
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

fn simpler_dents(dent: &Dent) -> Vec<Dent> {
    let mut dents = Vec::new();
    match dent.clone() {
        Dent::Origin { shift, everywhere } => {
            dents.extend(
                (shift != Number::ONE).then_some(Dent::Origin { shift: Number::ONE, everywhere }),
            );
        }
        Dent::Rhombus { rhombus, margin, bend } => {
            let Rhombus { inequality, k, h } = rhombus;
            let options =
                [(k / 2, h, margin.clone()), (k, h / 2, margin.clone()), (k, h, Number::ONE)];
            for option in options.into_iter().filter(|option| *option != (k, h, margin.clone())) {
                let (k, h, margin) = option;
                dents.push(Dent::Rhombus { rhombus: Rhombus { inequality, k, h }, margin, bend });
            }
        }
    }
    dents
}

fn simpler_notches(notch: &Notch) -> Vec<Notch> {
    let mut notches = Vec::new();
    if notch.depth > 1 {
        notches.push(Notch { depth: notch.depth - 1, ..notch.clone() });
    }
    if notch.centre != [Number::ZERO; 2] {
        notches.push(Notch { centre: [Number::ZERO; 2], ..notch.clone() });
    }
    for (index, arm) in notch.arms.iter().enumerate() {
        for plainer in [(Number::ONE, arm.1), (arm.0.clone(), 0)] {
            if plainer != *arm {
                let mut notch = notch.clone();
                notch.arms[index] = plainer;
                notches.push(notch);
            }
        }
    }
    notches
}
