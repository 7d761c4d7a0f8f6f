//! Evidence of prices.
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
//!
//! In two goods this is the six-price inequality. On a **rectangle** the maxima are over its
//! points, and each of the three on the left must be attained below both caps. Such a point beats
//! all its neighbours in T. An assignment valuation that agrees with f is M♮-concave, so the point
//! is its maximizer on all of T too, while the maxima on the right can only grow.

use super::{Rejection, VerifyError};
use crate::model::goods::table::Table;
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::Number;
use crate::model::table::Point;
use crate::verify::{self as triangle, SixMaxima, six_prices};

/// The terms of a failed inequality.
#[derive(Clone, Debug)]
pub(crate) enum Maxima {
    /// U(S) for each set S, whose bit j stands for good j.
    Sets(Vec<Number>),
    /// A rectangle's.
    Six(Box<SixMaxima>),
}

pub(super) fn fail(
    table: &Table,
    price: &[Number],
    step: &Number,
    limits: &Limits,
) -> Result<Maxima, VerifyError> {
    if *step <= Number::ZERO {
        return Err(triangle::Rejection::Step { step: step.to_rational() }.into());
    }
    if let Some(caps) = table.shape().caps() {
        return six_fail(table, caps, &[price[0].clone(), price[1].clone()], step);
    }
    let (goods, phi) = (price.len(), table.shape().phi());
    let maxima = Slices { table, price, step, limits }.maxima(goods, &mut vec![0; goods], phi)?;
    let [even, odd]: [Number; 2] = [0, 1].map(|parity| {
        let sets = (0..maxima.len()).filter(|set| set.count_ones() % 2 == parity);
        sets.map(|set| maxima[set].clone()).sum()
    });
    if odd >= even {
        let sides = Box::new([odd.to_rational(), even.to_rational()]);
        return Err(Rejection::PricesHold { sides }.into());
    }
    Ok(Maxima::Sets(maxima))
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

fn six_fail(
    table: &Table,
    [a, b]: [usize; 2],
    price: &[Number; 2],
    step: &Number,
) -> Result<Maxima, VerifyError> {
    let below_caps = |(x1, x2): Point| x1 < a && x2 < b;
    let maxima = six_prices(price, step).map(|[q1, q2]| {
        let mut best = (table.values()[0].clone(), (0, 0));
        for (x, row) in table.rows("maximizing") {
            let mut cost = &q2 * &x[1].into();
            for (x1, value) in row.iter().enumerate() {
                let utility = value - &cost;
                if utility > best.0 || (utility == best.0 && !below_caps(best.1)) {
                    best = (utility, (x1, x[1]));
                }
                cost = &cost + &q1;
            }
        }
        best
    });
    let [left, right]: [Number; 2] =
        [&maxima[..3], &maxima[3..]].map(|side| side.iter().map(|(u, _)| u.clone()).sum());
    if left >= right {
        let sides = Box::new([left.to_rational(), right.to_rational()]);
        return Err(triangle::Rejection::PricesHold { sides }.into());
    }
    if let Some(index) = maxima[..3].iter().position(|(_, x)| !below_caps(*x)) {
        return Err(Rejection::MaximumAtCap { index }.into());
    }
    Ok(Maxima::Six(Box::new(maxima)))
}
