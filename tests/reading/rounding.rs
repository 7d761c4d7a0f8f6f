//! `--round` and `--max-denominator`.

use assignval::BigRational;

use crate::{all_read_as, all_refused, bids, read};

#[test]
fn places_round_half_to_even() {
    all_read_as("0,2,2 / 0,-2 / 3", "--round 0", &["0.5,1.5,2.5\n-0.5,-1.5\n2.5000001"]);
    all_read_as(
        "3/25,7/50,3/10 / 33/100,-67/100 / 7",
        "--round 2",
        &["0.125,0.135,0.30000000000000004\n1/3,-2/3\n7"],
    );
    assert_eq!(
        bids("w1,w2,supply\n0.30000000000000004,0.26,7", "--round 1").unwrap(),
        "3/10,3/10,7"
    );
}

#[test]
fn the_nearest_fraction_is_that_of_a_search_over_all_denominators() {
    let fraction = |num: i64, den: i64| BigRational::new(num.into(), den.into());
    for most in 1..12i64 {
        for num in -150..150i64 {
            let reading = read(format!("0,{num}/101\n0"), &format!("--max-denominator {most}"));
            let candidates = (1..=most).flat_map(|den| (-2 * den..=2 * den).map(move |n| (n, den)));
            let nearest =
                candidates.min_by_key(|&(n, den)| fraction((n * 101 - num * den).abs(), den));
            assert_eq!(
                reading.unwrap().value.value(1, 0),
                nearest.map(|(n, den)| fraction(n, den))
            );
        }
    }
    all_read_as(
        "1/3,355/113 / 1/2",
        "--max-denominator 1000",
        &["0.3333333333333333,3.141592653589793\n0.5"],
    );
}

#[test]
fn only_a_change_is_reported() {
    let changed = |flags| read("0,0.25\n1/3", flags).unwrap().changed;
    assert_eq!(
        changed("--round 1").unwrap(),
        "2 values were changed by rounding to 1 decimal place"
    );
    assert_eq!(
        changed("--round 2").unwrap(),
        "1 value was changed by rounding to 2 decimal places"
    );
    assert_eq!(changed("--max-denominator 4"), None);
    assert_eq!(changed(""), None);
}

#[test]
fn impossible_roundings_are_refused() {
    all_refused("--max-denominator 0", &[("0,1\n1", "expected at least 1")]);
    all_refused("--round 4000000000", &[("0,1\n1", "--max-digits")]);
}
