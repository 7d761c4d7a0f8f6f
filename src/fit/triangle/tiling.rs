//! Tilings of a triangle by rhombi.
//!
//! The lattice is made of small triangles, *upright* and *inverted*. A rhombus joins an inverted one
//! to an upright neighbour. A *tiling* picks one rhombus, its *tile*, for each inverted triangle, and
//! uses no upright triangle twice. That leaves Φ upright triangles over, the *holes*.
//!
//! The *slack* of a rhombus is the right side of its inequality less the left, and it is *flat* if
//! that is 0. A concave table comes from bids exactly when all the tiles of some tiling are flat. The
//! slopes of the holes are then its unit bids.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::lattice::Lattice;
use crate::fit::scalar::Scalar;
use crate::fit::work::Work;

/// Inverted triangles that cannot all be tiled, since their possible rhombi reach too few upright ones.
pub(super) type Crowd = Vec<usize>;

#[derive(Clone, PartialEq)]
pub(super) struct Tiling {
    /// The rhombus of each inverted triangle.
    pub tiles: Vec<usize>,
    /// The inverted triangle that each upright one is joined to.
    partner: Vec<Option<usize>>,
}

impl Tiling {
    /// The tiling of least total cost, by shortest augmenting paths. Costs are not negative, and
    /// are infinite for the rhombi that are not possible.
    pub fn cheapest(lattice: &Lattice, cost: &[f64], work: &Work) -> Result<Tiling, Crowd> {
        let (triangles, uprights) = (lattice.inverted.len(), lattice.points.len());
        let mut tiling = Tiling { tiles: vec![0; triangles], partner: vec![None; uprights] };
        let mut price = vec![0.0; uprights];
        // For each upright triangle, the search that last settled it, and the rhombus it came by.
        let mut settled = vec![(usize::MAX, 0); uprights];
        let (mut queue, mut reached) = (BinaryHeap::new(), Vec::new());
        for first in 0..triangles {
            queue.clear();
            reached.clear();
            let (mut triangle, mut base) = (first, 0.0);
            let (length, mut rhombus) = 'search: loop {
                for (rhombus, cost) in (3 * triangle..).zip(&cost[3 * triangle..][..3]) {
                    let upright = lattice.upright[rhombus];
                    if cost.is_finite() && settled[upright].0 != first {
                        let length = f64::abs(base + cost + price[upright]);
                        // Among equals, a free triangle goes first, and then the nearest.
                        let turn = tiling.partner[upright].map_or(0, |_| 1 + reached.len());
                        queue.push(Reverse((length.to_bits(), turn, rhombus)));
                    }
                }
                loop {
                    let Some(Reverse((length, _, rhombus))) = queue.pop() else {
                        let rest = reached.iter().filter_map(|&(at, _)| tiling.partner[at]);
                        return Err(rest.chain([first]).collect());
                    };
                    let (length, upright) = (f64::from_bits(length), lattice.upright[rhombus]);
                    if settled[upright].0 != first {
                        settled[upright] = (first, rhombus);
                        let Some(next) = tiling.partner[upright] else {
                            break 'search (length, rhombus);
                        };
                        reached.push((upright, length));
                        (triangle, base) =
                            (next, length - cost[tiling.tiles[next]] - price[upright]);
                        break;
                    }
                }
            };
            work.spend(50 * (1 + reached.len()));
            reached.iter().for_each(|&(upright, nearer)| price[upright] += length - nearer);
            loop {
                tiling.partner[lattice.upright[rhombus]] = Some(rhombus / 3);
                let left = std::mem::replace(&mut tiling.tiles[rhombus / 3], rhombus);
                if rhombus / 3 == first {
                    break;
                }
                rhombus = settled[lattice.upright[left]].1;
            }
        }
        Ok(tiling)
    }

    /// The tiling that is nearest to flat, in least squares, for a table with these slacks.
    pub fn flattest(lattice: &Lattice, slacks: &[f64], work: &Work) -> Tiling {
        let cost: Vec<f64> = slacks.iter().map(|&slack| strain(slack)).collect();
        Tiling::cheapest(lattice, &cost, work).expect("(2.3) at every place is a tiling")
    }

    /// If every tiling by possible rhombi has this tile, the triangles that are crowded without it.
    pub fn needs(
        &self,
        lattice: &Lattice,
        tile: usize,
        possible: impl Fn(usize) -> bool,
        work: &Work,
    ) -> Option<Crowd> {
        let (mut crowd, mut next) = (vec![tile / 3], 0);
        let mut seen = std::collections::BTreeSet::new();
        while let Some(&triangle) = crowd.get(next) {
            work.spend(60);
            let others = (3 * triangle..3 * triangle + 3).filter(|&r| r != self.tiles[triangle]);
            for rhombus in others.filter(|&rhombus| possible(rhombus)) {
                let partner = self.partner[lattice.upright[rhombus]].filter(|&t| t != tile / 3)?;
                if seen.insert(partner) {
                    crowd.push(partner);
                }
            }
            next += 1;
        }
        Some(crowd)
    }

    /// The Φ upright triangles that are left over.
    pub fn holes(&self, lattice: &Lattice) -> Vec<usize> {
        let uprights = lattice.points.iter().enumerate().filter(|(_, (k, h))| k + h < lattice.phi);
        uprights.map(|(at, _)| at).filter(|&at| self.partner[at].is_none()).collect()
    }

    /// The slopes of the holes, as the weights w1, w2, w1, w2, … of unit bids.
    pub fn weights<T: Scalar>(&self, lattice: &Lattice, values: &[T]) -> Vec<T> {
        let rises = self.holes(lattice).into_iter().flat_map(|hole| {
            let (k, h) = lattice.points[hole];
            [(k + 1, h), (k, h + 1)].map(|to| values[lattice.point(to)].minus(&values[hole]))
        });
        rises.collect()
    }
}

/// The cost of making a rhombus flat. It is capped, so that sums of costs keep their precision.
pub(super) fn strain(slack: f64) -> f64 {
    let slack = if slack > 0.0 { slack.min(1e3) } else { 0.0 };
    slack * slack
}
