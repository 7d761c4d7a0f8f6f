//! Signed lists, huge supplies and the learner.

use assignval::generate::{Kind, Options, Sample};
use assignval::{
    Bid, Bids, BidsError, BigInt, BigRational, Bounds, Concave, DemandSet, LearnError, LimitError,
    Limits, Price, Table, TableError, learn_bids,
};

use crate::{bid_list, bids, number, table};

#[test]
fn lists_are_sorted_and_merged() {
    let merged = bids(&[(2, 1, 1), (0, 5, 0), (1, 9, 2), (2, 1, 3), (7, 7, 1), (7, 7, -1)]);
    assert_eq!(merged.as_slice(), bid_list(&[(1, 9, 2), (2, 1, 4)]));
}

#[test]
fn a_negative_bid_needs_cover_on_each_of_its_three_rays() {
    let cover = [(1, 0, 1), (0, 1, 1), (2, 2, 1)];
    for (missing, ray) in ["w1 = 1", "w2 = 1", "w1 − w2 = 0"].into_iter().enumerate() {
        let mut list = [&cover[..], &[(1, 1, -1)]].concat();
        list[missing] = (50, 90, 1);
        let error = Bids::new(bid_list(&list)).unwrap_err();
        assert!(error.to_string().contains(ray), "{error}");
        let BidsError::NoTable { bid, sum, .. } = error else { panic!("{error}") };
        assert_eq!((*bid, sum), (Bid::new(1, 1, -1), -1));
    }
}

#[test]
fn supplies_out_of_range() {
    let error = |list| Bids::new(bid_list(list)).unwrap_err();
    assert_eq!(error(&[]), BidsError::TooFewUnits { total: 0 });
    assert_eq!(error(&[(1, 1, 1), (0, 0, -2)]), BidsError::TooFewUnits { total: -1 });
    assert_eq!(error(&[(1, 1, i128::MAX), (0, 0, i128::MIN)]), BidsError::TooManyUnits);
    let phi = 10i128.pow(18);
    assert_eq!(bids(&[(1, 1, phi)]).table(), Err(TableError::TooLarge { phi }));
}

#[test]
fn cells_and_demand_scale_with_the_supplies() {
    const BILLION: i128 = 1_000_000_000;
    let list = |supply| (0..50).map(|i| (i * 37 % 101, i * i % 89, supply)).collect::<Vec<_>>();
    let (f, large) = (bids(&list(1)).table().unwrap(), bids(&list(BILLION)));
    let scaled = |bounds: Bounds| {
        let [x1, x2, sum] = [bounds.x1, bounds.x2, bounds.sum].map(|r| r.map(|end| end * BILLION));
        Bounds { x1, x2, sum }
    };
    let small = assignval::Concave::new(&f).unwrap().cells();
    assert_eq!(large.cells().len(), small.len());
    for (large_cell, cell) in large.cells().iter().zip(&small) {
        assert_eq!(
            (large_cell.slope(), large_cell.bounds()),
            (cell.slope(), scaled(cell.bounds()))
        );
        let demand = large.demand(cell.slope());
        assert_eq!(demand.set, DemandSet::Bounds(scaled(cell.bounds())));
        assert_eq!(demand.utility, f.demand(cell.slope()).utility * number("1000000000"));
    }
}

/// Ties put three lines through many prices, where a count by pairs of lines is too high.
#[test]
fn the_limit_on_cells_is_exact() {
    for seed in 0..60 {
        let kind = if seed % 2 == 0 { Kind::Assignment } else { Kind::NegativeCell };
        let sample = Sample::from_seed(&Options::new(kind, 2 + seed as usize % 9), seed).unwrap();
        let concave = Concave::new(sample.table()).unwrap();
        let (bids, count) = (concave.signed_bids().unwrap(), concave.cells().len());
        let mut limits = Limits::default();
        limits.max_cells = count as u64;
        assert_eq!(bids.cells_within(&limits).map(Iterator::count), Ok(count), "{sample:?}");
        assert_eq!(concave.cells_within(&limits).map(Iterator::count), Ok(count), "{sample:?}");
        limits.max_cells -= 1;
        let refusal = Some(LimitError::Cells { limit: limits.max_cells });
        assert_eq!(bids.cells_within(&limits).err(), refusal, "{sample:?}");
        assert_eq!(concave.cells_within(&limits).err(), refusal, "{sample:?}");
    }
}

/// Every unit triangle of a strictly concave table is a cell, and so a bid.
#[test]
fn a_table_with_a_bid_for_each_triangle() {
    for phi in [7, 8, 9, 20] {
        let f = Table::from_fn(phi, |x1, x2| -((x1 * x1 + x1 * x2 + x2 * x2) as i64)).unwrap();
        let triangles = crate::points(phi - 1).map(|(k, h)| (k as i64, h as i64));
        let expected = triangles.flat_map(|(k, h)| {
            let upper = (k + h + 2 <= phi as i64).then_some((-2 * k - h - 2, -k - 2 * h - 2, -1));
            upper.into_iter().chain([(-2 * k - h - 1, -k - 2 * h - 1, 1)])
        });
        let (expected, concave) = (bids(&expected.collect::<Vec<_>>()), Concave::new(&f).unwrap());
        assert_eq!(concave.signed_bids().as_ref(), Some(&expected));
        assert_eq!(expected.table().as_ref(), Ok(&f));
    }
}

/// Scaling the weights scales the table, on either side of the sizes that plain `i64`s can take.
#[test]
fn signed_tables_near_the_end_of_machine_integers() {
    let list = [(-1, 0, 1), (0, -1, 1), (0, 0, -1), (1, 1, 1), (1, -1, 1), (-1, 1, 1)];
    let unit = bids(&list).table().unwrap();
    for scale in
        [24, 8, 4, 2, 1].into_iter().flat_map(|n| [-1, 0, 1].map(|d| i128::from(i64::MAX / n) + d))
    {
        let scaled = list.map(|(w1, w2, supply)| {
            Bid::new(scale * i128::from(w1), scale * i128::from(w2), supply)
        });
        let scaled = Bids::new(scaled).unwrap();
        let f =
            Table::from_fn(4, |x1, x2| unit.value(x1, x2).unwrap() * BigInt::from(scale)).unwrap();
        assert_eq!(scaled.table().as_ref(), Ok(&f));
        assert_eq!(Concave::new(&f).unwrap().signed_bids(), Some(scaled));
    }
}

#[test]
fn the_utility_of_bids_with_any_denominators_is_in_lowest_terms() {
    // Prime powers, squares of the last primes that are tried, and both sides of 2^32.
    let edges = [1 << 31, 3u64.pow(20), 65521 * 65521, 65521 * 65537, (1 << 32) - 5, (1 << 32) - 1];
    let denominators: Vec<u64> = (1..40).chain(edges).chain([1 << 32, 6 << 40, 35 << 50]).collect();
    for (start, price) in (0..denominators.len()).zip(["-7/6", "0", "1/10000000000"].iter().cycle())
    {
        let weight =
            |(n, &den): (u64, &u64)| BigRational::new((n * den / 3 + 1).into(), den.into());
        let weights: Vec<_> = (1..12).zip(&denominators[start..]).map(weight).collect();
        let list = weights.iter().zip(1..).map(|(w, supply)| Bid::new(w.clone(), -9, supply));
        let p1 = number(price);
        let gains = weights.iter().zip(1..).map(|(w, supply)| (w - &p1) * BigInt::from(supply));
        let utility = Bids::new(list).unwrap().demand(&Price::new(p1.clone(), 0)).utility;
        assert_eq!(utility.into_raw(), gains.sum::<BigRational>().into_raw());
    }
}

#[test]
fn the_utility_of_bids_with_long_denominators_is_in_lowest_terms() {
    // Far apart in the list, denominators share a long factor, and all share powers of 6.
    let den = |n: u32| ((BigInt::from(1) << 40) + n % 23) * BigInt::from(6).pow(n % 5) * (n + 1);
    for count in [1, 2, 9, 70] {
        let weights = (0..count).map(|n| BigRational::new((7 * n + 1).into(), den(n)));
        let total: BigRational = weights.clone().sum();
        // With the last bid, nearly all of the sum cancels.
        for last in [number("0"), number("1000/3") - &total] {
            let list = weights.clone().chain([last.clone()]).map(|w| Bid::new(w, -9, 1));
            let utility = Bids::new(list).unwrap().demand(&Price::new(0, 0)).utility;
            assert_eq!(utility.into_raw(), (&total + last).into_raw());
        }
    }
}

#[test]
fn demand_in_a_table_that_is_not_concave_is_a_list_of_points() {
    let demand = table("0 1 1 / 1 3 / 1").demand(&Price::new(number("3/2"), number("3/2")));
    assert_eq!(
        (demand.utility, demand.set),
        (number("0"), DemandSet::Points(vec![(0, 0), (1, 1)]))
    );
}

fn oracle(bids: &Bids) -> impl Fn(&Price) -> (i128, i128) {
    |price| match bids.demand(price).set {
        DemandSet::Bounds(bounds) => (bounds.x1[0], bounds.x2[1]),
        DemandSet::Points(_) => unreachable!("bids are concave"),
    }
}

#[test]
fn the_learner_takes_any_supply_and_the_widest_bound() {
    let hidden = bids(&[(i64::MIN, i64::MAX, 10i128.pow(20)), (0, 0, 1)]);
    assert_eq!(learn_bids(hidden.phi(), u64::MAX, oracle(&hidden)), Ok(hidden.clone()));
}

#[test]
fn the_learner_reports_answers_that_break_its_promises() {
    let contradicts = |result| matches!(result, Err(LearnError::Contradiction { .. }));
    let hidden = bids(&[(3, 1, 2), (-2, 5, 1)]);
    assert_eq!(learn_bids(3, 5, oracle(&hidden)), Ok(hidden.clone()));
    for (phi, bound) in [(2, 5), (4, 5), (3, 4), (3, 2)] {
        assert!(contradicts(learn_bids(phi, bound, oracle(&hidden))), "Φ = {phi}, W = {bound}");
    }
    for answer in [(0, 0), (1, 1), (3, 0), (-1, 0), (i128::MAX, i128::MAX), (0, i128::MIN)] {
        assert!(contradicts(learn_bids(3, 5, |_| answer)), "{answer:?}");
    }
    assert_eq!(learn_bids(0, 5, oracle(&hidden)), Err(LearnError::Phi(0)));
}
