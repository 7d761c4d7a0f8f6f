//! Boxes and set functions, and the tools that take a table of any shape.

mod algebra;
mod cells;
mod commands;
mod large;
mod latex;
mod search;
mod sets;
mod shrinking;

use std::collections::BTreeMap;

use assignval::ops::{self, Domain, Input, Table, Verdict};

use crate::{Dice, LIMITS, whole};

type Values = BTreeMap<Vec<usize>, i64>;

/// The box with these caps, cut at Φ.
fn cut(caps: &[usize], phi: usize) -> Domain {
    ops::domain(caps.len(), phi, Some(caps)).unwrap()
}

fn full(caps: &[usize]) -> Domain {
    cut(caps, usize::MAX)
}

fn table(domain: &Domain, f: impl FnMut(&[usize]) -> i64) -> Input<Table> {
    ops::tabulate(domain.clone(), LIMITS, f).unwrap()
}

fn values(table: &Input<Table>) -> Values {
    table.value().entries().map(|(x, value)| (x, value.to_integer().try_into().unwrap())).collect()
}

fn verdict(table: &Input<Table>) -> Verdict {
    ops::check(table, LIMITS).unwrap().answer
}

fn certificate(table: &Input<Table>) -> String {
    verdict(table).certificate().json().into_string().unwrap()
}

fn size(x: &[usize]) -> i64 {
    x.iter().sum::<usize>() as i64
}

/// The rank function of the six edges of K4.
fn k4() -> Input<Table> {
    let triangles =
        [[1, 1, 0, 1, 0, 0], [1, 0, 1, 0, 1, 0], [0, 1, 1, 0, 0, 1], [0, 0, 0, 1, 1, 1]];
    table(&full(&[1; 6]), |x| size(x).min(3) - i64::from(triangles.iter().any(|it| it == x)))
}

/// The same bidder with more bids, each for one unit or none, by the definition.
fn with_bids(start: &Input<Table>, bids: &[Vec<i64>]) -> Input<Table> {
    let mut f = values(start);
    for bid in bids {
        let take = |x: &Vec<usize>, j: usize| {
            let mut y = x.clone();
            y[j] = y[j].checked_sub(1)?;
            Some(f[&y] + bid[j])
        };
        let best = |x: &Vec<usize>| (0..x.len()).filter_map(|j| take(x, j)).fold(f[x], i64::max);
        f = f.keys().map(|x| (x.clone(), best(x))).collect();
    }
    table(start.value().domain(), |x| f[x])
}

/// The table of Φ random bids with weights from 0 to `w`.
fn random_yes(dice: &mut Dice, domain: &Domain, w: i64) -> Input<Table> {
    let bids: Vec<_> = (0..domain.phi()).map(|_| dice.vector(domain.goods(), 0, w)).collect();
    with_bids(&table(domain, |_| 0), &bids)
}

/// Concave, with no bids in its first four goods. See `corpus/boxes/no/sets-four-items.csv`.
fn four_items(x: &[usize]) -> i64 {
    match [x[0], x[1], x[2], x[3]].map(|units| units > 0) {
        [false, false, false, false] => 0,
        [_, _, false, false] | [false, false, _, _] => 2,
        _ => 3,
    }
}

/// The bundles that are best at a price, by looking at them all.
fn demanded(table: &Input<Table>, price: &[assignval::BigRational]) -> Vec<Vec<usize>> {
    let cost = |x: &[usize]| {
        x.iter().zip(price).fold(whole(0), |sum, (units, p)| sum + p * whole(*units as i64))
    };
    let utilities: BTreeMap<_, _> =
        table.value().entries().map(|(x, f)| (x.clone(), f - cost(&x))).collect();
    let best = utilities.values().max().unwrap();
    utilities.iter().filter(|(_, utility)| *utility == best).map(|(x, _)| x.clone()).collect()
}
