//! The demand set and the utility in any number of goods, from a table or from bids.

use std::collections::BTreeMap;
use std::fmt;

use num_rational::BigRational;

use super::points::for_each_point;
use super::{AnyBids, Bids, TooMuchWork};
use crate::auction::{self as two, DemandSet};
use crate::model::goods::bid::{BidList, LengthError, numbers};
use crate::model::goods::shape::describe;
use crate::model::goods::table::{AnyTable, Table};
use crate::model::goods::tuple;
use crate::model::number::Number;
use crate::model::price::Price;

/// The most points × goods in a demand set that is listed.
const MOST_COORDINATES: usize = 10_000_000;

/// What a bidder wants at one price. It displays as two sentences.
#[derive(Clone, Debug)]
pub struct Demand {
    price: Vec<BigRational>,
    phi: i128,
    answer: Answer,
}

#[derive(Clone, Debug)]
enum Answer {
    Two(two::Demand),
    /// The utility, and the coordinates of the points in increasing order.
    Other(BigRational, Vec<i128>),
}

/// Why the demand is not given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DemandError {
    /// The price does not have one number for each good.
    #[error(transparent)]
    Price(#[from] LengthError),
    /// The bidder might want a bundle beyond a cap, which has no value in the table.
    #[error("found a rectangle, expected a triangle for demand; --phi N takes one from it")]
    Rectangle,
    /// The demand set is too large to list.
    #[error(
        "found more than {limit} demanded points, expected points × goods within the limit of \
         {MOST_COORDINATES}"
    )]
    TooManyPoints {
        /// The most points in this number of goods.
        limit: usize,
    },
    /// Listing the points takes too long.
    #[error(transparent)]
    TooMuchWork(#[from] TooMuchWork),
}

impl AnyTable {
    /// The demand at a price, by the definition.
    pub fn demand(&self, price: &[BigRational]) -> Result<Demand, DemandError> {
        if self.shape().caps().is_some() {
            return Err(DemandError::Rectangle);
        }
        LengthError::unless_one_each(price, self.shape().goods())?;
        let answer = match self {
            AnyTable::Triangle(table) => Answer::Two(table.demand(&pair(price))),
            AnyTable::Other(table) => from_table(table, &numbers(price))?,
        };
        Ok(Demand { price: price.to_vec(), phi: self.shape().phi() as i128, answer })
    }
}

impl AnyBids {
    /// The demand at a price, with no table and at any Φ.
    pub fn demand(&self, price: &[BigRational]) -> Result<Demand, DemandError> {
        LengthError::unless_one_each(price, self.goods())?;
        let answer = match self {
            AnyBids::Two(bids) => Answer::Two(bids.demand(&pair(price))),
            AnyBids::Other(Bids(list)) => from_bids(list, &numbers(price))?,
        };
        Ok(Demand { price: price.to_vec(), phi: self.phi(), answer })
    }
}

fn pair(price: &[BigRational]) -> Price {
    Price { p1: price[0].clone(), p2: price[1].clone() }
}

fn allow(points: usize, goods: usize) -> Result<(), DemandError> {
    let limit = MOST_COORDINATES / goods;
    if points > limit { Err(DemandError::TooManyPoints { limit }) } else { Ok(()) }
}

fn from_table(table: &Table, price: &[Number]) -> Result<Answer, DemandError> {
    let (mut best, mut coordinates, mut count) = (table.values()[0].clone(), Vec::new(), 0);
    table.for_each_utility(price, |x, utility| {
        if utility > best {
            (best, count) = (utility.clone(), 0);
            coordinates.clear();
        }
        if utility == best {
            count += 1;
            if coordinates.len() < MOST_COORDINATES {
                coordinates.extend_from_slice(x);
            }
        }
    });
    allow(count, price.len())?;
    let mut points: Vec<&[usize]> = coordinates.chunks(price.len()).collect();
    points.sort_unstable();
    let coordinates = points.into_iter().flatten().map(|units| *units as i128);
    Ok(Answer::Other(best.to_rational(), coordinates.collect()))
}

fn from_bids(list: &BidList, price: &[Number]) -> Result<Answer, DemandError> {
    let mut supplies: BTreeMap<Vec<usize>, i128> = BTreeMap::new();
    let utilities = list.entries().map(|(weights, supply)| {
        let gains = weights.iter().zip(price).map(|(weight, price)| weight - price);
        let gains: Vec<Number> = gains.chain([Number::ZERO]).collect();
        let best = gains.iter().fold(&gains[0], Ord::max);
        let liked = (0..gains.len()).filter(|good| gains[*good] == *best);
        *supplies.entry(liked.collect()).or_default() += supply;
        best * &supply.into()
    });
    let utility = utilities.sum::<Number>().to_rational();
    let mut coordinates = Vec::new();
    for_each_point(price.len(), supplies, |x| {
        allow(coordinates.len() / x.len() + 1, x.len())?;
        coordinates.extend_from_slice(x);
        Ok(())
    })?;
    Ok(Answer::Other(utility, coordinates))
}

impl Demand {
    /// u(p), the maximum of f(x) − p·x.
    pub fn utility(&self) -> &BigRational {
        match &self.answer {
            Answer::Two(two::Demand { utility, .. }) | Answer::Other(utility, _) => utility,
        }
    }

    /// The points that attain it, in increasing order. In two goods there is no limit to how many.
    pub fn points(&self) -> Box<dyn Iterator<Item = Vec<i128>> + '_> {
        match &self.answer {
            Answer::Other(_, all) => Box::new(all.chunks(self.price.len()).map(<[i128]>::to_vec)),
            Answer::Two(demand) => match demand.set {
                DemandSet::Points(ref points) => {
                    Box::new(points.iter().map(|&(x1, x2)| vec![x1 as i128, x2 as i128]))
                }
                DemandSet::Bounds(set) => Box::new((set.x1[0]..=set.x1[1]).flat_map(move |x1| {
                    let column = set.x2[0].max(set.sum[0] - x1)..=set.x2[1].min(set.sum[1] - x1);
                    column.map(move |x2| vec![x1, x2])
                })),
            },
        }
    }

    /// In two goods, the same demand with the bounds (2.6) of a concave table's demand set.
    pub fn in_two_goods(&self) -> Option<&two::Demand> {
        match &self.answer {
            Answer::Two(demand) => Some(demand),
            Answer::Other(..) => None,
        }
    }
}

impl fmt::Display for Demand {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (price, size) = (tuple(&self.price), describe(self.price.len(), self.phi, None));
        writeln!(out, "At the price {price} the utility is {} ({size}).", self.utility())?;
        out.write_str("The demand set is ")?;
        if let Some(two::Demand { set: DemandSet::Bounds(bounds), .. }) = self.in_two_goods()
            && self.points().nth(1).is_some()
        {
            return writeln!(out, "every point with {bounds}.");
        }
        for (index, x) in self.points().enumerate() {
            write!(out, "{}{}", if index == 0 { "{" } else { ", " }, tuple(x))?;
        }
        writeln!(out, "}}.")
    }
}
