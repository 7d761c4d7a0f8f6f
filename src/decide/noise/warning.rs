//! The warning that a no may be the work of rounding.

use num_rational::BigRational;

use super::precision::{Precision, precisions};
use super::{failure, relative_margin};
use crate::decide::goods::noise as any_shape;
use crate::model::goods::table::AnyTable;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::recognize::{Concave, NotConcave};

const LONG: &str = "the values are decimals of 15 or more digits, and they fail by less than \
    10^-13 of the largest. If they were computed in floating point, that may be rounding error";
const ROUND: &str = "If the true values are short, try --round PLACES or --max-denominator N";
const FIT: &str = "`assignval fit` finds the nearest bids";

impl AnyTable {
    /// A warning for people, if the table fails so narrowly that rounding may be the cause. It is
    /// `None` for an assignment valuation.
    ///
    /// `long_decimals` is that of the table's [`Reading`](crate::format::Reading), and `changed`
    /// says whether the reader has already rounded some value.
    pub fn noise_warning(&self, long_decimals: bool, changed: bool) -> Option<String> {
        match self {
            AnyTable::Triangle(table) => table.noise_warning(long_decimals, changed),
            _ => (long_decimals && is_tiny(&any_shape::relative_margin(self)?))
                .then(|| format!("{LONG}. {ROUND}")),
        }
    }
}

impl Table {
    /// [`AnyTable::noise_warning`]. In a triangle it also judges by the values themselves.
    pub(crate) fn noise_warning(&self, long_decimals: bool, changed: bool) -> Option<String> {
        let precisions = if changed { Vec::new() } else { precisions(self) };
        if !long_decimals && !may_be_narrow(self, &precisions) {
            return None;
        }
        let margin = relative_margin(self)?;
        if long_decimals && is_tiny(&margin) {
            return Some(format!("{LONG}. {FIT}. {ROUND}"));
        }
        let (precision, _) = precisions.iter().find(|(_, share)| *share >= (&margin).into())?;
        Some(format!(
            "the values look like {precision}, and they fail so narrowly that it may be rounding \
             error. {FIT}"
        ))
    }
}

fn is_tiny(share: &BigRational) -> bool {
    Number::from(share) < Number::fraction(1.into(), 10u64.pow(13).into())
}

/// One wide failure settles the question, which spares a slow pass over a large table.
fn may_be_narrow(table: &Table, precisions: &[(Precision, Number)]) -> bool {
    let Some(widest) = precisions.iter().map(|(_, share)| share).max() else { return false };
    let Err(NotConcave(rhombus)) = Concave::new(table) else { return true };
    let sample = table.rows().flat_map(|row| [&row[0], &row[row.len() / 2], &row[row.len() - 1]]);
    let size = sample.map(Number::abs).fold(Number::ZERO, Number::max);
    failure(table, &rhombus) <= &(&size + &size) * widest
}
