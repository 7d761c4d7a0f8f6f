//! Random weights and bids, with many ties and many numbers at the edges of machine arithmetic.

use num_bigint::BigInt;

use super::Dice;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;

/// The last two lie on either side of 2^32, where a denominator stops being held inline.
const DENOMINATORS: [u64; 9] = [2, 3, 4, 5, 7, 10, 100, (1 << 32) - 5, (1 << 32) + 15];

/// The kinds of number that one sample uses. Mixing all kinds always would leave few ties.
pub(super) struct NumberMix {
    pub(super) hard: bool,
    /// Small weights run from −reach to 2·reach.
    reach: usize,
    fractions: bool,
    /// Whether most margins are 10^-30.
    thin: bool,
    huge: Option<Number>,
}

impl NumberMix {
    pub(super) fn draw(dice: &mut Dice, phi: usize, hard: bool) -> NumberMix {
        let huge = |bits: u32| Number::from(BigInt::from(1) << bits);
        NumberMix {
            hard,
            reach: dice.between(1, phi + 1),
            fractions: hard && dice.one_in(3),
            thin: hard && dice.one_in(3),
            huge: (hard && dice.one_in(3)).then(|| huge(*dice.pick(&[62, 63, 63, 127, 127]))),
        }
    }

    /// Weights from so wide a range that two seeds almost never share them.
    pub(super) fn wide(dice: &mut Dice) -> [Number; 2] {
        [(); 2].map(|()| dice.between(1, 1_000_000).into())
    }

    pub(super) fn weight(&self, dice: &mut Dice) -> Number {
        let mut weight = &Number::from(dice.between(0, 3 * self.reach)) - &self.reach.into();
        if self.fractions && dice.one_in(2) {
            weight = &weight * &Number::fraction(1.into(), (*dice.pick(&DENOMINATORS)).into());
        }
        match (&self.huge, dice.up_to(3)) {
            (Some(huge), 2) => &weight + huge,
            (Some(huge), 3) => &weight - huge,
            _ => weight,
        }
    }

    /// A positive amount.
    pub(super) fn margin(&self, dice: &mut Dice) -> Number {
        if self.thin && !dice.one_in(3) {
            Number::fraction(1.into(), BigInt::from(10).pow(30))
        } else {
            let margin = self.weight(dice).abs();
            if margin == Number::ZERO { Number::ONE } else { margin }
        }
    }

    /// A pair of weights, often equal to an earlier pair or on one of its three lines.
    pub(super) fn weights(&self, dice: &mut Dice, earlier: &[[Number; 2]]) -> [Number; 2] {
        if !self.hard {
            return NumberMix::wide(dice);
        }
        if earlier.is_empty() || dice.one_in(2) {
            return [self.weight(dice), self.weight(dice)];
        }
        let [w1, w2] = dice.pick(earlier);
        let shift = if dice.one_in(2) { self.margin(dice) } else { -&self.margin(dice) };
        match dice.up_to(4) {
            0 => [w1.clone(), w2.clone()],
            1 => [w1.clone(), w2 + &shift],
            2 => [w1 + &shift, w2.clone()],
            3 => [w1 + &shift, w2 + &shift],
            _ => [w1 + &shift, w2 - &shift],
        }
    }

    /// Bids for `units` units in all, many of them tied with the weights in `seen`.
    pub(super) fn bids(
        &self,
        dice: &mut Dice,
        mut units: usize,
        mut seen: Vec<[Number; 2]>,
    ) -> Vec<TwoGoodBid> {
        let mut bids = Vec::new();
        while units > 0 {
            let supply =
                if self.hard && dice.one_in(4) { dice.between(1, units.min(4)) } else { 1 };
            let weights = self.weights(dice, &seen);
            bids.push(TwoGoodBid::at(&weights, supply as i128));
            seen.push(weights);
            units -= supply;
        }
        bids
    }
}
