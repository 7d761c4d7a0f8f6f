//! The search through all small concave tables.

use std::collections::BTreeSet;

use assignval::ops::{self, Input};

use super::{certificate, cut, full, table, values};
use crate::{LIMITS, boxed};

#[test]
fn it_finds_each_concave_table_once() {
    for (domain, w) in
        [(full(&[1, 1, 1]), 1), (full(&[2, 1]), 2), (cut(&[2, 2], 2), 2), (cut(&[3], 3), 2)]
    {
        let (points, mut expected) = (Vec::from_iter(domain.points()), BTreeSet::new());
        for rest in boxed(points.len() - 1, 0, w * domain.phi() as i64) {
            let f = |x: &[usize]| {
                points[1..].iter().position(|y| y == x).map_or(0, |place| rest[place])
            };
            let adds_too_much = |x: &Vec<usize>| {
                let less = |j: usize| [&x[..j], &[x[j] - 1], &x[j + 1..]].concat();
                (0..x.len()).any(|j| x[j] > 0 && !(0..=w).contains(&(f(x) - f(&less(j)))))
            };
            if !points.iter().any(adds_too_much)
                && !certificate(&table(&domain, f)).contains(r#""at""#)
            {
                expected.insert(values(&table(&domain, f)));
            }
        }
        let mut found = Vec::from_iter(
            ops::concave_tables(&domain, w as u32).unwrap().map(|it| values(&it.into())),
        );
        found.sort();
        assert_eq!(found, Vec::from_iter(expected), "{domain}");
    }
}

/// Each list of two unit bids with weights from 0 to 2 gives a table of its own: 27 · 28 / 2.
#[test]
fn a_batch_counts_the_tables_of_bids() {
    let tables: Vec<Input<_>> =
        ops::concave_tables(&cut(&[2; 3], 2), 2).unwrap().map(Input::from).collect();
    let answers = ops::check_all(&tables, LIMITS).unwrap().answer;
    assert_eq!((answers.len(), answers.iter().filter(|yes| **yes).count()), (433, 378));
}

#[test]
fn it_is_lazy_and_refuses_a_large_domain() {
    assert_eq!(ops::concave_tables(&full(&[1; 7]), u32::MAX).unwrap().take(20).count(), 20);
    assert!(ops::concave_tables(&full(&[1; 13]), 1).is_err());
}
