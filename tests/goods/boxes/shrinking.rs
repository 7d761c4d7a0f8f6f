//! Shrinking in every shape.

use assignval::ops::{self, Input, Table};

use super::{certificate, cut, four_items, full, k4, random_yes, size, table, values, with_bids};
use crate::{Dice, LIMITS};

fn shrink(table: &Input<Table>, crop: bool) -> Input<Table> {
    ops::shrink(table, crop, LIMITS).unwrap().answer.into()
}

#[test]
fn k4_is_found_among_other_goods_and_values() {
    let rank = values(&k4());
    let value = |x: &[usize]| 70 * rank[&x[1..7]] + 5 * size(x) + 9 * x[0].min(1) as i64;
    let large = table(&full(&[2, 1, 1, 1, 1, 1, 1, 1]), value);
    assert_eq!(shrink(&large, false).value(), k4().value());
    assert_eq!(
        shrink(&large, true).value(),
        table(&full(&[1; 6]), |x| 70 * rank[x] + 5 * size(x)).value()
    );
}

#[test]
fn the_result_is_small_and_fails_in_the_same_way() {
    let mut dice = Dice::new();
    let squares =
        |x: &[usize]| -size(x).pow(2) - x.iter().map(|units| (units * units) as i64).sum::<i64>();
    let mut cases =
        vec![(with_bids(&table(&full(&[3, 2, 2, 2, 1]), four_items), &[vec![9, 0, 0, 0, 9]]), 16)];
    for domain in
        [cut(&[9], 9), full(&[5, 6]), cut(&[6; 3], 6), full(&[3, 4, 3]), cut(&[3, 4, 3], 7)]
    {
        let f = values(&random_yes(&mut dice, &domain, 50));
        let raised = domain.points().nth(domain.count() * 2 / 3).unwrap();
        cases.push((table(&domain, |x| f[x] + 500 * i64::from(x == raised)), 10));
        cases.push((table(&domain, |x| f[x] + 7), 2));
        cases.extend((domain.goods() > 1).then(|| (table(&domain, squares), 12)));
    }
    let way = |table: &Input<Table>| {
        [r#""origin""#, r#""at""#, r#""step""#].map(|word| certificate(table).contains(word))
    };
    for (table, most) in cases {
        for small in [shrink(&table, true), shrink(&table, false)] {
            assert_eq!(way(&small), way(&table), "{}", table.value());
            assert!(small.value().domain().count() <= most, "{}", small.value());
        }
        assert!(values(&shrink(&table, false)).values().all(|value| (0..9).contains(value)));
    }
}
