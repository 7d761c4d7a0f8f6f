//! Which weights the search may move, and how far.

use super::trial::{Gauge, HEAVIEST, Weights, moved};

/// The limits on a list of bids that hold while its weights move. A tick comes afterwards.
#[derive(Clone, Copy)]
pub(in crate::fit) struct Allowed<'a> {
    /// The most distinct bids.
    pub most_bids: usize,
    /// The least weight of each good, in the gauge's units. It is empty if there is none.
    pub floors: &'a [i128],
}

impl Allowed<'_> {
    pub const ANY: Allowed<'static> = Allowed { most_bids: usize::MAX, floors: &[] };

    /// Whether some unit bids must share their weights.
    pub fn ties_bids(&self, gauge: &Gauge) -> bool {
        self.most_bids < gauge.target.units
    }

    /// For each unit bid, the number of the bid that it moves with. Bids are numbered from 0 in the
    /// order in which they first appear.
    pub fn bid_of(&self, gauge: &Gauge, weights: &[i128]) -> Vec<usize> {
        if !self.ties_bids(gauge) {
            return (0..gauge.target.units).collect();
        }
        let mut bids: Vec<&[i128]> = Vec::new();
        let number = |unit| {
            bids.iter().position(|bid| *bid == unit).unwrap_or_else(|| {
                bids.push(unit);
                bids.len() - 1
            })
        };
        weights.chunks(gauge.goods).map(number).collect()
    }

    /// How these weights may move.
    pub fn freedom(&self, gauge: &Gauge, weights: &[i128]) -> Freedom {
        let of_bid = |bid: usize| (bid * gauge.goods..(bid + 1) * gauge.goods).map(Some);
        let unknowns = self.bid_of(gauge, weights).into_iter().flat_map(of_bid).collect();
        Freedom { unknowns, floors: self.raised(vec![-HEAVIEST; weights.len()]) }
    }

    /// The weights, with those below the floor raised to it.
    pub fn raised(&self, mut weights: Weights) -> Weights {
        let floors = self.floors.iter().cycle();
        weights.iter_mut().zip(floors).for_each(|(weight, &floor)| *weight = floor.max(*weight));
        weights
    }
}

/// Which weights move together in a descent, and how low each may go.
#[derive(Clone)]
pub(in crate::fit) struct Freedom {
    /// For each weight, the unknown that moves it. Weights that must stay equal share one, and a
    /// weight that must stay still has none.
    pub unknowns: Vec<Option<usize>>,
    /// The least that each weight may be.
    pub floors: Weights,
}

impl Freedom {
    /// Each weight moves by itself, and has no floor.
    pub fn total(gauge: &Gauge) -> Freedom {
        Allowed::ANY.freedom(gauge, &vec![0; gauge.goods * gauge.target.units])
    }

    /// The number of unknowns.
    pub fn count(&self) -> usize {
        self.unknowns.iter().flatten().max().map_or(0, |last| last + 1)
    }

    /// The weights after each unknown has changed by its `step`, which is counted in this `unit`.
    pub fn after(&self, weights: &[i128], step: &[f64], unit: f64) -> Weights {
        let shift = |unknown: &Option<usize>| unknown.map_or(0.0, |at| step[at] * unit);
        let pairs = weights.iter().zip(&self.unknowns).zip(&self.floors);
        pairs.map(|((&weight, unknown), &floor)| moved(weight, shift(unknown)).max(floor)).collect()
    }

    /// Adds up a number for each weight into a number for each unknown.
    pub fn gather(&self, of_weights: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.count()];
        for (unknown, number) in self.unknowns.iter().zip(of_weights) {
            unknown.iter().for_each(|&at| sums[at] += number);
        }
        sums
    }
}
