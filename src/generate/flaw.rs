//! The ways of spoiling an assignment valuation. Each is sure to, and says where.

use super::Dice;
use super::weights::Palette;
use crate::model::limits::LimitError;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Point, Triangle};

/// What is added to a table's values.
#[derive(Clone)]
pub(super) enum Dent {
    /// A number other than 0, at the origin alone or at every point.
    Origin { shift: Number, everywhere: bool },
    /// Enough to make the rhombus fail by `margin`.
    Rhombus { rhombus: Rhombus, margin: Number, bend: Bend },
}

#[derive(Clone, Copy)]
pub(super) enum Bend {
    /// One of [`Rhombus::points`] moves, not the origin. That may break its neighbours too.
    Corner(usize),
    /// A convex crease, which breaks no inequality with another number.
    Crease,
}

impl Dent {
    pub(super) fn origin(dice: &mut Dice, palette: &Palette) -> Dent {
        let size = palette.margin(dice);
        Dent::Origin {
            shift: if dice.one_in(2) { -&size } else { size },
            everywhere: dice.one_in(2),
        }
    }

    /// For Φ ≥ 2.
    pub(super) fn rhombus(dice: &mut Dice, palette: &Palette, phi: usize) -> Dent {
        let inequality = *dice.pick(&Inequality::ALL);
        let h = dice.between(0, phi - 2);
        let rhombus = Rhombus { inequality, k: dice.between(0, phi - 2 - h), h };
        let margin = palette.margin(dice);
        Dent::Rhombus { rhombus, margin, bend: *dice.pick(&[Bend::Corner(1), Bend::Crease]) }
    }

    pub(super) fn apply(&self, table: &Triangle) -> Result<Triangle, LimitError> {
        let add = |amount: &Number, times: &dyn Fn(Point) -> usize| {
            Triangle::try_of(table.phi(), |x| match times(x) {
                0 => table.at(x).clone(),
                times => table.at(x) + &(amount * &times.into()),
            })
        };
        match self {
            Dent::Origin { shift, everywhere } => {
                add(shift, &|x| usize::from(*everywhere || x == (0, 0)))
            }
            Dent::Rhombus { rhombus, margin, bend } => {
                let (Rhombus { inequality, k, h }, points) = (*rhombus, rhombus.points());
                let [a, b, c, d] = points.map(|x| table.at(x));
                let amount = &(&(c + d) - &(a + b)) + margin;
                let amount = if let Bend::Corner(2..) = bend { -&amount } else { amount };
                add(&amount, &|(x1, x2)| match (*bend, inequality) {
                    (Bend::Corner(corner), _) => usize::from((x1, x2) == points[corner]),
                    (Bend::Crease, Inequality::Eq2_3) => (x1 + x2).saturating_sub(k + h + 1),
                    (Bend::Crease, Inequality::Eq2_4) => x1.saturating_sub(k + 1),
                    (Bend::Crease, Inequality::Eq2_5) => x2.saturating_sub(h + 1),
                })
            }
        }
    }
}

/// A negative bid, and three positive bids whose rays pass through it and so cover it.
///
/// With any other positive bids or notches, none of them at the centre, the table is concave and its cell at
/// the centre has excess −`depth`. The other bids move that cell about and lengthen its edges.
#[derive(Clone)]
pub(super) struct Notch {
    pub(super) centre: [Number; 2],
    pub(super) depth: usize,
    /// For each covering bid, its distance from the centre and its supply beyond `depth`.
    pub(super) arms: [(Number, usize); 3],
}

impl Notch {
    /// A notch of at most Φ units, for Φ ≥ 2.
    pub(super) fn draw(
        dice: &mut Dice,
        palette: &Palette,
        phi: usize,
        centre: [Number; 2],
    ) -> Notch {
        // Spare supply on all three arms makes a true hexagon.
        let spare = usize::from(phi >= 5 && dice.one_in(3));
        let deepest = ((phi - 3 * spare) / 2).min(5);
        let depth = if dice.one_in(2) { dice.between(1, deepest) } else { 1 };
        Notch { centre, depth, arms: [(); 3].map(|()| (palette.margin(dice), spare)) }
    }

    pub(super) fn units(&self) -> usize {
        2 * self.depth + self.arms.iter().map(|(_, spare)| spare).sum::<usize>()
    }

    pub(super) fn covering_bids(&self) -> [TwoGoodBid; 3] {
        let ([p1, p2], [below, left, beyond]) = (&self.centre, &self.arms);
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
        palette: &Palette,
        units: usize,
    ) -> Vec<TwoGoodBid> {
        let [p1, p2] = &self.centre;
        let k = dice.between(0, units);
        let h = dice.between(0, units - k);
        let bid = |unit| {
            let [d1, d2] = [(); 2].map(|()| palette.margin(dice));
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
