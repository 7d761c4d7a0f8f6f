//! The maxima that the inequalities of prices and of sets speak of.
//!
//! For a price p, a step ε and a set S of the goods 0, …, n, U(S) is the maximum of
//! f(x) − p·x + ε·Σ_{j ∈ S} x_j over the table's bundles. In a set, bit j stands for good j.

use std::cmp::Ordering;

use num_bigint::BigInt;

use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::Number;
use crate::model::table::Table;

pub(super) struct Maximum {
    pub(super) value: Number,
    /// The goods that some bundle which attains the maximum leaves below their caps.
    pub(super) below_cap: u32,
}

/// U(S) for each set S. The sets share the work, by taking the maximum over one good at a time.
pub(super) fn by_set(
    table: &Table,
    price: &[Number],
    step: &Number,
    limits: &Limits,
) -> Result<Vec<Maximum>, LimitError> {
    let (goods, phi) = (price.len(), table.domain().phi());
    // Long fractions are slow to add, so all numbers are first multiplied by their denominators.
    let long = price.iter().chain([step]).filter_map(Number::long_parts);
    let product: BigInt = long.map(|(_, denominator)| &**denominator).product();
    let (scale, inverse) = (&product.clone().into(), Number::fraction(1.into(), product));
    let scaled = |number: &Number| Number::from(&(number * scale).to_rational());
    let (price, step) = (&Vec::from_iter(price.iter().map(scaled)), &scaled(step));
    let slices = Slices { table, scale, price, step, limits };
    let mut maxima = slices.maxima(goods, &mut vec![0; goods], phi)?;
    maxima.iter_mut().for_each(|maximum| maximum.value = &maximum.value * &inverse);
    Ok(maxima)
}

struct Slices<'a> {
    table: &'a Table,
    /// The table's values are multiplied by this. The price and the step already have been.
    scale: &'a Number,
    price: &'a [Number],
    step: &'a Number,
    limits: &'a Limits,
}

impl Slices<'_> {
    /// U for the goods 0, …, k alone, when they share `room` units and the others are as in `x`.
    fn maxima(&self, k: usize, x: &mut [usize], room: usize) -> Result<Vec<Maximum>, LimitError> {
        if k == 0 {
            let value = &(self.table.at(x) * self.scale);
            let values = [value.clone(), value + &(self.step * &room.into())];
            return Ok(values.map(|value| Maximum { value, below_cap: 0 }).into());
        }
        let cap = self.table.domain().caps()[k - 1];
        let prices = [self.price[k - 1].clone(), &self.price[k - 1] - self.step];
        let mut best: Vec<Maximum> = Vec::with_capacity(2 << k);
        for units in 0..=room.min(cap) {
            x[k - 1] = units;
            if k == x.len().min(3) {
                self.table.report("maximizing", x);
            }
            let inner = self.maxima(k - 1, x, room - units)?;
            // The sets without good k come first, then those with it.
            let costs = prices.each_ref().map(|price| price * &units.into());
            let choices = costs.iter().flat_map(|cost| inner.iter().map(move |u| (u, cost)));
            let mut tally = Tally::new(self.limits.max_total_digits);
            for (set, (inner, cost)) in choices.enumerate() {
                let value = &inner.value - cost;
                let below_cap = inner.below_cap | u32::from(units < cap) << k;
                tally.hold(&value)?;
                if units == 0 {
                    best.push(Maximum { value, below_cap });
                    continue;
                }
                match value.cmp(&best[set].value) {
                    Ordering::Greater => best[set] = Maximum { value, below_cap },
                    Ordering::Equal => best[set].below_cap |= below_cap,
                    Ordering::Less => {}
                }
            }
        }
        x[k - 1] = 0;
        Ok(best)
    }
}
