//! Concavity: the exchange inequalities that imply the rest, a row of corners z at a time.

use std::cmp::Ordering::{Greater, Less};
use std::ops::ControlFlow;

use crate::model::certificate::Exchange;
use crate::model::number::{Number, Scalar, narrow_denominator};
use crate::model::table::Table;

/// The first inequality that fails: by the row of its corner, then its goods, then z1.
pub(crate) fn first_failure(table: &Table) -> Option<Exchange> {
    for_each_failure(table, ControlFlow::Break).break_value()
}

/// Visits each inequality that fails.
pub(crate) fn for_each_failure<B>(
    table: &Table,
    visit: impl FnMut(Exchange) -> ControlFlow<B>,
) -> ControlFlow<B> {
    match narrow_denominator(table.values(), 2) {
        Some(_) => {
            let numerators = table.values().iter().map(Number::narrow_numerator);
            scan(table, &numerators.collect::<Vec<_>>(), visit)
        }
        None => scan(table, table.values(), visit),
    }
}

/// `values` are the table's, or the same multiple of each.
fn scan<T: Scalar, B>(
    table: &Table,
    values: &[T],
    mut visit: impl FnMut(Exchange) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let (n, phi) = (table.domain().goods(), table.domain().phi());
    let (rhombi, quartets) = (rhombi(n), quartets(n));
    // f[i][j][z1] is f(z + e_i + e_j). A row ends where its points leave the table, and so does
    // every zip with it.
    let mut f: Vec<Vec<&[T]>> = vec![vec![&[]; n + 1]; n + 1];
    for (mut z, _) in table.rows("testing exchanges") {
        if z.iter().sum::<usize>() + 2 > phi {
            continue;
        }
        for (i, j) in (0..=n).flat_map(|i| (i..=n).map(move |j| (i, j))) {
            let goods = [i, j].into_iter().filter(|good| *good > 0);
            goods.clone().for_each(|good| z[good - 1] += 1);
            f[i][j] = table.layout().rest_of_row(&z).map_or(&[], |row| &values[row]);
            f[j][i] = f[i][j];
            goods.for_each(|good| z[good - 1] -= 1);
        }
        let sums = |i: usize, j: usize, k: usize, l: usize| {
            f[i][j].iter().zip(f[k][l]).map(|(a, b)| a.plus(b))
        };
        let mut fails = |z1, goods| visit(Exchange { at: [&[z1], &z[1..]].concat(), goods });
        for &[i, k, l] in &rhombi {
            for (z1, (left, right)) in sums(i, i, k, l).zip(sums(i, k, i, l)).enumerate() {
                if left > right {
                    fails(z1, [i, i, k, l])?;
                }
            }
        }
        for &[i, j, k, l] in &quartets {
            let pairings = sums(i, j, k, l).zip(sums(i, k, j, l)).zip(sums(i, l, j, k));
            for (z1, ((a, b), c)) in pairings.enumerate() {
                // All three inequalities hold exactly when the greatest sum comes twice.
                let (low, high) = ((&a).min(&b), (&a).max(&b));
                if high.max(&c) == low.max(high.min(&c)) {
                    continue;
                }
                match (a.cmp(&b), high.cmp(&c)) {
                    (Greater, Greater) => fails(z1, [i, j, k, l])?,
                    (Less, Greater) => fails(z1, [i, k, j, l])?,
                    (_, Less) => fails(z1, [i, l, j, k])?,
                    _ => {}
                }
            }
        }
    }
    ControlFlow::Continue(())
}

/// The goods (i, j, k, l) of the inequalities that imply the rest.
pub(crate) fn inequalities(n: usize) -> Vec<[usize; 4]> {
    let pairings = |[i, j, k, l]: [usize; 4]| [[i, j, k, l], [i, k, j, l], [i, l, j, k]];
    let rhombi = rhombi(n).into_iter().map(|[i, k, l]| [i, i, k, l]);
    rhombi.chain(quartets(n).into_iter().flat_map(pairings)).collect()
}

/// Each good i with each pair k < l of the others. One good has only F(00) + F(11) ≤ 2·F(01).
fn rhombi(n: usize) -> Vec<[usize; 3]> {
    if n == 1 {
        return vec![[0, 1, 1]];
    }
    let all = (0..=n).flat_map(|i| pairs(0, n).map(move |[k, l]| [i, k, l]));
    all.filter(|[i, k, l]| i != k && i != l).collect()
}

/// Each four goods i < j < k < l.
fn quartets(n: usize) -> Vec<[usize; 4]> {
    pairs(0, n).flat_map(|[i, j]| pairs(j + 1, n).map(move |[k, l]| [i, j, k, l])).collect()
}

fn pairs(first: usize, last: usize) -> impl Iterator<Item = [usize; 2]> {
    (first..=last).flat_map(move |k| (k + 1..=last).map(move |l| [k, l]))
}
