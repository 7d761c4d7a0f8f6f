//! The checker of verdicts: does a certificate prove its verdict on a table?
//!
//! It uses nothing from the recognizers, and none of the theorems that they rest on. Each kind of
//! evidence is sound for a reason that follows from the paper's definition (2.1):
//!
//! - **Bids** are the definition: the table is rebuilt from them and compared at every bundle.
//! - **Origin**: only the empty assignment is feasible for the empty bundle, so its value is 0.
//! - **Exchange**: take best assignments for the two bundles on the left. They differ by paths of
//!   units, from the goods i and j to the goods k and l. Swapping one path between them keeps the
//!   sum of their values, and makes assignments for one of the two pairs on the right.
//! - **Rhombus**: each of the paper's (2.3)-(2.5) is such an exchange, in two goods.
//! - **Prices**: `six_prices.rs` has the argument for two goods, and `sets.rs` for any number.
//! - **Sets**: `sets.rs` has the argument.
//!
//! If goods are capped, the same evidence speaks of every assignment valuation that agrees with
//! the table. `proofs/` proves each kind sound in Coq.

use super::rejection::{Rejection, VerifyError};
use super::sets::SetTerm;
use super::six_prices::SixMaxima;
use super::{bids, sets, six_prices};
use crate::model::certificate::{Certificate, Evidence, Exchange, Version};
use crate::model::domain::{DomainKind, describe};
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::rhombus::Rhombus;

/// The terms of a failed inequality of prices or of sets, as the checker found them.
#[derive(Clone, Debug)]
pub(crate) enum Maxima {
    /// The evidence is of another kind.
    None,
    /// In two goods.
    Six(Box<SixMaxima>),
    /// In any other number of goods.
    BySet(Vec<SetTerm>),
}

/// Accepts any certificate that proves its verdict on `table`, whoever wrote it.
pub(crate) fn examine(
    table: &Table,
    certificate: &Certificate,
    limits: &Limits,
) -> Result<Maxima, VerifyError> {
    require_domain(table, certificate)?;
    let claimed = certificate.assignment_valuation;
    if claimed != matches!(certificate.evidence, Evidence::Bids(_)) {
        return Err(Rejection::Verdict { claimed }.into());
    }
    match &certificate.evidence {
        Evidence::Bids(bids) => {
            require_one_for_each_good(bids.goods(), table)?;
            bids::require_same_table(table, bids, limits)?;
        }
        Evidence::Origin if *table.origin() == Number::ZERO => Err(Rejection::OriginIsZero)?,
        Evidence::Origin => {}
        Evidence::Rhombus(rhombus) => require_failed_rhombus(table, *rhombus)?,
        Evidence::Exchange(exchange) => require_failed_exchange(table, exchange)?,
        Evidence::Prices { price, step } => {
            require_price_and_step(table, price, step)?;
            return Ok(match table.domain().kind() {
                DomainKind::Triangle | DomainKind::Rectangle => {
                    Maxima::Six(six_prices::require_failure(table, price, step)?.into())
                }
                DomainKind::Simplex => {
                    let singles: Vec<_> = (0..=price.len()).map(|good| vec![good]).collect();
                    Maxima::BySet(sets::require_failure(table, price, step, &singles, limits)?)
                }
                DomainKind::Box => Err(Rejection::format(Version::Two, table))?,
            });
        }
        Evidence::Sets { price, step, sets } => {
            require_price_and_step(table, price, step)?;
            return sets::require_failure(table, price, step, sets, limits).map(Maxima::BySet);
        }
    }
    Ok(Maxima::None)
}

fn require_domain(table: &Table, certificate: &Certificate) -> Result<(), Rejection> {
    let &Certificate { version, goods, phi, ref caps, .. } = certificate;
    let domain = table.domain();
    let expected_caps = if domain.is_capped() { domain.caps() } else { &[] };
    if version != Version::of(domain) {
        Err(Rejection::format(version, table))
    } else if (goods, &caps[..]) != (domain.goods(), expected_caps) {
        let (certificate, table) = (describe(goods, phi, caps), domain.to_string());
        Err(Rejection::Domain { certificate, table })
    } else if phi != domain.phi() {
        Err(Rejection::Phi { certificate: phi, table: domain.phi() })
    } else {
        Ok(())
    }
}

fn require_one_for_each_good(found: usize, table: &Table) -> Result<(), Rejection> {
    let goods = table.domain().goods();
    if found == goods { Ok(()) } else { Err(Rejection::Length { found, goods }) }
}

fn require_price_and_step(table: &Table, price: &[Number], step: &Number) -> Result<(), Rejection> {
    require_one_for_each_good(price.len(), table)?;
    if *step > Number::ZERO { Ok(()) } else { Err(Rejection::Step { step: step.to_rational() }) }
}

fn require_failed_rhombus(table: &Table, rhombus: Rhombus) -> Result<(), Rejection> {
    require_failed_exchange(table, &rhombus.into()).map_err(|rejection| match rejection {
        Rejection::ExchangeHolds { sides, .. } => Rejection::RhombusHolds { rhombus, sides },
        _ => Rejection::RhombusOutside { rhombus, phi: table.domain().phi() },
    })
}

fn require_failed_exchange(table: &Table, exchange: &Exchange) -> Result<(), Rejection> {
    require_one_for_each_good(exchange.at.len(), table)?;
    let domain = table.domain();
    if let Some(&good) = exchange.goods.iter().find(|good| **good > domain.goods()) {
        return Err(Rejection::Good { good, goods: domain.goods() });
    }
    let outside = || Rejection::ExchangeOutside(exchange.clone());
    if exchange.at.iter().fold(2, |sum, z| z.saturating_add(sum)) > domain.phi() {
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
