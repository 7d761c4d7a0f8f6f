//! The table of some bids on any domain, without the rest of the simplex.
//!
//! A set function on 16 items has 65,536 values, but the simplex around it has 600 million.

use crate::auction::build::values_of;
use crate::model::bid::BidList;
use crate::model::domain::Domain;
use crate::model::layout::Layout;
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;

/// The table of two lists together, whose supplies sum to the domain's Φ.
///
/// `covered` is valid and may have negative bids, or is empty. Its table is made on a whole
/// simplex, so it should have few units. Those of `positive` are then added by the definition (2.1).
pub(crate) fn table_of(
    domain: &Domain,
    covered: &BidList,
    positive: &BidList,
    limits: &Limits,
) -> Result<Table, LimitError> {
    // Only the bundles of at most `units` units have a value so far.
    let mut units = covered.total() as usize;
    let simplex = Domain::uncapped(domain.goods(), units);
    let start = match units {
        0 => vec![Number::ZERO],
        _ => values_of(&covered.merged(), &simplex, limits)?,
    };
    let start = Table::new(simplex, start);
    let mut values = Table::reserve(domain)?;
    values.extend(domain.points().map(|x| start.get(&x).cloned().unwrap_or(Number::ZERO)));
    let layout = Layout::new(domain.clone());
    let rows: Vec<Vec<usize>> = domain.rows().collect();
    for (weights, supply) in positive.entries() {
        for _ in 0..supply {
            progress::report("adding units", units, domain.phi());
            units += 1;
            let mut tally = Tally::new(limits.max_total_digits);
            // Backwards, so that each smaller bundle still has its value without the new unit.
            for x in rows.iter().rev() {
                let Some(room) = units.checked_sub(x.iter().sum()) else { continue };
                let Some(row) = layout.rest_of_row(x) else { continue };
                let without = |good: usize| {
                    let mut smaller = x.clone();
                    smaller[good] = smaller[good].checked_sub(1)?;
                    Some((layout.index(&smaller)?, &weights[good]))
                };
                let smaller_rows: Vec<_> = (1..x.len()).filter_map(without).collect();
                for x1 in (0..row.len().min(room + 1)).rev() {
                    let idle = (x1 < room).then(|| values[row.start + x1].clone());
                    let good_1 = (x1 > 0).then(|| &values[row.start + x1 - 1] + &weights[0]);
                    let others = smaller_rows.iter().map(|(at, weight)| &values[at + x1] + weight);
                    let best = others.chain(idle).chain(good_1).max().unwrap_or(Number::ZERO);
                    tally.hold(&best)?;
                    values[row.start + x1] = best;
                }
            }
        }
    }
    Ok(Table::new(domain.clone(), values))
}
