//! From a table to its nearest bids, which the checker must accept before they are returned.

use num_rational::BigRational;

use super::error::FitError;
use super::limits::BidLimits;
use super::lower::{Bound, Reason};
use super::options::FitOptions;
use super::record::{Found, Measured};
use super::search::{Problem, require_size, search};
use crate::decide::verdict::{CheckError, check};
use crate::model::bid::BidList;
use crate::model::claim::Claim;
use crate::model::domain::DomainKind;
use crate::model::fit::{FitCertificate, PointsCertificate, PointsProof, Proof};
use crate::model::limits::Limits;
use crate::model::number::{Number, compare};
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::verify::fit::points::verify_points;
use crate::verify::fit::verify_fit;

/// How many of the bundles that fit worst are kept.
const WORST: usize = 5;

/// Bids near a table, with proof of how near any bids can be. The checker has accepted both.
///
/// It displays as a report for people, whose wording may change.
#[derive(Clone, Debug)]
pub struct Fit {
    bids: BidList,
    distance: BigRational,
    lower_bound: BigRational,
    claim: Claim,
    worst: Vec<Miss>,
    without_limits: Option<BigRational>,
    /// The distance that was asked for, if any.
    within: Option<BigRational>,
    /// Whether the table left some bundles out.
    pub(crate) is_partial: bool,
}

/// A bundle whose value the bids miss.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Miss {
    /// Its units of each good, or its lots if the table counts in lots.
    pub bundle: Vec<usize>,
    /// Its value in the table.
    pub value: BigRational,
    /// The value that the bids give it.
    pub from_bids: BigRational,
}

impl Fit {
    /// Finds bids near a whole table. If it has bids of its own that keep to the limits in the
    /// options, it gets them with no search. Of the `limits` only `max_total_digits` counts.
    pub(crate) fn to_table(
        table: &Table,
        options: &FitOptions,
        limits: &Limits,
    ) -> Result<Fit, FitError> {
        let (domain, naming) = (table.domain(), table.naming());
        let units = options.validate(domain.phi())?;
        let is_triangle = domain.kind() == DomainKind::Triangle && units == domain.phi();
        let own_bids = own_bids(table, limits)?.map(|bids| padded(bids, units));
        let allowed = BidLimits::new(options, domain.goods(), naming);
        if let Some(bids) = own_bids.as_ref().filter(|bids| allowed.allow(bids)) {
            return Ok(Fit::with_own_bids(table, bids.clone(), is_triangle, options));
        }
        require_size(domain.goods(), units, domain.count())?;
        let problem =
            Problem { table: &table.into(), units, is_triangle, own_bids: own_bids.as_ref() };
        Fit::accept(&problem, Some(table), search(&problem, options)?, options)
    }

    /// The same for any set of bundles.
    pub(crate) fn to_partial(
        table: &PartialTable,
        options: &FitOptions,
        limits: &Limits,
    ) -> Result<Fit, FitError> {
        if let Some(whole) = table.whole() {
            return Fit::to_table(&whole, options, limits);
        }
        let units = options.validate(table.most_units())?;
        let problem = Problem { table, units, is_triangle: false, own_bids: None };
        Fit::accept(&problem, None, search(&problem, options)?, options)
    }

    /// The answer with no search. The checker has found that the bids give every value, except
    /// perhaps that of the empty bundle.
    fn with_own_bids(table: &Table, bids: BidList, is_triangle: bool, options: &FitOptions) -> Fit {
        let (bundle, value) = (vec![0; bids.goods()], table.origin().to_rational());
        let miss = Miss { bundle, value, from_bids: BigRational::default() };
        let bound = Bound::of_origin(table.origin());
        let distance = bound.value.clone();
        Fit {
            claim: claim(&bids, &distance, bound, is_triangle),
            worst: Vec::from_iter((*table.origin() != Number::ZERO).then_some(miss)),
            without_limits: options.has_limits().then(|| distance.clone()),
            lower_bound: distance.clone(),
            distance,
            bids,
            within: options.within.clone(),
            is_partial: false,
        }
    }

    /// What a search found, if the checker agrees with it.
    fn accept(
        problem: &Problem,
        whole: Option<&Table>,
        Found { best, unlimited, bound }: Found,
        options: &FitOptions,
    ) -> Result<Fit, FitError> {
        let checked_claim = |it: &Measured, bound| {
            let claim = claim(&it.bids, &it.distance, bound, problem.is_triangle);
            match (&claim, whole.and_then(Table::as_triangle)) {
                (Claim::Fit(fit), Some(triangle)) => {
                    verify_fit(&triangle, fit).map_err(FitError::Fault)?
                }
                (Claim::PointsFit(fit), _) => {
                    verify_points(problem.table, fit).map_err(other_fault)?
                }
                _ => unreachable!("only a triangle gets the format for triangles"),
            }
            Ok(claim)
        };
        if options.has_limits() {
            // Only their distance is reported, so it is checked with the bound 0.
            checked_claim(&unlimited, Bound::of_origin(&Number::ZERO))?;
        }
        Ok(Fit {
            lower_bound: bound.value.clone(),
            claim: checked_claim(&best, bound)?,
            worst: worst(problem.table, &best.values),
            without_limits: options.has_limits().then_some(unlimited.distance),
            bids: best.bids.named(problem.table.naming().clone()),
            distance: best.distance,
            within: options.within.clone(),
            is_partial: whole.is_none(),
        })
    }

    /// The bids: sorted, merged and all positive.
    pub fn bids(&self) -> &BidList {
        &self.bids
    }

    /// The largest difference between a value in the table and the value that the bids give.
    pub fn distance(&self) -> &BigRational {
        &self.distance
    }

    /// No bids at all are nearer than this, whatever the limits were.
    pub fn lower_bound(&self) -> &BigRational {
        &self.lower_bound
    }

    /// If there were limits on the bids, the least distance that was found without them.
    pub fn distance_without_limits(&self) -> Option<&BigRational> {
        self.without_limits.as_ref()
    }

    /// Up to five bundles whose values the bids miss by most, the worst first. Those that tie are in
    /// the table's order.
    pub fn worst(&self) -> &[Miss] {
        &self.worst
    }

    /// Whether the distance equals the lower bound, which proves that these bids are the nearest.
    pub fn is_optimal(&self) -> bool {
        compare(&self.distance, &self.lower_bound).is_eq()
    }

    /// The first bundle whose value the bids miss by the whole distance.
    pub fn farthest(&self) -> Vec<usize> {
        self.worst.first().map_or_else(|| vec![0; self.bids.goods()], |miss| miss.bundle.clone())
    }

    /// Whether some bids are within the distance that was asked for. It is `None` if no distance
    /// was asked for, or if neither answer was shown.
    pub fn is_within(&self) -> Option<bool> {
        self.settles(self.within.as_ref()?)
    }

    /// `Some(true)` if these bids are within `distance`, `Some(false)` if the lower bound shows
    /// that none are, and `None` if neither is shown.
    pub(crate) fn settles(&self, distance: &BigRational) -> Option<bool> {
        let found = compare(&self.distance, distance).is_le();
        (found || compare(&self.lower_bound, distance).is_gt()).then_some(found)
    }

    /// The certificate.
    pub(crate) fn claim(&self) -> &Claim {
        &self.claim
    }
}

/// The bids of the table with the empty bundle set to 0, if it has any. They have been checked.
fn own_bids(table: &Table, limits: &Limits) -> Result<Option<BidList>, FitError> {
    if *table.origin() != Number::ZERO {
        let values = [Number::ZERO].into_iter().chain(table.values()[1..].iter().cloned());
        let anchored = Table::new(table.domain().clone(), values.collect());
        return own_bids(&anchored.named(table.naming().clone()), limits);
    }
    match check(table, limits) {
        Ok(verdict) => Ok(verdict.bids().cloned()),
        // The search may still find them, and has limits of its own.
        Err(CheckError::Limit(_)) => Ok(None),
        Err(CheckError::Fault(fault)) => Err(other_fault(fault.0)),
    }
}

fn other_fault(rejection: impl ToString) -> FitError {
    FitError::OtherFault(rejection.to_string())
}

/// The bids, and one more that brings their supply up to `units`. It has the least weight for each
/// good, so it changes the value of no bundle that the others have room for.
fn padded(mut bids: BidList, units: usize) -> BidList {
    let least = |good: usize| bids.entries().map(|(weights, _)| &weights[good]).min().cloned();
    let least: Vec<Number> = (0..bids.goods()).filter_map(least).collect();
    bids.push(&least, units as i128 - bids.total());
    bids.merged()
}

/// The certificate, in the format for a triangle or in that for any bundles.
fn claim(bids: &BidList, distance: &BigRational, bound: Bound, is_triangle: bool) -> Claim {
    let (phi, distance, lower_bound) = (bids.total() as usize, distance.clone(), bound.value);
    if let Some(bids) = bids.in_two_goods().filter(|_| is_triangle) {
        let proof = if let Reason::Triangle(proof) = bound.reason { proof } else { Proof::Origin };
        return Claim::Fit(FitCertificate { phi, bids, distance, lower_bound, proof }.into());
    }
    let proof = if let Reason::Points(proof) = bound.reason { proof } else { PointsProof::Origin };
    let (goods, bids) = (bids.goods(), bids.iter().collect());
    Claim::PointsFit(PointsCertificate { goods, phi, bids, distance, lower_bound, proof }.into())
}

fn worst(table: &PartialTable, from_bids: &[Number]) -> Vec<Miss> {
    let errors = table.values().iter().zip(from_bids).map(|(f, g)| (f - g).abs());
    let mut errors: Vec<_> =
        errors.enumerate().filter(|(_, error)| *error != Number::ZERO).collect();
    errors.sort_by(|(_, a), (_, b)| b.cmp(a));
    let miss = |(at, _): (usize, Number)| Miss {
        bundle: table.bundles()[at].clone(),
        value: table.values()[at].to_rational(),
        from_bids: from_bids[at].to_rational(),
    };
    errors.into_iter().take(WORST).map(miss).collect()
}
