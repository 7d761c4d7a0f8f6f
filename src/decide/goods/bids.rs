//! The signed bids of a table of any shape.

use num_rational::BigRational;

use crate::model::bid::Bid;
use crate::model::goods::bid::BidList;
use crate::model::goods::table::{AnyTable, Table};
use crate::model::goods::tuple;
use crate::model::limits::{LimitError, Limits, Tally, room_for};
use crate::model::number::Number;
use crate::model::table as triangle;
use crate::recognize::Concave;
use crate::recognize::goods::{Stop, first_failure, for_each_signed_bid};

/// Why a table's signed bids are not given.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum NoBids {
    /// This inequality, in words, fails.
    #[error("the table is not M♮-concave: {0} fails")]
    NotConcave(String),
    /// The table is not 0 at the origin.
    #[error("no bids give a table with f{} = {value}: expected 0", tuple(vec![0; *goods]))]
    WrongOrigin {
        /// The number of goods.
        goods: usize,
        /// The value there.
        value: Box<BigRational>,
    },
    /// It has bids, but they pass a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// The signed bids of a concave table, sorted by weights. `max_cells` limits their number.
///
/// None is negative exactly when [`check`](super::check()) says yes. On a rectangle they are the
/// totals of its triangles, and other bids may agree with it too.
pub fn signed_bids(table: &AnyTable, limits: &Limits) -> Result<BidList, NoBids> {
    match table {
        AnyTable::Triangle(table) => {
            let (mut list, mut budget) = (BidList::empty(2), Budget::new(limits));
            for bid in of_triangle(table)? {
                let weights = bid.weights();
                budget.allow(&weights, 64)?;
                list.push(&weights, bid.supply);
            }
            Ok(list)
        }
        AnyTable::Other(table) => match (first_failure(table), &table.values()[0]) {
            (Some(exchange), _) => Err(NoBids::NotConcave(exchange.to_string())),
            (None, origin) if *origin == Number::ZERO => Ok(of_concave(table, limits)?),
            (None, origin) => Err(wrong_origin(table.shape().goods(), origin)),
        },
    }
}

fn wrong_origin(goods: usize, value: &Number) -> NoBids {
    NoBids::WrongOrigin { goods, value: value.to_rational().into() }
}

/// A triangle's bids come in order, so they can be used without being held.
pub(crate) fn of_triangle(table: &triangle::Table) -> Result<impl Iterator<Item = Bid>, NoBids> {
    let concave = Concave::new(table).map_err(|error| NoBids::NotConcave(error.0.to_string()))?;
    concave.iter_signed_bids().ok_or_else(|| wrong_origin(2, table.at((0, 0))))
}

pub(crate) fn of_concave(table: &Table, limits: &Limits) -> Result<BidList, LimitError> {
    let (mut bids, mut budget) = (Vec::new(), Budget::new(limits));
    let search = for_each_signed_bid(table, &mut |weights, supply| {
        budget.allow(&weights, 80 + 32 * weights.len())?;
        bids.push((weights, supply));
        Ok(())
    });
    if let Err(Stop::Limit(error)) = search {
        return Err(error);
    }
    bids.sort_unstable();
    let mut list = BidList::empty(table.shape().goods());
    bids.into_iter().for_each(|(weights, supply)| list.push(&weights, supply));
    Ok(list)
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
