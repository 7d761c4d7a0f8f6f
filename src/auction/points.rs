//! The points that valid signed bids demand at a price, listed without trying any other.
//!
//! Let ρ(S) be the supply of the bids that like some good of S best. The demanded points are those
//! with x(S) ≤ ρ(S) for each set S, and Φ units in all. Validity makes ρ submodular. So once some
//! goods are fixed, the rest are described in the same way by
//!
//! ρ'(S) = the least of ρ(P ∪ S) − x(P), over the sets P of fixed goods,
//!
//! and the next good takes each amount of an interval. At the top of that interval the least is
//! attained with the good in P, and at the bottom without it, so few sets P need be kept.

use std::collections::BTreeMap;

use super::error::DemandError;
use crate::model::work::Work;

/// For each set P that is kept: the ties that it does not meet, and ρ(P) − x(P).
type Terms = BTreeMap<Vec<usize>, i128>;

/// The choice of how much of one good to take.
struct Choice {
    terms: Terms,
    /// The tied units that are left for this good and the later ones.
    left: i128,
    range: [i128; 2],
    units: i128,
}

/// The bids that like several goods best.
struct Ties {
    /// The goods of each tie in increasing order, and its supply.
    ties: Vec<(Vec<usize>, i128)>,
    work: Work,
}

/// Visits the points in increasing order. `supplies` has the supply that likes just these goods
/// best, where x_j is at index j − 1 and "nothing" comes last, at index `goods`.
pub(super) fn for_each_point(
    goods: usize,
    supplies: BTreeMap<Vec<usize>, i128>,
    mut visit: impl FnMut(&[i128]) -> Result<(), DemandError>,
) -> Result<(), DemandError> {
    let (sure, ties): (Vec<_>, Vec<_>) = supplies
        .into_iter()
        .filter(|(_, supply)| *supply != 0)
        .partition(|(tie, _)| tie.len() == 1);
    let mut base = vec![0; goods + 1];
    sure.iter().for_each(|(good, supply)| base[good[0]] = *supply);
    let mut tied: Vec<usize> = ties.iter().flat_map(|(tie, _)| tie).copied().collect();
    tied.sort_unstable();
    tied.dedup();

    let mut x = base.clone();
    let mut next = (Terms::from([((0..ties.len()).collect(), 0)]), ties.iter().map(|t| t.1).sum());
    let mut ties = Ties { ties, work: Work::new("listing the demand") };
    // There may be more goods than the call stack has room for.
    let mut choices: Vec<Choice> = Vec::new();
    loop {
        if let Some(&good) = tied.get(choices.len()) {
            choices.push(ties.first_choice(good, next)?);
        } else {
            visit(&x[..goods])?;
            while choices.pop_if(|choice| choice.units >= choice.range[1]).is_some() {}
            let Some(choice) = choices.last_mut() else { return Ok(()) };
            choice.units += 1;
        }
        let (good, choice) = (tied[choices.len() - 1], &choices[choices.len() - 1]);
        x[good] = base[good] + choice.units;
        next = (ties.terms_after(good, choice)?, choice.left - choice.units);
    }
}

impl Ties {
    fn has(&self, tie: usize, good: usize) -> bool {
        self.ties[tie].0.binary_search(&good).is_ok()
    }

    fn goes_past(&self, tie: usize, good: usize) -> bool {
        self.ties[tie].0.last() > Some(&good)
    }

    fn supply(&self, ties: &[usize], counts: impl Fn(usize) -> bool) -> i128 {
        ties.iter().filter(|tie| counts(**tie)).map(|tie| self.ties[*tie].1).sum()
    }

    fn spend(&mut self, terms: &Terms) -> Result<(), DemandError> {
        Ok(self.work.spend(terms.keys().map(|unmet| 40 + 8 * unmet.len()).sum())?)
    }

    /// The good takes at most ρ'(good), and at least what ρ' of the later goods leaves over.
    fn first_choice(&mut self, good: usize, next: (Terms, i128)) -> Result<Choice, DemandError> {
        let (terms, left) = next;
        self.spend(&terms)?;
        let rho = |meets: &dyn Fn(usize) -> bool| {
            terms.iter().map(|(unmet, slack)| slack + self.supply(unmet, meets)).min().unwrap_or(0)
        };
        let range = [left - rho(&|tie| self.goes_past(tie, good)), rho(&|tie| self.has(tie, good))];
        Ok(Choice { terms, left, range, units: range[0] })
    }

    fn terms_after(&mut self, good: usize, choice: &Choice) -> Result<Terms, DemandError> {
        self.spend(&choice.terms)?;
        let (units, [least, most]) = (choice.units, choice.range);
        let mut terms = Terms::new();
        let mut keep = |unmet: &[usize], slack: i128, with_good: bool| {
            let stays = |tie| self.goes_past(tie, good) && !(with_good && self.has(tie, good));
            let unmet = unmet.iter().copied().filter(|tie| stays(*tie)).collect();
            terms.entry(unmet).and_modify(|old| *old = slack.min(*old)).or_insert(slack);
        };
        for (unmet, slack) in &choice.terms {
            if units > least {
                keep(unmet, slack + self.supply(unmet, |tie| self.has(tie, good)) - units, true);
            }
            if units == least || units < most {
                keep(unmet, *slack, false);
            }
        }
        Ok(terms)
    }
}
