//! Demand from bids, against the definition and against closed formulas.

use assignval::goods::{AnyBids, Demand, DemandError, signed_bids};

use crate::validity::notch;
use crate::{Dice, LIMITS, Plain, block, boxed, list, simplex, table, vector, whole};

fn demand(bids: &[Plain], price: &[i64]) -> Result<Demand, DemandError> {
    AnyBids::new(&list(price.len(), bids)).unwrap().demand(&vector(price))
}

fn points(demand: &Demand) -> Vec<Vec<i128>> {
    demand.points().collect()
}

#[test]
fn signed_bids_demand_what_their_table_does() {
    let mut dice = Dice::new();
    for (goods, phi) in [(1, 4), (2, 5), (3, 5), (3, 4), (4, 4), (4, 3)] {
        // A sum of concave functions of each good and of all, with many negative bids and ties.
        let bends = dice.vector(goods + 1, 1, phi as i64 - 1);
        let f = |x: &[usize]| {
            let all = x.iter().copied().chain([x.iter().sum()]);
            all.zip(&bends).map(|(units, bend)| (units as i64).min(*bend)).sum::<i64>()
        };
        let table = table(simplex(goods, phi), f);
        let bids = AnyBids::new(&signed_bids(&table, LIMITS).unwrap()).unwrap();
        for price in boxed(goods, 0, 2) {
            let utility =
                |x: &[usize]| f(x) - x.iter().zip(&price).map(|(x, p)| *x as i64 * p).sum::<i64>();
            let best = table.shape().points().map(|x| utility(&x)).max().unwrap();
            let wanted = table.shape().points().filter(|x| utility(x) == best);
            let mut wanted: Vec<Vec<i128>> =
                wanted.map(|x| x.iter().map(|x| *x as i128).collect()).collect();
            wanted.sort();
            for found in
                [table.demand(&vector(&price)), bids.demand(&vector(&price))].map(Result::unwrap)
            {
                assert_eq!(
                    (found.utility(), points(&found)),
                    (&whole(best), wanted.clone()),
                    "{table}"
                );
            }
        }
    }
}

#[test]
fn two_hundred_goods_and_huge_supplies() {
    let (huge, weights) = (10i128.pow(30), Vec::from_iter(1..=200));
    let mut price = vec![500; 200];
    (price[7], price[9]) = (5, 10);
    let mut other = vec![0; 200];
    other[9] = 10;
    let found = demand(&[(weights, huge), (other, 2)], &price).unwrap();
    let point = |tenth| {
        (0..200)
            .map(|j| [(7, huge), (9, tenth)].iter().find(|it| it.0 == j).map_or(0, |it| it.1))
            .collect()
    };
    assert_eq!(points(&found), [0, 1, 2].map(point) as [Vec<i128>; 3]);
    assert_eq!(found.utility().to_integer(), (3 * huge).into());
}

#[test]
fn a_notch_demands_two_units_from_different_thirds() {
    let centre = vec![5; 29];
    let found = demand(&notch(&centre, 1), &centre).unwrap();
    assert_eq!(found.points().count(), 3 * 10 * 10);
}

#[test]
fn too_many_points_are_refused() {
    let error = demand(&[(vec![1; 5000], 20)], &[1; 5000]).unwrap_err();
    assert_eq!(error, DemandError::TooManyPoints { limit: 2000 });
}

#[test]
fn a_rectangle_or_a_price_of_the_wrong_length_is_refused() {
    assert_eq!(
        block(&[[0, 2], [2, 3]]).demand(&vector(&[1, 1])).unwrap_err(),
        DemandError::Rectangle
    );
    for (goods, length) in [(2, 3), (3, 2)] {
        let (table, price) = (table(simplex(goods, 1), |_| 0), vector(&vec![1; length]));
        let bids = AnyBids::new(&list(goods, &[(vec![1; goods], 1)])).unwrap();
        assert!(matches!(
            [table.demand(&price), bids.demand(&price)],
            [Err(DemandError::Price(_)), Err(DemandError::Price(_))]
        ));
    }
}
