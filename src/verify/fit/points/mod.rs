//! The checker of `assignval-fit/2`, the certificate of a fit to any set of bundles.
//!
//! It checks two claims. The first is the distance of the bids, whose values `values.rs` finds.
//! The second is that no bids are nearer than L. Suppose that some were, and let g be their values.
//! All bids value the empty bundle at 0. So g is also less than L away from f°, which is the table
//! f with the empty bundle set to 0. Each kind of proof shows that this cannot be:
//!
//! - **Origin**: g misses the value of the empty bundle by at least L.
//! - **Exchange**: g obeys the exchange inequality, so its left side is at most one of the two sums
//!   on its right. That compares four values, so f° fails it by less than 4L.
//! - **Sum**: see `rules.rs`.

mod rejection;
mod rules;
mod values;

use crate::model::certificate::Exchange;
use crate::model::fit::{PointsCertificate, PointsProof};
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::progress;
use crate::verify::bids::require_supplies;
use values::Assignment;

pub(crate) use rejection::{PointsRejection, RuleFlaw};

/// Accepts any certificate whose distance and lower bound are right for `table`, whoever wrote it.
pub(crate) fn verify_points(
    table: &PartialTable,
    certificate: &PointsCertificate,
) -> Result<(), PointsRejection> {
    check_bids(table, certificate)?;
    check_distance(table, certificate)?;
    let bound = Number::from(&certificate.lower_bound);
    if bound < Number::ZERO {
        return Err(PointsRejection::NegativeBound(certificate.lower_bound.clone()));
    }
    let proved = match &certificate.proof {
        PointsProof::Origin => table.origin().abs(),
        PointsProof::Exchange(exchange) => &failure(table, exchange)? * &Number::small(1, 4),
        PointsProof::Sum(terms) => rules::bound_of_sum(table, terms)?,
    };
    if bound > proved {
        return Err(PointsRejection::WeakProof { proved: proved.to_rational() });
    }
    Ok(())
}

fn check_bids(
    table: &PartialTable,
    certificate: &PointsCertificate,
) -> Result<(), PointsRejection> {
    let &PointsCertificate { goods, phi, ref bids, .. } = certificate;
    if goods != table.goods() {
        return Err(PointsRejection::Goods { certificate: goods, table: table.goods() });
    }
    if phi < table.most_units() {
        return Err(PointsRejection::TooFewUnits { phi, needed: table.most_units() });
    }
    for (index, bid) in bids.iter().enumerate() {
        if bid.weights.len() != goods {
            return Err(PointsRejection::Weights { index, found: bid.weights.len(), goods });
        }
    }
    Ok(require_supplies(bids.iter().map(|bid| bid.supply), phi)?)
}

fn check_distance(
    table: &PartialTable,
    certificate: &PointsCertificate,
) -> Result<(), PointsRejection> {
    let mut assignment = Assignment::new(table.goods(), &certificate.bids);
    let (mut distance, mut farthest) = (Number::ZERO, &table.bundles()[0]);
    for (index, (bundle, value)) in table.bundles().iter().zip(table.values()).enumerate() {
        if index % 256 == 0 {
            progress::report("measuring", index, table.values().len());
        }
        let error = (value - assignment.value_of(bundle)).abs();
        if error > distance {
            (distance, farthest) = (error, bundle);
        }
    }
    if distance != (&certificate.distance).into() {
        let distances = Box::new([certificate.distance.clone(), distance.to_rational()]);
        return Err(PointsRejection::Distance { at: farthest.clone(), distances });
    }
    Ok(())
}

/// By how much the left side of the exchange inequality exceeds the right, for f°.
fn failure(table: &PartialTable, exchange: &Exchange) -> Result<Number, PointsRejection> {
    let sum = |pairs: [[usize; 2]; 2]| {
        let [a, b] = pairs.map(|pair| value_at(table, &with_units(table, &exchange.at, pair)?));
        Ok(&a? + &b?)
    };
    let [i, j, k, l] = exchange.goods;
    let [left, one, other] = [[[i, j], [k, l]], [[i, k], [j, l]], [[i, l], [j, k]]]
        .map(|pairs| sum(pairs).map_err(PointsRejection::Exchange));
    Ok(&left? - &one?.max(other?))
}

/// The bundle with one more unit of each of two goods. Good 0 adds nothing.
fn with_units(
    table: &PartialTable,
    bundle: &[usize],
    pair: [usize; 2],
) -> Result<Vec<usize>, RuleFlaw> {
    let mut bundle = bundle.to_vec();
    if bundle.len() != table.goods() {
        return Err(RuleFlaw::Missing(bundle));
    }
    for good in pair.into_iter().filter(|&good| good > 0) {
        let units = bundle.get_mut(good - 1).ok_or(RuleFlaw::Good(good))?;
        // No table has a bundle that is anywhere near this limit.
        *units = units.saturating_add(1);
    }
    Ok(bundle)
}

/// The value of a bundle in f°.
fn value_at(table: &PartialTable, bundle: &[usize]) -> Result<Number, RuleFlaw> {
    if *bundle == vec![0; table.goods()] {
        return Ok(Number::ZERO);
    }
    let place = table.place(bundle).ok_or_else(|| RuleFlaw::Missing(bundle.to_vec()))?;
    Ok(table.values()[place].clone())
}
