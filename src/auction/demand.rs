//! The demand set D_f(p) and the utility u(p), from a table or from bids.

use num_rational::BigRational;

use crate::model::bid::Bid;
use crate::model::bids::Bids;
use crate::model::cell::Bounds;
use crate::model::number::Number;
use crate::model::price::Price;
use crate::model::progress;
use crate::model::table::{Point, Table};
use crate::recognize::Concave;

/// What a bidder wants at one price.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Demand {
    /// u(p), the maximum of f(x) − p·x.
    pub utility: BigRational,
    /// D_f(p), the points that attain it.
    pub set: DemandSet,
}

/// A demand set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DemandSet {
    /// For a concave table: all points within these bounds (2.6).
    Bounds(Bounds),
    /// For any other table: these points (x1, x2), sorted.
    Points(Vec<(usize, usize)>),
}

impl Table {
    /// The demand at a price, by the definition.
    pub fn demand(&self, price: &Price) -> Demand {
        let [p1, p2] = price.numbers();
        let (mut best, mut points): (Number, Vec<Point>) = (self.at((0, 0)).clone(), Vec::new());
        for (x2, row) in self.rows().enumerate() {
            progress::report("maximizing", x2, self.phi());
            let mut cost = &p2 * &x2.into();
            for (x1, value) in row.iter().enumerate() {
                let utility = value - &cost;
                if utility > best {
                    (best, points) = (utility, vec![(x1, x2)]);
                } else if utility == best {
                    points.push((x1, x2));
                }
                cost = &cost + &p1;
            }
        }
        points.sort_unstable();
        let each = points.iter().map(|&(x1, x2)| Bounds::point(x1 as i128, x2 as i128));
        let set = match (Concave::new(self), each.reduce(Bounds::join)) {
            (Ok(_), Some(bounds)) => DemandSet::Bounds(bounds),
            _ => DemandSet::Points(points),
        };
        Demand { utility: best.to_rational(), set }
    }
}

impl Bids {
    /// The demand at a price, by (4.3), in O(|V|) operations whatever Φ is.
    pub fn demand(&self, price: &Price) -> Demand {
        let (utility, bounds) = demand(self.as_slice(), &price.numbers());
        Demand { utility: utility.to_rational(), set: DemandSet::Bounds(bounds) }
    }
}

/// The sum (4.3) of each bid's own demand (4.2). It is linear in the supplies, so signs may vary.
pub(super) fn demand(bids: &[Bid], [p1, p2]: &[Number; 2]) -> (Number, Bounds) {
    let (mut utility, mut bounds) = (Number::ZERO, Bounds::point(0, 0));
    for bid in bids {
        let [w1, w2] = bid.weights();
        let gains = [&w1 - p1, &w2 - p2, Number::ZERO];
        let best = (&gains[0]).max(&gains[1]).max(&gains[2]);
        let [one, two, none] = gains.each_ref().map(|gain| gain == best);
        utility = &utility + &(best * &bid.supply.into());
        for (range, must, may) in [
            (&mut bounds.x1, !two && !none, one),
            (&mut bounds.x2, !one && !none, two),
            (&mut bounds.sum, !none, one || two),
        ] {
            range[0] += i128::from(must) * bid.supply;
            range[1] += i128::from(may) * bid.supply;
        }
    }
    (utility, bounds)
}
