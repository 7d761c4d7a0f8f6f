//! Evidence of an exchange or of prices, against the inequalities worked out by brute force.

use assignval::goods::{AnyTable, Evidence, Exchange, Rejection, Shape};
use assignval::{BigRational, Rejection as Common};

use crate::checker::{rejects, weigh};
use crate::{block, boxed, simplex, smallest_whole_no, table, vector, whole};

/// Every corner and four goods, inside the table and just outside, on a table with no pattern.
#[test]
fn an_exchange_is_right_exactly_when_it_lies_in_the_table_and_fails() {
    let f = |x: &[usize]| {
        (x.iter().fold(1, |hash, units| (hash * 31 + units * units * 17 + 6) % 101) % 4) as i64
    };
    for shape in [simplex(1, 4), simplex(3, 3), Shape::rectangle([2, 3], 4).unwrap()] {
        let (table, n, mut seen) = (table(shape, f), shape.goods(), [0; 4]);
        let cast = |vector: Vec<i64>| vector.into_iter().map(|it| it as usize).collect::<Vec<_>>();
        for at in boxed(n, 0, shape.phi() as i64 - 1).into_iter().map(cast) {
            for goods in boxed(4, 0, n as i64 + 1).into_iter().map(cast) {
                let goods @ [i, j, k, l] = goods.try_into().unwrap();
                let value = |i: usize, j: usize| {
                    let units = |good: usize| {
                        at[good - 1] + usize::from(good == i) + usize::from(good == j)
                    };
                    Some(Vec::from_iter((1..=n).map(units)))
                        .filter(|x| shape.contains(x))
                        .map(|x| f(&x))
                };
                let sum = |[i, j, k, l]: [usize; 4]| Some(value(i, j)? + value(k, l)?);
                let sums = [[i, j, k, l], [i, k, j, l], [i, l, j, k]].map(sum);
                let expected = match sums {
                    _ if goods.iter().any(|good| *good > n) => 0,
                    _ if at.iter().sum::<usize>() + 2 > shape.phi() || sums.contains(&None) => 1,
                    [left, one, other] => 2 + usize::from(left > one.max(other)),
                };
                let found =
                    match weigh(&table, Evidence::Exchange(Exchange { at: at.clone(), goods })) {
                        Err(Rejection::Good { .. }) => 0,
                        Err(Rejection::ExchangeOutside(_)) => 1,
                        Err(Rejection::ExchangeHolds { .. }) => 2,
                        other => other.map(|()| 3).unwrap(),
                    };
                assert_eq!(found, expected, "{shape}: {at:?}, {goods:?}");
                seen[found] += 1;
            }
        }
        assert!(!seen.contains(&0), "{shape}: {seen:?}");
        for index in 0..n {
            let at = (0..n).map(|it| if it == index { usize::MAX } else { 1 }).collect();
            let far = Evidence::Exchange(Exchange { at, goods: [0, 0, 1, 1] });
            rejects!(weigh(&table, far), Rejection::ExchangeOutside(_));
        }
        let holds = Evidence::Exchange(Exchange { at: vec![0; n], goods: [0, 1, 0, 1] });
        let said = weigh(&table, holds).unwrap_err().to_string();
        assert!(said.contains("(i, j, k, l) = (0, 1, 0, 1) does not fail"), "{said}");
        for length in [n - 1, n + 1] {
            let exchange = Exchange { at: vec![0; length], goods: [0, 0, 1, 1] };
            rejects!(weigh(&table, Evidence::Exchange(exchange)), Rejection::Length { .. });
        }
    }
}

fn prices(price: &[i64], step: i64) -> Evidence {
    Evidence::Prices { price: vector(price), step: whole(step) }
}

/// The greatest f(x) − p·x + ε·x(S) over the points that `keep` allows.
fn best(
    table: &AnyTable,
    p: &[i64],
    step: i64,
    set: usize,
    keep: impl Fn(&[usize]) -> bool,
) -> BigRational {
    let utility = |(x, value): (Vec<usize>, BigRational)| {
        let x0 = table.shape().phi() - x.iter().sum::<usize>();
        let goods = [x0].into_iter().chain(x).zip([&[0], p].concat()).enumerate();
        let cost = goods.map(|(j, (units, p))| units as i64 * (p - step * (set >> j & 1) as i64));
        value - whole(cost.sum())
    };
    table.entries().filter(|(x, _)| keep(x)).map(utility).max().unwrap()
}

#[test]
fn prices_are_right_exactly_when_the_inequality_fails() {
    let rough =
        |x: &[usize]| (x.iter().fold(3, |hash, units| (hash * 7 + units * 11) % 13) % 4) as i64;
    let tables = [
        smallest_whole_no(),
        table(simplex(4, 1), rough),
        block(&[[0, 2, 2], [2, 3, 3], [2, 3, 3]]),
        block(&[[0, 2], [2, 3]]),
        block(&[[0, 3, 2], [3, 4, 2]]),
        block(&[[0, 2], [2, 3], [3, 3]]),
        block(&[[0, 3], [0, 0], [1, 3], [6, 3], [7, 0], [0, 6]]),
    ];
    let (mut accepted, mut at_cap) = (0, [0; 3]);
    for table in &tables {
        let n = table.shape().goods();
        for (p, step) in boxed(n, 0, 2).iter().flat_map(|p| [(p, 1), (p, 2)]) {
            let all = |set| best(table, p, step, set, |_| true);
            let signed =
                |set: usize| all(set) * whole(if set.count_ones() % 2 == 1 { 1 } else { -1 });
            let fails = (0..2 << n).map(signed).sum::<BigRational>() < whole(0);
            // The left side lowers the price of good 1, of good 2 and of good 0.
            let capped = table.shape().caps().and_then(|[a, b]| {
                let below = |set| best(table, p, step, set, |x| x[0] < a && x[1] < b);
                [2, 4, 1].into_iter().position(|set| below(set) < all(set))
            });
            match (weigh(table, prices(p, step)), fails, capped) {
                (Ok(()), true, None) => accepted += 1,
                (Err(Rejection::MaximumAtCap { index }), true, Some(at)) if index == at => {
                    at_cap[at] += 1
                }
                (
                    Err(
                        Rejection::PricesHold { .. } | Rejection::Common(Common::PricesHold { .. }),
                    ),
                    false,
                    _,
                ) => {}
                other => panic!("{table} at {p:?}, {step}: {other:?}"),
            }
        }
        for step in [0, -1] {
            rejects!(
                weigh(table, prices(&vec![1; n], step)),
                Rejection::Common(Common::Step { .. })
            );
        }
        for length in [n - 1, n + 1] {
            rejects!(weigh(table, prices(&vec![1; length], 1)), Rejection::Length { .. });
        }
    }
    assert!(accepted > 1 && !at_cap.contains(&0), "{accepted}, {at_cap:?}");
}
