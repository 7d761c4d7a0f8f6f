//! The table of valid bids, by the cheapest way that suits them.

use std::iter::repeat_n;

use super::two_goods;
use super::valid::ValidBids;
use super::walk::Walk;
use crate::model::bid::BidList;
use crate::model::domain::{Domain, DomainError};
use crate::model::layout::Layout;
use crate::model::limits::{LimitError, Limits, Tally, digits};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;
use crate::verify;

impl ValidBids {
    /// The table of these bids, for every bundle of at most Φ units.
    pub(crate) fn table(&self, limits: &Limits) -> Result<Table, DomainError> {
        let list = self.list();
        let domain = Domain::simplex_within(list.goods(), list.total(), limits)?;
        let values = values_of(list, &domain, limits)?;
        Ok(Table::new(domain, values).named(list.naming().clone()))
    }
}

/// The table of two lists together, on any domain whose Φ is the sum of their supplies.
///
/// `few` is valid and may have negative bids, or is empty. Each way to give it a part of a bundle
/// is tried, so it should have few units. The bids of `positive` get the rest.
pub(crate) fn table_of_both(
    domain: &Domain,
    few: &BidList,
    positive: &BidList,
    limits: &Limits,
) -> Result<Table, LimitError> {
    let table = |list: &BidList, domain: Domain| {
        let values = match domain.phi() {
            0 => vec![Number::ZERO],
            _ => values_of(&list.merged(), &domain, limits)?,
        };
        Ok::<_, LimitError>(Table::new(domain, values))
    };
    let g = table(positive, domain.cut_at(positive.total() as usize))?;
    if few.total() == 0 {
        return Ok(g);
    }
    let f = table(few, Domain::uncapped(domain.goods(), few.total() as usize))?;
    let (parts, mut rest) = (Vec::from_iter(f.domain().points()), vec![0; domain.goods()]);
    Table::tabulate(domain.clone(), limits.max_total_digits, |x| {
        let worth = |(y, value): (&Vec<usize>, &Number)| {
            for (index, units) in y.iter().enumerate() {
                rest[index] = x[index].checked_sub(*units)?;
            }
            Some(value + g.get(&rest)?)
        };
        parts.iter().zip(f.values()).filter_map(worth).max().expect("the lists have enough units")
    })
}

/// The values of a valid, merged list on its simplex. For positive bids, the domain may have caps.
pub(crate) fn values_of(
    list: &BidList,
    domain: &Domain,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let list = match list.goods() {
        1 => return by_increments(list, domain, limits),
        2 => return two_goods::build::values(list, domain, limits),
        _ => list.clone().over_one_denominator(),
    };
    if domain.is_capped() {
        return of_positive_bids(&list, domain, limits);
    }
    let bits = |weight: &Number| weight.long_parts().map_or(0, |(num, _)| num.bits());
    let longest = digits(list.weights().iter().map(bits).fold(0, u64::max));
    if longest.saturating_mul(domain.count() as u64) > limits.max_total_digits {
        // A trial that keeps nothing, so that a table past the limit never takes its memory.
        let mut tally = Tally::new(limits.max_total_digits);
        walk(&list, domain, |value| tally.hold(value))?;
    }
    match units_are_cheaper(&list, domain, limits) {
        true => by_units(&list, limits),
        false => by_prices(&list, domain, limits),
    }
}

/// In one good no valid bid is negative, and the units go to the highest bids first.
fn by_increments(
    list: &BidList,
    domain: &Domain,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let (mut values, mut tally) = (Table::reserve(domain)?, Tally::new(limits.max_total_digits));
    values.push(Number::ZERO);
    let bids = Vec::from_iter(list.entries()).into_iter().rev();
    for weight in bids.flat_map(|(weights, supply)| repeat_n(&weights[0], supply as usize)) {
        progress::report("building", values.len(), domain.phi());
        let value = &values[values.len() - 1] + weight;
        tally.hold(&value)?;
        values.push(value);
    }
    Ok(values)
}

/// The sum of the positive supplies, or `usize::MAX` if that is less.
fn positive_units(list: &BidList) -> usize {
    let positive: i128 = list.entries().map(|(_, supply)| supply.max(0)).sum();
    usize::try_from(positive).unwrap_or(usize::MAX)
}

/// [`by_units`] is quick while few units are negative, but passes through a larger table.
fn units_are_cheaper(list: &BidList, domain: &Domain, limits: &Limits) -> bool {
    let (n, units) = (domain.goods(), positive_units(list));
    let largest = Domain::uncapped(n, units).count();
    let by_units = largest.saturating_mul(units.saturating_add(n));
    // The walk tries each set of the goods that a bundle holds, and a bundle holds Φ at the most.
    let sets = 2 << n.min(domain.phi() / 2 + 1);
    let by_prices = domain.count().saturating_mul(n * (8 * list.entries().len() + sets));
    largest <= limits.max_values && by_units <= by_prices
}

/// The values of the positive bids alone, whose supplies sum to the Φ of the domain.
fn of_positive_bids(
    list: &BidList,
    domain: &Domain,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let mut values = Table::reserve(domain)?;
    values.extend(verify::by_units::values(domain, list, limits)?);
    Ok(values)
}

/// Adds the positive units by (2.1), then takes the negative ones away.
pub(crate) fn by_units(list: &BidList, limits: &Limits) -> Result<Vec<Number>, LimitError> {
    let largest = positive_units(list);
    let domain = Domain::uncapped(list.goods(), largest);
    let values = of_positive_bids(list, &domain, limits)?;
    let mut g = Table::laid_out(Layout::new(domain), values);
    let negative = |(weights, supply): (_, i128)| repeat_n(weights, (-supply).max(0) as usize);
    for weights in list.entries().flat_map(negative) {
        let removed = largest - g.domain().phi();
        progress::report("removing units", removed, largest - list.total() as usize);
        g = remove_unit(&g, weights, limits)?;
    }
    Ok(g.into_values())
}

/// The inverse of adding a unit: g'(x) is the least of g(x) and g(x + e_j) − w_j.
fn remove_unit(g: &Table, w: &[Number], limits: &Limits) -> Result<Table, LimitError> {
    let domain = Domain::uncapped(w.len(), g.domain().phi() - 1);
    let mut values = Table::reserve(&domain)?;
    let mut tally = Tally::new(limits.max_total_digits);
    for mut x in domain.rows() {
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
    Ok(Table::laid_out(Layout::new(domain), values))
}

/// Walks from bundle to bundle, keeping a price at which the bundle is demanded.
pub(crate) fn by_prices(
    list: &BidList,
    domain: &Domain,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let mut values = Table::reserve(domain)?;
    let mut tally = Tally::new(limits.max_total_digits);
    walk(list, domain, |value| tally.hold(value).map(|()| values.push(value.clone())))?;
    Ok(values)
}

/// Visits the value of each bundle, in order.
fn walk(
    list: &BidList,
    domain: &Domain,
    mut visit: impl FnMut(&Number) -> Result<(), LimitError>,
) -> Result<(), LimitError> {
    // `walks[k]` is at the present bundle with x1, …, xk set to 0.
    let mut walks = vec![Walk::at_origin(list); domain.goods()];
    let count = domain.count();
    for (done, x) in domain.points().enumerate() {
        progress::report("building", done, count);
        if let Some(k) = x.iter().position(|units| *units > 0) {
            let (earlier, later) = walks.split_at_mut(k);
            later[0].add_unit_of(k + 1);
            earlier.fill(later[0].clone());
        }
        visit(walks[0].value())?;
    }
    Ok(())
}
