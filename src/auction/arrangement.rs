//! Section 5 as an algorithm: all cells, straight from the bids.
//!
//! A demand set is two-dimensional exactly when it has edges in two directions. So the slopes of
//! the cells are the prices where two lines of positive supply meet (Proposition 5.5). A sweep
//! finds those without trying the candidates that negative bids cancel, and (4.3) gives the bounds.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Included, Unbounded};

use super::lines::{Coordinates, Lines, Stop, coordinates};
use crate::model::bid::Bid;
use crate::model::cell::Bounds;
use crate::model::number::Number;
use crate::model::progress;

/// The slope and bounds of each cell, sorted by slope, for a valid list of distinct bids.
pub(super) fn cells(bids: &[Bid]) -> Vec<([Number; 2], Bounds)> {
    let lines = Lines::new(bids);
    let mut slopes: Vec<[Number; 2]> = Vec::new();
    for i in 0..3 {
        progress::report("crossing lines", i, 3);
        crossings(&lines, i, |[p1, minus_p2, _]| slopes.push([p1, -&minus_p2]));
    }
    slopes.sort_unstable();
    slopes.dedup();

    // A bid takes only good 1 if w1 > p1 and w1 − w2 > p1 − p2, and likewise good 2.
    let prices: Vec<Coordinates> = slopes.iter().map(coordinates).collect();
    let least_x1 = dominating(&lines.points, &prices, |c| [c[0].clone(), -&c[2]]);
    let least_x2 = dominating(&lines.points, &prices, |c| [-&c[1], c[2].clone()]);
    let bounds = prices.iter().enumerate().map(|(index, c)| {
        progress::report("bounding cells", index, prices.len());
        let [(lh, excess), (lv, _), (urd, _)] = [0, 1, 2].map(|i| lines.supply(i, c));
        let (l1, l2, lld) = (least_x1[index], least_x2[index], urd - excess);
        let l0 = l1 + l2 + lld;
        Bounds {
            x1: [l1, l1 + lld + lh],
            x2: [l2, l2 + lld + lv],
            sum: [l0, l0 + lh + lv - excess],
        }
    });
    slopes.into_iter().zip(bounds).collect()
}

/// The closed stretches of a line that have positive supply, each from its high end to its low end,
/// which is `None` if it has none.
fn stretches(stops: &[Stop]) -> impl Iterator<Item = (&Number, Option<&Number>)> {
    let mut rest = stops.iter();
    std::iter::from_fn(move || {
        let high = rest.find(|stop| stop.total > 0)?;
        Some((&high.along, rest.find(|stop| stop.total == 0).map(|low| &low.along)))
    })
}

/// What the sweep meets at one value of c\[i\], in the order in which it must be handled.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Event<'a> {
    /// A stretch of the next family, with this c\[i + 1\], begins.
    Begin(&'a Number),
    /// A stretch of family i has this range of c\[i + 1\].
    Cross(&'a Number, Option<&'a Number>),
    End(&'a Number),
}

/// Visits each price where a stretch of family `i` meets one of the next family.
fn crossings(lines: &Lines, i: usize, mut visit: impl FnMut(Coordinates)) {
    let mut events = Vec::new();
    for (level, stops) in &lines.families[i] {
        events.extend(stretches(stops).map(|(high, low)| (level.clone(), Event::Cross(high, low))));
    }
    for (level, stops) in &lines.families[(i + 1) % 3] {
        // The coordinates sum to 0, so c[i] rises along these lines as c[i + 2] falls.
        for (high, low) in stretches(stops) {
            events.push((-&(level + high), Event::Begin(level)));
            events.extend(low.map(|low| (-&(level + low), Event::End(level))));
        }
    }
    events.sort_unstable();
    let mut active: BTreeSet<&Number> = BTreeSet::new();
    for (here, event) in events {
        match event {
            Event::Begin(level) => _ = active.insert(level),
            Event::End(level) => _ = active.remove(level),
            Event::Cross(high, low) => {
                let range = (low.map_or(Unbounded, Included), Included(high));
                for &level in active.range::<Number, _>(range) {
                    let mut c = [here.clone(), level.clone(), -&(&here + level)];
                    c.rotate_right(i);
                    visit(c);
                }
            }
        }
    }
}

/// For each price, the supply of the bids whose two keys both exceed those of the price.
fn dominating(
    bids: &[(Coordinates, i128)],
    prices: &[Coordinates],
    keys: impl Fn(&Coordinates) -> [Number; 2],
) -> Vec<i128> {
    let mut bids: Vec<_> = bids.iter().map(|(c, supply)| (keys(c), *supply)).collect();
    bids.sort_unstable();
    let mut prices: Vec<_> = prices.iter().map(keys).zip(0..).collect();
    prices.sort_unstable_by(|(a, _), (b, _)| b[0].cmp(&a[0]));

    // A Fenwick tree over the second keys, ranked from 1 for the largest.
    let levels: BTreeSet<Number> = bids.iter().map(|([_, key], _)| key.clone()).collect();
    let rank: BTreeMap<Number, usize> = levels.into_iter().rev().zip(1..).collect();
    let mut tree = vec![0; rank.len() + 1];
    let mut sums = vec![0; prices.len()];
    for ([first, second], index) in prices {
        while let Some(([_, key], supply)) = bids.pop_if(|([key, _], _)| *key > first) {
            let mut node = rank[&key];
            while node < tree.len() {
                tree[node] += supply;
                node += node & node.wrapping_neg();
            }
        }
        let mut above = rank.range(&second..).skip_while(|(key, _)| **key == second);
        let mut node = above.next().map_or(0, |(_, rank)| *rank);
        while node > 0 {
            sums[index] += tree[node];
            node &= node - 1;
        }
    }
    sums
}
