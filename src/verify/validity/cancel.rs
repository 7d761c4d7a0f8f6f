//! Cancels as many negative units as it can, each against its own positive unit that lies under it.
//!
//! This is a maximum flow, found by shortest augmenting paths.

use std::collections::VecDeque;
use std::collections::btree_map::{BTreeMap, Entry};

use crate::model::number::Number;
use crate::model::work::{TooMuchWork, Work};

/// The weights of a bid, and its supply.
pub(super) type Bid<'a> = (&'a [Number], i128);

/// Whether a ≤ b in every coordinate.
pub(super) fn at_most(a: &[Number], b: &[Number], work: &mut Work) -> Result<bool, TooMuchWork> {
    let above = a.iter().zip(b).position(|(a, b)| a > b);
    work.spend(1 + above.unwrap_or(a.len()))?;
    Ok(above.is_none())
}

/// For each positive bid, how many units it cancels of each negative bid. All counts are positive.
type Pairs = Vec<BTreeMap<usize, i128>>;

/// What is left of each bid's supply. The bids are sorted.
pub(super) fn supplies_left(bids: &[Bid], work: &mut Work) -> Result<Vec<i128>, TooMuchWork> {
    let mut left: Vec<i128> = bids.iter().map(|(_, supply)| *supply).collect();
    let mut pairs: Pairs = vec![BTreeMap::new(); bids.len()];
    for start in 0..bids.len() {
        while left[start] < 0
            && let Some(path) = path_from(start, bids, &left, &pairs, work)?
        {
            // The path runs back to the start: positive, negative, positive, …, negative.
            let (made, undone) = (path.chunks_exact(2), path[1..].chunks_exact(2));
            let limits = undone.clone().map(|pair| pairs[pair[1]][&pair[0]]);
            let units = limits.fold(left[path[0]].min(-left[start]), i128::min);
            made.for_each(|pair| *pairs[pair[0]].entry(pair[1]).or_default() += units);
            for pair in undone {
                *pairs[pair[1]].entry(pair[0]).or_default() -= units;
                pairs[pair[1]].retain(|_, units| *units > 0);
            }
            left[path[0]] -= units;
            left[start] += units;
        }
    }
    Ok(left)
}

/// A path from a negative bid to a positive one with units left, listed backwards. It goes from a
/// negative bid to a positive one under it, and from there to a negative bid that this cancels.
fn path_from(
    start: usize,
    bids: &[Bid],
    left: &[i128],
    pairs: &Pairs,
    work: &mut Work,
) -> Result<Option<Vec<usize>>, TooMuchWork> {
    let mut came_from = BTreeMap::from([(start, None)]);
    let mut queue = VecDeque::from([start]);
    while let Some(negative) = queue.pop_front() {
        work.spend(bids.len())?;
        // A bid that lies under another is sorted before it, or has the same weights.
        let end =
            negative + bids[negative..].iter().take_while(|b| b.0 == bids[negative].0).count();
        for positive in (0..end).rev().filter(|bid| bids[*bid].1 > 0) {
            if at_most(bids[positive].0, bids[negative].0, work)?
                && let Entry::Vacant(entry) = came_from.entry(positive)
            {
                entry.insert(Some(negative));
                if left[positive] > 0 {
                    let path = std::iter::successors(Some(positive), |bid| came_from[bid]);
                    return Ok(Some(path.collect()));
                }
                for &next in pairs[positive].keys() {
                    work.spend(20)?;
                    if let Entry::Vacant(entry) = came_from.entry(next) {
                        entry.insert(Some(positive));
                        queue.push_back(next);
                    }
                }
            }
        }
    }
    Ok(None)
}
