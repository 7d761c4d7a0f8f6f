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
    // Until there are enough units for a bundle, it holds a value that no assignment falls below.
    let least = bids.entries().flat_map(|(w, _)| w).cloned().fold(Number::ZERO, Ord::min);
    let (layout, mut g) = (Layout::new(domain.clone()), Table::reserve(domain)?);
    g.push(Number::ZERO);
    g.resize(domain.count(), &least * &Number::from(domain.phi()));
    let units = bids.entries().flat_map(|(w, supply)| repeat_n(w, supply.max(0) as usize));
    for (done, weights) in units.enumerate() {
        progress::report("adding units", done, domain.phi());
        add_unit(&mut g, &layout, weights, done + 1, limits)?;
    }
    Ok(Table::laid_out(layout, g))
}

/// The new unit takes nothing or one good j, so g(x) rises to the greatest of g(x − e_j) + w_j.
/// The bundles of at most `units` units are taken from last to first, so that each g(x − e_j) is
/// still the value without the new unit.
fn add_unit(
    g: &mut [Number],
    layout: &Layout,
    w: &[Number],
    units: usize,
    limits: &Limits,
) -> Result<(), LimitError> {
    let (reached, mut tally) = (layout.domain().cut_at(units), Tally::new(limits.max_total_digits));
    let mut x = reached.last_row();
    loop {
        let length = 1 + reached.caps()[0].min(units - x.iter().sum::<usize>());
        let (earlier, rest) = g.split_at_mut(layout.index(&x).unwrap_or(0));
        let row = &mut rest[..length];
        for x1 in (1..length).rev() {
            let (left, right) = row.split_at_mut(x1);
            right[0].raise_to_sum(&left[x1 - 1], &w[0]);
        }
        for j in 1..w.len() {
            if x[j] > 0 {
                x[j] -= 1;
                let without = &earlier[layout.index(&x).unwrap_or(0)..];
                x[j] += 1;
                for (best, without) in row.iter_mut().zip(without).rev() {
                    best.raise_to_sum(without, &w[j]);
                }
            }
        }
        row.iter().try_for_each(|value| tally.hold(value))?;
        if !reached.step_back_a_row(&mut x) {
            return Ok(());
        }
    }
}
