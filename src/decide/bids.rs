//! The signed bids of a table: the bids, some perhaps negative, that give its demand.

use num_rational::BigRational;

use super::reason;
use super::verdict::{CheckError, Fault, check};
use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::domain::DomainKind;
use crate::model::limits::{LimitError, Limits, Tally, room_for};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::Triangle;
use crate::model::words::tuple;
use crate::recognize::Stop;
use crate::recognize::exchange::first_failure;
use crate::recognize::signed::for_each_signed_bid;
use crate::recognize::triangle::concave::{Concave, NotConcave};

/// Why a table's signed bids are not given.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum NoBids {
    /// The table is not concave, for this reason.
    #[error("no bids give this table, not even negative ones, since it is not M♮-concave: {0}")]
    NotConcave(String),
    /// The table is not 0 at the origin.
    #[error("no bids give a table with f{} = {value}: expected 0", tuple(vec![0; *goods]))]
    WrongOrigin {
        /// The number of goods.
        goods: usize,
        /// The value there.
        value: Box<BigRational>,
    },
    /// The table is a concave box that no ordinary bids give, for this reason. Negative bids are
    /// not sought for a box.
    #[error("no bids give this table: {0}")]
    Refuted(String),
    /// The search for the bids of a box is at fault.
    #[error(transparent)]
    Fault(Fault),
    /// It has bids, but they pass a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// The signed bids of a concave table, sorted by weights. `max_cells` limits their number.
///
/// None is negative exactly when the verdict is yes. If goods are capped, other bids may agree with
/// the table too. A box has bids only if the verdict is yes.
pub(crate) fn signed_bids(table: &Table, limits: &Limits) -> Result<BidList, NoBids> {
    let list = match table.as_triangle() {
        Some(triangle) => {
            let (mut list, mut budget) = (BidList::empty(2), Budget::new(limits));
            for (weights, supply) in with_bids(&triangle)?.slopes_and_excesses() {
                budget.allow(&weights, 64)?;
                list.push(&weights, supply);
            }
            list
        }
        None if table.domain().kind() == DomainKind::Box => of_box(table, limits)?,
        None => {
            require_concave(table)?;
            require_zero_origin(table)?;
            of_concave(table, limits)?
        }
    };
    Ok(list.named(table.naming().clone()))
}

fn of_box(table: &Table, limits: &Limits) -> Result<BidList, NoBids> {
    require_zero_origin(table)?;
    let verdict = check(table, limits).map_err(|error| match error {
        CheckError::Fault(fault) => NoBids::Fault(fault),
        CheckError::Limit(error) => error.into(),
    })?;
    match verdict.evidence() {
        Evidence::Bids(bids) => {
            limits.allow_cells(bids.entries().len() as u64)?;
            Ok(bids.clone())
        }
        Evidence::Exchange(_) => Err(NoBids::NotConcave(verdict.reason())),
        _ => Err(NoBids::Refuted(verdict.reason())),
    }
}

pub(super) fn require_concave(table: &Table) -> Result<(), NoBids> {
    first_failure(table).map_or(Ok(()), |it| Err(NoBids::NotConcave(reason::exchange(table, &it))))
}

fn require_zero_origin(table: &Table) -> Result<(), NoBids> {
    match table.origin() {
        value if *value == Number::ZERO => Ok(()),
        value => {
            let (goods, value) = (table.domain().goods(), value.to_rational().into());
            Err(NoBids::WrongOrigin { goods, value })
        }
    }
}

/// The triangle as one that has cells.
pub(crate) fn concave(triangle: &Triangle) -> Result<Concave<'_>, NoBids> {
    Concave::new(triangle).map_err(|NotConcave(rhombus)| {
        NoBids::NotConcave(reason::exchange(triangle.table(), &rhombus.into()))
    })
}

/// The triangle as one that has bids.
pub(crate) fn with_bids(triangle: &Triangle) -> Result<Concave<'_>, NoBids> {
    let concave = concave(triangle)?;
    require_zero_origin(triangle.table()).map(|()| concave)
}

pub(crate) fn of_concave(table: &Table, limits: &Limits) -> Result<BidList, LimitError> {
    let (mut bids, mut budget) = (BidList::empty(table.domain().goods()), Budget::new(limits));
    let search = for_each_signed_bid(table, &mut |weights, supply| {
        budget.allow(&weights, 80 + 32 * weights.len())?;
        bids.push(&weights, supply);
        Ok(())
    });
    if let Err(Stop::Limit(error)) = search { Err(error) } else { Ok(bids.merged()) }
}

/// Counts bids against the limits and the memory. A table can have more bids than values.
struct Budget {
    count: usize,
    limit: u64,
    digits: Tally,
}

impl Budget {
    fn new(limits: &Limits) -> Budget {
        Budget { count: 0, limit: limits.max_cells, digits: Tally::new(limits.max_total_digits) }
    }

    /// One more bid, where each may yet take `bytes` more as their lists grow or are copied.
    fn allow(&mut self, weights: &[Number], bytes: usize) -> Result<(), LimitError> {
        self.count += 1;
        if self.count as u64 > self.limit {
            return Err(LimitError::Cells { limit: self.limit });
        }
        if self.count.is_multiple_of(1 << 16) {
            room_for((96 << 20) + self.count * bytes)?;
        }
        weights.iter().try_for_each(|weight| self.digits.hold(weight))
    }
}
