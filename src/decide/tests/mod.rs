//! Verdicts on boxes, against answers that are known in some other way.

mod census;
mod matroids;

use super::verdict::{Verdict, check};
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

/// The values are in the order of the domain's points.
fn table(domain: &Domain, values: &[i64]) -> Table {
    Table::new(domain.clone(), values.iter().map(|value| Number::small(*value, 1)).collect())
}

fn verdict(table: &Table) -> Verdict {
    check(table, &Limits::NONE).unwrap_or_else(|error| panic!("{error} for\n{table}"))
}

/// Every way to go on from `start` to this length, where `choices` gives the next values.
fn completions(
    start: Vec<i64>,
    length: usize,
    choices: &dyn Fn(&[i64]) -> [i64; 2],
) -> Vec<Vec<i64>> {
    if start.len() == length {
        return vec![start];
    }
    let [least, most] = choices(&start);
    (least..=most)
        .flat_map(|next| completions([&start, &[next][..]].concat(), length, choices))
        .collect()
}
