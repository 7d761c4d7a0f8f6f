//! Every cell of a concave table, by crossing each wall between two of them.

use std::collections::{BTreeSet, VecDeque};

use super::set::{Set, first};
use super::spot::Spot;
use super::survey::Survey;
use super::terrain::{self, Task, Terrain};
use crate::model::cell::ListedCell;
use crate::model::limits::LimitError;
use crate::model::number::Scalar;
use crate::model::table::Table;
use crate::model::{progress, steps};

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
            // A box can have far more cells than values, and each takes a look at every set.
            steps::spend(100 * all as u64);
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
            let mut units = Vec::new();
            list_bundles(&survey.ranks(), &mut Vec::new(), &mut units)?;
            self.0(ListedCell { slope, units, supply })?;
        }
        Ok(())
    }
}

/// Whether the bundles with the most of these goods lack just one dimension.
fn is_wall<T: Scalar>(spot: &mut Spot<T>, set: Set, all: Set) -> bool {
    spot.maximize(set);
    [set, all ^ set].into_iter().all(|side| spot.joined_to(first(side), side) == side)
}

/// Adds to `units`, in order, each bundle of a cell that starts with `x`.
///
/// `ranks` has the most units of each set in those bundles. In a set, bit 0 stands for good 0, and
/// the other bits for the goods that come after `x`. The bundles are all that keep to these ranks.
fn list_bundles(
    ranks: &[i64],
    x: &mut Vec<usize>,
    units: &mut Vec<usize>,
) -> Result<(), LimitError> {
    const NEXT: Set = 2;
    let all = ranks.len() - 1;
    if all < NEXT {
        units.try_reserve(x.len()).map_err(|_| LimitError::Memory)?;
        units.extend_from_slice(x);
        return Ok(());
    }
    let mut later = Vec::new();
    for count in ranks[all] - ranks[all ^ NEXT]..=ranks[NEXT] {
        steps::spend(20 + all as u64);
        // Of each four sets, the first two lack the next good and the others have it.
        let fours = ranks.as_chunks().0.iter();
        later.clear();
        later.extend(fours.flat_map(|&[a, b, c, d]| [a.min(c - count), b.min(d - count)]));
        x.push(count as usize);
        list_bundles(&later, x, units)?;
        x.pop();
    }
    Ok(())
}
