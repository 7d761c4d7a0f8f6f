//! The demand in two goods.

use num_rational::BigRational;

use super::bids::Bids;
use crate::auction::demand as inside;
use crate::model::triangle::Triangle as Table;
use crate::model::triangle::cell::Bounds;
use crate::model::triangle::price::Price;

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

impl Demand {
    pub(super) fn of(demand: &inside::Demand) -> Demand {
        let points = || demand.points().map(|x| (x[0] as usize, x[1] as usize)).collect();
        let set = demand.bounds().map_or_else(|| DemandSet::Points(points()), DemandSet::Bounds);
        Demand { utility: demand.utility().clone(), set }
    }
}

const NO_LIMIT: &str = "a price has two numbers, and the demand in two goods has no limit";

impl Table {
    /// The demand at a price, by the definition.
    pub fn demand(&self, price: &Price) -> Demand {
        Demand::of(&inside::Demand::of_table(self.table(), &price.numbers()).expect(NO_LIMIT))
    }
}

impl Bids {
    /// The demand at a price, by (4.3), in O(|V|) operations whatever Φ is.
    pub fn demand(&self, price: &Price) -> Demand {
        Demand::of(&inside::Demand::of_bids(&self.valid(), &price.numbers()).expect(NO_LIMIT))
    }
}
