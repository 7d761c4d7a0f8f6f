//! The bids of a concave box, or a cell that refutes it.
//!
//! A free set F with b(F) > 0 points the way to bids that shun F: they lie where the prices of F
//! are lower. Following every such set has always ended in a negative b or in all the bids, but
//! that is tested and not proved. It also visits most cells, so two shorter walks come first.

use std::collections::BTreeSet;
use std::mem::take;

use super::set::{Set, members};
use super::spot::Spot;
use super::survey::Survey;
use super::terrain::{self, Task, Terrain};
use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::limits::{LimitError, room_for};
use crate::model::number::{Number, Scalar};
use crate::model::progress;
use crate::model::table::Table;
use crate::recognize::signed::shortfall;

/// Evidence for a concave table that is 0 at the origin.
///
/// Without `wrong_at`, bids are a guess: the first Φ units that were found. If they give a wrong
/// value, call again with the first such bundle.
pub(crate) fn search(table: &Table, wrong_at: Option<&[usize]>) -> Result<Evidence, LimitError> {
    terrain::run(table, Search { wrong_at })
}

struct Search<'a> {
    wrong_at: Option<&'a [usize]>,
}

impl Task for Search<'_> {
    type Outcome = Result<Evidence, LimitError>;

    fn run<T: Scalar>(self, terrain: &Terrain<T>) -> Self::Outcome {
        let (survey, goods) = (Survey::new(terrain), terrain.table.domain().goods());
        let tally = vec![0; terrain.all() + 1];
        let mut walk = Walk { terrain, survey, bids: Vec::new(), units: 0, tally };
        let origin = vec![0; goods];
        for plan in [Plan::Guess, Plan::Surprises, Plan::Everything] {
            let start = self.wrong_at.filter(|_| plan != Plan::Guess).unwrap_or(&origin);
            match walk.follow(Spot::around(terrain, start), plan) {
                Err(End::Refuted(evidence)) => return Ok(evidence),
                Err(End::Limit(error)) => return Err(error),
                Ok(()) if self.wrong_at.is_none() && walk.units == terrain.phi() => break,
                Ok(()) => {}
            }
        }
        let mut bids = BidList::empty(goods);
        walk.bids.iter().for_each(|(w, supply)| bids.push(&terrain.slope(w), (*supply).into()));
        Ok(Evidence::Bids(bids.merged()))
    }
}

/// Which sets a walk follows.
#[derive(Clone, Copy, PartialEq)]
enum Plan {
    /// The same as `Surprises`, but only until Φ units are found.
    Guess,
    /// Each set that is shunned by more or fewer units, of the bids found so far, than the cell
    /// shows. Fewer lead to a bid that is still missing, and more to a negative b.
    Surprises,
    /// Each free set with a positive b.
    Everything,
}

/// Why a walk stops early.
enum End {
    Refuted(Evidence),
    Limit(LimitError),
}

/// A walk from cell to cell, and the bids that it has found.
struct Walk<'a, T> {
    terrain: &'a Terrain<'a, T>,
    survey: Survey<'a, T>,
    /// The weights from good 0, and the supply, of each bid that has been found.
    bids: Vec<(Vec<T>, i64)>,
    units: usize,
    /// A 0 for each set, as room in which to count.
    tally: Vec<i64>,
}

/// A cell on the way from the start to the current one.
struct Stage<'a, T> {
    spot: Spot<'a, T>,
    /// For each free set, its b less the units that shun it among the first `counted` bids.
    unexplained: Vec<(Set, i64)>,
    counted: usize,
    followed: Vec<Set>,
}

impl<'a, T: Scalar> Walk<'a, T> {
    /// Depth first, and the smallest set first, since its bids are the nearest.
    fn follow(&mut self, start: Spot<'a, T>, plan: Plan) -> Result<(), End> {
        let mut seen = BTreeSet::from([start.price.clone()]);
        let mut path = vec![self.visit(start)?];
        while let Some(stage) = path.last_mut() {
            match plan {
                Plan::Guess if self.units >= self.terrain.phi() => break,
                Plan::Guess | Plan::Surprises => stage.count(&self.bids, &mut self.tally),
                Plan::Everything => {}
            }
            let open = stage.unexplained.iter().filter(|(set, units)| *set != 0 && *units != 0);
            let open = open.filter(|(set, _)| !stage.followed.contains(set));
            let Some(&(set, _)) = open.min_by_key(|(set, _)| set.count_ones()) else {
                path.pop();
                continue;
            };
            stage.followed.push(set);
            if let Some(next) = stage.spot.beyond(set)
                && seen.insert(next.price.clone())
            {
                let units = self.units;
                let stage = self.visit(next)?;
                // A new bid changes what is a surprise, so the cells that were seen may be useful again.
                if self.units > units && plan != Plan::Everything {
                    (seen, path) = (BTreeSet::from([stage.spot.price.clone()]), Vec::new());
                }
                path.push(stage);
                if seen.len().is_multiple_of(1 << 16) {
                    room_for(96 << 20).map_err(End::Limit)?;
                }
            }
        }
        Ok(())
    }

    /// Surveys a cell, and keeps its bid if it has a new one.
    fn visit(&mut self, mut spot: Spot<'a, T>) -> Result<Stage<'a, T>, End> {
        progress::report("finding bids", self.units.min(self.terrain.phi()), self.terrain.phi());
        let (mut counts, mut negative) = (Vec::new(), None);
        for (set, count) in self.survey.counts(&mut spot) {
            if count < 0 {
                negative = Some(set);
                break;
            }
            counts.push((set, count));
        }
        counts.retain(|(set, _)| self.survey.is_free(*set));
        if let Some(set) = negative {
            let slope = self.terrain.slope(&spot.price);
            return Err(End::Refuted(refutation(self.terrain.table, slope, set, &counts)));
        }
        if let Some(&(0, supply)) = counts.last()
            && self.bids.iter().all(|(weights, _)| *weights != spot.price)
        {
            self.bids.push((spot.price.clone(), supply));
            self.units += supply as usize;
        }
        Ok(Stage { spot, unexplained: counts, counted: 0, followed: Vec::new() })
    }
}

impl<T: Scalar> Stage<'_, T> {
    /// Counts the bids that were found since the walk was last here.
    fn count(&mut self, bids: &[(Vec<T>, i64)], tally: &mut [i64]) {
        let mut sets = Vec::new();
        for (weights, supply) in &bids[self.counted..] {
            let set = shunned_goods(weights, &self.spot.price);
            if tally[set] == 0 {
                sets.push(set);
            }
            tally[set] += supply;
        }
        for set in sets {
            let (units, set) = (take(&mut tally[set]), self.spot.free_part(set));
            match self.unexplained.iter_mut().find(|(known, _)| *known == set) {
                Some((_, left)) => *left -= units,
                None => self.unexplained.push((set, -units)),
            }
        }
        self.counted = bids.len();
    }
}

/// The goods that a bid does not like best at these prices. The walk spends much of its time here.
#[inline]
fn shunned_goods<T: Scalar>(weights: &[T], price: &[T]) -> Set {
    let surpluses = || weights.iter().zip(price).map(|(weight, price)| weight.minus(price));
    // Good 0 has the weight 0 and the price 0.
    let best = surpluses().fold(price[0].clone(), T::max);
    surpluses().rev().fold(0, |set, surplus| set << 1 | usize::from(surplus != best))
}

/// The inequality of sets that fails where b(`set`) is negative. `free` has the free sets whose b
/// is not 0, with every superset of `set` among them.
///
/// Inclusion and exclusion over the least such supersets counts each b(F) once. So once the prices
/// of `set` are a step lower, the left side less the right is the step times b(`set`).
fn refutation(table: &Table, slope: Vec<Number>, set: Set, free: &[(Set, i64)]) -> Evidence {
    let mut least: Vec<Set> = Vec::new();
    for &(larger, _) in free.iter().rev().filter(|(larger, _)| larger & set == set) {
        if least.iter().all(|smaller| smaller & larger != *smaller) {
            least.push(larger);
        }
    }
    let mut sets: Vec<Vec<usize>> = least.iter().map(|it| members(it ^ set).collect()).collect();
    sets.sort_unstable();
    let step = shortfall(table, &slope).min(Number::ONE);
    // Good 0 keeps the price 0, so to lower its price is to raise all the others.
    let lowered = |good: usize| &step * &Number::from(set >> good & 1);
    let price = (1..).zip(slope).map(|(j, price)| &(&price - &lowered(j)) + &lowered(0)).collect();
    Evidence::Sets { price, step, sets }
}
