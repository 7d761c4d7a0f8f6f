//! The table of valid signed bids, by the cheaper of two ways.

use super::walk::Walk;
use super::{AnyBids, Bids};
use crate::model::goods::bid::BidList;
use crate::model::goods::layout::Layout;
use crate::model::goods::shape::{Shape, ShapeError};
use crate::model::goods::table::{AnyTable, Table};
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::Number;
use crate::model::progress;
use crate::verify::goods::bids::rebuild;

/// Why a table is not made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// No table has that shape.
    #[error(transparent)]
    Shape(#[from] ShapeError),
    /// It would pass a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

impl AnyBids {
    /// The table whose utility is u(p) = Σ supply · max(0, w1 − p1, …, wn − pn).
    ///
    /// If every supply is positive, it is the assignment valuation (2.1).
    pub fn table(&self, limits: &Limits) -> Result<AnyTable, BuildError> {
        let list = match self {
            AnyBids::Two(bids) => return Ok(bids.table_within(limits)?.into()),
            AnyBids::Other(Bids(list)) => list,
        };
        let shape = Shape::within(list.goods(), list.total(), limits)?;
        Ok(AnyTable::from_values(shape, values_of(list, shape, limits)?)?)
    }
}

/// The values of a valid list whose table has this shape.
pub(crate) fn values_of(
    list: &BidList,
    shape: Shape,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let list = list.clone().over_one_denominator();
    match units_are_cheaper(&list, shape, limits) {
        true => by_units(&list, limits),
        false => by_prices(&list, shape, limits),
    }
}

impl Shape {
    /// The shape of a table that is to be made, if the limits allow it.
    pub(crate) fn within(goods: usize, phi: i128, limits: &Limits) -> Result<Shape, BuildError> {
        Shape::simplex(goods, 1)?;
        limits.allow_phi(phi)?;
        let shape = Shape::simplex(goods, phi as usize)?;
        let (found, limit) = (shape.count(), limits.max_values);
        if found > limit && !shape.is_triangle() {
            return Err(LimitError::Values { found, limit }.into());
        }
        Ok(shape)
    }
}

/// [`by_units`] is quick while few units are negative, but passes through a larger table.
fn units_are_cheaper(list: &BidList, shape: Shape, limits: &Limits) -> bool {
    let positive: i128 = list.entries().map(|(_, supply)| supply.max(0)).sum();
    let (n, units) = (shape.goods(), usize::try_from(positive).unwrap_or(usize::MAX));
    let largest = Shape::uncapped(n, units).count();
    let by_units = largest.saturating_mul(units.saturating_add(n));
    let by_prices = shape.count().saturating_mul(n * (8 * list.entries().len() + (2 << n)));
    largest <= limits.max_values && by_units <= by_prices
}

/// Adds the positive units by (2.1), then takes the negative ones away.
pub(crate) fn by_units(list: &BidList, limits: &Limits) -> Result<Vec<Number>, LimitError> {
    let units = |sign: i128| list.entries().map(move |(w, s)| (w, (sign * s).max(0) as usize));
    let mut g = rebuild(list.goods(), units(1), limits)?;
    let largest = g.shape().phi();
    for weights in units(-1).flat_map(|(weights, supply)| std::iter::repeat_n(weights, supply)) {
        let removed = largest - g.shape().phi();
        progress::report("removing units", removed, largest - list.total() as usize);
        g = remove_unit(&g, weights, limits)?;
    }
    Ok(g.into_values())
}

/// The inverse of adding a unit: g'(x) is the least of g(x) and g(x + e_j) − w_j.
fn remove_unit(g: &Table, w: &[Number], limits: &Limits) -> Result<Table, LimitError> {
    let shape = Shape::uncapped(w.len(), g.shape().phi() - 1);
    let (layout, mut values) = Layout::reserve(shape).map_err(|_| LimitError::Memory)?;
    let mut tally = Tally::new(limits.max_total_digits);
    for mut x in shape.rows() {
        let idle = g.rest_of_row(&x);
        let rows = (0..w.len()).map(|j| {
            x[j] += 1;
            let row = g.rest_of_row(&x);
            x[j] -= 1;
            row
        });
        let rows: Vec<&[Number]> = rows.collect();
        for (x1, idle) in idle[..idle.len() - 1].iter().enumerate() {
            let taken = rows.iter().zip(w).map(|(row, weight)| &row[x1] - weight);
            let least = taken.fold(idle.clone(), Number::min);
            tally.hold(&least)?;
            values.push(least);
        }
    }
    Ok(Table::new(layout, values))
}

/// Walks from point to point, keeping a price at which the point is demanded.
pub(crate) fn by_prices(
    list: &BidList,
    shape: Shape,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let (_, mut values) = Layout::reserve(shape).map_err(|_| LimitError::Memory)?;
    let mut tally = Tally::new(limits.max_total_digits);
    // `walks[k]` is at the present point with x1, …, xk set to 0.
    let mut walks = vec![Walk::at_origin(list); shape.goods()];
    let count = shape.count();
    for x in shape.points() {
        progress::report("building", values.len(), count);
        if let Some(k) = x.iter().position(|units| *units > 0) {
            let (earlier, later) = walks.split_at_mut(k);
            later[0].add_unit_of(k + 1);
            earlier.fill(later[0].clone());
        }
        tally.hold(walks[0].value())?;
        values.push(walks[0].value().clone());
    }
    Ok(values)
}
