//! The search for a verdict. What it finds is a proposal, until the checker has accepted it.
//!
//! A triangle goes to the paper's algorithm. Any other table must be 0 at the origin, and satisfy
//! every exchange inequality. A simplex or a rectangle is then an assignment valuation exactly when
//! none of its signed bids is negative, and a box is decided by a walk over its cells. That is not
//! in the paper, and it is tested rather than proved. `docs/goods.md` has the statements.

pub(crate) mod exchange;
pub(crate) mod rectangle;
pub(crate) mod signed;
mod slices;
mod stop;
pub(crate) mod triangle;
pub(crate) mod walk;

use crate::model::certificate::Evidence;
use crate::model::domain::DomainKind;
use crate::model::limits::LimitError;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::Cell;

pub(crate) use stop::Stop;

/// The evidence for the right verdict. For prices on a triangle, the negative cell comes with it.
///
/// Bids for a box are only a guess. If they give a wrong value, [`walk::bids::search`] goes on.
pub(crate) fn recognize(table: &Table) -> Result<(Evidence, Option<Cell>), LimitError> {
    match table.as_triangle() {
        Some(triangle) => Ok(triangle::recognize(&triangle)),
        None => Ok((in_any_domain(table)?, None)),
    }
}

/// The same without the paper's algorithm. A law compares the two on triangles.
pub(crate) fn in_any_domain(table: &Table) -> Result<Evidence, LimitError> {
    if *table.origin() != Number::ZERO {
        return Ok(Evidence::Origin);
    }
    if let Some(exchange) = exchange::first_failure(table) {
        return Ok(Evidence::Exchange(exchange));
    }
    if table.domain().kind() == DomainKind::Box {
        return walk::bids::search(table, None);
    }
    match signed::positive_bids(table) {
        Ok(bids) => Ok(Evidence::Bids(bids)),
        Err(Stop::At(price)) => {
            let step = signed::shortfall(table, &price).min(Number::ONE);
            Ok(Evidence::Prices { price, step })
        }
        Err(Stop::Limit(error)) => Err(error),
    }
}
