//! Operations on tables, against their definitions.

use assignval::BigRational;
use assignval::ops::{self, Restriction};

use super::{Values, cut, full, k4, random_yes, size, table, values, verdict};
use crate::{Dice, LIMITS, definition};

fn noise(dice: &mut Dice, domain: &ops::Domain) -> ops::Input<ops::Table> {
    table(domain, |_| dice.between(-9, 9))
}

#[test]
fn sum_scaling_and_truncation_keep_the_bundles() {
    let (mut dice, domain) = (Dice::new(), cut(&[2, 3, 1], 4));
    let [f, g] = [(); 2].map(|()| noise(&mut dice, &domain));
    let (a, b) = (values(&f), values(&g));
    let sum = ops::sum(f.value(), g.value(), LIMITS).unwrap();
    assert_eq!(sum.value(), table(&domain, |x| a[x] + b[x]).value());
    let half = ops::scale(
        table(&domain, |x| 2 * a[x]).value(),
        BigRational::new((-1).into(), 2.into()),
        LIMITS,
    );
    assert_eq!(half.unwrap().value(), table(&domain, |x| -a[x]).value());
    for most in 0..=5 {
        let is_part =
            |y: &[usize], x: &[usize]| size(y) <= most && y.iter().zip(x).all(|(y, x)| y <= x);
        let best =
            |x: &[usize]| a.iter().filter(|(y, _)| is_part(y, x)).map(|(_, f)| *f).max().unwrap();
        assert_eq!(
            ops::truncate(f.value(), most as usize, LIMITS).unwrap().value(),
            table(&domain, best).value()
        );
    }
}

/// Compares the convolution with the best of all pairs of bundles, and returns its domain.
fn convolved(f: &ops::Input<ops::Table>, g: &ops::Input<ops::Table>) -> ops::Domain {
    let (mut best, theirs) = (Values::new(), values(g));
    for (y, a) in values(f) {
        for (z, b) in &theirs {
            let x = y.iter().zip(z).map(|(y, z)| y + z).collect();
            best.entry(x).and_modify(|old| *old = (a + b).max(*old)).or_insert(a + b);
        }
    }
    let found = ops::convolve(f.value(), g.value(), LIMITS).unwrap();
    assert_eq!(found.value(), table(found.value().domain(), |x| best[x]).value());
    found.value().domain().clone()
}

#[test]
fn a_convolution_is_the_best_way_to_share_each_bundle() {
    let mut dice = Dice::new();
    for (one, other, joint) in [
        (cut(&[2; 3], 2), cut(&[3; 3], 3), cut(&[5; 3], 5)),
        (full(&[1; 4]), full(&[1; 4]), full(&[1; 4])),
        (cut(&[1, 3, 2], 3), cut(&[2, 2, 1], 2), cut(&[1, 5, 1], 5)),
        (cut(&[4, 4], 4), full(&[2, 3]), full(&[2, 3])),
        (full(&[3]), full(&[5]), full(&[8])),
    ] {
        assert_eq!(convolved(&noise(&mut dice, &one), &noise(&mut dice, &other)), joint);
    }
}

#[test]
fn a_convolution_in_two_goods_when_one_table_or_both_are_concave() {
    let mut dice = Dice::new();
    let domains =
        [cut(&[5, 5], 5), cut(&[1, 1], 1), full(&[3, 4]), cut(&[6, 2], 6), cut(&[4, 4], 6)];
    for (one, other) in domains.iter().flat_map(|one| domains.iter().map(move |it| (one, it))) {
        // A sum of two assignment valuations is concave in two goods, and mostly has negative bids.
        let [f, g] = [one, other].map(|domain| {
            let [a, b] = [3, 30].map(|w| values(&random_yes(&mut dice, domain, w)));
            table(domain, |x| 7 * a[x] + b[x] - 20 * size(x) + 5)
        });
        convolved(&f, &g);
        convolved(&f, &noise(&mut dice, other));
    }
}

#[test]
fn only_a_convolution_that_tries_every_share_meets_the_limit_on_steps() {
    let (domain, mut limits) = (cut(&[60, 60], 60), *LIMITS);
    let [concave, convex] = [-1, 1].map(|sign| table(&domain, |x| sign * size(x).pow(2)));
    limits.max_steps = 1_000_000;
    assert!(ops::convolve(concave.value(), concave.value(), &limits).is_ok());
    let error = ops::convolve(concave.value(), convex.value(), &limits).unwrap_err().to_string();
    assert!(error.contains("limit of 1000000") && error.contains("--max-steps"), "{error}");
}

#[test]
fn two_bidders_as_one_have_the_bids_of_both() {
    let (mut dice, of) = (Dice::new(), |units: &[Vec<i64>]| {
        let f = definition(3, units);
        table(&cut(&[9; 3], units.len()), |x| f[x])
    });
    let units: Vec<_> = (0..5).map(|_| dice.vector(3, -5, 9)).collect();
    let both = ops::convolve(of(&units[..2]).value(), of(&units[2..]).value(), LIMITS).unwrap();
    assert_eq!(both.value(), of(&units).value());
    let [f, g] = [(); 2].map(|()| random_yes(&mut dice, &full(&[1; 5]), 9));
    assert_eq!(verdict(&ops::convolve(f.value(), g.value(), LIMITS).unwrap()).is_oxs(), Some(true));
}

#[test]
fn restriction_and_contraction_take_a_part() {
    let f = noise(&mut Dice::new(), &cut(&[2, 3, 1], 5));
    let (a, mut to) = (values(&f), Restriction::default());
    assert_eq!(ops::restrict(f.value(), &to, LIMITS).unwrap().value(), f.value());
    (to.goods, to.caps, to.phi) = (Some(vec![2, 1]), Some(vec![2, 9]), Some(3));
    let expected = table(&cut(&[2, 2], 3), |x| a[&vec![x[1], x[0], 0]]);
    assert_eq!(ops::restrict(f.value(), &to, LIMITS).unwrap().value(), expected.value());
    let expected = table(&cut(&[2, 2], 3), |x| a[&vec![x[0], x[1] + 1, 1]] - a[&vec![0, 1, 1]]);
    assert_eq!(ops::contract(f.value(), &[0, 1, 1], LIMITS).unwrap().value(), expected.value());
    // K4 is a least matroid that is not transversal.
    assert_eq!(
        verdict(&ops::contract(k4().value(), &[1, 0, 0, 0, 0, 0], LIMITS).unwrap()).is_oxs(),
        Some(true)
    );
}

#[test]
fn arguments_that_do_not_fit_are_refused() {
    let [f, g, h] =
        [full(&[1, 2]), full(&[2, 1]), full(&[1; 3])].map(|domain| table(&domain, size));
    let restrict = |goods: &[usize], caps: Option<&[usize]>| {
        let mut to = Restriction::default();
        (to.goods, to.caps) = (Some(goods.into()), caps.map(Vec::from));
        ops::restrict(f.value(), &to, LIMITS)
    };
    for (result, expected) in [
        (ops::sum(f.value(), g.value(), LIMITS), "the same bundles"),
        (ops::convolve(f.value(), h.value(), LIMITS), "2 and 3 goods"),
        (restrict(&[], None), "different goods from 1 to 2"),
        (restrict(&[0], None), "different goods from 1 to 2"),
        (restrict(&[2, 2], None), "different goods from 1 to 2"),
        (restrict(&[2], Some(&[1, 1])), "found 2 numbers, expected 1"),
        (restrict(&[2], Some(&[0])), "a cap of 0"),
        (ops::contract(f.value(), &[1], LIMITS), "found 1 number, expected 2"),
        (ops::contract(f.value(), &[2, 0], LIMITS), "a bundle of the table"),
        (ops::contract(f.value(), &[1, 2], LIMITS), "room for more"),
    ] {
        let error = result.unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}
