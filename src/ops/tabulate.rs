//! A table from a formula.

use super::error::Error;
use super::input::Input;
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::number::{Exact, Number};
use crate::model::table::Table;

/// The bundles of these goods with at most `phi` units in all, and at most `caps` of each good.
pub fn domain(goods: usize, phi: usize, caps: Option<&[usize]>) -> Result<Domain, Error> {
    let Some(caps) = caps else { return Ok(Domain::simplex(goods, phi)?) };
    if caps.len() != goods {
        let cause = format!("found {} caps, expected {goods}: one for each good", caps.len());
        return Err(Error::unusable(cause));
    }
    Ok(Domain::capped(caps, phi)?)
}

impl Domain {
    /// Fails if the limits allow no table on this domain.
    pub fn require_within(&self, limits: &Limits) -> Result<(), Error> {
        Ok(self.clone().within(limits).map(drop)?)
    }
}

/// The table of a formula, which is asked once for each of [`Domain::points`], in that order.
///
/// ```
/// use assignval::ops::{self, Limits};
///
/// // This bidder wants two units of any of three goods, and prefers good 3.
/// let limits = Limits::default();
/// let table = ops::tabulate(ops::domain(3, 2, None)?, &limits, |x| x[0] + 2 * x[1] + 5 * x[2])?;
/// assert!(ops::check(&table, &limits)?.answer.is_assignment_valuation());
/// # Ok::<(), ops::Error>(())
/// ```
pub fn tabulate<V: Exact>(
    domain: Domain,
    limits: &Limits,
    mut formula: impl FnMut(&[usize]) -> V,
) -> Result<Input<Table>, Error> {
    let value = |x: &[usize]| Number::of(&formula(x));
    Ok(Table::tabulate(domain.within(limits)?, limits.max_total_digits, value)?.into())
}
