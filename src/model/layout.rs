//! Where each bundle's value lies among a table's values.

use std::ops::Range;

use super::domain::Domain;

/// The place of each bundle in the order of [`Domain::points`].
#[derive(Debug)]
pub(crate) struct Layout {
    domain: Domain,
    /// Count the bundles of the first k goods that have at most m units, for m = 0, 1 and so on.
    /// `totals[k − 1]` has the running totals of those counts, for each k below n.
    totals: Vec<Vec<usize>>,
}

impl Layout {
    /// For a domain whose bundles are known to be few enough to hold.
    pub(crate) fn new(domain: Domain) -> Layout {
        let mut totals: Vec<Vec<usize>> = Vec::new();
        for &cap in &domain.caps()[..domain.goods() - 1] {
            // The new good takes from 0 to `cap` of the m units, and the earlier ones the rest.
            let count = |m: usize| match totals.last() {
                None => m.min(cap) + 1,
                Some(earlier) => earlier[m] - m.checked_sub(cap + 1).map_or(0, |m| earlier[m]),
            };
            let running = (0..=domain.phi()).scan(0, |total, m| {
                *total += count(m);
                Some(*total)
            });
            totals.push(running.collect());
        }
        Layout { domain, totals }
    }

    #[inline]
    pub(crate) fn domain(&self) -> &Domain {
        &self.domain
    }

    /// The place of `x`, or `None` outside the domain. `x` has a coordinate for each good.
    #[inline]
    pub(crate) fn index(&self, x: &[usize]) -> Option<usize> {
        self.rest_of_row(x).map(|row| row.start)
    }

    /// The places of x, x + e1, x + 2·e1 and so on to the end of the row.
    #[inline(always)]
    pub(crate) fn rest_of_row(&self, x: &[usize]) -> Option<Range<usize>> {
        let (mut start, mut room, caps) = (0, self.domain.phi(), self.domain.caps());
        for ((totals, units), cap) in self.totals.iter().zip(&x[1..]).zip(&caps[1..]).rev() {
            let left = room.checked_sub(*units).filter(|_| units <= cap)?;
            start += totals[room] - totals[left];
            room = left;
        }
        let last = room.min(caps[0]);
        (x[0] <= last).then(|| start + x[0]..start + last + 1)
    }
}
