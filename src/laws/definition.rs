//! The definitions, computed slowly and with nothing from the recognizer, rebuilder or checker.

use std::collections::{BTreeMap, BTreeSet};

use super::sets::{Set, exchange_holds};
use crate::generate::Sample;
use crate::model::bid::Bid;
use crate::model::number::Number;
use crate::model::table::{Point, Table, points};

pub(super) type Pair = [Number; 2];

/// (2.1) one unit at a time, in O(Φ³): the newest unit is idle, takes good 1 or takes good 2.
pub(super) fn valuation(bids: &[Bid]) -> Table {
    let (mut phi, mut f) = (0, Table::of(0, |_| Number::ZERO));
    for [w1, w2] in bids.iter().flat_map(|bid| (0..bid.supply).map(|_| bid.weights())) {
        phi += 1;
        f = Table::of(phi, |(x1, x2)| {
            let idle = f.get((x1, x2)).cloned();
            let one = (x1 > 0).then(|| f.at((x1 - 1, x2)) + &w1);
            let two = (x2 > 0).then(|| f.at((x1, x2 - 1)) + &w2);
            idle.max(one).max(two).unwrap_or(Number::ZERO)
        });
    }
    f
}

/// The total supply at each pair of weights, as (2.2) asks.
pub(super) fn merged(bids: &[Bid]) -> BTreeMap<Pair, i128> {
    let mut merged = BTreeMap::new();
    for bid in bids {
        *merged.entry(bid.weights()).or_default() += bid.supply;
    }
    merged
}

/// Whether some list of unit bids gives the table.
///
/// By (2.1), the increments along the three sides of T_Φ are the bids' w1, their w2 and their
/// w2 − w1. That leaves finitely many lists, and each is tried.
pub(super) fn is_assignment_valuation(f: &Table) -> bool {
    fn extend(
        f: &Table,
        chosen: &mut Vec<Bid>,
        w1s: &[Number],
        w2s: &[Number],
        gaps: &[Number],
    ) -> bool {
        let Some((w1, w1s)) = w1s.split_first() else { return valuation(chosen) == *f };
        let without = |list: &[Number], index| [&list[..index], &list[index + 1..]].concat();
        (0..w2s.len()).filter(|&j| !w2s[..j].contains(&w2s[j])).any(|j| {
            gaps.iter().position(|gap| *gap == &w2s[j] - w1).is_some_and(|gap| {
                chosen.push(Bid::at(&[w1.clone(), w2s[j].clone()], 1));
                let found = extend(f, chosen, w1s, &without(w2s, j), &without(gaps, gap));
                chosen.pop();
                found
            })
        })
    }
    let phi = f.phi();
    let along = |side: &dyn Fn(usize) -> Point| -> Vec<Number> {
        (0..phi).map(|t| f.at(side(t + 1)) - f.at(side(t))).collect()
    };
    extend(f, &mut Vec::new(), &along(&|t| (t, 0)), &along(&|t| (0, t)), &along(&|t| (phi - t, t)))
}

/// (M♮-EXC).
pub(super) fn is_m_concave(f: &Table) -> bool {
    exchange_holds(&points(f.phi()).collect::<Vec<_>>(), |x, y, new_x, new_y| {
        f.get(new_x).zip(f.get(new_y)).is_some_and(|(a, b)| f.at(x) + f.at(y) <= a + b)
    })
}

pub(super) fn cost([p1, p2]: &Pair, (x1, x2): Point) -> Number {
    &(p1 * &x1.into()) + &(p2 * &x2.into())
}

/// u(p) and D_f(p).
pub(super) fn demand(f: &Table, p: &Pair) -> (Number, Set) {
    let net: Vec<(Point, Number)> =
        f.entries().map(|(x, value)| (x, value - &cost(p, x))).collect();
    let best = net.iter().map(|(_, net)| net).fold(f.at((0, 0)), Ord::max);
    (best.clone(), Set::new(net.iter().filter(|(_, net)| net == best).map(|(x, _)| *x)))
}

/// The left side of the six-price inequality, less its right side.
pub(super) fn six_price_difference(f: &Table, [p1, p2]: &Pair, step: &Number) -> Number {
    let u = |&(d1, d2): &(i128, i128)| {
        demand(f, &[p1 + &(step * &d1.into()), p2 + &(step * &d2.into())]).0
    };
    &[(-1, 0), (0, -1), (1, 1)].iter().map(u).sum::<Number>()
        - &[(1, 0), (0, 1), (-1, -1)].iter().map(u).sum::<Number>()
}

/// The slope of each unit triangle, with 1 for a lower-left one and −1 for an upper-right one.
pub(super) fn triangles(f: &Table) -> Vec<(Pair, i128)> {
    let mut triangles = Vec::new();
    for ((k, h), value) in f.entries() {
        if k + h < f.phi() {
            triangles.push(([f.at((k + 1, h)) - value, f.at((k, h + 1)) - value], 1));
        }
        if k > 0 && h > 0 {
            triangles.push(([value - f.at((k - 1, h)), value - f.at((k, h - 1))], -1));
        }
    }
    triangles
}

/// The two-dimensional maximizer sets of a concave table, by slope.
pub(super) fn cells(f: &Table) -> BTreeMap<Pair, Set> {
    let slopes: BTreeSet<Pair> = triangles(f).into_iter().map(|(slope, _)| slope).collect();
    let sets = slopes.into_iter().map(|slope| (demand(f, &slope).1, slope));
    sets.filter(|(set, _)| set.is_two_dimensional()).map(|(set, slope)| (slope, set)).collect()
}

/// Prices at which demand is a cell, an edge or a point: every slope, and some near or between.
pub(super) fn probes(f: &Table) -> BTreeSet<Pair> {
    let slopes: Vec<Pair> = triangles(f).into_iter().map(|(slope, _)| slope).collect();
    let (half, third) = (Number::small(1, 2), Number::small(1, 3));
    let mut probes: BTreeSet<Pair> = slopes.iter().cloned().collect();
    for (index, ([p1, p2], [q1, q2])) in
        slopes.iter().zip(slopes.iter().cycle().skip(1)).enumerate()
    {
        probes.insert(match index % 5 {
            0 => [&(p1 + q1) * &half, &(p2 + q2) * &half],
            1 => [p1.clone(), p2 + &third],
            2 => [p1 + &third, p2.clone()],
            3 => [p1 - &third, p2 - &third],
            _ => [p1 - &half, q2 + &third],
        });
    }
    probes
}

/// Two concave tables with f(0,0) = 0: the sample's, and its sum with a mirror image of itself,
/// which has many small cells of every type.
pub(super) fn concave_tables(sample: &Sample) -> [Table; 2] {
    let f = sample.concave();
    [f.clone(), Table::of(f.phi(), |(x1, x2)| f.at((x1, x2)) + f.at((x2, x1)))]
}
