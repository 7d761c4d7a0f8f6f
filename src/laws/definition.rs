//! The definitions, computed slowly and with nothing from the recognizer, rebuilder or checker.

use std::collections::{BTreeMap, BTreeSet};

use super::sets::{Set, exchange_holds};
pub(super) use super::valuation::valuation;
use crate::generate::Sample;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Point, Triangle, points};

pub(super) type Pair = [Number; 2];

/// The Φ up to which every bid list, or every window, is tried. A window is a smaller triangle
/// cut from the table.
pub(super) const SEARCHED: usize = 8;
/// The Φ up to which every slope is tried as a price. Above it, that would take seconds.
const PROBED: usize = 12;

/// The total supply at each pair of weights, as (2.2) asks.
pub(super) fn merged(bids: &[TwoGoodBid]) -> BTreeMap<Pair, i128> {
    totals(bids.iter().map(|bid| (bid.weights(), bid.supply)))
}

fn totals(counts: impl IntoIterator<Item = (Pair, i128)>) -> BTreeMap<Pair, i128> {
    let mut totals = BTreeMap::new();
    for (pair, count) in counts {
        *totals.entry(pair).or_default() += count;
    }
    totals
}

/// Whether some list of unit bids gives the table.
///
/// By (2.1), the increments along the three sides of T_Φ are the bids' w1, their w2 and their
/// w2 − w1. That leaves finitely many lists, and each is tried. For a large table that would take
/// too long, so only one list is tried. Its supply at each slope is the number of lower-left unit
/// triangles with that slope, less the number of upper-right ones. See [`fact_a`](super::fact_a).
pub(super) fn is_assignment_valuation(f: &Triangle) -> bool {
    fn extend(
        f: &Triangle,
        chosen: &mut Vec<TwoGoodBid>,
        w1s: &[Number],
        w2s: &[Number],
        gaps: &[Number],
    ) -> bool {
        let Some((w1, w1s)) = w1s.split_first() else { return valuation(chosen) == *f };
        let without = |list: &[Number], index| [&list[..index], &list[index + 1..]].concat();
        (0..w2s.len()).filter(|&j| !w2s[..j].contains(&w2s[j])).any(|j| {
            gaps.iter().position(|gap| *gap == &w2s[j] - w1).is_some_and(|gap| {
                chosen.push(TwoGoodBid::at(&[w1.clone(), w2s[j].clone()], 1));
                let found = extend(f, chosen, w1s, &without(w2s, j), &without(gaps, gap));
                chosen.pop();
                found
            })
        })
    }
    let phi = f.phi();
    if phi > SEARCHED {
        let signed = totals(triangles(f));
        let bids = || signed.iter().map(|(slope, supply)| TwoGoodBid::at(slope, *supply));
        return signed.values().all(|supply| *supply >= 0)
            && valuation(&bids().filter(|bid| bid.supply > 0).collect::<Vec<_>>()) == *f;
    }
    let along = |side: &dyn Fn(usize) -> Point| -> Vec<Number> {
        (0..phi).map(|t| f.at(side(t + 1)) - f.at(side(t))).collect()
    };
    extend(f, &mut Vec::new(), &along(&|t| (t, 0)), &along(&|t| (0, t)), &along(&|t| (phi - t, t)))
}

/// Whether one of (2.3)-(2.5) fails, at a place within the table.
pub(super) fn fails(f: &Triangle, Rhombus { inequality, k, h }: Rhombus) -> bool {
    let f = |i, j| f.at((k + i, h + j));
    match inequality {
        Inequality::Eq2_3 => f(0, 0) + f(1, 1) > f(1, 0) + f(0, 1),
        Inequality::Eq2_4 => f(0, 1) + f(2, 0) > f(1, 1) + f(1, 0),
        Inequality::Eq2_5 => f(1, 0) + f(0, 2) > f(1, 1) + f(0, 1),
    }
}

/// Whether f has the exchange property (M♮-EXC), which defines M♮-concavity.
pub(super) fn is_m_concave(f: &Triangle) -> bool {
    exchange_holds(&points(f.phi()).collect::<Vec<_>>(), |x, y, new_x, new_y| {
        f.get(new_x).zip(f.get(new_y)).is_some_and(|(a, b)| f.at(x) + f.at(y) <= a + b)
    })
}

pub(super) fn cost([p1, p2]: &Pair, (x1, x2): Point) -> Number {
    &(p1 * &x1.into()) + &(p2 * &x2.into())
}

/// The utility u(p), which is the maximum of f(x) − p·x, and the set D_f(p) that attains it.
pub(super) fn demand(f: &Triangle, p: &Pair) -> (Number, Set) {
    let net: Vec<(Point, Number)> =
        f.entries().map(|(x, value)| (x, value - &cost(p, x))).collect();
    let best = net.iter().map(|(_, net)| net).fold(f.at((0, 0)), Ord::max);
    (best.clone(), Set::new(net.iter().filter(|(_, net)| net == best).map(|(x, _)| *x)))
}

/// The slope of each unit triangle, with 1 for a lower-left one and −1 for an upper-right one.
pub(super) fn triangles(f: &Triangle) -> Vec<(Pair, i128)> {
    let sign = |[corner, beside, _]: [Point; 3]| if corner < beside { 1 } else { -1 };
    corners_and_slopes(f).map(|(corners, slope)| (slope, sign(corners))).collect()
}

/// The corners and the slope of each unit triangle. The corner with the right angle comes first.
fn corners_and_slopes(f: &Triangle) -> impl Iterator<Item = ([Point; 3], Pair)> {
    f.entries().flat_map(|((k, h), value)| {
        let lower_left = (k + h < f.phi()).then(|| {
            let [a, b] = [(k + 1, h), (k, h + 1)];
            ([(k, h), a, b], [f.at(a) - value, f.at(b) - value])
        });
        let upper_right = (k > 0 && h > 0).then(|| {
            let [a, b] = [(k - 1, h), (k, h - 1)];
            ([(k, h), a, b], [value - f.at(a), value - f.at(b)])
        });
        lower_left.into_iter().chain(upper_right)
    })
}

/// The two-dimensional maximizer sets of a concave table, by slope. In a large table, each is
/// found as the corners of all the unit triangles with its slope.
pub(super) fn cells(f: &Triangle) -> BTreeMap<Pair, Set> {
    if f.phi() > PROBED {
        let mut cells: BTreeMap<Pair, Vec<Point>> = BTreeMap::new();
        for (corners, slope) in corners_and_slopes(f) {
            cells.entry(slope).or_default().extend(corners);
        }
        return cells.into_iter().map(|(slope, corners)| (slope, Set::new(corners))).collect();
    }
    let slopes: BTreeSet<Pair> = triangles(f).into_iter().map(|(slope, _)| slope).collect();
    let sets = slopes.into_iter().map(|slope| (demand(f, &slope).1, slope));
    sets.filter(|(set, _)| set.is_two_dimensional()).map(|(set, slope)| (slope, set)).collect()
}

/// Prices to test demand at. They are the slopes of the unit triangles, where a whole cell is
/// demanded, and prices near or between them, where an edge or a point is. A large table gives
/// only a dozen of its slopes.
pub(super) fn probes(f: &Triangle) -> BTreeSet<Pair> {
    let stride = if f.phi() > PROBED { f.phi().pow(2) / 12 } else { 1 };
    let slopes: Vec<Pair> = corners_and_slopes(f).step_by(stride).map(|(_, slope)| slope).collect();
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
pub(super) fn concave_tables(sample: &Sample) -> [Triangle; 2] {
    let f = sample.concave();
    [f.clone(), Triangle::of(f.phi(), |(x1, x2)| f.at((x1, x2)) + f.at((x2, x1)))]
}
