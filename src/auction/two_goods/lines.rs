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

use crate::auction::error::BidsError;
use crate::model::bid::BidList;
use crate::model::limits::{LimitError, room_for};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::triangle::bid::TwoGoodBid;

/// The weights and the supply of a bid.
pub(super) type Weighted = ([Number; 2], i128);

/// The bids in the form that is quickest to compute with.
pub(super) fn weighted(bids: &BidList) -> Vec<Weighted> {
    bids.clone().over_one_denominator().pairs().collect()
}

/// Whether there is the memory to count and to sweep the lines of these bids.
pub(super) fn room_for_lines(bids: &BidList) -> Result<(), LimitError> {
    // For the lists that a bid is in, and four copies of any long weights.
    let bits = |w: &Number| w.long_parts().map_or(0, |(num, den)| num.bits() + den.bits());
    room_for(bids.weights().iter().map(|weight| 220 + bits(weight) as usize / 2).sum())
}

/// A bid on a line of family i.
pub(super) struct Stop {
    /// Its c\[i\].
    pub(super) level: Number,
    /// Its c\[i + 1\].
    pub(super) along: Number,
    /// The supply of all bids on the line up to and including this one.
    pub(super) total: i128,
    /// Its place in the list of bids.
    index: usize,
}

/// The bids, whose weights all differ, by line of family `i` and in the order that its rays run.
pub(super) fn stops(bids: &[Weighted], i: usize) -> Vec<Stop> {
    progress::report("sorting lines", i, 3);
    let stop = |(index, ([w1, w2], supply)): (usize, &Weighted)| {
        let [level, along] = match i {
            0 => [w1.clone(), -w2],
            1 => [-w2, w2 - w1],
            _ => [w2 - w1, w1.clone()],
        };
        Stop { level, along, total: *supply, index }
    };
    let mut stops: Vec<Stop> = bids.iter().enumerate().map(stop).collect();
    stops.sort_unstable_by(|a, b| a.level.cmp(&b.level).then_with(|| b.along.cmp(&a.along)));
    for line in stops.chunk_by_mut(|a, b| a.level == b.level) {
        (1..line.len()).for_each(|next| line[next].total += line[next - 1].total);
    }
    stops
}

/// A table has the bids exactly when no edge at a bid has negative length.
pub(in crate::auction) fn require_valid(bids: &BidList) -> Result<(), BidsError> {
    let bids = weighted(bids);
    let uncovered = |i| {
        let stops = stops(&bids, i).into_iter();
        let uncovered = stops.filter(|stop| stop.total < 0 && bids[stop.index].1 < 0);
        uncovered.map(move |stop| (stop.index, i, stop.total))
    };
    let Some((index, i, sum)) = (0..3).flat_map(uncovered).min() else { return Ok(()) };
    let (weights @ [w1, w2], supply) = &bids[index];
    let ray = match i {
        0 => format!("w1 = {w1} and w2 ≤ {w2}"),
        1 => format!("w2 = {w2} and w1 ≤ {w1}"),
        _ => format!("w1 − w2 = {} and w1 ≥ {w1}", w1 - w2),
    };
    Err(BidsError::NoTable { bid: Box::new(TwoGoodBid::at(weights, *supply)), ray, sum })
}
