//! The checker: does a certificate prove its verdict on a table?
//!
//! It uses nothing from the recognizer, knows no cells, and does not rely on Theorem 1.2. Each
//! kind of evidence is sound for a reason that follows from the definition (2.1):
//!
//! - **Bids** are the definition: the table is rebuilt from them and compared at every point.
//! - **Origin**: only the empty assignment is feasible at (0, 0), so there f is 0.
//! - **Rhombus**: an assignment valuation satisfies (2.3)-(2.5), by Propositions 2.1 and 2.2.
//! - **Prices**: let u(p) = max f(x) − p·x. For an assignment valuation the maximum splits by bid,
//!   so u(p) = Σ supply · max(0, w1 − p1, w2 − p2). For ε > 0 each term of that sum satisfies
//!
//!   u(p1−ε, p2) + u(p1, p2−ε) + u(p1+ε, p2+ε) ≥ u(p1+ε, p2) + u(p1, p2+ε) + u(p1−ε, p2−ε),
//!
//!   so u does too.
//!
//! `proofs/` proves all four in Coq. Besides this file, the checker is `rebuild.rs`, and from the
//! model the rhombus points in `certificate.rs`, the storage in `table.rs` and `number/`.

use crate::model::bid::Bid;
use crate::model::certificate::{Certificate, Evidence, Rhombus};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::{Point, Table};
use crate::verify::Rejection;
use crate::verify::rebuild::Units;

/// Accepts any certificate that proves its verdict on `table`, whoever wrote it.
pub fn verify(table: &Table, certificate: &Certificate) -> Result<(), Rejection> {
    examine(table, certificate).map(drop)
}

/// u at each of the [`six_prices`], and a point that attains it.
pub(crate) type SixMaxima = [(Number, Point); 6];

/// The same, and for evidence of prices it hands back the maxima that it found.
pub(crate) fn examine(
    table: &Table,
    certificate: &Certificate,
) -> Result<Option<SixMaxima>, Rejection> {
    if certificate.phi != table.phi() {
        return Err(Rejection::Phi { certificate: certificate.phi, table: table.phi() });
    }
    let claimed = certificate.assignment_valuation;
    if claimed != matches!(certificate.evidence, Evidence::Bids(_)) {
        return Err(Rejection::Verdict { claimed });
    }
    match &certificate.evidence {
        Evidence::Bids(bids) => bids_give_table(table, bids).map(|()| None),
        Evidence::Origin if *table.at((0, 0)) == Number::ZERO => Err(Rejection::OriginIsZero),
        Evidence::Origin => Ok(None),
        Evidence::Rhombus(rhombus) => rhombus_fails(table, *rhombus).map(|()| None),
        Evidence::Prices { price, step } => {
            six_prices_fail(table, &price.numbers(), &step.into()).map(Some)
        }
    }
}

fn bids_give_table(table: &Table, bids: &[Bid]) -> Result<(), Rejection> {
    let phi = table.phi();
    let mut total = 0;
    for (index, &Bid { supply, .. }) in bids.iter().enumerate() {
        if !(1..=phi as i128).contains(&supply) {
            return Err(Rejection::Supply { index, supply, phi });
        }
        total += supply;
    }
    if total != phi as i128 {
        return Err(Rejection::TotalSupply { total, phi });
    }
    let units = Units::new(bids);
    for (x2, row) in table.rows().enumerate() {
        progress::report("verifying", x2, phi);
        // Each value is held against one that has already been found right.
        let mut before = if x2 == 0 { &Number::ZERO } else { table.at((0, x2 - 1)) };
        units.walk(
            x2,
            #[inline(always)]
            |x1, step| {
                let (before, value) = (std::mem::replace(&mut before, &row[x1]), &row[x1]);
                if value - before != *step {
                    let values = Box::new([value.to_rational(), (before + step).to_rational()]);
                    return Err(Rejection::Value { x1, x2, values });
                }
                Ok(())
            },
        )?;
    }
    Ok(())
}

fn rhombus_fails(table: &Table, rhombus: Rhombus) -> Result<(), Rejection> {
    if rhombus.k.saturating_add(rhombus.h).saturating_add(2) > table.phi() {
        return Err(Rejection::RhombusOutside { rhombus, phi: table.phi() });
    }
    let [a, b, c, d] = rhombus.points().map(|x| table.at(x));
    let (left, right) = (a + b, c + d);
    if left <= right {
        let sides = Box::new([left.to_rational(), right.to_rational()]);
        return Err(Rejection::RhombusHolds { rhombus, sides });
    }
    Ok(())
}

fn six_prices_fail(
    table: &Table,
    price: &[Number; 2],
    step: &Number,
) -> Result<SixMaxima, Rejection> {
    if *step <= Number::ZERO {
        return Err(Rejection::Step { step: step.to_rational() });
    }
    let maxima = utilities(table, &six_prices(price, step));
    let [a, b, c, d, e, f] = maxima.each_ref().map(|(value, _)| value);
    let (left, right) = (&(a + b) + c, &(d + e) + f);
    if left >= right {
        let sides = Box::new([left.to_rational(), right.to_rational()]);
        return Err(Rejection::PricesHold { sides });
    }
    Ok(maxima)
}

/// The three prices on the left of the six-price inequality, then the three on its right.
pub(crate) fn six_prices([p1, p2]: &[Number; 2], step: &Number) -> [[Number; 2]; 6] {
    [
        [p1 - step, p2.clone()],
        [p1.clone(), p2 - step],
        [p1 + step, p2 + step],
        [p1 + step, p2.clone()],
        [p1.clone(), p2 + step],
        [p1 - step, p2 - step],
    ]
}

/// For each price p, the maximum of f(x) − p·x and the first point that attains it.
fn utilities<const N: usize>(table: &Table, prices: &[[Number; 2]; N]) -> [(Number, Point); N] {
    let mut best = [(); N].map(|()| (table.at((0, 0)).clone(), (0, 0)));
    for (x2, row) in table.rows().enumerate() {
        progress::report("maximizing", x2, table.phi());
        let rises: Vec<Number> = row.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        let concave = rises.is_sorted_by(|a, b| a >= b);
        for ([p1, p2], best) in prices.iter().zip(&mut best) {
            // Along a concave row, f(x) − p·x climbs while the rise exceeds p1, and never again.
            let peak = rises.partition_point(|rise| rise > p1);
            for x1 in if concave { peak..=peak } else { 0..=rises.len() } {
                let value = &(&row[x1] - &(p1 * &x1.into())) - &(p2 * &x2.into());
                if value > best.0 {
                    *best = (value, (x1, x2));
                }
            }
        }
    }
    best
}
