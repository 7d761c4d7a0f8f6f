//! The checker of `assignval/2`: does a certificate prove its verdict on a table?
//!
//! It uses nothing from the recognizers, and none of the facts that they rest on. Each kind of
//! evidence is sound for a reason that follows from the definition (2.1):
//!
//! - **Bids** are the definition: the table is rebuilt from them and compared at every point.
//! - **Origin**: only the empty assignment is feasible there, so there f is 0.
//! - **Exchange**: take best assignments for the two points on the left. They differ by paths of
//!   units, from the goods i and j to the goods k and l. Swapping one path between them keeps the
//!   sum of their values, and makes assignments for one of the two pairs on the right.
//! - **Prices**: `prices.rs` has the argument.
//!
//! On a rectangle, the same evidence speaks of every assignment valuation that agrees with f.

pub(crate) mod bids;
pub(crate) mod prices;
mod rejection;

use crate::model::goods::bid::numbers;
use crate::model::goods::certificate::{AnyCertificate, Certificate, Evidence, Exchange};
use crate::model::goods::shape::describe;
use crate::model::goods::table::{AnyTable, Table};
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::verify as triangle;
use crate::verify::fit::verify_fit;
use prices::Maxima;

pub use rejection::{Rejection, VerifyError};

/// Accepts any certificate that proves its claim about `table`, whoever wrote it.
///
/// Of the limits only `max_total_digits` counts: a short certificate can ask for long numbers.
pub fn verify(
    table: &AnyTable,
    certificate: &AnyCertificate,
    limits: &Limits,
) -> Result<(), VerifyError> {
    match (table, certificate) {
        (AnyTable::Triangle(table), AnyCertificate::Triangle(certificate)) => {
            Ok(triangle::verify(table, certificate)?)
        }
        (AnyTable::Other(table), AnyCertificate::Other(certificate)) => {
            examine(table, certificate, limits).map(drop)
        }
        (AnyTable::Triangle(table), AnyCertificate::Fit(certificate)) => {
            Ok(verify_fit(table, certificate).map_err(Rejection::Fit)?)
        }
        _ => Err(Rejection::Format { table: table.shape() }.into()),
    }
}

/// The same, and for evidence of prices it hands back the maxima that it found.
pub(crate) fn examine(
    table: &Table,
    certificate: &Certificate,
    limits: &Limits,
) -> Result<Option<Maxima>, VerifyError> {
    let &Certificate { goods, phi, caps, assignment_valuation: claimed, .. } = certificate;
    let shape = table.shape();
    if (goods, phi, caps) != (shape.goods(), shape.phi(), shape.caps()) {
        let certificate = describe(goods, phi, caps);
        return Err(Rejection::Shape { certificate, table: shape }.into());
    }
    if claimed != matches!(certificate.evidence, Evidence::Bids(_)) {
        return Err(triangle::Rejection::Verdict { claimed }.into());
    }
    match &certificate.evidence {
        Evidence::Bids(bids) => bids::give_table(table, bids, limits).map(|()| None),
        Evidence::Origin if table.values()[0] == Number::ZERO => Err(Rejection::OriginIsZero)?,
        Evidence::Origin => Ok(None),
        Evidence::Exchange(exchange) => Ok(exchange_fails(table, exchange).map(|()| None)?),
        Evidence::Prices { price, step } => {
            one_for_each_good(price, table)?;
            prices::fail(table, &numbers(price), &step.into(), limits).map(Some)
        }
    }
}

fn one_for_each_good<T>(vector: &[T], table: &Table) -> Result<(), Rejection> {
    let (found, goods) = (vector.len(), table.shape().goods());
    if found == goods { Ok(()) } else { Err(Rejection::Length { found, goods }) }
}

fn exchange_fails(table: &Table, exchange: &Exchange) -> Result<(), Rejection> {
    one_for_each_good(&exchange.at, table)?;
    let shape = table.shape();
    if let Some(&good) = exchange.goods.iter().find(|good| **good > shape.goods()) {
        return Err(Rejection::Good { good, goods: shape.goods() });
    }
    let outside = || Rejection::ExchangeOutside(exchange.clone());
    if exchange.at.iter().fold(2, |sum, z| z.saturating_add(sum)) > shape.phi() {
        return Err(outside());
    }
    let sums = exchange.points().map(|[x, y]| Some(table.get(&x)? + table.get(&y)?));
    let [Some(left), Some(one), Some(other)] = sums else { return Err(outside()) };
    let right = one.max(other);
    if left <= right {
        let sides = Box::new([left.to_rational(), right.to_rational()]);
        return Err(Rejection::ExchangeHolds { exchange: exchange.clone(), sides });
    }
    Ok(())
}
