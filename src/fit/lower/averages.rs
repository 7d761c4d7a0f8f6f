//! Mixes and covers: the rules that compare bundles which lie far apart.
//!
//! There are too many to list. So for one bundle x at a time, a small linear program looks for the
//! one that some values break by most. Its variables are a price for each good, and the multipliers
//! of its rows are the shares λ.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

use super::bound::Inequality;
use crate::fit::linear::refine::refine;
use crate::fit::linear::rows::{Rows, Terms};
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::Scale;
use crate::fit::work::Work;
use crate::model::fit::Rule;

/// The largest common denominator of the shares.
const FINEST_SHARE: i64 = 100_000;

/// A bundle, its stop on the route, and a value for it.
pub(super) struct Valued<'a> {
    pub bundle: &'a [usize],
    pub stop: usize,
    pub value: BigInt,
}

/// Each good with its coefficient, unless that is 0.
fn prices(coefficients: impl Iterator<Item = i32>) -> Terms {
    coefficients.enumerate().filter(|&(_, coefficient)| coefficient != 0).collect()
}

/// The mix of other bundles that makes x and is worth most, if that is more than x. The empty bundle
/// must be among `all`.
pub(super) fn best_mix(x: &Valued, all: &[Valued], work: &Work) -> Option<Inequality> {
    let goods = x.bundle.len();
    // Raised by z, a plane through x lies above every other bundle.
    let row = |y: &Valued| {
        let mut terms = prices(y.bundle.iter().zip(x.bundle).map(|(&y, &x)| y as i32 - x as i32));
        terms.push((goods, 1));
        (terms, &x.value - &y.value)
    };
    let others: Vec<&Valued> = all.iter().filter(|y| y.stop != x.stop).collect();
    let shares = multipliers(goods, others.iter().map(|y| row(y)).collect(), work)?;
    let whole = shares.iter().map(|&(_, share)| share).sum();
    let parts = shares.into_iter().map(|(row, share)| (others[row], share));
    inequality(x, whole, parts.filter(|(y, _)| y.stop > 0).collect(), 1)
}

/// The cover of x by its parts that is worth least, if that is less than x.
pub(super) fn best_cover(x: &Valued, all: &[Valued], work: &Work) -> Option<Inequality> {
    let goods = x.bundle.len();
    let is_part = |y: &&Valued| y.bundle.iter().zip(x.bundle).all(|(y, x)| y <= x);
    let parts: Vec<&Valued> =
        all.iter().filter(|y| y.stop > 0 && y.stop != x.stop).filter(is_part).collect();
    // No part costs more than it is worth, and x costs at most z less than it is worth.
    let of_part = |y: &&Valued| (prices(y.bundle.iter().map(|&y| -(y as i32))), y.value.clone());
    let mut rows: Vec<_> = parts.iter().map(of_part).collect();
    rows.push((prices(x.bundle.iter().map(|&x| x as i32).chain([1])), -&x.value));
    let mut shares = multipliers(goods, rows, work)?;
    let (_, whole) = shares.pop_if(|(row, _)| *row == parts.len())?;
    inequality(x, whole, shares.into_iter().map(|(row, share)| (parts[row], share)).collect(), -1)
}

/// The rows that prove the least z, in order and with whole multipliers, unless that z is 0.
fn multipliers(goods: usize, rows: Vec<(Terms, BigInt)>, work: &Work) -> Option<Vec<(usize, i64)>> {
    let scale = Scale(rows.iter().map(|(_, constant)| constant.bits()).max()? as i64);
    let mut simplex = Simplex::new(Rows::new(goods), scale);
    work.spend(1000 + 200 * rows.len());
    rows.into_iter().for_each(|(terms, constant)| simplex.add_row(terms, constant));
    refine(&mut simplex, work)?;
    let whole = simplex.whole_multipliers().into_iter().filter(|&(_, y)| y > 0.0);
    let whole = whole.map(|(row, y)| Some((row.checked_sub(1)?, y.min(1e15) as i64)));
    let mut shares: Vec<(usize, i64)> = whole.collect::<Option<_>>()?;
    let common = shares.iter().fold(0, |common, (_, share)| share.gcd(&common));
    shares.iter_mut().for_each(|(_, share)| *share /= common);
    shares.sort_unstable();
    Some(shares)
}

/// The mix (`sign` 1) or cover (`sign` −1) in which the `parts` add up to `whole` times x. It is
/// `None` if they do not, as when the multipliers were rounded.
fn inequality(x: &Valued, whole: i64, parts: Vec<(&Valued, i64)>, sign: i32) -> Option<Inequality> {
    let shares = parts.iter().map(|&(_, share)| share).chain([whole]);
    if !shares.into_iter().all(|share| (1..=FINEST_SHARE).contains(&share)) {
        return None;
    }
    let units = |good| parts.iter().map(|(y, share)| share * y.bundle[good] as i64).sum::<i64>();
    if (0..x.bundle.len()).any(|good| units(good) != whole * x.bundle[good] as i64) {
        return None;
    }
    let share = |count: i64| BigRational::new(count.into(), whole.into());
    let of = parts.iter().map(|&(y, count)| (y.bundle.to_vec(), share(count))).collect();
    let at = x.bundle.to_vec();
    let rule = if sign > 0 { Rule::Mix { at, of } } else { Rule::Cover { at, of } };
    let terms = parts.iter().map(|&(y, count)| (y.stop, -sign * count as i32));
    let terms = terms.chain([(x.stop, sign * whole as i32)]).collect();
    Some(Inequality { rule, terms, multiple: whole as i32 })
}
