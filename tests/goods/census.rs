//! Every small table, against the set of tables that small bids give by the definition.

use std::collections::BTreeSet;

use assignval::goods::{AnyBids, Shape, signed_bids};

use crate::{LIMITS, boxed, definition, is_yes, simplex, table};

/// The values, in the order of the shape's points, of each multiset of Φ unit bids.
fn assignment_valuations(shape: Shape, least: i64, most: i64) -> BTreeSet<Vec<i64>> {
    let weights = boxed(shape.goods(), least, most);
    let picks = boxed(shape.phi(), 0, weights.len() as i64 - 1);
    let values = |pick: &Vec<i64>| {
        let units: Vec<_> = pick.iter().map(|index| weights[*index as usize].clone()).collect();
        let g = definition(shape.goods(), &units);
        shape.points().map(|x| g[&x]).collect()
    };
    picks.iter().filter(|pick| pick.is_sorted()).map(values).collect()
}

/// Each table that is 0 at the origin, has every increment in 0..=`most` and passes `fits`, which
/// is asked about the values up to each point in turn.
fn tables(shape: Shape, most: i64, fits: impl Fn(&[i64]) -> bool) -> Vec<Vec<i64>> {
    let points: Vec<Vec<usize>> = shape.points().collect();
    points[1..].iter().fold(vec![vec![0]], |starts, x| {
        let is_below = |y: &[usize]| {
            x.iter().zip(y).all(|(x, y)| y <= x)
                && x.iter().sum::<usize>() == 1 + y.iter().sum::<usize>()
        };
        let below: Vec<usize> = (0..points.len()).filter(|y| is_below(&points[*y])).collect();
        let longer = starts.iter().flat_map(|start| {
            let before = || below.iter().map(|y| start[*y]);
            let values = before().max().unwrap()..=before().min().unwrap() + most;
            values.map(|value| [start, &[value][..]].concat())
        });
        longer.filter(|values| fits(values)).collect()
    })
}

/// For all four goods and not only the rhombi and pairings, the six points of the inequality.
fn exchanges(shape: Shape) -> Vec<[usize; 6]> {
    let points: Vec<Vec<usize>> = shape.points().collect();
    let mut all = BTreeSet::new();
    for z in points.iter().filter(|z| z.iter().sum::<usize>() + 2 <= shape.phi()) {
        let index = |pair: [i64; 2]| {
            let units =
                |(good, z): (i64, &usize)| z + pair.iter().filter(|it| **it == good).count();
            let x: Vec<usize> = (1..).zip(z).map(units).collect();
            points.iter().position(|point| *point == x).unwrap()
        };
        for goods in boxed(4, 0, shape.goods() as i64) {
            let [i, j, k, l] = goods[..] else { unreachable!() };
            all.insert([[i, j], [k, l], [i, k], [j, l], [i, l], [j, k]].map(index));
        }
    }
    all.into_iter().collect()
}

fn concave_tables(shape: Shape, most: i64) -> Vec<Vec<i64>> {
    let mut ending_at = vec![Vec::new(); shape.count()];
    exchanges(shape)
        .into_iter()
        .for_each(|six| ending_at[six.into_iter().max().unwrap()].push(six));
    tables(shape, most, |f| {
        let holds =
            |&[a, b, c, d, e, g]: &[usize; 6]| f[a] + f[b] <= (f[c] + f[d]).max(f[e] + f[g]);
        ending_at[f.len() - 1].iter().all(holds)
    })
}

fn of(shape: Shape, values: &[i64]) -> assignval::goods::AnyTable {
    let mut values = values.iter();
    table(shape, |_| *values.next().unwrap())
}

/// The tables that get a yes, which must be just those among them that bids give.
fn count_yes(shape: Shape, all: &[Vec<i64>], given: &BTreeSet<Vec<i64>>) -> usize {
    for values in all {
        let table = of(shape, values);
        assert_eq!(is_yes(&table), given.contains(values), "{table}");
    }
    all.iter().filter(|values| given.contains(*values)).count()
}

#[test]
fn the_censuses_of_concave_tables() {
    for (goods, phi, most, concave, assignment) in
        [(3, 2, 2, 433, 378), (3, 3, 1, 127, 120), (3, 3, 2, 5_052, 3_654), (4, 2, 1, 151, 136)]
    {
        let shape = simplex(goods, phi);
        let all = concave_tables(shape, most);
        let yes = count_yes(shape, &all, &assignment_valuations(shape, 0, most));
        assert_eq!((all.len(), yes), (concave, assignment), "{shape}");
    }
}

#[test]
fn every_concave_table_comes_back_from_its_signed_bids() {
    for (goods, phi, most) in [(1, 4, 3), (3, 2, 2), (3, 3, 1), (4, 2, 1)] {
        let shape = simplex(goods, phi);
        for table in concave_tables(shape, most).iter().map(|values| of(shape, values)) {
            let bids = AnyBids::new(&signed_bids(&table, LIMITS).unwrap()).unwrap();
            assert_eq!(bids.table(LIMITS).unwrap(), table);
        }
    }
}

#[test]
fn small_tables_that_need_not_be_concave() {
    for (goods, phi, most) in [(1, 5, 3), (3, 2, 2), (4, 2, 1)] {
        let shape = simplex(goods, phi);
        let (all, given) = (tables(shape, most, |_| true), assignment_valuations(shape, 0, most));
        assert_eq!(count_yes(shape, &all, &given), given.len(), "{shape}");
        assert!(all.len() > 2 * given.len(), "{shape}");
    }
}

#[test]
fn small_rectangles_with_and_without_their_corner() {
    for (caps, phi) in
        [([1, 1], 2), ([1, 2], 2), ([2, 1], 3), ([2, 2], 3), ([3, 2], 3), ([2, 2], 4), ([1, 3], 4)]
    {
        let shape = Shape::rectangle(caps, phi).unwrap();
        // Where it is quick, bids may have weights that no increment has.
        let spare = i64::from(phi < 4);
        let given = assignment_valuations(shape, -spare, 2 + spare);
        let all = tables(shape, 2, |_| true);
        assert!((1..all.len()).contains(&count_yes(shape, &all, &given)), "{shape}");
    }
}
