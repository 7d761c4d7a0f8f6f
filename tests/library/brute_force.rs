//! The verdict against every bid list and every assignment, in plain integers.

use std::collections::HashSet;

use assignval::{Table, Verdict, check};

use crate::points;

/// The values (2.1) of unit bids, row by row: each unit is idle, takes good 1 or takes good 2.
fn values(units: &[[i64; 2]]) -> Vec<i64> {
    let phi = units.len();
    let mut best = vec![vec![i64::MIN; phi + 1]; phi + 1];
    for assignment in 0..3usize.pow(phi as u32) {
        let (mut x, mut value) = ([0, 0], 0);
        for (index, weights) in units.iter().enumerate() {
            if let good @ 0..2 = assignment / 3usize.pow(index as u32) % 3 {
                x[good] += 1;
                value += weights[good];
            }
        }
        best[x[0]][x[1]] = value.max(best[x[0]][x[1]]);
    }
    points(phi).map(|(x1, x2)| best[x1][x2]).collect()
}

/// Every list of `length` items.
fn lists<T: Copy>(items: &[T], length: usize) -> impl Iterator<Item = Vec<T>> {
    let count = items.len();
    (0..count.pow(length as u32))
        .map(move |code| (0..length).map(|at| items[code / count.pow(at as u32) % count]).collect())
}

/// Weights are increments along the axes, so those within ±`reach` give every assignment valuation
/// whose increments are. Returns how many tables got each kind of verdict.
fn compare(phi: usize, reach: i64, tables: impl Iterator<Item = Vec<i64>>) -> [usize; 4] {
    let range: Vec<i64> = (-reach..=reach).collect();
    let weights: Vec<[i64; 2]> = lists(&range, 2).map(|pair| [pair[0], pair[1]]).collect();
    let valuations: HashSet<Vec<i64>> = lists(&weights, phi)
        .filter(|units| units.is_sorted())
        .map(|units| values(&units))
        .collect();
    let mut kinds = [0; 4];
    for values in tables {
        let mut each = values.iter();
        let f = Table::from_fn(phi, |_, _| *each.next().unwrap()).unwrap();
        let verdict = check(&f).unwrap().verdict().clone();
        assert_eq!(verdict.is_assignment_valuation(), valuations.contains(&values), "{f}");
        kinds[match verdict {
            Verdict::Assignment(_) => 0,
            Verdict::WrongOrigin => 1,
            Verdict::NotConcave(_) => 2,
            _ => 3,
        }] += 1;
    }
    kinds
}

#[test]
fn every_table_of_small_values() {
    let kinds = compare(2, 5, lists(&[-2, -1, 0, 1, 2, 3], 6));
    assert!(kinds.iter().all(|&count| count > 0), "{kinds:?}");
}

#[test]
fn every_nudge_of_every_small_valuation() {
    let weights: Vec<[i64; 2]> = lists(&[-1, 0, 1], 2).map(|pair| [pair[0], pair[1]]).collect();
    for phi in [3, 4] {
        let nudged = lists(&weights, phi).filter(|units| units.is_sorted()).flat_map(|units| {
            let values = values(&units);
            (0..2 * values.len()).map(move |choice| {
                let mut values = values.clone();
                values[choice / 2] += [-1, 1][choice % 2];
                values
            })
        });
        let kinds = compare(phi, 2, nudged);
        assert!(kinds.iter().all(|&count| count > 0), "{kinds:?}");
    }
}
