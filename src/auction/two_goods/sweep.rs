//! Section 5 as an algorithm: the cells one at a time, by slope, straight from the bids.
//!
//! A demand set is two-dimensional exactly when it has edges in two directions. So the slopes of
//! the cells are the prices where two lines of positive supply meet (Proposition 5.5; `lines.rs`
//! describes the lines). A sweep through rising p1 holds the lines that it cuts, ordered by p2. Only
//! neighbours in that order can meet next (Bentley and Ottmann), so it needs O(|V|) memory.

use std::cmp::Reverse;
use std::collections::binary_heap::PeekMut;
use std::collections::{BTreeMap, BinaryHeap};

use crate::model::number::Scalar;
use crate::model::progress;
use crate::model::triangle::cell::Bounds;

/// Which quantity a line keeps while p1 rises.
#[derive(Clone, Copy, PartialEq)]
enum Keeps {
    P2,
    /// p2 − p1.
    Gap,
}

#[derive(Clone)]
struct Line<T> {
    keeps: Keeps,
    /// The value of that quantity.
    level: T,
    supply: i128,
    /// The point (x1, x2) that is demanded at the prices just above the line.
    above: [i128; 2],
}

/// A line of fixed p1, which the sweep climbs.
#[derive(Clone)]
struct Climb<T> {
    p1: T,
    /// The next of the other lines.
    index: usize,
    supply: i128,
}

/// The slope and bounds of each cell, sorted by slope.
#[derive(Clone)]
pub(super) struct Sweep<T> {
    /// The bids still to come, the next one last.
    bids: Vec<([T; 2], i128)>,
    lines: Vec<Line<T>>,
    /// Where neighbouring lines meet, unless a bid ends one of them or a climb gets there first.
    meetings: BinaryHeap<Reverse<[T; 2]>>,
    climb: Option<Climb<T>>,
    all_bids: usize,
    steps: u64,
}

/// The total supply of the bids with each w2 − w1, from the largest gap down.
pub(super) fn diagonals<T: Scalar>(
    bids: &[([T; 2], i128)],
) -> impl Iterator<Item = (T, i128)> + use<T> {
    let mut totals: BTreeMap<T, i128> = BTreeMap::new();
    bids.iter().for_each(|([w1, w2], supply)| *totals.entry(w2.minus(w1)).or_default() += supply);
    totals.into_iter().rev().filter(|(_, total)| *total != 0)
}

impl<T: Scalar> Sweep<T> {
    /// For bids of distinct weights that some table has.
    pub(super) fn new(mut bids: Vec<([T; 2], i128)>) -> Sweep<T> {
        bids.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        // While p1 is below every weight, each unit takes one good or the other.
        let mut demand = [bids.iter().map(|(_, supply)| supply).sum(), 0];
        let line = |(level, supply)| {
            let above = demand;
            demand = [above[0] - supply, above[1] + supply];
            Line { keeps: Keeps::Gap, level, supply, above }
        };
        let mut lines: Vec<Line<T>> = diagonals(&bids).map(line).collect();
        lines.reverse();
        let meetings = BinaryHeap::new();
        Sweep { all_bids: bids.len(), bids, lines, meetings, climb: None, steps: 0 }
    }

    /// The least price at which there may be a cell, the first line that is not below it, and the
    /// supply on the line of fixed p1 that arrives there.
    #[inline]
    fn next_stop(&mut self) -> Option<([T; 2], usize, i128)> {
        if let Some(Climb { p1, index, supply }) = self.climb.take() {
            let Line { keeps, level, .. } = &self.lines[index];
            let p2 = if *keeps == Keeps::P2 { level.clone() } else { p1.plus(level) };
            return Some(([p1, p2], index, supply));
        }
        let bid = self.bids.last().map(|(weights, _)| weights);
        let price = match self.meetings.peek_mut() {
            Some(meeting) if bid.is_none_or(|bid| meeting.0 < *bid) => PeekMut::pop(meeting).0,
            _ => bid?.clone(),
        };
        let levels = [price[1].clone(), price[1].minus(&price[0])];
        let index = self.lines.partition_point(|line| line.level < levels[line.keeps as usize]);
        Some((price, index, 0))
    }

    /// Moves the sweep past such a stop, and gives the bounds of its cell if it has one.
    #[inline]
    fn pass(&mut self, price: &[T; 2], start: usize, uh: i128) -> Option<Bounds> {
        let excess = self.bids.pop_if(|(weights, _)| weights == price).map_or(0, |bid| bid.1);
        let [p1, p2] = price;
        let levels = [p2, &p2.minus(p1)];

        // The supplies on the lines that arrive are three edges, and the bid gives the other three.
        let mut end = start;
        let mut arriving = |keeps| {
            let line = self.lines.get(end);
            let line =
                line.filter(|line| line.keeps == keeps && line.level == *levels[keeps as usize]);
            end += usize::from(line.is_some());
            line.map_or(0, |line| line.supply)
        };
        let (urd, rv) = (arriving(Keeps::Gap), arriving(Keeps::P2));
        let crossing = end == start + 2;
        if excess == 0 && uh == 0 && !crossing {
            return None;
        }
        let (lh, lv, lld) = (uh + excess, rv + excess, urd - excess);
        let [m1, l2] = self.lines[end - 1].above;
        let (l1, l0) = (m1 - lh - lld, m1 + l2 - lh);

        if excess != 0 {
            let leaving =
                [(Keeps::P2, lv), (Keeps::Gap, lld)].into_iter().filter(|line| line.1 > 0);
            let line = |(keeps, supply)| Line {
                keeps,
                level: levels[keeps as usize].clone(),
                supply,
                above: [0; 2],
            };
            self.lines.splice(start..end, leaving.map(line));
            end = start + usize::from(lv > 0) + usize::from(lld > 0);
        } else if crossing {
            self.lines.swap(start, start + 1);
        }
        if excess != 0 || crossing {
            self.foresee_meeting(start);
            self.foresee_meeting(end);
        }
        for line in &mut self.lines[start..end] {
            line.above = if line.keeps == Keeps::P2 { [l1, l2 + lld] } else { [m1 - lh, l2] };
        }
        if lh > 0 && end < self.lines.len() {
            self.climb = Some(Climb { p1: p1.clone(), index: end, supply: lh });
        }
        Some(Bounds { x1: [l1, m1], x2: [l2, l2 + lld + lv], sum: [l0, l0 + lh + rv] })
    }

    /// Notes where the line of this index meets the one beneath it, if that one rises towards it.
    fn foresee_meeting(&mut self, index: usize) {
        if let Some([lower, upper]) = self.lines.get(index.wrapping_sub(1)..=index)
            && (lower.keeps, upper.keeps) == (Keeps::Gap, Keeps::P2)
        {
            self.meetings.push(Reverse([upper.level.minus(&lower.level), upper.level.clone()]));
        }
    }
}

impl<T: Scalar> Iterator for Sweep<T> {
    type Item = ([T; 2], Bounds);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.steps.is_multiple_of(256) {
                progress::report("finding cells", self.all_bids - self.bids.len(), self.all_bids);
            }
            self.steps += 1;
            let (price, index, uh) = self.next_stop()?;
            if let Some(bounds) = self.pass(&price, index, uh) {
                return Some((price, bounds));
            }
        }
    }
}
