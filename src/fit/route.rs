//! The order in which the search visits bundles, so that each has one unit more than an earlier one.

use crate::model::partial::PartialTable;

/// A bundle on the route: the bundle at the stop `from`, with one more unit of `good`.
#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub from: usize,
    /// Counted from 0.
    pub good: usize,
}

/// A tree of bundles, called *stops*, listed depth first. Stop 0 is the empty bundle.
///
/// A whole table has a value at every stop, and lists them in the same order. Between scattered
/// bundles the route has stops with no value.
pub(super) struct Route {
    /// Leg k leads to stop k + 1.
    pub legs: Vec<Leg>,
    /// The stop of each of the table's bundles.
    pub stop_of: Vec<usize>,
    /// For each stop, whether it is one of the table's bundles.
    pub has_value: Vec<bool>,
}

impl Route {
    /// Each bundle is reached by adding its units of the last good first, and of the first good
    /// last. It is `None` if that takes more than `most_stops`.
    pub fn new(table: &PartialTable, most_stops: usize) -> Option<Route> {
        let mut route = Route { legs: Vec::new(), stop_of: Vec::new(), has_value: vec![false] };
        let (mut here, mut way) = (vec![0; table.goods()], vec![0]);
        for bundle in table.bundles() {
            let turn = (0..here.len()).rfind(|&good| here[good] != bundle[good]).unwrap_or(0);
            way.truncate(way.len() - here[..turn].iter().sum::<usize>());
            here[..turn].fill(0);
            for good in (0..=turn).rev() {
                for _ in here[good]..bundle[good] {
                    route.legs.push(Leg { from: way[way.len() - 1], good });
                    way.push(route.legs.len());
                    route.has_value.push(false);
                }
                here[good] = bundle[good];
            }
            route.stop_of.push(route.legs.len());
            route.has_value[route.legs.len()] = true;
            if route.stops() > most_stops {
                return None;
            }
        }
        Some(route)
    }

    pub fn stops(&self) -> usize {
        self.has_value.len()
    }

    /// Whether some leg starts at this stop.
    pub fn continues_from(&self, stop: usize) -> bool {
        self.legs.get(stop).is_some_and(|leg| leg.from == stop)
    }
}
