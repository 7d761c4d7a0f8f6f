//! Evidence of sets on a box, and of prices on a simplex.
//!
//! With U as in `maxima.rs`, take sets S_1, …, S_k of goods, k ≥ 1. If the maxima are over all
//! bundles of at most Φ units, every assignment valuation g satisfies the **inequality of sets**
//!
//! Σ over non-empty J of (−1)^(|J|+1) · U(the union of the S_i with i in J) ≥ U(∅).
//!
//! The maximum splits by bid, so take one unit. Its U of a union is the greatest of its U(S_i). So
//! by inclusion and exclusion its left side is the least U(S_i), which is at least U(∅).
//!
//! The **price inequality** is the case of the n + 1 single goods. It says that U sums to at least
//! as much over the sets of odd size as over those of even size.
//!
//! A box gives only the maxima within the caps, and those of g may be greater. That is harmless
//! for a term with a negative coefficient, and for the right side. For any other term, each capped
//! good j must be below its cap in some bundle x that attains the maximum. Then g has no greater
//! maximum: if a best bundle y of g were beyond the cap of j, an exchange of one unit with x would
//! bring y nearer to the box, and lose nothing.

use super::maxima;
use super::rejection::{Rejection, VerifyError};
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

/// A term of the left side less the right, once equal unions are collected.
#[derive(Clone, Debug)]
pub(crate) struct SetTerm {
    /// Bit j stands for good j.
    pub(crate) set: usize,
    /// It is not 0.
    pub(crate) coefficient: i128,
    pub(crate) maximum: Number,
}

/// For a price in the table's goods, and a positive step.
pub(super) fn require_failure(
    table: &Table,
    price: &[Number],
    step: &Number,
    sets: &[Vec<usize>],
    limits: &Limits,
) -> Result<Vec<SetTerm>, VerifyError> {
    let (goods, phi, caps) = (price.len(), table.domain().phi(), table.domain().caps());
    if sets.is_empty() {
        return Err(Rejection::NoSets.into());
    }
    if let Some(&good) = sets.iter().flatten().find(|good| **good > goods) {
        return Err(Rejection::Good { good, goods }.into());
    }
    let mut terms = Vec::new();
    let maxima = maxima::by_set(table, price, step, limits)?;
    for (set, (coefficient, maximum)) in
        coefficients(goods, sets).into_iter().zip(maxima).enumerate()
    {
        let is_stuck = |j: &usize| caps[j - 1] < phi && maximum.below_cap >> j & 1 == 0;
        if coefficient > 0
            && let Some(good) = (1..=goods).find(is_stuck)
        {
            let set = (0..=goods).filter(|j| set >> j & 1 == 1).collect();
            return Err(Rejection::SetAtCap { set, good }.into());
        }
        if coefficient != 0 {
            terms.push(SetTerm { set, coefficient, maximum: maximum.value });
        }
    }
    let [left, right]: [Number; 2] = [1, -1].map(|sign| {
        let side = terms.iter().filter(|term| term.coefficient.signum() == sign);
        side.map(|term| &term.maximum * &term.coefficient.abs().into()).sum()
    });
    if left >= right {
        let sides = Box::new([left.to_rational(), right.to_rational()]);
        return Err(Rejection::PricesHold { sides }.into());
    }
    Ok(terms)
}

/// The coefficient of each U(S) in the left side less the right.
///
/// On the left, those of the subsets of S sum to 1 if some S_i lies within S, and otherwise to 0.
/// So this finds those sums, and then takes differences, one good at a time.
fn coefficients(goods: usize, sets: &[Vec<usize>]) -> Vec<i128> {
    let mut sums = vec![0; 2 << goods];
    sets.iter().for_each(|set| sums[set.iter().fold(0, |bits, j| bits | 1 << j)] = 1);
    let with_each_good = || {
        let with = move |j| (0..2 << goods).filter(move |set| set >> j & 1 == 1);
        (0..=goods).flat_map(move |j| with(j).map(move |set: usize| (set, set ^ 1 << j)))
    };
    with_each_good().for_each(|(set, without)| sums[set] |= sums[without]);
    with_each_good().for_each(|(set, without)| sums[set] -= sums[without]);
    sums[0] -= 1;
    sums
}
