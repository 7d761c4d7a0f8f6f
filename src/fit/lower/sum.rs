//! The sum of rules that proves the greatest bound.
//!
//! A linear program looks for the nearest values that obey every rule. Its variables are the change
//! to each value, and z, which no change may exceed in size. Its multipliers are the proof.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::averages::{Valued, best_cover, best_mix};
use super::bound::{Bound, Inequality, Reason};
use super::exchange::Exchanges;
use crate::fit::linear::rows::{Rows, Terms};
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::{Scale, magnitude};
use crate::fit::target::{Target, fraction};
use crate::fit::upper::trial::Gauge;
use crate::model::fit::PointsProof;

/// The most bundles in the program. Its solver keeps a square matrix of this side.
const MOST_BUNDLES: usize = 3200;
/// The most rules that join the program at once.
const BATCH: usize = 100;

/// A rule that may join the program, with its row.
struct Candidate {
    inequality: Inequality,
    terms: Terms,
    /// The level of the row before any change, exactly and in the program's scale.
    constant: BigInt,
    level: f64,
}

/// The best bound that the work allows. It stops at `goal`, which is in target units.
pub(in crate::fit) fn best_sum(
    gauge: &Gauge,
    exchanges: &Exchanges,
    goal: &BigRational,
) -> Option<Bound> {
    let (target, work, scale) = (gauge.target, gauge.work, Scale(magnitude(goal)));
    let origin = vec![0; gauge.goods];
    let centre = exchanges.worst_place().unwrap_or(&origin);
    let steps = |bundle: &[usize]| bundle.iter().zip(centre).map(|(x, y)| x.abs_diff(*y)).sum();
    let mut stops = target.route.stop_of.clone();
    stops.retain(|&stop| stop > 0);
    stops.sort_by_cached_key::<usize, _>(|&stop| steps(target.bundle(stop)));
    stops.truncate(MOST_BUNDLES);
    let (z, radius): (usize, usize) = (stops.len(), steps(target.bundle(*stops.last()?)));
    let variable_of: BTreeMap<usize, usize> = stops.iter().copied().zip(0..).collect();
    let candidate = |inequality: Inequality| {
        let movable = inequality.terms.iter().filter(|(stop, _)| *stop > 0);
        let terms = movable.map(|(stop, a)| Some((*variable_of.get(stop)?, *a)));
        let terms = terms.collect::<Option<_>>()?;
        let constant = inequality.terms.iter().map(|&(stop, a)| &target.values[stop] * a).sum();
        work.spend(12 * target.cost());
        Some(Candidate { terms, level: scale.float(&constant), constant, inequality })
    };
    let rhombi = || exchanges.rhombi(|at| steps(at) <= radius + 2, 4 * gauge.fixed(goal) + 4);
    let rhombi = work.allow(work.left() / 2, rhombi);
    let mut waiting: Vec<Candidate> = rhombi.into_iter().filter_map(candidate).collect();

    let mut simplex = Simplex::new(Rows::new(z), scale);
    for (variable, sign) in (0..z).flat_map(|variable| [(variable, 1), (variable, -1)]) {
        simplex.add_row(vec![(variable, sign), (z, 1)], BigInt::ZERO);
    }
    let (first_rule, mut joined) = (simplex.levels.len(), Vec::new());
    // The margin keeps rounding error from passing for a bound, even if the goal is 0.
    let enough = scale.ratio(goal) + 1e-7;
    while simplex.solve(enough, work).is_some() && simplex.bound() <= enough && !work.is_over() {
        work.spend(20 * waiting.len());
        let mut broken = most_broken(&waiting, &simplex.point);
        if broken.is_empty() && exchanges.has_gaps() {
            let more = work.allow(work.left() / 2, || averages(gauge, &stops, &simplex));
            waiting.extend(more.into_iter().filter_map(candidate));
            broken = most_broken(&waiting, &simplex.point);
        }
        if broken.is_empty() {
            break;
        }
        for index in broken {
            let Candidate { inequality, terms, constant, .. } = waiting.swap_remove(index);
            simplex.add_row(terms, constant);
            joined.push(inequality);
        }
    }
    // A basis proves its bound even if it is not the best.
    let rules =
        simplex.whole_multipliers().into_iter().filter(|&(row, y)| row >= first_rule && y > 0.0);
    exact_bound(target, rules.map(|(row, y)| (&joined[row - first_rule], y.min(1e15) as i128)))
}

/// The places of a batch of the candidates that the changes break by most, from last to first.
fn most_broken(candidates: &[Candidate], changes: &[f64]) -> Vec<usize> {
    let slack = |it: &Candidate| {
        let gain: f64 = it.terms.iter().map(|&(at, a)| f64::from(a) * changes[at]).sum();
        (it.level + gain) / f64::from(it.inequality.multiple)
    };
    let mut broken: Vec<_> =
        candidates.iter().map(slack).zip(0..).filter(|it| it.0 < -1e-7).collect();
    broken.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut places: Vec<usize> = broken.into_iter().take(BATCH).map(|(_, place)| place).collect();
    places.sort_unstable_by(|a, b| b.cmp(a));
    places
}

/// For each of the `stops`, the mix and the cover that the program's values break by most.
fn averages(gauge: &Gauge, stops: &[usize], simplex: &Simplex<Rows>) -> Vec<Inequality> {
    let (target, work, origin) = (gauge.target, gauge.work, vec![0; gauge.goods]);
    // So many binary places keep the changes from being rounded away.
    let places = (40 - simplex.scale.0).max(0);
    let valued = |(&stop, &change): (&usize, &f64)| {
        let change = Scale(simplex.scale.0 + places).integer(change);
        let value = (&target.values[stop] << places) + change;
        Valued { bundle: target.bundle(stop), stop, value }
    };
    let mut all: Vec<Valued> = stops.iter().zip(&simplex.point).map(valued).collect();
    all.push(Valued { bundle: &origin, stop: 0, value: BigInt::ZERO });
    let bundles = all[..stops.len()].iter().take_while(|_| !work.is_over());
    bundles.flat_map(|x| [best_mix(x, &all, work), best_cover(x, &all, work)]).flatten().collect()
}

/// The bound that the rules prove with these multipliers, in exact numbers.
fn exact_bound<'a>(
    target: &Target,
    rules: impl Iterator<Item = (&'a Inequality, i128)>,
) -> Option<Bound> {
    let (mut coefficients, mut terms) = (BTreeMap::<usize, i128>::new(), Vec::new());
    for (inequality, y) in rules {
        for &(stop, a) in inequality.terms.iter().filter(|(stop, _)| *stop > 0) {
            *coefficients.entry(stop).or_default() += y * i128::from(a);
        }
        let multiplier = BigInt::from(y * i128::from(inequality.multiple));
        terms.push((inequality.rule.clone(), multiplier.into()));
    }
    let size: i128 = coefficients.values().map(|coefficient| coefficient.abs()).sum();
    let shortfall = coefficients.iter().map(|(&stop, &a)| &target.values[stop] * -a).sum();
    let reason = Reason::Points(PointsProof::Sum(terms));
    (size > 0).then(|| Bound { value: target.proven(&fraction(shortfall, size.into())), reason })
}
