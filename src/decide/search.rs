//! Every small concave table, for testing a conjecture.

use std::ops::RangeInclusive;

use crate::model::certificate::Exchange;
use crate::model::domain::Domain;
use crate::model::layout::Layout;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;
use crate::recognize::exchange::inequalities;

/// Every concave table of whole numbers that is 0 at the origin, and in which a unit adds from 0 to
/// `w`. They come in order of the most that a unit adds, and each is made only when it is asked for.
pub(crate) fn concave_tables(domain: &Domain, w: u32) -> impl Iterator<Item = Table> + use<> {
    let (for_levels, domain) = (domain.clone(), domain.clone());
    let levels = (0..=w).flat_map(move |largest| Level::new(&for_levels, largest.into()));
    levels.map(move |values| Table::new(domain.clone(), numbers(values)))
}

pub(crate) fn numbers(values: Vec<i64>) -> Vec<Number> {
    values.into_iter().map(|value| Number::small(value, 1)).collect()
}

/// What the earlier values demand of one bundle's value. Bundles are given by their places.
#[derive(Clone, Default)]
struct Rules {
    /// The bundles that have one unit less.
    below: Vec<usize>,
    /// The inequalities whose last bundle this is, each as its three sums.
    exchanges: Vec<[[usize; 2]; 3]>,
}

/// The values of the tables in which the most that a unit adds is `largest`, by backtracking.
pub(crate) struct Level {
    rules: Vec<Rules>,
    largest: i64,
    /// The bundles of one unit. In a concave table no unit adds more than it does alone.
    singles: Vec<usize>,
    values: Vec<i64>,
    /// The values still to try for each bundle up to the current one.
    untried: Vec<RangeInclusive<i64>>,
}

impl Level {
    pub(crate) fn new(domain: &Domain, largest: i64) -> Level {
        let (layout, all) = (Layout::new(domain.clone()), inequalities(domain.goods()));
        let (mut rules, mut singles) = (vec![Rules::default(); domain.count()], Vec::new());
        for (place, z) in domain.points().enumerate() {
            progress::report("listing inequalities", place, rules.len());
            let (units, exchange) = (z.iter().sum::<usize>(), Exchange { at: z, goods: [0; 4] });
            singles.extend((units == 1).then_some(place));
            let more = |i, j| layout.index(&exchange.point([i, j]));
            let goods = || 0..=domain.goods();
            let places: Vec<Vec<_>> =
                goods().map(|i| goods().map(|j| more(i, j)).collect()).collect();
            places[0][1..].iter().flatten().for_each(|above| rules[*above].below.push(place));
            for &[i, j, k, l] in all.iter().filter(|_| units + 2 <= domain.phi()) {
                let sum = |[a, b, c, d]: [usize; 4]| Some([places[a][b]?, places[c][d]?]);
                if let [Some(left), Some(one), Some(other)] =
                    [[i, j, k, l], [i, k, j, l], [i, l, j, k]].map(sum)
                {
                    let last =
                        [left, one, other].as_flattened().iter().fold(0, |last, it| last.max(*it));
                    rules[last].exchanges.push([left, one, other]);
                }
            }
        }
        Level { rules, largest, singles, values: Vec::new(), untried: vec![0..=0] }
    }

    /// Whether the last value keeps the rules that it completes.
    fn is_allowed(&self) -> bool {
        let (place, f) = (self.values.len() - 1, &self.values);
        let holds = |sums: &[[usize; 2]; 3]| {
            let [left, one, other] = sums.map(|[x, y]| f[x] + f[y]);
            left <= one.max(other)
        };
        self.rules[place].exchanges.iter().all(holds)
            && (self.singles.last() != Some(&place)
                || self.singles.iter().any(|it| f[*it] == self.largest))
    }
}

impl Iterator for Level {
    type Item = Vec<i64>;

    fn next(&mut self) -> Option<Vec<i64>> {
        for step in 1usize.. {
            if step.is_multiple_of(1 << 16) {
                progress::report("searching", self.values.len(), self.rules.len());
            }
            let Some(value) = self.untried.last_mut()?.next() else {
                self.untried.pop();
                continue;
            };
            self.values.truncate(self.untried.len() - 1);
            self.values.push(value);
            if self.is_allowed() {
                let Some(next) = self.rules.get(self.values.len()) else { break };
                let below = || next.below.iter().map(|place| self.values[*place]);
                self.untried.push(below().max()?..=below().min()? + self.largest);
            }
        }
        Some(self.values.clone())
    }
}
