//! Bids that keep to limits: how many there are, a tick and a floor.

use assignval::fit::{FitOptions, fit};
use assignval::{BigRational, Table};

use crate::tiny::{least_distance, rows};
use crate::{fit_any, number, partial};

#[test]
fn two_bids_on_a_tick_match_brute_force() {
    // Rounding the nearest bids is not enough here: (10, 5) once and (3, 4) twice are at distance 1.
    let hard = vec![vec![0, 9, 14, 16], vec![6, 15, 17], vec![10, 17], vec![12]];
    for (index, rows) in [hard].into_iter().chain((1..8).map(rows)).enumerate() {
        let (mut options, most) = (FitOptions::default(), 2 - index % 4 / 3);
        (options.max_bids, options.tick, options.effort) = (Some(most), Some(number("1")), 10);
        let fitted = fit(&Table::from_rows(&rows).unwrap(), &options).unwrap();
        let found = fitted.distance().to_integer().try_into().unwrap();
        assert_eq!(found, least_distance(&rows, most, found), "{rows:?}");
    }
}

/// The values fall by 6 at the second unit, so weights of at least W miss one of them by 3 + W/2.
#[test]
fn a_floor_costs_what_a_formula_says() {
    let falling =
        ["x1,value / 1,10 / 2,4", "0 10 4 / 10 15 / 15", "x1,x2,x3,value / 0,1,0,10 / 0,2,0,4"];
    for (lines, floor, tick, expected) in falling.into_iter().flat_map(|lines| {
        [(lines, "0", None, "3"), (lines, "-7/3", None, "11/6"), (lines, "1/2", Some("1"), "4")]
    }) {
        let fit = fit_any(&partial(lines), |options| {
            (options.floor, options.tick) = (Some(number(floor)), tick.map(number));
        });
        assert_eq!(*fit.distance(), number(expected), "{lines}, {floor}: {fit}");
        assert!(
            fit.bids().iter().flat_map(|bid| bid.weights).all(|weight| weight >= number(floor))
        );
    }
}

#[test]
fn limits_of_any_size_hold_in_three_goods() {
    let table = partial("x1,x2,x3,value / 1,0,0,5.1 / 0,3,0,-11 / 2,0,2,22 / 1,1,1,15");
    let huge = format!("1{}", "0".repeat(60));
    let (low, fine) = (format!("-{huge}"), format!("1/{huge}"));
    for (floor, tick) in [(&*huge, "7"), (&low, "3/7"), ("1", &huge), ("-1", &fine), (&fine, "2")] {
        for effort in [0, 1] {
            let fit = fit_any(&table, |options| {
                (options.floor, options.tick) = (Some(number(floor)), Some(number(tick)));
                (options.max_bids, options.effort) = (Some(2), effort);
            });
            let is_allowed = |w: BigRational| w >= number(floor) && (w / number(tick)).is_integer();
            assert!(fit.bids().iter().flat_map(|bid| bid.weights).all(is_allowed), "{fit}");
            assert!(fit.bids().iter().len() <= 2, "{fit}");
            assert!(fit.distance_without_limits().is_some_and(|free| free <= fit.distance()));
        }
    }
}
