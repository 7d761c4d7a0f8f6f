//! Signed lists, huge supplies and the learner.

use assignval::{
    Bid, Bids, BidsError, Bounds, DemandSet, LearnError, Price, TableError, learn_bids,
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
