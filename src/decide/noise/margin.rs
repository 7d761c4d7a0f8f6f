//! How narrowly a table fails.

use std::ops::ControlFlow;

use crate::decide::verdict::check;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::Cell;
use crate::recognize::Stop;
use crate::recognize::exchange::for_each_failure;
use crate::recognize::signed::{positive_bids, shortfall};
use crate::recognize::triangle::concave::{Concave, for_each_signed_cell};
use crate::recognize::triangle::step::kink_distance;

/// The widest margin of any failure, as a share of the largest absolute value. A yes has none.
///
/// A margin is the value at the origin, the amount by which an exchange inequality fails or, in a
/// concave table, the least bend around a negative bid.
pub(crate) fn relative_margin(table: &Table) -> Option<Number> {
    let mut margin = Number::ZERO;
    _ = for_each_failure::<()>(table, |exchange| {
        margin = excess(table, &exchange).max(margin.clone());
        ControlFlow::Continue(())
    });
    if margin == Number::ZERO {
        margin = around_negative_bids(table);
    }
    let margin = Some(margin.max(table.origin().abs())).filter(|it| *it != Number::ZERO)?;
    let (num, den) = table.values().iter().map(Number::abs).max()?.to_rational().into_raw();
    Some(&margin * &Number::fraction(den, num))
}

/// The left side of an inequality less its right.
pub(super) fn excess(table: &Table, exchange: &Exchange) -> Number {
    let [left, one, other] = exchange.points().map(|[x, y]| table.at(&x) + table.at(&y));
    &left - &one.max(other)
}

/// On a triangle every negative bid is measured, and in other concave tables only the first.
fn around_negative_bids(table: &Table) -> Number {
    let mut margin = Number::ZERO;
    if let Some(Ok(concave)) = table.as_triangle().as_ref().map(Concave::new) {
        for_each_signed_cell(concave, &mut |slope, bounds| {
            if bounds.excess() < 0 {
                margin = kink_distance(concave, &Cell::new(&slope, bounds)).max(margin.clone());
            }
        });
    } else if table.domain().kind() == DomainKind::Box {
        if let Ok(verdict) = check(table, &Limits::NONE)
            && let Evidence::Sets { price, step, .. } = verdict.evidence()
        {
            // The step is the least bend at the cell, unless that is more than 1.
            margin = if *step < Number::ONE {
                step.clone()
            } else {
                shortfall(table, price).max(Number::ONE)
            };
        }
    } else if let Err(Stop::At(price)) = positive_bids(table) {
        margin = shortfall(table, &price);
    }
    margin
}
