//! Telling a real counterexample from one that floating-point error made.

mod precision;
mod warning;

use num_rational::BigRational;

use crate::decide::check::Checked;
use crate::model::cell::Cell;
use crate::model::certificate::{Inequality, Rhombus};
use crate::model::number::Number;
use crate::model::table::{Table, points};
use crate::model::verdict::Verdict;
use crate::recognize::{Concave, for_each_signed_cell, kink_distance};

impl Checked<'_> {
    /// How narrowly the table fails, as a share of its largest absolute value; `None` for a yes.
    ///
    /// It is the widest margin of any failure: the value at the origin, the amount by which a
    /// rhombus fails or, in a concave table, the least bend around a negative cell. A share near
    /// 10^-16 in values that were computed in floating point is likely to be rounding error.
    pub fn relative_margin(&self) -> Option<BigRational> {
        if let Verdict::Assignment(_) = self.verdict() {
            return None;
        }
        relative_margin(self.table())
    }
}

/// [`Checked::relative_margin`], for a caller that has no use for the verdict.
pub(crate) fn relative_margin(table: &Table) -> Option<BigRational> {
    let mut margin = table.at((0, 0)).abs();
    match Concave::new(table) {
        Err(_) => margin = margin.max(worst_rhombus(table)),
        Ok(concave) => for_each_signed_cell(concave, &mut |slope, bounds| {
            if bounds.excess() < 0 {
                margin = kink_distance(concave, &Cell::new(&slope, bounds)).max(margin.clone());
            }
        }),
    }
    if margin == Number::ZERO {
        return None;
    }
    let largest = table.entries().map(|(_, value)| value.abs()).max()?.to_rational();
    let inverse = Number::fraction(largest.denom().clone(), largest.numer().clone());
    Some((&margin * &inverse).to_rational())
}

/// For a table that is not concave, and so has Φ ≥ 2.
fn worst_rhombus(table: &Table) -> Number {
    points(table.phi() - 2)
        .flat_map(|(k, h)| Inequality::ALL.map(|inequality| Rhombus { inequality, k, h }))
        .map(|rhombus| failure(table, &rhombus))
        .fold(Number::ZERO, Number::max)
}

/// The left side of an inequality less its right.
fn failure(table: &Table, rhombus: &Rhombus) -> Number {
    let [a, b, c, d] = rhombus.points().map(|x| table.at(x));
    &(a + b) - &(c + d)
}
