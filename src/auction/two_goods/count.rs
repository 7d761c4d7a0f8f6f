//! How many cells a list of bids has, to within a factor of 3, in O(|V| log |V|).

use std::ops::RangeInclusive;

use super::lines::{Weighted, stops};
use crate::model::number::Number;

/// A range that holds the number of cells.
///
/// Each cell is a price where lines of two families meet. Where all three do, it counts thrice.
pub(super) fn cells_between(bids: &[Weighted]) -> RangeInclusive<u64> {
    let pairs = [0, 1, 2].map(|i| crossings(stretches(bids, i), &stretches(bids, (i + 1) % 3)));
    pairs.into_iter().fold(0, u64::max)..=pairs.into_iter().fold(0, u64::saturating_add)
}

/// A longest closed piece of a line with positive supply.
struct Stretch {
    level: Number,
    high: Number,
    /// `None` if it has no end.
    low: Option<Number>,
}

/// Those of family `i`, by level.
fn stretches(bids: &[Weighted], i: usize) -> Vec<Stretch> {
    let mut stretches = Vec::new();
    for line in stops(bids, i).chunk_by(|a, b| a.level == b.level) {
        let mut rest = line.iter();
        while let Some(first) = rest.find(|stop| stop.total > 0) {
            let low = rest.find(|stop| stop.total == 0).map(|last| last.along.clone());
            stretches.push(Stretch { level: first.level.clone(), high: first.along.clone(), low });
        }
    }
    stretches
}

/// The number of prices where a stretch of one family meets one of the next.
fn crossings(family: Vec<Stretch>, next: &[Stretch]) -> u64 {
    // The coordinates sum to 0, so c[i] rises along the next family's lines as c[i + 2] falls.
    let by_position = |end: fn(&Stretch) -> Option<&Number>| {
        let position = |(rank, line): (usize, &Stretch)| Some((-&(&line.level + end(line)?), rank));
        let mut ends: Vec<_> = next.iter().enumerate().filter_map(position).collect();
        ends.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        ends
    };
    let mut begins = by_position(|line| Some(&line.high));
    let mut ends = by_position(|line| line.low.as_ref());
    let (mut present, mut count) = (Fenwick(vec![0; next.len() + 1]), 0);
    for Stretch { level, high, low } in family {
        while let Some((_, rank)) = begins.pop_if(|(position, _)| *position <= level) {
            present.add(rank, 1);
        }
        while let Some((_, rank)) = ends.pop_if(|(position, _)| *position < level) {
            present.add(rank, -1);
        }
        let first = low.map_or(0, |low| next.partition_point(|line| line.level < low));
        let end = next.partition_point(|line| line.level <= high);
        count += present.before(end).abs_diff(present.before(first));
    }
    count
}

/// Counts by rank, with sums over the lowest ranks in logarithmic time.
struct Fenwick(Vec<i64>);

impl Fenwick {
    fn add(&mut self, rank: usize, change: i64) {
        let mut node = rank + 1;
        while let Some(sum) = self.0.get_mut(node) {
            *sum += change;
            node += node & node.wrapping_neg();
        }
    }

    fn before(&self, rank: usize) -> i64 {
        let nodes = std::iter::successors(Some(rank), |node| Some(node & node.checked_sub(1)?));
        nodes.map(|node| self.0[node]).sum()
    }
}
