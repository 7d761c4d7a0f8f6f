//! The points of a long table as they come, at four bytes each besides their values.

use crate::format::error::Result;
use crate::model::domain::Domain;
use crate::model::layout::Layout;
use crate::model::limits::LimitError;
use crate::model::number::Number;

#[derive(Default)]
pub(super) struct Points {
    /// `below[k][s]` is the number of points in k + 1 goods whose sum is less than s.
    below: Vec<Vec<u32>>,
    /// If the points are known to lie in a box, its order replaces the numbering by sums.
    layout: Option<Layout>,
    /// One bit a point, by [`Points::rank`].
    seen: Vec<u64>,
    ranks: Vec<u32>,
    values: Vec<Number>,
}

impl Points {
    pub fn new(goods: usize) -> Points {
        Points { below: vec![vec![0]; goods], seen: vec![0], ..Points::default() }
    }

    /// Room for the points of this domain, and for no others.
    pub fn within(domain: Domain) -> Result<Points, LimitError> {
        let mut points = Points::new(0);
        points.make_room_for(&domain)?;
        Ok(Points { layout: Some(Layout::new(domain)), ..points })
    }

    /// Makes `seen` long enough to have a bit for each point of the domain.
    fn make_room_for(&mut self, domain: &Domain) -> Result<(), LimitError> {
        let count = i32::try_from(domain.count()).map_err(|_| LimitError::Memory)?;
        let words = count as usize / 64 + 1;
        self.seen.try_reserve(words - self.seen.len()).map_err(|_| LimitError::Memory)?;
        self.seen.resize(words, 0);
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Makes room for the points with a sum of up to Φ.
    pub fn extend_to(&mut self, phi: usize) -> Result<(), LimitError> {
        self.make_room_for(&Domain::uncapped(self.below.len(), phi))?;
        for (goods, below) in (1..).zip(&mut self.below) {
            below.try_reserve(phi + 1 - below.len()).map_err(|_| LimitError::Memory)?;
            let count_below = |sum: usize| Domain::uncapped(goods, sum - 1).count() as u32;
            below.extend((below.len()..=phi).map(count_below));
        }
        Ok(())
    }

    /// A numbering of all points that does not depend on Φ: by their sums, then in the same way
    /// without the last good. `None` past the room that there is.
    #[inline(always)]
    fn rank(&self, x: &[usize]) -> Option<usize> {
        if let Some(layout) = &self.layout {
            return layout.index(x);
        }
        let (mut rank, mut sum) = (0, 0);
        for (below, units) in self.below.iter().zip(x) {
            sum += units;
            rank += *below.get(sum)? as usize;
        }
        Some(rank)
    }

    #[inline]
    pub fn has(&self, x: &[usize]) -> bool {
        self.rank(x).is_some_and(|rank| self.seen[rank / 64] >> (rank % 64) & 1 == 1)
    }

    /// For a new point within the room that has been made.
    #[inline]
    pub fn insert(&mut self, x: &[usize], value: Number) -> Result<(), LimitError> {
        let rank = self.rank(x).ok_or(LimitError::Memory)?;
        let room = self.ranks.try_reserve(1).and(self.values.try_reserve(1));
        room.map_err(|_| LimitError::Memory)?;
        self.seen[rank / 64] |= 1 << (rank % 64);
        self.ranks.push(rank as u32);
        self.values.push(value);
        Ok(())
    }

    /// Writes the point of this rank into `x`.
    fn point(&self, mut rank: u32, x: &mut [usize]) {
        let mut larger = None;
        for (good, below) in self.below.iter().enumerate().rev() {
            let sum = match good {
                0 => rank as usize,
                _ => below.partition_point(|count| *count <= rank) - 1,
            };
            rank -= below[sum];
            x[good] = sum;
            if let Some(larger) = larger.replace(sum) {
                x[good + 1] = larger - sum;
            }
        }
    }

    /// The values in the order of a domain that the points fill, with no second copy of them.
    pub fn arrange(&mut self, domain: &Domain) -> Result<Vec<Number>> {
        let (layout, mut x) = (Layout::new(domain.clone()), vec![0; self.below.len()]);
        let mut homes = std::mem::take(&mut self.ranks);
        for home in homes.iter_mut().filter(|_| self.layout.is_none()) {
            self.point(*home, &mut x);
            *home = layout.index(&x).ok_or(LimitError::Memory)? as u32;
        }
        // Each swap puts one value in its place.
        for at in 0..homes.len() {
            while homes[at] as usize != at {
                let home = homes[at] as usize;
                self.values.swap(at, home);
                homes.swap(at, home);
            }
        }
        Ok(std::mem::take(&mut self.values))
    }
}
