//! The demand set D_f(p) and the utility u(p), from a table or from bids.

use std::cmp::Ordering;

use num_rational::BigRational;

use super::sum::sum;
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
        let price = price.numbers();
        let (mut best, mut bounds, mut count) = (self.at((0, 0)).clone(), Bounds::point(0, 0), 0);
        self.for_each_utility(&price, |(x1, x2), utility| {
            let point = Bounds::point(x1 as i128, x2 as i128);
            match utility.cmp(&best) {
                Ordering::Greater => (best, bounds, count) = (utility, point, 1),
                Ordering::Equal => (bounds, count) = (bounds.join(point), count + 1),
                Ordering::Less => {}
            }
        });
        let set = if Concave::new(self).is_ok() {
            DemandSet::Bounds(bounds)
        } else {
            // Every point may tie, so the list gets no more room than it needs.
            let mut points = Vec::with_capacity(count);
            self.for_each_utility(&price, |x, utility| {
                points.extend((utility == best).then_some(x))
            });
            points.sort_unstable();
            DemandSet::Points(points)
        };
        Demand { utility: best.to_rational(), set }
    }

    /// Visits each point x with f(x) − p·x.
    fn for_each_utility(&self, [p1, p2]: &[Number; 2], mut visit: impl FnMut(Point, Number)) {
        for (x2, row) in self.rows().enumerate() {
            progress::report("maximizing", x2, self.phi());
            let mut cost = p2 * &x2.into();
            for (x1, value) in row.iter().enumerate() {
                visit((x1, x2), value - &cost);
                cost = &cost + p1;
            }
        }
    }
}

impl Bids {
    /// The demand at a price, by (4.3), in O(|V|) operations whatever Φ is.
    pub fn demand(&self, price: &Price) -> Demand {
        let (bids, numbers) = (self.as_slice(), price.numbers());
        let gain = |bid| match choices(bid, &numbers) {
            [_, _, true] => None,
            [true, _, _] => Some([(bid.supply, &bid.w1), (-bid.supply, &price.p1)]),
            _ => Some([(bid.supply, &bid.w2), (-bid.supply, &price.p2)]),
        };
        let utility = sum(bids.iter().filter_map(gain).flatten());
        Demand { utility, set: DemandSet::Bounds(demand_set(bids, &numbers)) }
    }
}

/// A bid's own demand (4.2): whether good 1, good 2 and nothing are among its best choices.
fn choices(bid: &Bid, [p1, p2]: &[Number; 2]) -> [bool; 3] {
    let [w1, w2] = bid.weights();
    let gains = [&w1 - p1, &w2 - p2, Number::ZERO];
    let best = (&gains[0]).max(&gains[1]).max(&gains[2]);
    gains.each_ref().map(|gain| gain == best)
}

/// The sum (4.3) of the bids' own demands. It is linear in the supplies, so signs may vary.
pub(super) fn demand_set(bids: &[Bid], price: &[Number; 2]) -> Bounds {
    let mut bounds = Bounds::point(0, 0);
    for bid in bids {
        let [one, two, none] = choices(bid, price);
        for (range, must, may) in [
            (&mut bounds.x1, !two && !none, one),
            (&mut bounds.x2, !one && !none, two),
            (&mut bounds.sum, !none, one || two),
        ] {
            range[0] += i128::from(must) * bid.supply;
            range[1] += i128::from(may) * bid.supply;
        }
    }
    bounds
}
