//! Extending a rectangle or a box, so that units beyond its caps are worth nothing.

use super::context::Context;
use super::error::{ReadError, Result};
use super::layout::values::Values;
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::message::{Setting, message};
use crate::model::table::Table;

/// The table f(min(x, c)) for every bundle of at most Φ units, where c has the caps.
pub(super) fn saturate(read: &mut Values, context: &mut Context) -> Result<()> {
    let (domain, options) = (read.domain.clone(), context.options);
    let (goods, phi, caps) = (domain.goods(), domain.phi(), domain.caps());
    let refuse = |found: String, expected: String| {
        ReadError::new(message!("found {found}, expected {expected} for ", Setting::Saturate))
    };
    let whole = || "a whole rectangle or box".into();
    if read.bundles.is_some() {
        return Err(refuse("a table with gaps".into(), whole()));
    } else if !domain.is_capped() {
        context.warn_if_unused(true, Setting::Saturate, "no good is capped");
        return Ok(());
    } else if phi < caps.iter().sum() {
        return Err(refuse(format!("a table without its far corner ({domain})"), whole()));
    } else if goods > Domain::MOST_GOODS {
        return Err(refuse(format!("{goods} goods"), format!("at most {}", Domain::MOST_GOODS)));
    }
    let limits = Limits { max_values: options.max_values, ..Limits::NONE };
    read.domain = Domain::uncapped(goods, phi).within(&limits)?;
    let (table, mut within) =
        (Table::new(domain.clone(), std::mem::take(&mut read.values)), vec![0; goods]);
    // The new values share the digits of the old ones.
    let saturated = Table::tabulate(read.domain.clone(), u64::MAX, |x| {
        (0..goods).for_each(|index| within[index] = x[index].min(caps[index]));
        table.at(&within).clone()
    });
    read.values = saturated?.into_values();
    context.notes.push("saturated, so that units beyond the caps are worth nothing".into());
    Ok(())
}
