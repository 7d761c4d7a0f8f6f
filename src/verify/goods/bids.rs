//! Evidence of bids: their table by (2.1), one unit of supply at a time, held against f.

use super::{Rejection, VerifyError, one_for_each_good};
use crate::model::bid as two;
use crate::model::goods::bid::{Bid, numbers};
use crate::model::goods::layout::Layout;
use crate::model::goods::shape::Shape;
use crate::model::goods::table::Table;
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::{Number, share_denominator};
use crate::model::progress;
use crate::verify::Rejection::{Supply, TotalSupply};
use crate::verify::rebuild::Units;

pub(super) fn give_table(table: &Table, bids: &[Bid], limits: &Limits) -> Result<(), VerifyError> {
    let (shape, phi) = (table.shape(), table.shape().phi());
    let mut total = 0;
    for (index, &Bid { ref weights, supply }) in bids.iter().enumerate() {
        one_for_each_good(weights, table)?;
        if !(1..=phi as i128).contains(&supply) {
            return Err(Supply { index, supply, phi }.into());
        }
        total += supply;
    }
    if total != phi as i128 {
        return Err(TotalSupply { total, phi }.into());
    }
    if shape.caps().is_some() {
        return Ok(give_rectangle(table, bids)?);
    }
    let mut weights: Vec<Number> = bids.iter().flat_map(|bid| numbers(&bid.weights)).collect();
    share_denominator(&mut weights);
    let supplies = bids.iter().map(|bid| bid.supply as usize);
    let g = rebuild(shape.goods(), weights.chunks(shape.goods()).zip(supplies), limits)?;
    match table.values().iter().zip(g.values()).position(|(f, g)| f != g) {
        None => Ok(()),
        Some(index) => {
            let point = shape.points().nth(index).unwrap_or_default();
            Err(differ(point, &table.values()[index], &g.values()[index]).into())
        }
    }
}

/// A rectangle has two goods, so its rows are the first part of the triangle's.
fn give_rectangle(table: &Table, bids: &[Bid]) -> Result<(), Rejection> {
    let pair =
        |bid: &Bid| two::Bid::new(bid.weights[0].clone(), bid.weights[1].clone(), bid.supply);
    let units = Units::new(&bids.iter().map(pair).collect::<Vec<_>>());
    // Each value is held against one that has already been found right.
    let mut below = &Number::ZERO;
    for (x, row) in table.rows("verifying") {
        let mut before = below;
        units.walk(x[1], |x1, step| {
            let Some(value) = row.get(x1) else { return Ok(()) };
            if value - before != *step {
                return Err(differ(vec![x1, x[1]], value, &(before + step)));
            }
            before = value;
            Ok(())
        })?;
        below = &row[0];
    }
    Ok(())
}

fn differ(point: Vec<usize>, f: &Number, g: &Number) -> Rejection {
    Rejection::Value { point, values: Box::new([f.to_rational(), g.to_rational()]) }
}

/// The table of bids, each given by its weights and its supply.
pub(crate) fn rebuild<'a>(
    goods: usize,
    bids: impl Iterator<Item = (&'a [Number], usize)> + Clone,
    limits: &Limits,
) -> Result<Table, LimitError> {
    let phi = bids.clone().map(|(_, supply)| supply).sum();
    let room = || Layout::reserve(Shape::uncapped(goods, phi)).map_err(|_| LimitError::Memory);
    let (mut first, mut spare) = (room()?.1, room()?.1);
    first.push(Number::ZERO);
    let mut g = Table::new(Layout::new(Shape::uncapped(goods, 0)), first);
    for weights in bids.flat_map(|(weights, supply)| std::iter::repeat_n(weights, supply)) {
        progress::report("adding units", g.shape().phi(), phi);
        let next = add_unit(&g, weights, spare, limits)?;
        spare = std::mem::replace(&mut g, next).into_values();
    }
    Ok(g)
}

/// The new unit takes nothing or one good j: g'(x) is the greatest of g(x) and g(x − e_j) + w_j.
/// It is written over `values`.
fn add_unit(
    g: &Table,
    w: &[Number],
    mut values: Vec<Number>,
    limits: &Limits,
) -> Result<Table, LimitError> {
    let shape = Shape::uncapped(w.len(), g.shape().phi() + 1);
    let mut tally = Tally::new(limits.max_total_digits);
    values.clear();
    for mut x in shape.rows() {
        let start = values.len();
        values.extend_from_slice(g.rest_of_row(&x));
        for (j, weight) in w.iter().enumerate() {
            // The points of this row that have a unit of the good, and g where they lack it.
            let (first, before) = if j == 0 {
                (start + 1, g.rest_of_row(&x))
            } else if x[j] > 0 {
                x[j] -= 1;
                let before = g.rest_of_row(&x);
                x[j] += 1;
                (start, before)
            } else {
                continue;
            };
            // At the end of the row no unit is idle, so there is no g(x) to start from.
            if let Some(last) = before.last().filter(|_| first + before.len() > values.len()) {
                values.push(last + weight);
            }
            for (best, before) in values.iter_mut().skip(first).zip(before) {
                best.raise_to_sum(before, weight);
                if best.long_parts().is_some() {
                    tally.hold(best)?;
                }
            }
        }
    }
    Ok(Table::new(Layout::new(shape), values))
}
