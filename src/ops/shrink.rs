//! `shrink`.

use super::check::decide;
use super::error::Error;
use super::input::Input;
use super::report::{RemarkKind, Report};
use crate::decide::algebra::Part;
use crate::decide::shrink::{any, triangle};
use crate::decide::verdict::check;
use crate::model::limits::Limits;
use crate::model::message::{Setting, message};
use crate::model::table::Table;
use crate::model::words::listed;

/// A small table that fails in the same way. The checker has confirmed that it fails.
///
/// With `crop` it is a part of the table, with that part's own values. For a triangle that is the
/// smallest part that fails, and for other tables one that no single step makes smaller.
pub fn shrink(table: &Input<Table>, crop: bool, limits: &Limits) -> Result<Report<Table>, Error> {
    table.run_within(limits, |remarks| {
        let verdict = decide(table, limits, remarks)?;
        const YES: &str = "the table is an assignment valuation, so there is no failure to shrink";
        if verdict.is_assignment_valuation() {
            return Err(Error::no_answer(YES));
        }
        let whole = table.value.as_triangle();
        let (part, small) = match whole.as_ref().and_then(|whole| triangle::cut(whole, &verdict)) {
            Some(cut) => {
                let (side, corner) = (cut.side, cut.corner);
                let part = format!("has Φ = {side} and its corner at (x1, x2) = {corner:?}");
                let small = cut.table(crop, limits)?.named(table.value.naming().clone());
                (part, check(&small, limits)?)
            }
            None => {
                let (part, small) = any::shrink(&verdict, crop, limits)?;
                (describe(&table.value, &part), small)
            }
        };
        if small.is_assignment_valuation() {
            return Err(Error::fault("assignval is at fault: shrinking lost the failure"));
        }
        let (reason, domain) = (small.reason(), small.table().domain());
        let note = format!("the part that fails {part}. In the result, {reason}");
        remarks.add(RemarkKind::Note, note);
        if domain.is_capped() && domain.phi() < domain.caps().iter().sum() {
            let lacks = "the result lacks its far corner, so read it with ";
            remarks.add(RemarkKind::Note, message!(lacks, Setting::Rectangle.on()));
        }
        Ok(small.table().clone())
    })
}

fn describe(table: &Table, part: &Part) -> String {
    let naming = table.naming();
    let goods = listed(part.goods.iter().map(|(good, _)| naming.name(*good)), "and");
    let mut words = format!("has {goods}");
    if naming.names().is_none() && part.goods.len() < table.domain().goods() {
        words += ", numbered anew from 1";
    }
    if part.corner.iter().any(|units| *units > 0) {
        words += &format!(", for a bidder who already holds {}", naming.bundle(&part.corner));
    }
    words
}
