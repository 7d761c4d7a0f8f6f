//! Small whole values that may fail as a table does.

use std::collections::VecDeque;

use crate::decide::verdict::Verdict;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::limits::LimitError;
use crate::model::number::Number;
use crate::model::table::Table;

/// Tables of the same bundles that are worth a try.
pub(super) fn simpler(no: &Verdict) -> Result<Vec<Table>, LimitError> {
    let (table, domain) = (no.table(), no.table().domain());
    let tabulate = |formula: &dyn Fn(&[usize]) -> Number| {
        Ok(Table::tabulate(domain.clone(), u64::MAX, formula)?.named(table.naming().clone()))
    };
    let spike = |at: &Vec<usize>| tabulate(&|x| usize::from(x == at).into());
    let spikes = |exchange: &Exchange| exchange.points()[0].iter().rev().map(spike).collect();
    match no.evidence() {
        Evidence::Bids(_) => Ok(Vec::new()),
        Evidence::Origin => Ok(vec![spike(&vec![0; domain.goods()])?]),
        Evidence::Rhombus(rhombus) => spikes(&(*rhombus).into()),
        Evidence::Exchange(exchange) => spikes(exchange),
        Evidence::Prices { price, .. } | Evidence::Sets { price, .. } => {
            // Minus the distance to the demanded bundles is concave, and at the price 0 it demands
            // the same ones. The other terms make it 0 at the origin, and never falling.
            let distances = distances(table, demanded(table, price));
            let distance =
                |x: &[usize]| table.layout().index(x).map_or(0, |place| distances[place]);
            Ok(vec![tabulate(&|x| (x.iter().sum::<usize>() + distances[0] - distance(x)).into())?])
        }
    }
}

/// The bundles that the bidder likes best at a price.
pub(super) fn demanded(table: &Table, price: &[Number]) -> Vec<Vec<usize>> {
    let (mut best, mut bundles) = (table.origin().clone(), Vec::new());
    table.for_each_utility(price, |x, utility| {
        if utility > best {
            (best, bundles) = (utility.clone(), Vec::new());
        }
        bundles.extend((utility == best).then(|| x.to_vec()));
    });
    bundles
}

/// For each bundle of the table, the fewest units to add, drop or trade to reach one of these.
fn distances(table: &Table, bundles: Vec<Vec<usize>>) -> Vec<usize> {
    let (goods, mut distances) = (table.domain().goods(), vec![usize::MAX; table.values().len()]);
    let mut is_new = |x: &[usize], distance| match table.layout().index(x) {
        Some(place) if distances[place] == usize::MAX => {
            distances[place] = distance;
            true
        }
        _ => false,
    };
    let mut waiting: VecDeque<_> =
        bundles.into_iter().filter(|x| is_new(x, 0)).map(|x| (x, 0)).collect();
    while let Some((x, distance)) = waiting.pop_front() {
        for from in (0..=goods).filter(|good| *good == 0 || x[good - 1] > 0) {
            for to in 0..=goods {
                let moved =
                    |(units, good)| units + usize::from(good == to) - usize::from(good == from);
                let next: Vec<usize> = x.iter().copied().zip(1..).map(moved).collect();
                if is_new(&next, distance + 1) {
                    waiting.push_back((next, distance + 1));
                }
            }
        }
    }
    distances
}
