//! The search. A fit that says it is optimal has passed the checker, so that is its oracle.

use assignval::fit::{FitError, FitOptions, Fitted, Proof, fit};
use assignval::{Bid, Bids, BigInt, BigRational, Cancellation, Table, observe_progress};

use crate::tables::{Kind, case, distance};
use crate::{NEGATIVE, number, table};

const KINDS: [Kind; 7] = [
    Kind::Doubles,
    Kind::Cents,
    Kind::Noise,
    Kind::Separable,
    Kind::Ces,
    Kind::Quadratic,
    Kind::Sum,
];

/// A fit with little effort, whose distance is held against the table that `Bids` builds.
#[track_caller]
fn fitted(table: &Table, set: impl FnOnce(&mut FitOptions)) -> Fitted {
    let mut options = FitOptions::default();
    options.effort = 1;
    set(&mut options);
    let fitted = fit(table, &options).unwrap();
    assert_eq!(*fitted.distance(), distance(table, fitted.bids()));
    fitted
}

fn weights(fitted: &Fitted) -> impl Iterator<Item = &BigRational> {
    fitted.bids().as_slice().iter().flat_map(|bid| [&bid.w1, &bid.w2])
}

fn changed(f: &Table, change: impl Fn(BigRational, usize, usize) -> BigRational) -> Table {
    Table::from_fn(f.phi(), |x1, x2| change(f.value(x1, x2).unwrap(), x1, x2)).unwrap()
}

#[test]
fn known_distances() {
    for (rows, expected) in [
        ("0 2 3 3 / 3 4 5 / 5 6 / 6", "0"),
        ("-7 1 / 2", "7"),
        (NEGATIVE, "1/4"),
        ("1/5 2 2 / 2 3 / 2", "1/4"),
        ("3 2 2 / 2 3 / 2", "3"),
        ("0 1 1 / 1 3 / 1", "1/3"),
        // One slack is below 1 by less than a double can tell.
        ("0 2 2 / 2 3 / 2.0000000000000004", "2499999999999999/10000000000000000"),
        ("0 1e30 1e30 / 1 1000000000000000000000000000002 / 1", "1/3"),
    ] {
        let fitted = fitted(&table(rows), |_| ());
        assert_eq!([fitted.distance(), fitted.lower_bound()], [&number(expected); 2], "{rows}");
    }
}

/// With Φ = 2 the three slacks are free of each other, and (2.3) has only three values that move.
#[test]
fn every_small_table_of_two_units_has_the_distance_of_a_formula() {
    for code in 0..125i32 {
        let [a, b, c] = [1, 5, 25].map(|place| code / place % 5 * 3 - 6);
        let f = Table::from_rows(&[vec![0, 0, -a - b], vec![0, -a], vec![-a - c]]).unwrap();
        let fitted = fitted(&f, |_| ());
        assert!(fitted.is_optimal(), "{f:?}");
        // Concave tables need one rhombus flat, and the nearest is enough if the others are far.
        if let [least, 6, 6] | [6, least, 6] | [6, 6, least] = [a, b, c]
            && least.abs() <= 3
        {
            let expected =
                BigRational::new(least.abs().into(), (if a == least { 3 } else { 4 }).into());
            assert_eq!(*fitted.distance(), expected, "{f:?}");
        }
    }
}

#[test]
fn small_tables_are_solved_with_short_weights() {
    for (kind, phi) in KINDS.into_iter().flat_map(|kind| [3, 5, 7].map(|phi| (kind, phi))) {
        let fitted = fitted(&case(kind, phi, 1).table, |options| options.effort = 100);
        assert!(fitted.is_optimal(), "{kind:?}, {phi}: {fitted}");
        let is_short = weights(&fitted).all(|weight| *weight.denom() <= BigInt::from(1_000_000));
        assert!(is_short || kind == Kind::Doubles, "{fitted}");
    }
}

#[test]
fn larger_tables_come_nearer_than_the_bids_that_made_them() {
    for (kind, phi) in [(Kind::Doubles, 20), (Kind::Cents, 20), (Kind::Noise, 13)] {
        let case = case(kind, phi, 1);
        let fitted = fitted(&case.table, |_| ());
        assert!(*fitted.distance() <= distance(&case.table, &case.makers.unwrap()), "{kind:?}");
        assert!(*fitted.distance() <= fitted.lower_bound() * number("5/4"), "{kind:?}: {fitted}");
    }
}

/// Rounding errors pile up across large cells, so no small part of the table shows the distance.
#[test]
fn a_few_large_bids_in_doubles_get_a_tight_bound() {
    for seed in 1..4 {
        let fitted = fitted(&case(Kind::Few(12), 36, seed).table, |options| options.effort = 10);
        assert!(*fitted.distance() <= fitted.lower_bound() * number("1001/1000"), "{fitted}");
    }
}

/// This effort is too little for a program with a variable at each free point.
#[test]
fn large_flat_cells_are_seen_on_a_coarse_lattice() {
    let fitted = fitted(&case(Kind::Few(5), 100, 1).table, |options| options.effort = 12);
    assert!(*fitted.distance() <= fitted.lower_bound() * number("3/2"), "{fitted}");
}

#[test]
fn a_wide_fault_is_proved_on_a_coarse_lattice() {
    // In each of the three directions, one kind of rhombus fails everywhere.
    let faults: [fn(i64, i64) -> i64; 3] =
        [|x, y| x * y, |x, y| x * (x + y - 23), |x, y| y * (x + y - 23)];
    for fault in faults {
        let f = Table::from_fn(23, |x1, x2| 2 * fault(x1 as i64, x2 as i64)).unwrap();
        let fitted = fitted(&f, |options| options.within = Some(number("40")));
        assert!(matches!(fitted.certificate().proof, Proof::Tree(_)));
        assert!(*fitted.lower_bound() > number("40"));
    }
}

#[test]
fn the_distance_scales_with_the_table_and_ignores_a_linear_part() {
    let f = case(Kind::Quadratic, 4, 2).table;
    let plain = fitted(&f, |_| ()).distance().clone();
    let huge = BigRational::from(BigInt::from(10).pow(400));
    for factor in [huge.clone(), huge.recip(), number("1/7")] {
        let scaled = fitted(&changed(&f, |value, _, _| value * &factor), |_| ());
        assert_eq!([scaled.distance(), scaled.lower_bound()], [&(&plain * factor); 2]);
    }
    let tilted = fitted(&changed(&f, |value, x1, _| value + &huge * BigInt::from(x1)), |_| ());
    assert_eq!([tilted.distance(), tilted.lower_bound()], [&plain; 2]);
}

#[test]
fn ties_that_doubles_cannot_see_are_broken_exactly() {
    let f = Table::from_fn(5, |x, y| -((x * x + x * y + y * y) as i64)).unwrap();
    for seed in 1..4usize {
        let dust = |x1: usize, x2: usize| {
            BigRational::new(((x1 * 7 + x2 * x2) * seed % 11).into(), BigInt::from(10).pow(25))
        };
        assert!(
            fitted(&changed(&f, |value, x1, x2| value + dust(x1, x2)), |o| o.effort = 100)
                .is_optimal()
        );
    }
}

#[test]
fn unrelated_denominators_are_rounded_for_the_search_alone() {
    let f = case(Kind::Cents, 12, 1).table;
    let odd =
        |x1: usize, x2: usize| BigRational::new(x1.into(), (BigInt::from(1) << 60) + 20 * x1 + x2);
    let fitted = fitted(&changed(&f, |value, x1, x2| value + odd(x1, x2)), |_| ());
    assert!(*fitted.distance() <= fitted.lower_bound() * number("101/100"), "{fitted}");
}

#[test]
fn an_assignment_valuation_gets_its_own_bids_at_any_size() {
    let bids = Bids::new([Bid::new(3, 5, 400), Bid::new(4, 1, 101)]).unwrap();
    let (f, mut options) = (bids.table().unwrap(), FitOptions::default());
    let own = fit(&f, &options).unwrap();
    assert_eq!((own.bids(), own.distance()), (&bids, &number("0")));
    options.max_bids = Some(1);
    assert!(matches!(fit(&f, &options), Err(FitError::TooLarge { phi: 501, .. })));
}

#[test]
fn values_too_long_to_search_are_refused() {
    let long = BigRational::new(1.into(), BigInt::from(1) << 600_000);
    let f =
        Table::from_fn(30, |x1, x2| if (x1, x2) == (1, 1) { long.clone() } else { number("0") });
    assert!(matches!(fit(&f.unwrap(), &FitOptions::default()), Err(FitError::TooLong)));
}

#[test]
fn limits_always_hold() {
    let yes = table("0 2 3 3 / 3 4 5 / 5 6 / 6");
    for f in [yes, table("0 1/3 / 1/7"), case(Kind::Noise, 6, 1).table] {
        for (most, tick, effort) in [
            (1, "1/1000", 1),
            (2, "2", 1),
            (2, "3/7", 0),
            (9, "1000000000000000000000000000000000000000", 1),
        ] {
            let fitted = fitted(&f, |options| {
                (options.max_bids, options.tick) = (Some(most), Some(number(tick)));
                (options.effort, options.within) = (effort, (most == 2).then(|| number("0")));
            });
            assert!(fitted.bids().as_slice().len() <= most, "{fitted}");
            assert!(
                weights(&fitted).all(|weight| (weight / number(tick)).is_integer()),
                "{fitted}"
            );
        }
    }
}

#[test]
fn limits_that_the_makers_meet_cost_nothing() {
    let bids = [(701, 123, 4), (250, 655, 3), (480, 471, 1), (95, 30, 4)];
    let makers = Bids::new(bids.map(|(w1, w2, supply)| Bid::new(w1, w2, supply))).unwrap();
    let noise =
        |x1: usize, x2: usize| BigRational::new(((x1 * 5 + x2 * x2 * 3) % 7).into(), 20.into());
    let f = changed(&makers.table().unwrap(), |value, x1, x2| value + noise(x1, x2));
    let few = fitted(&f, |options| options.max_bids = Some(4));
    assert!(*few.distance() <= distance(&f, &makers), "{few}");
    let whole = fitted(&f, |options| options.tick = Some(number("1")));
    assert!(*whole.distance() <= distance(&f, &makers), "{whole}");
}

#[test]
fn within_is_decided_on_either_side_of_the_least_distance() {
    let f = case(Kind::Quadratic, 5, 1).table;
    let least = fitted(&f, |_| ()).distance().clone();
    let hair = BigRational::new(1.into(), BigInt::from(10).pow(20));
    for (within, expected) in
        [(&least + &hair, true), (least.clone(), true), (&least - &hair, false)]
    {
        let fitted = fitted(&f, |options| options.within = Some(within.clone()));
        assert_eq!(fitted.is_within(&within), Some(expected));
    }
    let early = fitted(&f, |options| options.within = Some(number("1000")));
    assert!(*early.distance() > least, "it went on after it knew");
}

#[test]
fn a_long_search_reports_progress_and_can_be_cancelled() {
    let (f, switch) = (case(Kind::Quadratic, 20, 1).table, Cancellation::default());
    let observer = switch.clone();
    observe_progress(move |stage, done, total| {
        if stage == "finding bids" && 0 < done && done < total {
            observer.cancel();
        }
    });
    assert!(switch.run(|| fit(&f, &FitOptions::default())).is_err());
}

#[test]
fn the_law_holds() {
    for seed in 0..80u32 {
        let byte = |at: u32| {
            ((seed * 1009 + at).wrapping_mul(0x9e37_79b9).rotate_left(13).wrapping_mul(0x85eb_ca6b)
                >> 24) as u8
        };
        assignval::laws::fit::fit(&(0..150).map(byte).collect::<Vec<u8>>()).unwrap();
    }
}
