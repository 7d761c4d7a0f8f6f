//! From signed bids to their table, one value at a time.

use std::collections::HashSet;

use super::lines::{Weighted, room_for_lines, weighted};
use super::sweep::{Sweep, diagonals};
use crate::model::bid::{BidList, rationals};
use crate::model::domain::Domain;
use crate::model::limits::{LimitError, Limits, Tally, digits};
use crate::model::number::{Number, Scalar, narrow_denominator};
use crate::model::progress;
use crate::model::table::Table;
use crate::model::triangle::row_start;
use crate::verify::rebuild::Units;

/// The values of valid bids, if their digits are within the limit. If all the bids are positive, the
/// domain may have caps.
pub(in crate::auction) fn values(
    bids: &BidList,
    domain: &Domain,
    limits: &Limits,
) -> Result<Vec<Number>, LimitError> {
    let (mut values, count) = (Table::reserve(domain)?, domain.count());
    if most_digits(bids).saturating_mul(count as u64) > limits.max_total_digits {
        // A trial that keeps nothing, so that a table past the limit never takes its memory.
        let mut tally = Tally::new(limits.max_total_digits);
        for_each_value(bids, domain, |_, value| tally.hold(value))?;
    }
    let mut tally = Tally::new(limits.max_total_digits);
    values.resize(count, Number::ZERO);
    for_each_value(bids, domain, |index, value| {
        values[index] = value.clone();
        tally.hold(value)
    })?;
    Ok(values)
}

/// Visits each value once, with its index among values laid out row by row.
fn for_each_value(bids: &BidList, domain: &Domain, visit: impl Visit) -> Result<(), LimitError> {
    match bids.are_positive() {
        true => by_assignment(bids, domain, visit),
        false => by_slopes(bids, domain.phi(), visit),
    }
}

trait Visit: FnMut(usize, &Number) -> Result<(), LimitError> {}

impl<F: FnMut(usize, &Number) -> Result<(), LimitError>> Visit for F {}

/// About the most digits that one value can have: it may need every denominator of the weights.
fn most_digits(bids: &BidList) -> u64 {
    let weights = rationals(bids.weights());
    let denominators: HashSet<_> = weights.iter().map(|weight| weight.denom()).collect();
    let common: u64 = denominators.iter().map(|den| den.bits()).sum();
    digits(weights.iter().map(|weight| weight.numer().bits()).fold(0, u64::max) + 2 * common + 64)
}

/// By (2.1), for positive supplies.
fn by_assignment(bids: &BidList, domain: &Domain, mut visit: impl Visit) -> Result<(), LimitError> {
    let (units, mut on_axis) = (Units::new(bids.pairs()), Number::ZERO);
    let (across, down, mut done) = (domain.caps()[0], domain.caps()[1], 0);
    for x2 in 0..=down {
        progress::report("building", x2, down);
        let mut value = on_axis.clone();
        units.walk(
            x2,
            #[inline(always)]
            |x1, step| {
                if x1 > across {
                    return Ok(());
                }
                (value, done) = (&value + step, done + 1);
                if x1 == 0 {
                    on_axis = value.clone();
                }
                visit(done - 1, &value)
            },
        )?;
    }
    Ok(())
}

/// By Proposition 2.7: along a row, f rises by the p1 of each cell that the row crosses.
fn by_slopes(bids: &BidList, phi: usize, mut visit: impl Visit) -> Result<(), LimitError> {
    room_for_lines(bids)?;
    let bids = weighted(bids);
    let weights: Vec<Number> = bids.iter().flat_map(|(weights, _)| weights.clone()).collect();
    // A slope sums at most 3 weights and a value at most Φ slopes. The sweep subtracts two slopes.
    match narrow_denominator(&weights, 6 * phi) {
        Some(den) => {
            let narrow = |(weights, supply): &Weighted| {
                (weights.each_ref().map(Number::narrow_numerator), *supply)
            };
            let bids = bids.iter().map(narrow).collect();
            along_rows(bids, phi, 0, |index, &num| visit(index, &Number::small(num, den)))
        }
        None => along_rows(bids, phi, Number::ZERO, visit),
    }
}

/// The sweep would meet a row's cells from right to left. So it runs on the mirror image in which
/// good 1 and nothing change places: there x1 is Φ − x1 − x2, and a price is (−p1, p2 − p1).
fn along_rows<T: Scalar>(
    mut bids: Vec<([T; 2], i128)>,
    phi: usize,
    zero: T,
    mut visit: impl FnMut(usize, &T) -> Result<(), LimitError>,
) -> Result<(), LimitError> {
    for ([w1, w2], _) in &mut bids {
        (*w1, *w2) = (zero.minus(w1), w2.minus(w1));
    }
    // For each row, the last x1 reached and its value. At x1 = 0 the steps are the w2, in order.
    visit(0, &zero)?;
    let mut rows = vec![(0, zero)];
    for (w2, supply) in diagonals(&bids) {
        for _ in 0..supply {
            let value = rows[rows.len() - 1].1.plus(&w2);
            visit(row_start(phi, rows.len()), &value)?;
            rows.push((0, value));
        }
    }
    for ([minus_p1, _], bounds) in Sweep::new(bids) {
        let (least, least_sum) = (bounds.x1[0] as usize, bounds.sum[0] as usize);
        let [low, high] = bounds.x2.map(|x2| x2 as usize);
        for (x2, (x1, value)) in (low..).zip(&mut rows[low..=high]) {
            while *x1 + least_sum.max(least + x2) < phi {
                (*x1, *value) = (*x1 + 1, value.minus(&minus_p1));
                visit(row_start(phi, x2) + *x1, value)?;
            }
        }
    }
    Ok(())
}
