//! Evidence of bids: their table is made by the definition (2.1), and compared with f.

use super::by_units;
use super::rebuild::Units;
use super::rejection::{Rejection, VerifyError};
use crate::model::bid::BidList;
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;

/// For bids in the table's goods.
pub(super) fn require_same_table(
    table: &Table,
    bids: &BidList,
    limits: &Limits,
) -> Result<(), VerifyError> {
    let domain = table.domain();
    require_supplies(bids.entries().map(|(_, supply)| supply), domain.phi())?;
    match domain.kind() {
        DomainKind::Triangle | DomainKind::Rectangle => Ok(compare_rows(table, bids)?),
        DomainKind::Simplex if domain.goods() == 1 => Ok(compare_rows(table, bids)?),
        DomainKind::Simplex | DomainKind::Box => {
            let g = by_units::values(domain, &bids.clone().ready_for_sums(), limits)?;
            let mut pairs = table.values().iter().zip(g).enumerate();
            let Some((index, (f, g))) = pairs.find(|(_, (f, g))| *f != g) else { return Ok(()) };
            let point = domain.points().nth(index).unwrap_or_default();
            Err(Rejection::value(point, f, &g).into())
        }
    }
}

/// Each supply must be positive, and their sum must be Φ.
pub(super) fn require_supplies(
    supplies: impl Iterator<Item = i128>,
    phi: usize,
) -> Result<(), Rejection> {
    let mut total = 0;
    for (index, supply) in supplies.enumerate() {
        if !(1..=phi as i128).contains(&supply) {
            return Err(Rejection::Supply { index, supply, phi });
        }
        total += supply;
    }
    if total == phi as i128 { Ok(()) } else { Err(Rejection::TotalSupply { total, phi }) }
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
