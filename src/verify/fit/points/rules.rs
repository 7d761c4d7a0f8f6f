//! A lower bound from a sum of rules.
//!
//! A rule is an inequality that the values g of all bids obey, so its slack for g is at least 0:
//!
//! - **Rhombus**: it is the exchange inequality with i = j.
//! - **Mix**: take a best assignment of each bundle y, and average them with the shares λ. That is
//!   an assignment of x that splits units, and splitting units never earns more.
//! - **Cover**: take a best assignment of x. Of each good, a part y can take the units that earn
//!   most there, and so at least that good's average. The parts together then earn at least g(x).
//!
//! Add up the slacks, each times a multiplier y ≥ 0. The result is a sum of values with
//! coefficients, and is at least 0 for g. Let N add up the sizes of those coefficients, leaving out
//! the empty bundle, where g and f° agree. If g is less than L from f° at every bundle, then for f°
//! the sum is more than −L·N. So a sum of at most −L·N proves the bound L.

use std::collections::BTreeMap;

use num_rational::BigRational;

use super::{PointsRejection, RuleFlaw, value_at, with_units};
use crate::model::fit::Rule;
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::progress;

/// A slack, as bundles and the coefficients of their values.
type Slack = Vec<(Vec<usize>, Number)>;

/// The greatest L that the sum proves.
pub(super) fn bound_of_sum(
    table: &PartialTable,
    terms: &[(Rule, BigRational)],
) -> Result<Number, PointsRejection> {
    let mut total = Number::ZERO;
    let mut coefficients: BTreeMap<Vec<usize>, Number> = BTreeMap::new();
    for (index, (rule, multiplier)) in terms.iter().enumerate() {
        progress::report("verifying", index, terms.len());
        let reject = |flaw| PointsRejection::Term { index, flaw };
        let multiplier = Number::from(multiplier);
        if multiplier < Number::ZERO {
            return Err(reject(RuleFlaw::NegativeMultiplier));
        }
        for (bundle, coefficient) in slack(table, rule).map_err(reject)? {
            let coefficient = &multiplier * &coefficient;
            total = &total + &(&coefficient * &value_at(table, &bundle).map_err(reject)?);
            let sum = coefficients.entry(bundle).or_insert(Number::ZERO);
            *sum = &*sum + &coefficient;
        }
    }
    coefficients.remove(&vec![0; table.goods()]);
    let size: Number = coefficients.values().map(Number::abs).sum();
    if size == Number::ZERO {
        return Err(PointsRejection::EmptySum);
    }
    let (numerator, denominator) = size.to_rational().into_raw();
    Ok(&-&total * &Number::fraction(denominator, numerator))
}

fn slack(table: &PartialTable, rule: &Rule) -> Result<Slack, RuleFlaw> {
    match rule {
        &Rule::Rhombus { ref at, goods: [i, k, l] } => {
            let term = |(pair, sign)| Ok((with_units(table, at, pair)?, Number::small(sign, 1)));
            [([i, k], 1), ([i, l], 1), ([i, i], -1), ([k, l], -1)].into_iter().map(term).collect()
        }
        Rule::Mix { at, of } => {
            let shares = shares_of(at, of)?;
            if shares.iter().map(|(_, share)| share.clone()).sum::<Number>() > Number::ONE {
                return Err(RuleFlaw::SharesAboveOne);
            }
            let smaller_side = shares.into_iter().map(|(bundle, share)| (bundle, -&share));
            Ok(smaller_side.chain([(at.clone(), Number::ONE)]).collect())
        }
        Rule::Cover { at, of } => {
            let shares = shares_of(at, of)?;
            if let Some((part, _)) = of.iter().find(|(y, _)| y.iter().zip(at).any(|(y, x)| y > x)) {
                return Err(RuleFlaw::NotAPart(part.clone()));
            }
            Ok(shares.into_iter().chain([(at.clone(), -&Number::ONE)]).collect())
        }
    }
}

/// The bundles y and their shares λ, if no share is negative and Σ λ·y is the bundle `whole`.
fn shares_of(whole: &[usize], of: &[(Vec<usize>, BigRational)]) -> Result<Slack, RuleFlaw> {
    let shares: Slack = of.iter().map(|(bundle, share)| (bundle.clone(), share.into())).collect();
    let mut left: Vec<Number> = whole.iter().map(|&units| units.into()).collect();
    for (bundle, share) in &shares {
        if *share < Number::ZERO {
            return Err(RuleFlaw::NegativeShare(bundle.clone()));
        }
        for (left, &units) in left.iter_mut().zip(bundle) {
            *left = &*left - &(share * &units.into());
        }
    }
    match left.iter().position(|units| *units != Number::ZERO) {
        Some(index) => Err(RuleFlaw::Unbalanced { good: index + 1 }),
        None => Ok(shares),
    }
}
