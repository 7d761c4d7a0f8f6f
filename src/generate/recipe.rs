//! How a sample is made: bids, and at most one flaw, which its certificate names.

use super::Kind::{Assignment, NegativeCell, NotConcave, WrongOrigin};
use super::covered::CoveredBid;
use super::edit::{Bend, Edit};
use super::weights::NumberMix;
use super::{Dice, GenerateError, Kind, Options};
use crate::auction::valid::ValidBids;
use crate::model::bid::BidList;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::{Inequality, Rhombus};

#[derive(Clone)]
pub(super) enum Flaw {
    None,
    Edit(Edit),
    CoveredBid(CoveredBid),
}

#[derive(Clone)]
pub(super) struct Recipe {
    /// They are positive if there is no flaw. Otherwise they may include covered negative bids.
    pub(super) bids: Vec<TwoGoodBid>,
    pub(super) flaw: Flaw,
    /// The seed of the choices that a law makes on this sample.
    pub(super) law_seed: u64,
}

impl Options {
    /// The kind, and the least and greatest Φ for it.
    pub(super) fn settle(&self, dice: &mut Dice) -> Result<(Kind, usize, usize), GenerateError> {
        let (least, most) = (1.max(*self.phi.start()), *self.phi.end());
        if least > most {
            return Err(GenerateError::NoPhi);
        }
        let kind = self.kind.unwrap_or_else(|| match most {
            1 => *dice.pick(&[Assignment, WrongOrigin]),
            _ => *dice.pick(&[
                Assignment,
                Assignment,
                WrongOrigin,
                NotConcave,
                NotConcave,
                NegativeCell,
                NegativeCell,
                NegativeCell,
            ]),
        });
        let least = least.max(if matches!(kind, NotConcave | NegativeCell) { 2 } else { 1 });
        if least > most {
            return Err(GenerateError::KindNeedsLargerPhi);
        }
        Ok((kind, least, most))
    }
}

impl Recipe {
    /// With `distinctive`, one pair of weights is drawn from a wide range, so that different seeds
    /// give different tables.
    pub(super) fn draw(
        dice: &mut Dice,
        options: &Options,
        distinctive: bool,
    ) -> Result<Recipe, GenerateError> {
        let (kind, least, most) = options.settle(dice)?;
        let phi = dice.between(least, most);
        Triangle::reserve(phi).map_err(|_| GenerateError::TooLarge)?;

        let mix = NumberMix::draw(dice, phi, options.hard);
        let first = if distinctive { NumberMix::wide(dice) } else { mix.weights(dice, &[]) };
        let flaw = match kind {
            Assignment => Flaw::None,
            WrongOrigin => Flaw::Edit(Edit::origin(dice, &mix)),
            NotConcave => {
                let (inequality, h) = (*dice.pick(&Inequality::ALL), dice.between(0, phi - 2));
                let exchange = Rhombus { inequality, k: dice.between(0, phi - 2 - h), h }.into();
                let (margin, bend) =
                    (mix.margin(dice), *dice.pick(&[Bend::Corner(1), Bend::Crease]));
                Flaw::Edit(Edit::Exchange { exchange, margin, bend })
            }
            NegativeCell => Flaw::CoveredBid(CoveredBid::draw(dice, &mix, phi, first.clone())),
        };
        let mut bids;
        if let Flaw::CoveredBid(covered) = &flaw {
            let others = phi - covered.units();
            bids = match options.hard && dice.one_in(3) {
                true => covered.placing_bids(dice, &mix, others),
                false => mix.bids(dice, others, vec![first.clone()]),
            };
            for bid in bids.iter_mut().filter(|bid| bid.weights() == first) {
                *bid = TwoGoodBid::at(&[&first[0] + &Number::ONE, first[1].clone()], bid.supply);
            }
        } else {
            bids = mix.bids(dice, phi - 1, vec![first.clone()]);
            bids.push(TwoGoodBid::at(&first, 1));
        }
        Ok(Recipe { bids, flaw, law_seed: dice.up_to(u32::MAX.into()) })
    }

    pub(super) fn kind(&self) -> Kind {
        match self.flaw {
            Flaw::None => Assignment,
            Flaw::Edit(Edit::Origin { .. }) => WrongOrigin,
            Flaw::Edit(Edit::Exchange { .. }) => NotConcave,
            Flaw::CoveredBid(_) => NegativeCell,
        }
    }

    /// All but the negative bid of the flaw.
    pub(super) fn other_bids(&self) -> Vec<TwoGoodBid> {
        let mut bids = self.bids.clone();
        if let Flaw::CoveredBid(covered) = &self.flaw {
            bids.extend(covered.covering_bids());
        }
        bids
    }

    /// All of them. It is `None` if another bid has the weights of the flaw's negative bid.
    pub(super) fn signed_bids(&self) -> Option<BidList> {
        let Flaw::CoveredBid(covered) = &self.flaw else { return Some(self.bids[..].into()) };
        let mut bids = BidList::from(&self.other_bids()[..]);
        let is_apart = bids.entries().all(|(weights, _)| weights != covered.centre);
        bids.push(&covered.centre, -(covered.depth as i128));
        is_apart.then_some(bids)
    }

    /// The table of the bids and, if the flaw is an edit, the edited table. It is `None` if the
    /// flaw does not fit these bids, or the tables do not fit in memory.
    pub(super) fn tables(&self) -> Option<(Triangle, Option<Triangle>)> {
        let concave =
            ValidBids::in_two_goods(&self.signed_bids()?).ok()?.table(&Limits::NONE).ok()?;
        let edited = match &self.flaw {
            Flaw::Edit(Edit::Exchange { exchange: Exchange { at, .. }, .. })
                if at[0] + at[1] + 2 > concave.domain().phi() =>
            {
                return None;
            }
            Flaw::Edit(edit) => edit.apply(&concave).ok()?.as_triangle(),
            _ => None,
        };
        Some((concave.as_triangle()?, edited))
    }

    pub(super) fn evidence(&self) -> Evidence {
        match &self.flaw {
            Flaw::None => Evidence::Bids(self.bids[..].into()),
            Flaw::Edit(Edit::Origin { .. }) => Evidence::Origin,
            Flaw::Edit(Edit::Exchange {
                exchange: Exchange { at, goods: [i, j, k, _] }, ..
            }) => {
                // The good that comes twice is 0 in (2.3), 1 in (2.4) and 2 in (2.5).
                let inequality = Inequality::ALL[if i == j { *i } else { *k }];
                Evidence::Rhombus(Rhombus { inequality, k: at[0], h: at[1] })
            }
            Flaw::CoveredBid(covered) => {
                let nearest = self.other_bids().iter().map(|bid| covered.distance(bid)).min();
                let step = nearest.unwrap_or(Number::ONE).to_rational();
                Evidence::Prices { price: covered.centre.to_vec(), step: (&step).into() }
            }
        }
    }
}
