//! Whether a bidder with negative bids demands a bundle.
//!
//! Its demand is the convex hull of what the orders give. Wolfe's method (Mathematical Programming
//! 11, 1976) finds the point of that hull nearest to the bundle, and holds it as a weighted mean of
//! a few vertices. If the point is the bundle, that mean is the proof. If not, the goods in which
//! the point falls shortest are a set of which the bundle has too much.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::simplex::Simplex;
use crate::model::progress;

/// The demand of some tied bids, in the goods `0..size`. It remembers the vertices that it last
/// used, so a question about a nearby bundle is quick.
pub(super) struct Hull {
    /// The best goods of some bids, and their net supply.
    ties: Vec<(Vec<usize>, BigInt)>,
    simplex: Simplex<Vec<usize>>,
}

/// A set of goods, of which a bundle has more units than the bids ever take.
pub(super) struct Overfull {
    pub goods: Vec<usize>,
    pub excess: BigInt,
}

impl Hull {
    /// The bids must be valid.
    pub(super) fn new(size: usize, ties: Vec<(Vec<usize>, BigInt)>) -> Hull {
        let order: Vec<usize> = (0..size).collect();
        Hull { simplex: Simplex::new(vertex_of(&ties, &order), order), ties }
    }

    /// What the bids take, if each takes the first of its best goods in this order.
    pub(super) fn vertex(&self, order: &[usize]) -> Vec<BigInt> {
        vertex_of(&self.ties, order)
    }

    /// `None` if the bundle is demanded. Otherwise a set with at least half the greatest excess.
    /// The bundle must have as many units in all as the bids.
    pub(super) fn overfull(&mut self, bundle: &[BigInt]) -> Option<Overfull> {
        // Excesses are whole numbers, so a point within 1 of the bundle rules them out.
        self.approach(bundle, |shortfall, unit| shortfall < unit)
    }

    /// Orders, with weights, whose mean gives this demanded bundle.
    pub(super) fn mix(&mut self, bundle: &[BigInt]) -> Vec<(BigInt, Vec<usize>)> {
        self.approach(bundle, |shortfall, _| shortfall.is_zero());
        self.simplex.weights().map(|(weight, order)| (weight.clone(), order.clone())).collect()
    }

    /// Moves towards the bundle until it finds an overfull set, or `is_near(shortfall, unit)`. The
    /// first, divided by the second, is how many of the bundle's units the point lacks.
    fn approach(
        &mut self,
        bundle: &[BigInt],
        is_near: fn(&BigInt, &BigInt) -> bool,
    ) -> Option<Overfull> {
        loop {
            progress::report("clearing", 0, 1);
            let (gap, unit) = self.simplex.move_towards(bundle);
            let shortfall = -gap.iter().filter(|gap| gap.is_negative()).sum::<BigInt>();
            if is_near(&shortfall, &unit) {
                return None;
            }
            let mut order: Vec<usize> = (0..bundle.len()).collect();
            order.sort_by_key(|good| &gap[*good]);
            let vertex = self.vertex(&order);
            // The vertex has as much as the bids ever take of each set that starts the order.
            let (mut excess, mut worst) = (BigInt::zero(), (BigInt::zero(), 0));
            for (&good, count) in order.iter().zip(1..) {
                excess += &bundle[good] - &vertex[good];
                if excess > worst.0 {
                    worst = (excess.clone(), count);
                }
            }
            if &worst.0 * unit * 2 >= shortfall {
                return Some(Overfull { goods: order[..worst.1].to_vec(), excess: worst.0 });
            }
            self.simplex.add(vertex, order);
        }
    }
}

/// What these bids take, if each takes the first of its best goods in this order.
fn vertex_of(ties: &[(Vec<usize>, BigInt)], order: &[usize]) -> Vec<BigInt> {
    let mut rank = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, good)| rank[*good] = place);
    let mut bundle = vec![BigInt::zero(); order.len()];
    for (goods, units) in ties {
        if let Some(&first) = goods.iter().min_by_key(|good| rank[**good]) {
            bundle[first] += units;
        }
    }
    bundle
}
