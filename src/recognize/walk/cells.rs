//! Every cell of a concave table, by crossing each wall between two of them.

use std::collections::{BTreeSet, VecDeque};

use super::set::{Set, first};
use super::spot::{Spot, moves};
use super::survey::Survey;
use super::terrain::{self, Task, Terrain};
use crate::model::cell::ListedCell;
use crate::model::limits::LimitError;
use crate::model::number::Scalar;
use crate::model::progress;
use crate::model::table::Table;

type Visitor<'a> = &'a mut dyn FnMut(ListedCell) -> Result<(), LimitError>;

/// Visits each cell once, in no set order.
pub(crate) fn for_each_cell(table: &Table, visit: Visitor) -> Result<(), LimitError> {
    terrain::run(table, EveryCell(visit))
}

struct EveryCell<'a>(Visitor<'a>);

impl Task for EveryCell<'_> {
    type Outcome = Result<(), LimitError>;

    fn run<T: Scalar>(self, terrain: &Terrain<T>) -> Self::Outcome {
        let start = Spot::around(terrain, &vec![0; terrain.table.domain().goods()]);
        let (mut survey, all) = (Survey::new(terrain), terrain.all());
        let mut seen = BTreeSet::from([start.price.clone()]);
        let mut waiting = VecDeque::from([start]);
        while let Some(mut spot) = waiting.pop_front() {
            progress::report("finding cells", seen.len() - waiting.len(), seen.len());
            let supply = survey.counts(&mut spot).find(|(set, _)| *set == 0).map_or(0, |it| it.1);
            for set in (1..all).filter(|set| survey.is_closed(*set) && survey.is_free(*set)) {
                if is_wall(&mut spot, set, all)
                    && let Some(next) = spot.beyond(set)
                    && seen.insert(next.price.clone())
                {
                    waiting.push_back(next);
                }
            }
            let (slope, supply) = (terrain.slope(&spot.price), supply.into());
            self.0(ListedCell { slope, units: bundles(spot, all), supply })?;
        }
        Ok(())
    }
}

/// Whether the bundles with the most of these goods lack just one dimension.
fn is_wall<T: Scalar>(spot: &mut Spot<T>, set: Set, all: Set) -> bool {
    spot.maximize(set);
    [set, all ^ set].into_iter().all(|side| spot.joined_to(first(side), side) == side)
}

/// The bundles of the cell in order, one after another.
fn bundles<T: Scalar>(mut spot: Spot<T>, all: Set) -> Vec<usize> {
    let mut found = BTreeSet::from([spot.x[1..].to_vec()]);
    let mut fresh = vec![spot.x[1..].to_vec()];
    while let Some(x) = fresh.pop() {
        spot.go_to(&x);
        for (from, to) in moves(all, all) {
            if spot.tie(from, to).is_some() {
                let mut next = spot.x.clone();
                (next[from], next[to]) = (next[from] - 1, next[to] + 1);
                next.remove(0);
                if found.insert(next.clone()) {
                    fresh.push(next);
                }
            }
        }
    }
    found.into_iter().flatten().collect()
}
