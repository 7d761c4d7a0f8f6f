//! Telling a real counterexample from one that floating-point error made, in any shape.

use std::ops::ControlFlow;

use num_rational::BigRational;

use super::check::Checked;
use crate::decide::noise as triangle;
use crate::model::goods::table::AnyTable;
use crate::model::number::Number;
use crate::recognize::goods::{Stop, for_each_failure, positive_bids, shortfall};

impl Checked<'_> {
    /// How narrowly the table fails, as a share of its largest absolute value; `None` for a yes.
    ///
    /// A share near 10^-16 in values that were computed in floating point is likely to be rounding
    /// error. See [`crate::Checked::relative_margin`]; in other shapes only the first negative bid
    /// is measured.
    pub fn relative_margin(&self) -> Option<BigRational> {
        if self.is_assignment_valuation() { None } else { relative_margin(self.table()) }
    }
}

/// [`Checked::relative_margin`], for a caller that has no use for the verdict.
pub(crate) fn relative_margin(table: &AnyTable) -> Option<BigRational> {
    let table = match table {
        AnyTable::Triangle(table) => return triangle::relative_margin(table),
        AnyTable::Other(table) => table,
    };
    let mut margin = Number::ZERO;
    _ = for_each_failure::<()>(table, |exchange| {
        let sums = exchange.points().map(|[x, y]| table.at(&x) + table.at(&y));
        let [left, one, other] = sums;
        margin = (&left - &one.max(other)).max(margin.clone());
        ControlFlow::Continue(())
    });
    if margin == Number::ZERO
        && let Err(Stop::At(price)) = positive_bids(table)
    {
        margin = shortfall(table, &price);
    }
    let margin = Some(margin.max(table.values()[0].abs())).filter(|it| *it != Number::ZERO)?;
    let (num, den) = table.values().iter().map(Number::abs).max()?.to_rational().into_raw();
    Some((&margin * &Number::fraction(den, num)).to_rational())
}
