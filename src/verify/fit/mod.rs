//! The checker of `assignval-fit/1`, the certificate of a fit to a triangle. `points/` checks the
//! format for other tables.
//!
//! It checks two claims. The first is the distance of the bids, whose values `rebuild.rs` finds from
//! the definition (2.1). The second is that no bids are nearer than L. Suppose that some were, and
//! let g be their values. Since g(0,0) = 0, g is also less than L away from f°, which is the table f
//! with f(0,0) set to 0. Each kind of proof shows that this cannot be:
//!
//! - **Origin**: g misses f(0,0) by |f(0,0)|.
//! - **Prices**: each of the six utilities of g is less than L from that of f°, and those of g
//!   satisfy the six-price inequality. So those of f° fail it by less than 6L.
//! - **Tree**: see `tree.rs`.

pub(crate) mod points;
mod rejection;
mod tree;

use std::convert::Infallible;

use crate::model::fit::{FitCertificate, Proof};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::{Point, Triangle};
use crate::verify::bids::require_supplies;
use crate::verify::rebuild::Units;
use crate::verify::rejection::Rejection;
use crate::verify::six_prices::six_prices;

pub use rejection::{FitRejection, NodeFlaw};

/// Accepts any certificate whose distance and lower bound are right for `table`, whoever wrote it.
pub fn verify_fit(table: &Triangle, certificate: &FitCertificate) -> Result<(), FitRejection> {
    let FitCertificate { phi, bids, distance, lower_bound, proof } = certificate;
    if *phi != table.phi() {
        return Err(Rejection::Phi { certificate: *phi, table: table.phi() }.into());
    }
    require_supplies(bids.iter().map(|bid| bid.supply), *phi)?;
    let farthest = farthest(table, bids);
    if farthest.error.abs() != distance.into() {
        let (x1, x2) = farthest.point;
        let distances = Box::new([distance.clone(), farthest.error.abs().to_rational()]);
        return Err(FitRejection::Distance { x1, x2, distances });
    }
    let bound = Number::from(lower_bound);
    if bound < Number::ZERO {
        return Err(FitRejection::NegativeBound { bound: lower_bound.clone() });
    }
    match proof {
        Proof::Origin => origin_proves(table, &bound),
        Proof::Prices { price, step } => {
            prices_prove(table, &bound, &price.numbers(), &step.into())
        }
        Proof::Tree(nodes) => tree::proves(table, &bound, nodes),
    }
}

/// The first point, row by row, at which |f − g| is greatest.
struct Farthest {
    point: Point,
    /// f − g there.
    error: Number,
}

/// Where the bids miss the table by most. Their supplies must be positive and sum to Φ.
fn farthest(table: &Triangle, bids: &[TwoGoodBid]) -> Farthest {
    let units = Units::new(bids.iter().map(|bid| (bid.weights(), bid.supply)));
    let mut farthest = Farthest { point: (0, 0), error: Number::ZERO };
    let mut row_start = Number::ZERO;
    for (x2, row) in table.rows().enumerate() {
        progress::report("measuring", x2, table.phi());
        let mut g = row_start.clone();
        let Ok(()) = units.walk::<Infallible>(x2, |x1, step| {
            g = &g + step;
            if x1 == 0 {
                row_start = g.clone();
            }
            if row[x1] != g && (&row[x1] - &g).abs() > farthest.error.abs() {
                farthest = Farthest { point: (x1, x2), error: &row[x1] - &g };
            }
            Ok(())
        });
    }
    farthest
}

/// f°(x), for an x in T_Φ.
fn anchored(table: &Triangle, x: Point) -> Number {
    if x == (0, 0) { Number::ZERO } else { table.at(x).clone() }
}

fn origin_proves(table: &Triangle, bound: &Number) -> Result<(), FitRejection> {
    let origin = table.at((0, 0)).abs();
    if *bound > origin {
        return Err(FitRejection::Origin { proven: origin.to_rational() });
    }
    Ok(())
}

fn prices_prove(
    table: &Triangle,
    bound: &Number,
    price: &[Number; 2],
    step: &Number,
) -> Result<(), FitRejection> {
    if *step <= Number::ZERO {
        return Err(Rejection::Step { step: step.to_rational() }.into());
    }
    let gap = six_price_gap(table, price, step);
    if gap < &Number::small(6, 1) * bound {
        return Err(FitRejection::Prices { gap: gap.to_rational() });
    }
    Ok(())
}

/// The right side of the six-price inequality less its left side, for f°.
fn six_price_gap(table: &Triangle, price: &[Number; 2], step: &Number) -> Number {
    let [a, b, c, d, e, f] = six_prices(price, step).map(|[p1, p2]| {
        let mut utility = Number::ZERO;
        for x2 in 0..=table.phi() {
            progress::report("maximizing", x2, table.phi());
            for x1 in 0..=table.phi() - x2 {
                let cost = &(&p1 * &x1.into()) + &(&p2 * &x2.into());
                utility = utility.max(&anchored(table, (x1, x2)) - &cost);
            }
        }
        utility
    });
    &(&(&d + &e) + &f) - &(&(&a + &b) + &c)
}
