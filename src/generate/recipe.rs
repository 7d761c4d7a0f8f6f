//! How a sample is made: bids, and at most one flaw, which its certificate names.

use super::Kind::{Assignment, NegativeCell, NotConcave, WrongOrigin};
use super::flaw::{Bend, Dent, Notch};
use super::weights::Palette;
use super::{Dice, GenerateError, Kind, Options};
use crate::auction::valid::ValidBids;
use crate::model::certificate::Evidence;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;

#[derive(Clone)]
pub(super) enum Flaw {
    None,
    Dent(Dent),
    Notch(Notch),
}

#[derive(Clone)]
pub(super) struct Recipe {
    /// They are positive if there is no flaw. Otherwise they may hold further notches.
    pub(super) bids: Vec<TwoGoodBid>,
    pub(super) flaw: Flaw,
    pub(super) salt: u64,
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
    /// With `distinctive`, one pair of weights is drawn from a wide range.
    pub(super) fn draw(
        dice: &mut Dice,
        options: &Options,
        distinctive: bool,
    ) -> Result<Recipe, GenerateError> {
        let (kind, least, most) = options.settle(dice)?;
        let phi = dice.between(least, most);
        Triangle::reserve(phi).map_err(|_| GenerateError::TooLarge)?;

        let palette = Palette::draw(dice, phi, options.hard);
        let first = if distinctive { Palette::wide(dice) } else { palette.weights(dice, &[]) };
        let flaw = match kind {
            Assignment => Flaw::None,
            WrongOrigin => Flaw::Dent(Dent::origin(dice, &palette)),
            NotConcave => Flaw::Dent(Dent::rhombus(dice, &palette, phi)),
            NegativeCell => Flaw::Notch(Notch::draw(dice, &palette, phi, first.clone())),
        };
        let mut bids;
        if let Flaw::Notch(notch) = &flaw {
            let others = phi - notch.units();
            bids = match options.hard && dice.one_in(3) {
                true => notch.placing_bids(dice, &palette, others),
                false => palette.bids(dice, others, vec![first.clone()]),
            };
            for bid in bids.iter_mut().filter(|bid| bid.weights() == first) {
                *bid = TwoGoodBid::at(&[&first[0] + &Number::ONE, first[1].clone()], bid.supply);
            }
        } else {
            bids = palette.bids(dice, phi - 1, vec![first.clone()]);
            bids.push(TwoGoodBid::at(&first, 1));
        }
        Ok(Recipe { bids, flaw, salt: dice.up_to(u32::MAX.into()) })
    }

    pub(super) fn kind(&self) -> Kind {
        match self.flaw {
            Flaw::None => Assignment,
            Flaw::Dent(Dent::Origin { .. }) => WrongOrigin,
            Flaw::Dent(Dent::Rhombus { .. }) => NotConcave,
            Flaw::Notch(_) => NegativeCell,
        }
    }

    /// All but the negative bid of the flaw.
    pub(super) fn other_bids(&self) -> Vec<TwoGoodBid> {
        let mut bids = self.bids.clone();
        if let Flaw::Notch(notch) = &self.flaw {
            bids.extend(notch.covering_bids());
        }
        bids
    }

    /// The table without its dent and with any, or `None` if the flaw does not fit the bids or
    /// the memory does not hold them.
    pub(super) fn tables(&self) -> Option<(Triangle, Option<Triangle>)> {
        let mut bids = self.other_bids();
        if let Flaw::Notch(notch) = &self.flaw {
            if bids.iter().any(|bid| bid.weights() == notch.centre) {
                return None;
            }
            bids.push(notch.negative_bid());
        }
        let concave =
            ValidBids::new(&bids[..].into()).ok()?.table(&Limits::NONE).ok()?.as_triangle()?;
        let dented = match &self.flaw {
            Flaw::Dent(Dent::Rhombus { rhombus, .. })
                if rhombus.k + rhombus.h + 2 > concave.phi() =>
            {
                return None;
            }
            Flaw::Dent(Dent::Rhombus { rhombus, bend: Bend::Corner(corner), .. })
                if rhombus.points()[*corner] == (0, 0) =>
            {
                return None;
            }
            Flaw::Dent(dent) => Some(dent.apply(&concave).ok()?),
            _ => None,
        };
        Some((concave, dented))
    }

    pub(super) fn evidence(&self) -> Evidence {
        match &self.flaw {
            Flaw::None => Evidence::Bids(self.bids[..].into()),
            Flaw::Dent(Dent::Origin { .. }) => Evidence::Origin,
            Flaw::Dent(Dent::Rhombus { rhombus, .. }) => Evidence::Rhombus(*rhombus),
            Flaw::Notch(notch) => {
                let nearest = self.other_bids().iter().map(|bid| notch.distance(bid)).min();
                let step = nearest.unwrap_or(Number::ONE).to_rational();
                Evidence::Prices { price: notch.centre.to_vec(), step: (&step).into() }
            }
        }
    }
}
