//! What a bidder wants at given prices, from a table or from bids.

use std::collections::BTreeMap;
use std::fmt;
use std::iter::successors;

use num_rational::BigRational;

use super::error::{DemandError, MOST_COORDINATES};
use super::points::for_each_point;
use super::sum::sum;
use super::two_goods;
use super::valid::ValidBids;
use crate::model::bid::{LengthError, rationals};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::Bounds;
use crate::model::words::{amount, listed, tuple};
use crate::recognize::triangle::concave::Concave;

/// The bundles that a bidder likes best at given prices. It displays as two sentences.
#[derive(Clone, Debug)]
pub struct Demand {
    price: Vec<Number>,
    naming: Naming,
    utility: BigRational,
    set: Set,
}

#[derive(Clone, Debug)]
enum Set {
    /// Every bundle within these.
    Bounds(Bounds),
    /// The bundles of a table that are marked, in the order of its values.
    Marked(Table, Vec<bool>),
    /// The coordinates of the bundles, one bundle after another.
    Listed(Vec<i128>),
}

impl Demand {
    /// By the definition: every bundle of the table is tried.
    pub(crate) fn of_table(table: &Table, price: &[Number]) -> Result<Demand, DemandError> {
        LengthError::unless_one_each(price, table.domain().goods())?;
        // The marks before `first` are for a lower utility than the best.
        let (mut best, mut first) = (table.origin().clone(), 0);
        let (mut marks, mut bounds) =
            (Vec::with_capacity(table.values().len()), Bounds::point(0, 0));
        table.for_each_utility(price, |x, utility| {
            let order = utility.cmp(&best);
            if order.is_gt() {
                (best, first) = (utility, marks.len());
            }
            if let (&[x1, x2], true) = (x, order.is_ge()) {
                let point = Bounds::point(x1 as i128, x2 as i128);
                bounds = if order.is_gt() { point } else { bounds.join(point) };
            }
            marks.push(order.is_ge());
        });
        marks[..first].fill(false);
        let set = match table.as_triangle() {
            Some(triangle) if Concave::new(&triangle).is_ok() => Set::Bounds(bounds),
            Some(_) => Set::Marked(table.clone(), marks),
            None => {
                allow(marks.iter().filter(|mark| **mark).count(), price.len())?;
                Set::Marked(table.clone(), marks)
            }
        };
        let naming = table.naming().clone();
        Ok(Demand { price: price.into(), naming, utility: best.to_rational(), set })
    }

    /// With no table, and at any Φ.
    pub(crate) fn of_bids(bids: &ValidBids, price: &[Number]) -> Result<Demand, DemandError> {
        let list = bids.list();
        LengthError::unless_one_each(price, list.goods())?;
        // The supply that likes just these goods best. Here "nothing" is the last good.
        let mut supplies: BTreeMap<Vec<usize>, i128> = BTreeMap::new();
        let (mut terms, mut bought) = (Vec::new(), vec![0; price.len()]);
        for (weights, supply) in list.entries() {
            let gains = weights.iter().zip(price).map(|(weight, price)| weight - price);
            let gains: Vec<Number> = gains.chain([Number::ZERO]).collect();
            let best = gains.iter().fold(&gains[0], Ord::max);
            let liked: Vec<_> = (0..gains.len()).filter(|good| gains[*good] == *best).collect();
            if *best != Number::ZERO {
                terms.push((supply, weights[liked[0]].to_rational()));
                bought[liked[0]] -= supply;
            }
            *supplies.entry(liked).or_default() += supply;
        }
        terms.extend(bought.into_iter().zip(rationals(price)));
        let utility = sum(terms.iter().map(|(times, value)| (*times, value)));
        let set = if price.len() == 2 {
            Set::Bounds(two_goods::demand::bounds(list.pairs(), price))
        } else {
            let mut coordinates = Vec::new();
            for_each_point(price.len(), supplies, |x| {
                allow(coordinates.len() / x.len() + 1, x.len())?;
                coordinates.extend_from_slice(x);
                Ok(())
            })?;
            Set::Listed(coordinates)
        };
        Ok(Demand { price: price.into(), naming: list.naming().clone(), utility, set })
    }

    /// The utility: the most by which a bundle's value exceeds its cost.
    pub fn utility(&self) -> &BigRational {
        &self.utility
    }

    /// For bids in two goods or a concave triangle, the demanded bundles are all within these bounds.
    pub fn bounds(&self) -> Option<Bounds> {
        if let Set::Bounds(bounds) = self.set { Some(bounds) } else { None }
    }

    /// The demanded bundles, in increasing order. If there are [`bounds`](Demand::bounds), there is
    /// no limit to their number.
    pub fn points(&self) -> Box<dyn Iterator<Item = Vec<i128>> + '_> {
        match &self.set {
            Set::Listed(all) => Box::new(all.chunks(self.price.len()).map(<[i128]>::to_vec)),
            &Set::Bounds(set) => Box::new((set.x1[0]..=set.x1[1]).flat_map(move |x1| {
                let column = set.x2[0].max(set.sum[0] - x1)..=set.x2[1].min(set.sum[1] - x1);
                column.map(move |x2| vec![x1, x2])
            })),
            Set::Marked(table, marks) => {
                let is_marked = |x: &[usize]| table.layout().index(x).is_some_and(|at| marks[at]);
                let next = move |x: &Vec<usize>| {
                    let mut x = x.clone();
                    while table.domain().advance(&mut x, (0..self.price.len()).rev()) {
                        if is_marked(&x) {
                            return Some(x);
                        }
                    }
                    None
                };
                let points = successors(Some(vec![0; self.price.len()]), next);
                let points = points.skip(usize::from(!marks[0]));
                Box::new(points.map(|x| x.into_iter().map(|units| units as i128).collect()))
            }
        }
    }
}

fn allow(points: usize, goods: usize) -> Result<(), DemandError> {
    let limit = MOST_COORDINATES / goods;
    if points > limit { Err(DemandError::TooManyPoints { limit }) } else { Ok(()) }
}

impl fmt::Display for Demand {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (naming, utility) = (&self.naming, amount(&(&self.utility).into()));
        let prices = naming.prices(&self.price, "and");
        writeln!(out, "With {prices}, the utility (value less cost) is at best {utility}.")?;
        let goods = listed((1..=self.price.len()).map(|good| naming.name(good)), "and");
        let is_one = self.points().nth(1).is_none();
        if let (Some(Bounds { x1, x2, sum }), false) = (self.bounds(), is_one) {
            let [[l1, l2], [m1, m2]] = [0, 1].map(|end| {
                [(1, x1), (2, x2)]
                    .map(|(good, range)| amount(&(naming.lot(good) * &range[end].into())))
            });
            let (one, two) = (naming.name(1), naming.name(2));
            let [l0, m0] = sum.map(|lots| naming.quantity(lots));
            return writeln!(
                out,
                "The bidder demands any bundle with {l1} to {m1} of {one}, {l2} to {m2} of {two}, \
                 and from {l0} to {m0} in all."
            );
        }
        let which = if is_one { "" } else { "any one of " };
        write!(out, "In units of {goods}, the bidder demands {which}")?;
        for (index, x) in self.points().enumerate() {
            write!(out, "{}{}", if index == 0 { "" } else { ", " }, tuple(naming.units(x)))?;
        }
        writeln!(out, ".")
    }
}
