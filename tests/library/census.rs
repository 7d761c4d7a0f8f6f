//! Counts of concave tables, against closed formulas and Littlewood-Richardson coefficients.

use assignval::search::{concave_tables, counterexample};
use assignval::{BigRational, Evidence, Table, check, laws, verify};

use crate::{SMALLEST_NEGATIVE, points, table};

fn is_assignment_valuation(f: &Table) -> bool {
    check(f).unwrap().verdict().is_assignment_valuation()
}

/// By Theorem 1.2 and Lemma 3.4 there is one assignment valuation for each multiset of unit bids.
fn census(phi: usize, w: u32, concave: usize, assignment: usize) {
    let pairs = (w as usize + 1).pow(2);
    assert_eq!((0..phi).fold(1, |count, i| count * (pairs + i) / (i + 1)), assignment);
    let mut found = (0, 0);
    for f in concave_tables(phi, w).unwrap() {
        found = (found.0 + 1, found.1 + usize::from(is_assignment_valuation(&f)));
        laws::table_from_signed_bids(&f).unwrap();
        laws::cells_from_bids(&f).unwrap();
        laws::demand_from_bids(&f).unwrap();
    }
    assert_eq!(found, (concave, assignment), "Φ = {phi}, W = {w}");
}

#[test]
fn small_censuses() {
    census(2, 2, 46, 45);
    census(2, 3, 146, 136);
    census(3, 2, 173, 165);
    census(3, 3, 960, 816);
    census(4, 3, 5_021, 3_876);
}

#[test]
fn census_4_4() {
    census(4, 4, 34_276, 20_475);
}

#[test]
fn census_5_3() {
    census(5, 3, 22_064, 15_504);
}

/// The hives of Knutson and Tao with these increments along x1, the diagonal and x2, and how many
/// of them are assignment valuations. Every inner point takes every value that could fit.
fn hives(lambda: &[i64], mu: &[i64], nu: &[i64]) -> (usize, usize) {
    let phi = lambda.len();
    let sum = |parts: &[i64], count: usize| parts[..count].iter().sum::<i64>();
    let inner: Vec<_> = points(phi).filter(|&(x1, x2)| x1 * x2 > 0 && x1 + x2 < phi).collect();
    let choices = sum(nu, phi) + 1;
    let mut found = (0, 0);
    for code in 0..choices.pow(inner.len() as u32) {
        let f = Table::from_fn(phi, |x1, x2| match inner.iter().position(|&x| x == (x1, x2)) {
            Some(index) => code / choices.pow(index as u32) % choices,
            None if x2 == 0 => sum(lambda, x1),
            None if x1 == 0 => sum(nu, x2),
            None => sum(lambda, phi) + sum(mu, x2),
        });
        match check(&f.unwrap()).unwrap().certificate().evidence {
            Evidence::Bids(_) => found = (found.0 + 1, found.1 + 1),
            Evidence::Prices { .. } => found.0 += 1,
            _ => {}
        }
    }
    found
}

#[test]
fn hives_number_as_their_littlewood_richardson_coefficient() {
    assert_eq!(hives(&[4, 2, 0], &[4, 2, 0], &[6, 4, 2]), (3, 2));

    // Too many points to try every value, so these are picked from the census, less the tilt 2·x2.
    let rises = |f: &Table, side: &dyn Fn(usize) -> (usize, usize), expected: [i64; 5]| {
        let value = |t| f.value(side(t).0, side(t).1).unwrap();
        (0..5).all(|t| value(t + 1) - value(t) == BigRational::from_integer(expected[t].into()))
    };
    let hives: Vec<Table> = concave_tables(5, 4)
        .unwrap()
        .filter(|f| rises(f, &|t| (t, 0), [4, 3, 2, 1, 0]))
        .filter(|f| rises(f, &|t| (0, t), [4, 3, 2, 1, 0]))
        .filter(|f| rises(f, &|t| (5 - t, t), [2, 1, 0, -1, -2]))
        .collect();
    assert_eq!((hives.len(), hives.iter().filter(|f| is_assignment_valuation(f)).count()), (16, 6));
}

#[test]
fn the_search_goes_in_order_of_size() {
    let size = |f: Table| {
        let sum: BigRational = points(3).map(|(x1, x2)| f.value(x1, x2).unwrap()).sum();
        (f.value(1, 0).max(f.value(0, 1)), sum)
    };
    assert!(concave_tables(3, 3).unwrap().map(size).is_sorted());
}

#[test]
fn the_search_returns_the_first_counterexample_with_its_certificate() {
    let search = |w| counterexample(2, w, |checked| checked.verdict().is_assignment_valuation());
    assert_eq!(search(1).unwrap(), None);
    let (f, certificate) = search(3).unwrap().unwrap();
    assert_eq!(f, table(SMALLEST_NEGATIVE));
    assert!(verify(&f, &certificate).is_ok() && !certificate.assignment_valuation);
    assert!(counterexample(0, 1, |_| true).is_err());
}
