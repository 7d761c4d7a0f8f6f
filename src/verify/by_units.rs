//! From bids in any number of goods to their table, by (2.1), one unit of supply at a time.

use std::iter::repeat_n;

use crate::model::bid::BidList;
use crate::model::domain::Domain;
use crate::model::layout::Layout;
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::{Number, narrow_denominator};
use crate::model::progress;

/// The values of the positive bids, in the order of the domain. Their supplies sum to its Φ.
pub(crate) fn values(
    domain: &Domain,
    bids: &BidList,
    limits: &Limits,
) -> Result<Box<dyn Iterator<Item = Number>>, LimitError> {
    // Each value is a sum of at most Φ weights. If no such sum can overflow, plain integers will do.
    Ok(match narrow_denominator(bids.weights(), domain.phi()) {
        Some(den) => {
            let weights = Vec::from_iter(bids.weights().iter().map(Number::narrow_numerator));
            let g = add_units(domain, bids, &weights, limits)?;
            Box::new(g.into_iter().map(move |num| Number::small(num, den)))
        }
        None => Box::new(add_units(domain, bids, bids.weights(), limits)?.into_iter()),
    })
}

/// `weights` are those of the bids, in the type in which they are to be added.
fn add_units<T: Value>(
    domain: &Domain,
    bids: &BidList,
    weights: &[T],
    limits: &Limits,
) -> Result<Vec<T>, LimitError> {
    // Until there are enough units for a bundle, it holds a value that no assignment falls below.
    let least = weights.iter().cloned().fold(T::ZERO, Ord::min);
    let (layout, mut g) = (Layout::new(domain.clone()), Vec::new());
    g.try_reserve_exact(domain.count()).map_err(|_| LimitError::Memory)?;
    g.push(T::ZERO);
    g.resize(domain.count(), least.times(domain.phi()));
    let bids = weights.chunks(domain.goods()).zip(bids.entries());
    let units = bids.flat_map(|(w, (_, supply))| repeat_n(w, supply.max(0) as usize));
    for (done, w) in units.enumerate() {
        progress::report("adding units", done, domain.phi());
        add_unit(&mut g, &layout, w, done + 1, limits)?;
    }
    Ok(g)
}

/// The new unit takes nothing or one good j, so g(x) rises to the greatest of g(x − e_j) + w_j.
/// The bundles of at most `units` units are taken from last to first, so that each g(x − e_j) is
/// still the value without the new unit.
fn add_unit<T: Value>(
    g: &mut [T],
    layout: &Layout,
    w: &[T],
    units: usize,
    limits: &Limits,
) -> Result<(), LimitError> {
    let (reached, mut tally) = (layout.domain().cut_at(units), Tally::new(limits.max_total_digits));
    let mut x = reached.last_row();
    loop {
        let length = 1 + reached.caps()[0].min(units - x.iter().sum::<usize>());
        let (earlier, rest) = g.split_at_mut(layout.index(&x).unwrap_or(0));
        let row = &mut rest[..length];
        for x1 in (1..length).rev() {
            let (left, right) = row.split_at_mut(x1);
            right[0].raise_to_sum(&left[x1 - 1], &w[0]);
        }
        for j in 1..w.len() {
            if x[j] > 0 {
                x[j] -= 1;
                let without = &earlier[layout.index(&x).unwrap_or(0)..];
                x[j] += 1;
                // Any order is right here, but memory is read much faster in one direction.
                for (best, without) in row.iter_mut().zip(without).rev() {
                    best.raise_to_sum(without, &w[j]);
                }
            }
        }
        row.iter().try_for_each(|value| value.count_digits(&mut tally))?;
        if !reached.step_back_a_row(&mut x) {
            return Ok(());
        }
    }
}

/// A number, or its numerator over the denominator that all the weights share.
trait Value: Ord + Clone {
    const ZERO: Self;
    fn times(&self, count: usize) -> Self;
    /// Becomes a + b, if that is greater.
    fn raise_to_sum(&mut self, a: &Self, b: &Self);
    fn count_digits(&self, _: &mut Tally) -> Result<(), LimitError> {
        Ok(())
    }
}

impl Value for i64 {
    const ZERO: i64 = 0;

    fn times(&self, count: usize) -> i64 {
        self * count as i64
    }

    fn raise_to_sum(&mut self, a: &i64, b: &i64) {
        *self = (a + b).max(*self);
    }
}

impl Value for Number {
    const ZERO: Number = Number::ZERO;

    fn times(&self, count: usize) -> Number {
        self * &count.into()
    }

    fn raise_to_sum(&mut self, a: &Number, b: &Number) {
        Number::raise_to_sum(self, a, b);
    }

    fn count_digits(&self, tally: &mut Tally) -> Result<(), LimitError> {
        tally.hold(self)
    }
}
