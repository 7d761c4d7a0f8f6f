//! Evidence of bids: their table is made by the definition (2.1), and compared with f.

use std::iter::repeat_n;

use super::rebuild::Units;
use super::rejection::{Rejection, VerifyError};
use crate::model::bid::BidList;
use crate::model::domain::{Domain, DomainKind};
use crate::model::layout::Layout;
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;

/// For bids in the table's goods.
pub(super) fn require_same_table(
    table: &Table,
    bids: &BidList,
    limits: &Limits,
) -> Result<(), VerifyError> {
    let (domain, phi) = (table.domain(), table.domain().phi());
    for (index, (_, supply)) in bids.entries().enumerate() {
        if !(1..=phi as i128).contains(&supply) {
            return Err(Rejection::Supply { index, supply, phi }.into());
        }
    }
    if bids.total() != phi as i128 {
        return Err(Rejection::TotalSupply { total: bids.total(), phi }.into());
    }
    match domain.kind() {
        DomainKind::Triangle | DomainKind::Rectangle => Ok(compare_rows(table, bids)?),
        DomainKind::Simplex if domain.goods() == 1 => Ok(compare_rows(table, bids)?),
        DomainKind::Simplex | DomainKind::Box => {
            let g = rebuild(domain, &bids.clone().over_one_denominator(), limits)?;
            let mut pairs = table.values().iter().zip(g.values());
            let Some(index) = pairs.position(|(f, g)| f != g) else { return Ok(()) };
            let point = domain.points().nth(index).unwrap_or_default();
            Err(Rejection::value(point, &table.values()[index], &g.values()[index]).into())
        }
    }
}

/// The paper's two goods. Each row of a rectangle is the first part of a row of the triangle. A table
/// in one good is the first row of a triangle, whatever the weights of good 2 are.
fn compare_rows(table: &Table, bids: &BidList) -> Result<(), Rejection> {
    let goods = bids.goods();
    let units = Units::new(bids.entries().map(|(w, s)| ([w[0].clone(), w[goods - 1].clone()], s)));
    let last_row = table.domain().caps().get(1).copied().unwrap_or(0);
    // Each value is compared with one that has already been found right.
    let mut below = &Number::ZERO;
    for x2 in 0..=last_row {
        progress::report("verifying", x2, last_row);
        let (row, mut before) = (table.rest_of_row(&[0, x2][..goods]), below);
        units.walk(
            x2,
            #[inline(always)]
            |x1, step| {
                let Some(value) = row.get(x1) else { return Ok(()) };
                if value - before != *step {
                    return Err(Rejection::value(
                        [x1, x2][..goods].into(),
                        value,
                        &(before + step),
                    ));
                }
                before = value;
                Ok(())
            },
        )?;
        below = &row[0];
    }
    Ok(())
}

/// The table of the positive bids, one unit of supply at a time. Their supplies sum to the Φ of
/// the domain.
pub(crate) fn rebuild(
    domain: &Domain,
    bids: &BidList,
    limits: &Limits,
) -> Result<Table, LimitError> {
    let (mut first, mut spare) = (Table::reserve(domain)?, Table::reserve(domain)?);
    first.push(Number::ZERO);
    let mut g = Table::laid_out(Layout::new(domain.cut_at(0)), first);
    let units = bids.entries().flat_map(|(w, supply)| repeat_n(w, supply.max(0) as usize));
    for (done, weights) in units.enumerate() {
        progress::report("adding units", done, domain.phi());
        let next = add_unit(&g, weights, Layout::new(domain.cut_at(done + 1)), spare, limits)?;
        spare = std::mem::replace(&mut g, next).into_values();
    }
    Ok(g)
}

/// The new unit takes nothing or one good j, so g'(x) is the greatest of g(x) and g(x − e_j) + w_j.
/// `layout` is that of g', which is written over `values`.
fn add_unit(
    g: &Table,
    w: &[Number],
    layout: Layout,
    mut values: Vec<Number>,
    limits: &Limits,
) -> Result<Table, LimitError> {
    let mut tally = Tally::new(limits.max_total_digits);
    values.clear();
    for mut x in layout.domain().rows() {
        let row = layout.rest_of_row(&x).unwrap_or_default();
        values.extend_from_slice(g.rest_of_row(&x));
        for (j, weight) in w.iter().enumerate() {
            // The first bundle of this row that has a unit of the good, and g without that unit.
            let (first, before) = if j == 0 {
                (row.start + 1, g.rest_of_row(&x))
            } else if x[j] > 0 {
                x[j] -= 1;
                let before = g.rest_of_row(&x);
                x[j] += 1;
                (row.start, before)
            } else {
                continue;
            };
            // The row's last bundle may need every unit, and then there is no g(x) to start from.
            if let Some(last) = before.last().filter(|_| values.len() < row.end) {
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
    Ok(Table::laid_out(layout, values))
}
