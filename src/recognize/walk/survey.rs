//! What one cell says about the bids.
//!
//! At the cell's slope each bid likes some goods best, and *shuns* the rest. The shape of the cell
//! shows how many units shun each set. Let r(S) be the most units of the goods S in a bundle of the
//! cell. Call S *free* if r(S) − r(S − j) is less than the cap of j, for each capped j in S. Then
//!
//! b(S) = Φ − r(S) − Σ b(F), over the free sets F that strictly contain S.
//!
//! If bids give the table, no b(S) is negative. The bid at the slope itself has the supply b(∅).

use super::set::{Set, first, members};
use super::spot::Spot;
use super::terrain::Terrain;
use crate::model::number::Scalar;

/// The measurements of the last cell that was surveyed.
pub(super) struct Survey<'a, T> {
    terrain: &'a Terrain<'a, T>,
    /// Φ − r(S) for each set S: the fewest units of the other goods.
    outside: Vec<i64>,
    /// b(S) for each set S.
    counts: Vec<i64>,
}

impl<'a, T: Scalar> Survey<'a, T> {
    pub(super) fn new(terrain: &'a Terrain<'a, T>) -> Self {
        let outside = vec![terrain.phi() as i64; terrain.all() + 1];
        Survey { terrain, counts: outside.clone(), outside }
    }

    /// Measures the cell, and gives each set whose b is not 0, with that b. A set comes before its
    /// subsets.
    pub(super) fn counts(&mut self, spot: &mut Spot<T>) -> impl Iterator<Item = (Set, i64)> {
        // Every set since `set` less its first good contains that smaller set. So the bundle still
        // has the most of the smaller set, and only the first good is left to fill.
        for set in 1..=self.terrain.all() {
            let good = first(set);
            spot.fill(good, set);
            self.outside[set] = self.outside[set ^ 1 << good] - spot.x[good] as i64;
        }
        self.counts.copy_from_slice(&self.outside);
        (0..self.terrain.all()).rev().filter_map(|set| {
            let count = Some(self.counts[set]).filter(|count| *count != 0)?;
            if self.is_free(set) {
                let mut subset = set;
                while subset != 0 {
                    subset = (subset - 1) & set;
                    self.counts[subset] -= count;
                }
            }
            Some((set, count))
        })
    }

    /// r(S) for each set S.
    pub(super) fn ranks(&self) -> Vec<i64> {
        self.outside.iter().map(|outside| self.terrain.phi() as i64 - outside).collect()
    }

    pub(super) fn is_free(&self, set: Set) -> bool {
        let added = |good: usize| self.outside[set ^ 1 << good] - self.outside[set];
        members(set & self.terrain.capped).all(|good| added(good) < self.terrain.caps[good] as i64)
    }

    /// Whether each other good would add to r of this set.
    pub(super) fn is_closed(&self, set: Set) -> bool {
        let mut others = members(self.terrain.all() ^ set);
        others.all(|good| self.outside[set | 1 << good] < self.outside[set])
    }
}
