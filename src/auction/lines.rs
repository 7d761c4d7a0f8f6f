//! The lines that bids draw in price space, which are the sequences of Propositions 5.2-5.4.
//!
//! From each bid w run three rays of prices at which it is indifferent between two choices. In the
//! coordinates c = (p1, −p2, p2 − p1), which sum to 0, they are alike: ray i keeps c\[i\] and lets
//! c\[i + 1\] fall. The supplies on the rays through a price add up to an edge of its demand set:
//!
//! | i | sequence | bids w whose ray holds p | their supplies sum to |
//! |---|---|---|---|
//! | 0 | H | w1 = p1, w2 ≤ p2 | ℓ_LH, by (5.1) |
//! | 1 | V | w2 = p2, w1 ≤ p1 | ℓ_LV, by (5.2) |
//! | 2 | D | w1 − w2 = p1 − p2, w1 ≥ p1 | ℓ_URD / √2, by (5.3) |

use std::collections::BTreeMap;

use crate::auction::BidsError;
use crate::model::bid::Bid;
use crate::model::number::{Number, share_denominator};

pub(super) type Coordinates = [Number; 3];

pub(super) fn coordinates([p1, p2]: &[Number; 2]) -> Coordinates {
    [p1.clone(), -p2, p2 - p1]
}

/// A bid on a line.
pub(super) struct Stop {
    /// Its c\[i + 1\].
    pub(super) along: Number,
    /// The supply of all bids on the line up to and including this one.
    pub(super) total: i128,
}

pub(super) struct Lines<'a> {
    bids: &'a [Bid],
    /// The coordinates and supply of each bid.
    pub(super) points: Vec<(Coordinates, i128)>,
    /// For each i and each c\[i\], the bids on that line in the order that its rays run.
    pub(super) families: [BTreeMap<Number, Vec<Stop>>; 3],
}

impl<'a> Lines<'a> {
    /// The lines of bids whose weights all differ.
    pub(super) fn new(bids: &'a [Bid]) -> Lines<'a> {
        let mut weights: Vec<[Number; 2]> = bids.iter().map(Bid::weights).collect();
        share_denominator(weights.as_flattened_mut());
        let supplies = bids.iter().map(|bid| bid.supply);
        let mut points: Vec<_> = weights.iter().map(coordinates).zip(supplies).collect();
        let families = [0, 1, 2].map(|i| {
            let next = (i + 1) % 3;
            points.sort_unstable_by(|(a, _), (b, _)| b[next].cmp(&a[next]));
            let mut lines: BTreeMap<Number, Vec<Stop>> = BTreeMap::new();
            for (c, supply) in &points {
                let stops = lines.entry(c[i].clone()).or_default();
                let total = stops.last().map_or(0, |stop| stop.total) + supply;
                stops.push(Stop { along: c[next].clone(), total });
            }
            lines
        });
        Lines { bids, points, families }
    }

    /// The supply on the rays of family `i` that hold the price `c`, and on those that start there.
    pub(super) fn supply(&self, i: usize, c: &Coordinates) -> (i128, i128) {
        let stops = self.families[i].get(&c[i]).map_or(&[][..], Vec::as_slice);
        let along = &c[(i + 1) % 3];
        let total = |count: usize| stops[..count].last().map_or(0, |stop| stop.total);
        let through = total(stops.partition_point(|stop| stop.along >= *along));
        (through, through - total(stops.partition_point(|stop| stop.along > *along)))
    }

    /// A table has the bids exactly when no edge at a bid has negative length.
    pub(super) fn validate(&self) -> Result<(), BidsError> {
        for bid in self.bids.iter().filter(|bid| bid.supply < 0) {
            let c = coordinates(&bid.weights());
            for i in 0..3 {
                let (sum, _) = self.supply(i, &c);
                if sum < 0 {
                    let Bid { w1, w2, .. } = bid;
                    let ray = match i {
                        0 => format!("w1 = {w1} and w2 ≤ {w2}"),
                        1 => format!("w2 = {w2} and w1 ≤ {w1}"),
                        _ => format!("w1 − w2 = {} and w1 ≥ {w1}", -&c[2]),
                    };
                    return Err(BidsError::NoTable { bid: Box::new(bid.clone()), ray, sum });
                }
            }
        }
        Ok(())
    }
}
