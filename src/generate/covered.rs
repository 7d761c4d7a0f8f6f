//! The negative cell that turns an assignment valuation on a triangle into a non-example.

use super::Dice;
use super::weights::NumberMix;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;

/// A negative bid, and three positive bids that *cover* it, so that together they are a valid list.
///
/// The negative bid has the weights `centre` and the supply −`depth`. The covering bids lie below
/// it, left of it, and up the diagonal from it. Other valid bids may be added, if none is at the
/// centre. The table is then concave, and its cell with that slope has excess −`depth`. The other
/// bids move that cell about and lengthen its edges.
#[derive(Clone)]
pub(super) struct CoveredBid {
    pub(super) centre: [Number; 2],
    pub(super) depth: usize,
    /// For each covering bid, its distance from the centre and its supply beyond `depth`.
    pub(super) covers: [(Number, usize); 3],
}

impl CoveredBid {
    /// Draws one whose supplies sum to at most Φ, for Φ ≥ 2.
    pub(super) fn draw(
        dice: &mut Dice,
        mix: &NumberMix,
        phi: usize,
        centre: [Number; 2],
    ) -> CoveredBid {
        // If all three covering bids have supply to spare, the cell has six edges.
        let spare = usize::from(phi >= 5 && dice.one_in(3));
        let deepest = ((phi - 3 * spare) / 2).min(5);
        let depth = if dice.one_in(2) { dice.between(1, deepest) } else { 1 };
        CoveredBid { centre, depth, covers: [(); 3].map(|()| (mix.margin(dice), spare)) }
    }

    pub(super) fn units(&self) -> usize {
        2 * self.depth + self.covers.iter().map(|(_, spare)| spare).sum::<usize>()
    }

    pub(super) fn covering_bids(&self) -> [TwoGoodBid; 3] {
        let ([p1, p2], [below, left, beyond]) = (&self.centre, &self.covers);
        let bid = |weights, spare: usize| TwoGoodBid::at(&weights, (self.depth + spare) as i128);
        [
            bid([p1.clone(), p2 - &below.0], below.1),
            bid([p1 - &left.0, p2.clone()], left.1),
            bid([p1 + &beyond.0, p2 + &beyond.0], beyond.1),
        ]
    }

    /// Unit bids that put the cell at any corner (k, h): at the centre, k of them take good 1, h of
    /// them take good 2, and the others take nothing.
    pub(super) fn placing_bids(
        &self,
        dice: &mut Dice,
        mix: &NumberMix,
        units: usize,
    ) -> Vec<TwoGoodBid> {
        let [p1, p2] = &self.centre;
        let k = dice.between(0, units);
        let h = dice.between(0, units - k);
        let bid = |unit| {
            let [d1, d2] = [(); 2].map(|()| mix.margin(dice));
            let w1 = if unit < k { p1 + &d1 } else { p1 - &d1 };
            let w2 = if (k..k + h).contains(&unit) { p2 + &d2 } else { p2 - &d2 };
            TwoGoodBid::at(&[w1, w2], 1)
        };
        (0..units).map(bid).collect()
    }

    pub(super) fn negative_bid(&self) -> TwoGoodBid {
        TwoGoodBid::at(&self.centre, -(self.depth as i128))
    }

    /// A step at which the bid adds nothing to the six-price difference around the centre.
    pub(super) fn distance(&self, bid: &TwoGoodBid) -> Number {
        let ([p1, p2], [w1, w2]) = (&self.centre, bid.weights());
        let (d1, d2) = (&w1 - p1, &w2 - p2);
        (&d1 - &d2).abs().max(d1.abs()).max(d2.abs())
    }
}
