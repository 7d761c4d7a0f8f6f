//! Evidence of prices in any number of goods.
//!
//! Let U(S) be the maximum of f(x) − p·x + ε·Σ_{j ∈ S} x_j, for a set S of the goods 0, …, n. Every
//! assignment valuation satisfies the **price inequality**
//!
//! Σ over odd |S| of U(S) ≥ Σ over even |S| of U(S).
//!
//! The maximum splits by bid, so take one unit, and let a_j = w_j − p_j. Its U(S) exceeds a level
//! t, with max a ≤ t < max a + ε, exactly when S meets A = {j : a_j + ε > t}. Of the sets that
//! meet A, as many are odd as even, unless A is all the goods: then one more is odd. At the other
//! levels every set counts, or none does.

use super::rejection::{Rejection, VerifyError};
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::Number;
use crate::model::table::Table;

/// For a simplex and a positive step. It returns U(S) for each S, whose bit j stands for good j.
pub(super) fn require_failure(
    table: &Table,
    price: &[Number],
    step: &Number,
    limits: &Limits,
) -> Result<Vec<Number>, VerifyError> {
    let (goods, phi) = (price.len(), table.domain().phi());
    let maxima = Slices { table, price, step, limits }.maxima(goods, &mut vec![0; goods], phi)?;
    let [even, odd]: [Number; 2] = [0, 1].map(|parity| {
        let sets = (0..maxima.len()).filter(|set| set.count_ones() % 2 == parity);
        sets.map(|set| maxima[set].clone()).sum()
    });
    if odd >= even {
        let sides = Box::new([odd.to_rational(), even.to_rational()]);
        return Err(Rejection::PricesHold { sides }.into());
    }
    Ok(maxima)
}

struct Slices<'a> {
    table: &'a Table,
    price: &'a [Number],
    step: &'a Number,
    limits: &'a Limits,
}

impl Slices<'_> {
    /// U for the goods 0, …, k alone, when they share `room` units and the others are as in `x`.
    fn maxima(&self, k: usize, x: &mut [usize], room: usize) -> Result<Vec<Number>, LimitError> {
        if k == 0 {
            let value = self.table.at(x);
            return Ok(vec![value.clone(), value + &(self.step * &room.into())]);
        }
        let prices = [self.price[k - 1].clone(), &self.price[k - 1] - self.step];
        let mut best: Vec<Number> = Vec::with_capacity(2 << k);
        for units in 0..=room {
            x[k - 1] = units;
            if k == x.len().min(3) {
                self.table.report("maximizing", x);
            }
            let inner = self.maxima(k - 1, x, room - units)?;
            // The sets without good k come first, then those with it.
            let costs = prices.each_ref().map(|price| price * &units.into());
            let utilities = costs.iter().flat_map(|cost| inner.iter().map(move |u| u - cost));
            let mut tally = Tally::new(self.limits.max_total_digits);
            for (set, utility) in utilities.enumerate() {
                tally.hold(&utility)?;
                if units == 0 {
                    best.push(utility);
                } else if utility > best[set] {
                    best[set] = utility;
                }
            }
        }
        x[k - 1] = 0;
        Ok(best)
    }
}
