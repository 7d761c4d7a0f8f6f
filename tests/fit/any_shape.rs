//! The search on other shapes than the triangle, and on scattered bundles.

use assignval::ops::{self, FitOptions, Input, Limits, PartialError, PartialTable};

use crate::shapes::{Shape, Values, sample};
use crate::{fit_any, number, partial};

#[test]
fn every_shape_comes_as_near_as_the_bids_that_made_it() {
    let shapes = [
        Shape::Simplex { goods: 1, phi: 9 },
        Shape::Simplex { goods: 3, phi: 4 },
        Shape::Box { goods: 2, cap: 3 },
        Shape::Box { goods: 4, cap: 1 },
    ];
    let kinds = [(Values::Cents, false), (Values::Doubles, true), (Values::Noise, false)];
    for (shape, (kind, few)) in shapes.into_iter().flat_map(|shape| kinds.map(|kind| (shape, kind)))
    {
        let sample = sample(shape, kind, few, 1);
        let fit = fit_any(&PartialTable::new(sample.goods, sample.entries).unwrap().into(), |_| ());
        assert!(Some(fit.distance()) <= sample.made_at.as_ref(), "{shape:?}, {kind:?}: {fit}");
        assert!(*fit.distance() <= fit.lower_bound() * number("3"), "{shape:?}, {kind:?}: {fit}");
    }
}

#[test]
fn scattered_bundles_of_whole_bids_are_fitted_exactly() {
    for goods in 2..=4 {
        let sample =
            sample(Shape::Scattered { goods, phi: 12 - 2 * goods }, Values::Whole, false, 1);
        let table = PartialTable::new(goods, sample.entries).unwrap().into();
        assert_eq!(*fit_any(&table, |options| options.effort = 100).distance(), number("0"));
    }
}

/// Its steps are taken on samples of its bundles.
#[test]
fn a_large_table_is_fitted_to_within_a_cent() {
    let table =
        ops::tabulate(ops::domain(3, 45, Some(&[15; 3])).unwrap(), &Limits::default(), |x| {
            let (worth, noise) = (300 * x[0] + 700 * x[1] + 200 * x[2], x[0] * x[1] * x[2] % 2);
            worth + noise
        });
    let mut options = FitOptions::default();
    (options.effort, options.within) = (1, Some(number("1")));
    let fit = ops::fit(&table.unwrap(), &options, &Limits::default()).unwrap().answer;
    assert_eq!(fit.is_within(), Some(true));
}

/// Each table breaks one inequality, by an amount that is shared evenly among its values.
#[test]
fn each_kind_of_proof_is_found_where_it_is_needed() {
    for (lines, expected, kind) in [
        ("x1,x2,value / 0,0,-3 / 2,1,5", "3", "origin"),
        (
            "x1,x2,x3,value / 1,0,0,4 / 0,1,0,4 / 0,0,1,4 / 1,1,0,6 / 1,0,1,6 / 0,1,1,7",
            "1/4",
            "exchange",
        ),
        ("x1,x2,value / 1,0,1 / 0,1,1 / 1,1,3", "1/3", "rhombus"),
        ("x1,x2,value / 6,0,10 / 0,6,10 / 3,3,7", "3/2", "mix"),
        ("x1,x2,value / 3,0,1 / 0,3,1 / 3,3,8", "2", "cover"),
        ("x1,x2,value / 3,0,1e12 / 0,3,1e-12 / 3,3,1e12", "0", "origin"),
    ] {
        let fit = fit_any(&partial(lines), |options| options.effort = 20);
        assert_eq!([fit.distance(), fit.lower_bound()], [&number(expected); 2], "{lines}");
        assert!(fit.certificate().json().into_string().unwrap().contains(kind), "{lines}");
    }
}

/// Each of three goods is worth 1 once. That takes a bid for each good, though no bundle has three
/// units.
#[test]
fn more_units_can_explain_more() {
    let bundles = ops::domain(3, 2, None).unwrap().points();
    let entries = bundles.map(|x| (x.clone(), x.iter().filter(|&&units| units > 0).count()));
    let table = Input::from(PartialTable::new(3, entries).unwrap());
    assert!(*fit_any(&table, |_| ()).distance() > number("0"));
    assert_eq!(*fit_any(&table, |options| options.units = Some(3)).distance(), number("0"));
}

#[test]
fn a_table_of_bids_gets_its_own_at_any_size() {
    let domain = ops::domain(1, 2000, None).unwrap();
    let mut limits = Limits::default();
    limits.max_phi = 2000;
    let table = ops::tabulate(domain, &limits, |x| match x[0] {
        0 => 7,
        units => units + 2 * units.min(5),
    });
    let (table, mut options) = (table.unwrap(), FitOptions::default());
    options.units = Some(1_000_000_000);
    let fit = ops::fit(&table, &options, &limits).unwrap().answer;
    assert_eq!(fit.bids().to_string(), "w1,supply\n1,999999995\n3,5\n");
    assert_eq!([fit.distance(), fit.lower_bound()], [&number("7"); 2]);
    assert!(ops::verify(&table, &fit.certificate().into(), &limits).unwrap().answer.is_right());
    options.max_bids = Some(1);
    assert!(ops::fit(&table, &options, &limits).unwrap_err().to_string().contains("at most 1000"));
}

#[test]
fn a_partial_table_refuses_bundles_that_make_no_sense() {
    let new = |goods, bundles: &[&[usize]]| {
        PartialTable::new(goods, bundles.iter().map(|x| (x.to_vec(), 1)))
    };
    assert_eq!(new(0, &[&[]]), Err(PartialError::Goods(0)));
    assert_eq!(new(2, &[&[1]]), Err(PartialError::Length(vec![1])));
    assert_eq!(new(2, &[&[usize::MAX, 1]]), Err(PartialError::Units(vec![usize::MAX, 1])));
    assert_eq!(new(1, &[&[2], &[1], &[2]]), Err(PartialError::Repeated(vec![2])));
    assert_eq!(new(1, &[&[0]]), Err(PartialError::Empty));
}
