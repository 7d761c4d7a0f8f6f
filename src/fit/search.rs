//! The order of the work: bids and bounds with no limits, and then bids that keep to the limits.

use super::error::{FitError, MOST_STOPS, MOST_WEIGHTS};
use super::limits::BidLimits;
use super::lower::{Exchanges, best_sum};
use super::options::FitOptions;
use super::record::{Found, Goal, Record};
use super::rounds::Rounds;
use super::route::Route;
use super::target::Target;
use super::triangle;
use super::upper::sample::fit_to_samples;
use super::upper::trial::{Gauge, Trial};
use super::work::Work;
use crate::model::bid::BidList;
use crate::model::partial::PartialTable;

/// What is to be fitted.
pub(super) struct Problem<'a> {
    pub table: &'a PartialTable,
    /// The number of unit bids, which is at least that of the largest bundle.
    pub units: usize,
    /// Whether the table is the whole triangle in two goods with Φ = `units`.
    pub is_triangle: bool,
    /// Bids that give every value but that of the empty bundle, if some are known.
    pub own_bids: Option<&'a BidList>,
}

/// Refuses a table that is too large to be searched.
pub(super) fn require_size(goods: usize, units: usize, bundles: usize) -> Result<(), FitError> {
    if units.saturating_mul(goods) > MOST_WEIGHTS {
        return Err(FitError::TooLarge { phi: units, goods });
    }
    if bundles > MOST_STOPS { Err(FitError::TooManyBundles) } else { Ok(()) }
}

pub(super) fn search(problem: &Problem, options: &FitOptions) -> Result<Found, FitError> {
    let &Problem { table, units, is_triangle, own_bids } = problem;
    require_size(table.goods(), units, table.bundles().len())?;
    let limits = BidLimits::new(options, table.goods(), table.naming());
    let route = Route::new(table, MOST_STOPS).ok_or(FitError::TooManyBundles)?;
    let target = Target::new(table, route, units, &limits.floors).ok_or(FitError::TooLong)?;
    let for_rounds = work_for_rounds(&target) * u64::from(options.effort);
    let for_triangle = work_for_triangle(units) * u64::from(options.effort);
    let work = Work::new(if is_triangle { for_triangle } else { for_rounds });
    let gauge = Gauge::new(&target, &limits.floors, &work);
    let mut record = Record::new(&gauge, &limits, options.within.as_ref());

    let reserve = if options.has_limits() { work.total() / 4 } else { 0 };
    work.allow(work.total() - reserve, || match own_bids {
        Some(bids) => record.offer_bids(bids),
        None if is_triangle => triangle::search(&mut record),
        None => search_any_shape(&mut record),
    });
    if options.has_limits() && !record.has_reached(Goal::Limited) {
        let mut rounds = work.overdraw(reserve, || Rounds::limited(&mut record));
        work.overdraw(work.left().max(reserve).min(for_rounds), || rounds.run(&mut record));
    }
    Ok(record.finish())
}

fn search_any_shape(record: &mut Record) {
    let (gauge, work) = (record.gauge, record.gauge.work);
    let mut rounds = Rounds::unlimited(record);
    work.begin("proving a bound");
    let exchanges = work.overdraw(work.left() / 8 + 100_000_000, || Exchanges::new(gauge));
    exchanges.bound().into_iter().for_each(|bound| record.raise(bound));
    if !record.has_reached(Goal::Unlimited)
        && let Some(trial) = first_weights(gauge)
    {
        record.offer_trial(&trial);
        rounds.resume_from(trial);
    }
    if !record.has_reached(Goal::Unlimited) {
        work.allow(work.left() / 8 * 7, || rounds.round(record));
    }
    if !record.has_reached(Goal::Unlimited) && !record.is_within_but_for_limits() {
        work.begin("proving a bound");
        let ([_, goal], allowance) = (record.gap(), work.total() / 4);
        let sum = work.overdraw(allowance, || best_sum(gauge, &exchanges, &goal));
        sum.into_iter().for_each(|bound| record.raise(bound));
        rounds.run(record);
    }
}

/// Weights that are better to start from than random ones, if the table's shape or size offers some.
fn first_weights(gauge: &Gauge) -> Option<Trial> {
    let work = gauge.work;
    work.begin("finding bids");
    let guess = work.allow(work.left() / 4, || triangle::guess_from_faces(gauge));
    work.allow(work.left() / 4 * 3, || fit_to_samples(gauge, guess))
}

/// One hundredth of the default work for a triangle.
fn work_for_triangle(phi: usize) -> u64 {
    10_000 * (374 * phi.clamp(50, 300) as u64 - 13_600)
}

/// One hundredth of the default work for rounds.
///
/// A small table gets 2,500 steps of descent for each weight. Scattered bundles have more local
/// minima, and get three times as many. But the whole is at most about 10 seconds, or for a large
/// table 4,000 steps, and never more than 40 seconds.
fn work_for_rounds(target: &Target) -> u64 {
    let weights = (target.goods() * target.units) as u64;
    let step =
        3 * target.additions() as u64 + 50 * target.route.stops() as u64 + weights.pow(3) / 24;
    let is_scattered = target.route.has_value[1..].contains(&false);
    (if is_scattered { 75 } else { 25 } * weights * step)
        .clamp(2_000_000, (40 * step).clamp(100_000_000, 400_000_000))
}
