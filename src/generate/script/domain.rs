//! The goods and caps that a script is followed on.

use crate::generate::Dice;
use crate::model::domain::Domain;

/// The largest Φ of a script that chooses its own domain.
const MOST_UNITS: usize = 80;
/// The most values in its table, which is about that of the largest triangle.
const MOST_VALUES: u64 = 3500;

/// The goods and their caps. Φ is not chosen here: it is the number of units that the script adds.
#[derive(Clone)]
pub(crate) struct Goods {
    caps: Vec<usize>,
    /// Decides what each step does to the goods after the second.
    pub(super) variant: u8,
    /// For each Φ, the number of bundles.
    sizes: [u64; MOST_UNITS + 1],
}

impl Goods {
    /// From one byte for the number of goods, one for their caps, and one for the variant.
    pub(crate) fn read([goods, caps, variant]: [u8; 3]) -> Goods {
        let goods = [3, 2, 4, 1, 3, 2, 4, 5, 3, 2, 4, 6, 3, 5, 7, 8][usize::from(goods % 16)];
        let mut dice = Dice::seeded(caps.into());
        let cap = |_| match (goods, caps) {
            (1, _) | (2, ..16) | (3.., ..96) => MOST_UNITS,
            (3.., ..144) => 1,
            _ => *dice.pick(&[1, 1, 2, 2, 2, 3, 4, 6, 12, MOST_UNITS]),
        };
        Goods::with_caps((0..goods).map(cap).collect(), variant)
    }

    fn with_caps(caps: Vec<usize>, variant: u8) -> Goods {
        let mut sizes = [1; MOST_UNITS + 1];
        for &cap in &caps {
            // The new good takes from 0 to `cap` of the units, and the earlier goods the rest.
            let (earlier, mut sum) = (sizes, 0);
            for phi in 0..=MOST_UNITS {
                sum += earlier[phi];
                sum -= phi.checked_sub(cap + 1).map_or(0, |dropped| earlier[dropped]);
                sizes[phi] = sum;
            }
        }
        Goods { caps, variant, sizes }
    }

    pub(super) fn count(&self) -> usize {
        self.caps.len()
    }

    /// The work on a table with this Φ, where a value of a triangle counts 1. In more goods, each
    /// value is compared with more neighbours, and at more prices.
    pub(super) fn cost(&self, phi: usize) -> u64 {
        self.sizes[phi] * self.count().div_ceil(2) as u64
    }

    pub(super) fn most_units(&self) -> usize {
        self.units_within(MOST_VALUES).min(self.caps.iter().sum())
    }

    /// The most units in negative bids and their covers, whose table is made on a whole simplex.
    pub(super) fn most_covered_units(&self) -> usize {
        let simplex = Goods::with_caps(vec![MOST_UNITS; self.count()], 0);
        simplex.units_within(if simplex.caps == self.caps { MOST_VALUES } else { MOST_VALUES / 7 })
    }

    fn units_within(&self, values: u64) -> usize {
        self.sizes.partition_point(|size| *size <= values) - 1
    }

    pub(super) fn domain(&self, phi: usize) -> Domain {
        Domain::capped(&self.caps, phi).expect("the caps and Φ of a script are at least 1")
    }
}
