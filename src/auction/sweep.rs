//! Section 5 as an algorithm: the cells one at a time, by slope, straight from the bids.
//!
//! A demand set is two-dimensional exactly when it has edges in two directions. So the slopes of
//! the cells are the prices where two lines of positive supply meet (Proposition 5.5; `lines.rs`
//! describes the lines). A sweep through rising p1 holds the lines that it cuts, ordered by p2. Only
//! neighbours in that order can meet next (Bentley and Ottmann), so it needs O(|V|) memory.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::lines::Weighted;
use crate::model::cell::Bounds;
use crate::model::number::Number;
use crate::model::progress;

/// Which quantity a line keeps while p1 rises.
#[derive(Clone, Copy, PartialEq)]
enum Keeps {
    P2,
    /// p2 − p1.
    Gap,
}

#[derive(Clone)]
struct Line {
    keeps: Keeps,
    /// The value of that quantity.
    level: Number,
    supply: i128,
    /// The point (x1, x2) that is demanded at the prices just above the line.
    above: [i128; 2],
}

/// A line of fixed p1, which the sweep climbs.
#[derive(Clone)]
struct Climb {
    /// Where it meets the next of the other lines, and the index of that line.
    price: [Number; 2],
    index: usize,
    supply: i128,
}

/// The slope and bounds of each cell, sorted by slope.
#[derive(Clone)]
pub(super) struct Sweep {
    /// The bids still to come, the next one last.
    bids: Vec<Weighted>,
    lines: Vec<Line>,
    /// Where neighbouring lines meet, unless a bid ends one of them first.
    meetings: BinaryHeap<Reverse<[Number; 2]>>,
    climb: Option<Climb>,
    all_bids: usize,
    steps: u64,
}

/// The total supply of the bids with each w2 − w1, from the largest gap down.
pub(super) fn diagonals(bids: &[Weighted]) -> impl Iterator<Item = (Number, i128)> + use<> {
    let mut totals: BTreeMap<Number, i128> = BTreeMap::new();
    bids.iter().for_each(|([w1, w2], supply)| *totals.entry(w2 - w1).or_default() += supply);
    totals.into_iter().rev().filter(|(_, total)| *total != 0)
}

impl Sweep {
    /// For bids of distinct weights that some table has.
    pub(super) fn new(mut bids: Vec<Weighted>) -> Sweep {
        bids.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        // While p1 is below every weight, each unit takes one good or the other.
        let mut demand = [bids.iter().map(|(_, supply)| supply).sum(), 0];
        let line = |(level, supply)| {
            let above = demand;
            demand = [above[0] - supply, above[1] + supply];
            Line { keeps: Keeps::Gap, level, supply, above }
        };
        let mut lines: Vec<Line> = diagonals(&bids).map(line).collect();
        lines.reverse();
        let meetings = BinaryHeap::new();
        Sweep { all_bids: bids.len(), bids, lines, meetings, climb: None, steps: 0 }
    }

    /// The least price at which there may be a cell.
    fn next_price(&self) -> Option<[Number; 2]> {
        let bid = self.bids.last().map(|(weights, _)| weights);
        let meeting = self.meetings.peek().map(|Reverse(price)| price);
        let climb = self.climb.as_ref().map(|climb| &climb.price);
        [bid, meeting, climb].into_iter().flatten().min().cloned()
    }

    /// Moves the sweep past that price, and gives the bounds of its cell if it has one.
    fn pass(&mut self, price: &[Number; 2]) -> Option<Bounds> {
        let excess = self.bids.pop_if(|(weights, _)| weights == price).map_or(0, |bid| bid.1);
        while self.meetings.peek().is_some_and(|Reverse(meeting)| meeting == price) {
            self.meetings.pop();
        }
        let ([p1, p2], gap) = (price, &price[1] - &price[0]);
        let here = |keeps| if keeps == Keeps::P2 { p2 } else { &gap };
        let (start, uh) = match self.climb.take_if(|climb| climb.price == *price) {
            Some(climb) => (climb.index, climb.supply),
            None => (self.lines.partition_point(|line| line.level < *here(line.keeps)), 0),
        };

        // The supplies on the lines that arrive are three edges, and the bid gives the other three.
        let mut end = start;
        let mut arriving = |keeps| {
            let line = self.lines.get(end).filter(|line| line.keeps == keeps);
            let line = line.filter(|line| line.level == *here(keeps));
            end += usize::from(line.is_some());
            line.map_or(0, |line| line.supply)
        };
        let (urd, rv) = (arriving(Keeps::Gap), arriving(Keeps::P2));
        let rearranged = excess != 0 || end == start + 2;
        if !rearranged && uh == 0 {
            return None;
        }
        let (lh, lv, lld) = (uh + excess, rv + excess, urd - excess);
        let [m1, l2] = self.lines[end - 1].above;
        let l1 = m1 - lh - lld;

        let leaving = [(Keeps::P2, lv, [l1, l2 + lld]), (Keeps::Gap, lld, [m1 - lh, l2])];
        if rearranged {
            let lines = leaving.into_iter().filter(|(_, supply, _)| *supply > 0).map(
                |(keeps, supply, above)| Line { keeps, level: here(keeps).clone(), supply, above },
            );
            self.lines.splice(start..end, lines);
            end = start + usize::from(lv > 0) + usize::from(lld > 0);
            self.foresee_meeting(start);
            self.foresee_meeting(end);
        } else {
            self.lines[start].above[0] -= lh;
        }
        self.climb = self.lines.get(end).filter(|_| lh > 0).map(|line| {
            let p2 = if line.keeps == Keeps::P2 { line.level.clone() } else { p1 + &line.level };
            Climb { price: [p1.clone(), p2], index: end, supply: lh }
        });
        Some(Bounds { x1: [l1, m1], x2: [l2, l2 + lld + lv], sum: [m1 + l2 - lh, m1 + l2 + rv] })
    }

    /// Notes where the line of this index meets the one beneath it, if that one rises towards it.
    fn foresee_meeting(&mut self, index: usize) {
        if let Some([lower, upper]) = self.lines.get(index.wrapping_sub(1)..=index)
            && (lower.keeps, upper.keeps) == (Keeps::Gap, Keeps::P2)
        {
            self.meetings.push(Reverse([&upper.level - &lower.level, upper.level.clone()]));
        }
    }
}

impl Iterator for Sweep {
    type Item = ([Number; 2], Bounds);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.steps.is_multiple_of(256) {
                progress::report("finding cells", self.all_bids - self.bids.len(), self.all_bids);
            }
            self.steps += 1;
            let price = self.next_price()?;
            if let Some(bounds) = self.pass(&price) {
                return Some((price, bounds));
            }
        }
    }
}
