//! Evidence of prices in two goods: the six-price inequality.
//!
//! Let u(p) be the maximum of f(x) − p·x. For an assignment valuation the maximum splits by bid, so
//! u(p) = Σ supply · max(0, w1 − p1, w2 − p2). For ε > 0 each term of that sum satisfies
//!
//! u(p1−ε, p2) + u(p1, p2−ε) + u(p1+ε, p2+ε) ≥ u(p1+ε, p2) + u(p1, p2+ε) + u(p1−ε, p2−ε),
//!
//! and so u does too.
//!
//! On a rectangle the maxima are over its bundles, and each of the three on the left must be
//! attained below both caps. Such a bundle beats all its neighbours in the whole triangle. An
//! assignment valuation that agrees with f is M♮-concave, so the bundle is its best one on the
//! whole triangle too. The maxima on the right can only grow there.

use super::rejection::Rejection;
use crate::model::number::{Number, share_denominator};
use crate::model::table::Table;
use crate::model::triangle::Point;

/// u at each of the [`six_prices`], and a bundle that attains it.
pub(crate) type SixMaxima = [(Number, Point); 6];

/// The three prices on the left of the inequality, then the three on its right.
pub(crate) fn six_prices(price: &[Number], step: &Number) -> [[Number; 2]; 6] {
    let mut numbers = [&price[0], &price[1], step].map(Number::clone);
    share_denominator(&mut numbers);
    let [p1, p2, step] = &numbers;
    [
        [p1 - step, p2.clone()],
        [p1.clone(), p2 - step],
        [p1 + step, p2 + step],
        [p1 + step, p2.clone()],
        [p1.clone(), p2 + step],
        [p1 - step, p2 - step],
    ]
}

/// For a table and a price in two goods, and a positive step.
pub(super) fn require_failure(
    table: &Table,
    price: &[Number],
    step: &Number,
) -> Result<SixMaxima, Rejection> {
    let maxima = maxima(table, &six_prices(price, step));
    let [a, b, c, d, e, f] = maxima.each_ref().map(|(value, _)| value);
    let (left, right) = (&(a + b) + c, &(d + e) + f);
    if left >= right {
        let sides = Box::new([left.to_rational(), right.to_rational()]);
        return Err(Rejection::PricesHold { sides });
    }
    if let Some(index) = maxima[..3].iter().position(|(_, x)| is_at_a_cap(table, *x)) {
        return Err(Rejection::MaximumAtCap { index });
    }
    Ok(maxima)
}

fn is_at_a_cap(table: &Table, (x1, x2): Point) -> bool {
    let domain = table.domain();
    domain.is_capped() && (x1 == domain.caps()[0] || x2 == domain.caps()[1])
}

/// Each bundle is the first that attains its maximum below both caps, if there is any such.
fn maxima(table: &Table, prices: &[[Number; 2]; 6]) -> SixMaxima {
    let mut best = [(); 6].map(|()| (table.origin().clone(), (0, 0)));
    for (x2, (_, row)) in table.rows("maximizing").enumerate() {
        let rises: Vec<Number> = row.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        let concave = rises.is_sorted_by(|a, b| a >= b);
        for ([p1, p2], best) in prices.iter().zip(&mut best) {
            // Along a concave row, f(x) − p·x climbs while the rise exceeds p1, and never again.
            let peak = rises.partition_point(|rise| rise > p1);
            for x1 in if concave { peak..=peak } else { 0..=rises.len() } {
                let value = &row[x1] - &(&(p1 * &x1.into()) + &(p2 * &x2.into()));
                if value > best.0 || (is_at_a_cap(table, best.1) && value == best.0) {
                    *best = (value, (x1, x2));
                }
            }
        }
    }
    best
}
