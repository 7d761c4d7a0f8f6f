//! New tables from old ones. The goods keep their names and lots.

use super::error::Error;
use super::input::Input;
use crate::decide::algebra::{self, Part};
use crate::decide::convolution::{convolution, convolution_domain};
use crate::model::bid::LengthError;
use crate::model::limits::Limits;
use crate::model::message::Setting;
use crate::model::naming::Naming;
use crate::model::number::{Exact, Number};
use crate::model::table::Table;
use crate::model::words::tuple;

/// f + g, for two tables of the same bundles.
///
/// ```
/// use assignval::ops::{self, Limits};
///
/// // Each of these is an assignment valuation, but their sum is not.
/// let (limits, domain) = (Limits::default(), ops::domain(2, 2, None)?);
/// let f = ops::tabulate(domain.clone(), &limits, |x| (x[0] + x[1]).min(1))?;
/// let g = ops::tabulate(domain, &limits, |x| x[0].min(1) + x[1].min(1))?;
/// let sum = ops::sum(f.value(), g.value(), &limits)?;
/// assert!(!ops::check(&sum, &limits)?.answer.is_assignment_valuation());
/// # Ok::<(), ops::Error>(())
/// ```
pub fn sum(f: &Table, g: &Table, limits: &Limits) -> Result<Input<Table>, Error> {
    let naming = common_naming(f, g)?;
    if f.domain() != g.domain() {
        let (one, other) = (f.domain(), g.domain());
        return Err(Error::unusable(format!(
            "found a table with {one} and another with {other}, expected the same bundles in both"
        )));
    }
    let sum = |x: &[usize]| f.at(x) + g.at(x);
    made(f, limits, || {
        Ok(Table::tabulate(f.domain().clone(), limits.max_total_digits, sum)?.named(naming))
    })
}

/// Each value times a factor.
pub fn scale(f: &Table, factor: impl Exact, limits: &Limits) -> Result<Input<Table>, Error> {
    let factor = Number::of(&factor);
    made(f, limits, || {
        let scaled =
            Table::tabulate(f.domain().clone(), limits.max_total_digits, |x| f.at(x) * &factor);
        Ok(scaled?.named(f.naming().clone()))
    })
}

/// Two bidders as one: each bundle is worth the most that they can make of it by sharing it out.
///
/// The result has the units of both. A good that either table caps keeps the lower of its caps, so
/// two set functions give a set function.
///
/// Concave tables in two goods take time in proportion to the result. For others every way to share
/// is tried, and if that would pass [`Limits::max_steps`] it is an error at once.
pub fn convolve(f: &Table, g: &Table, limits: &Limits) -> Result<Input<Table>, Error> {
    let naming = common_naming(f, g)?;
    let domain = convolution_domain(f.domain(), g.domain())?.within(limits)?;
    let larger = if f.values().len() < g.values().len() { g } else { f };
    made(larger, limits, || Ok(convolution(f, g, domain, limits)?.named(naming)))
}

/// The bidder can use only so many units: each bundle is worth as much as its best part of at most
/// that size. The bundles stay the same.
pub fn truncate(f: &Table, units: usize, limits: &Limits) -> Result<Input<Table>, Error> {
    made(f, limits, || Ok(algebra::truncation(f, units, limits)?.named(f.naming().clone())))
}

/// Which bundles [`restrict`] keeps. The default keeps them all.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Restriction {
    /// The goods to keep, counted from 1, in their new order.
    pub goods: Option<Vec<usize>>,
    /// The most units of each good that is kept.
    pub caps: Option<Vec<usize>>,
    /// The most units in all.
    pub phi: Option<usize>,
}

/// The same values on fewer goods, or within lower bounds. A bound beyond the table cuts nothing.
pub fn restrict(f: &Table, to: &Restriction, limits: &Limits) -> Result<Input<Table>, Error> {
    let (domain, n) = (f.domain(), f.domain().goods());
    let goods = to.goods.clone().unwrap_or_else(|| (1..=n).collect());
    let is_new =
        |index: usize| (1..=n).contains(&goods[index]) && !goods[..index].contains(&goods[index]);
    if goods.is_empty() || !(0..goods.len()).all(is_new) {
        let message = format!("found {}, expected different goods from 1 to {n}", tuple(&goods));
        return Err(Error::unusable(message).at(Setting::Goods));
    }
    let caps = to.caps.clone().unwrap_or_else(|| vec![usize::MAX; goods.len()]);
    LengthError::unless_one_each(&caps, goods.len())
        .map_err(|it| Error::from(it).at(Setting::Caps))?;
    let goods =
        goods.into_iter().zip(caps).map(|(good, cap)| (good, cap.min(domain.caps()[good - 1])));
    let phi = domain.phi().min(to.phi.unwrap_or(usize::MAX));
    let part = Part { corner: vec![0; n], goods: goods.collect(), phi };
    made(f, limits, || Ok(part.of(f, &Number::ZERO, limits)?))
}

/// What each bundle adds for a bidder who already holds the endowment e: f(e + x) − f(e).
///
/// A good that the endowment holds up to its cap is left out.
pub fn contract(f: &Table, endowment: &[usize], limits: &Limits) -> Result<Input<Table>, Error> {
    let domain = f.domain();
    LengthError::unless_one_each(endowment, domain.goods())?;
    if !domain.contains(endowment) || endowment.iter().sum::<usize>() == domain.phi() {
        return Err(Error::unusable(format!(
            "found the endowment {}, expected a bundle of the table ({domain}) with room for more",
            tuple(endowment)
        )));
    }
    made(f, limits, || Ok(Part::beyond(domain, endowment).of(f, f.at(endowment), limits)?))
}

/// A table that is made from `f` within the limit on steps.
fn made(
    f: &Table,
    limits: &Limits,
    make: impl FnOnce() -> Result<Table, Error>,
) -> Result<Input<Table>, Error> {
    limits.bound_steps(f.values(), make).map(Input::from)
}

/// The names and lots of two tables in the same goods. One of them may lack names.
fn common_naming(f: &Table, g: &Table) -> Result<Naming, Error> {
    let [one, other] = [f, g].map(Table::naming);
    let found = match ([f, g].map(|it| it.domain().goods()), one.names(), other.names()) {
        ([a, b], ..) if a != b => format!("tables in {a} and {b} goods"),
        (_, Some(a), Some(b)) if a != b => format!("the goods {} and {}", tuple(a), tuple(b)),
        _ if one.lots() != other.lots() => "tables with different lots".into(),
        (_, Some(_), _) => return Ok(one.clone()),
        _ => return Ok(other.clone()),
    };
    Err(Error::unusable(format!("found {found}, expected the same goods in the same order")))
}
