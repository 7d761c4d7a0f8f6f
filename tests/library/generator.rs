//! The generator's spread, its seeds and its shrinking.

use std::collections::HashSet;

use assignval::generate::{GenerateError, Kind, Options, Sample};
use assignval::{Bid, BigInt, BigRational, Evidence, Inequality, Verdict, check, shrink, verify};
use num_traits::{Signed, Zero};
use quickcheck::{Arbitrary, Gen};

use crate::{SMALLEST_NEGATIVE, points, thin};

const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];

/// What quickcheck gets in 2,000 draws, of one kind or of all.
fn draws(kind: Option<Kind>) -> Vec<Sample> {
    let mut source = Gen::from_size_and_seed(64, 1);
    let all = std::iter::repeat_with(|| Sample::arbitrary(&mut source));
    all.filter(|sample| kind.is_none_or(|kind| sample.kind() == kind)).take(2000).collect()
}

/// `docs/fuzzing.md` states these shares.
#[track_caller]
fn at_least<T>(percent: usize, draws: &[T], case: impl Fn(&T) -> bool) {
    let found = 100 * draws.iter().filter(|draw| case(draw)).count() / draws.len();
    assert!(found >= percent, "found {found}%, expected at least {percent}%");
}

#[test]
fn every_kind_and_size_is_drawn() {
    let draws = draws(None);
    KINDS.iter().for_each(|&kind| at_least(10, &draws, |sample| sample.kind() == kind));
    (2..=8).for_each(|phi| at_least(10, &draws, |sample| sample.table().phi() == phi));
}

#[test]
fn assignment_valuations_are_hard() {
    let lists: Vec<Vec<Bid>> = draws(Some(Kind::Assignment)).iter().map(Sample::bids).collect();
    let pairs = |percent, case: &dyn Fn(BigRational, BigRational) -> bool| {
        at_least(percent, &lists, |bids| {
            let mut pairs =
                bids.iter().enumerate().flat_map(|(i, a)| bids[..i].iter().map(move |b| (a, b)));
            pairs.any(|(a, b)| case(&a.w1 - &b.w1, &a.w2 - &b.w2))
        });
    };
    pairs(20, &|d1, d2| d1.is_zero() && d2.is_zero());
    pairs(20, &|d1, d2| d1.is_zero() && !d2.is_zero());
    pairs(20, &|d1, d2| !d1.is_zero() && d2.is_zero());
    pairs(20, &|d1, d2| !d1.is_zero() && d1 == d2);
    pairs(10, &|d1, d2| d1.abs() == thin() || d2.abs() == thin());

    let weights = |percent, case: &dyn Fn(&BigRational) -> bool| {
        at_least(percent, &lists, |bids| bids.iter().any(|bid| case(&bid.w1) || case(&bid.w2)));
    };
    let near = |w: &BigRational, bits: u32| {
        (w.abs().to_integer() - (BigInt::from(1) << bits)).abs() < 100.into()
    };
    weights(20, &|w| w.is_zero());
    weights(20, &|w| w.is_negative());
    weights(5, &|w| near(w, 63));
    weights(5, &|w| near(w, 127));
    at_least(20, &lists, |bids| bids.iter().any(|bid| bid.supply > 1));
    at_least(20, &lists, |bids| {
        let denominators = bids.iter().flat_map(|bid| [bid.w1.denom(), bid.w2.denom()]);
        denominators.filter(|den| **den > 1.into()).collect::<HashSet<_>>().len() > 1
    });
}

#[test]
fn each_rhombus_is_the_first_to_fail() {
    let draws = draws(Some(Kind::NotConcave));
    for inequality in [Inequality::Eq2_3, Inequality::Eq2_4, Inequality::Eq2_5] {
        at_least(20, &draws, |sample| {
            let checked = check(sample.table()).unwrap();
            matches!(checked.verdict(), Verdict::NotConcave(found) if found.inequality == inequality)
        });
    }
}

#[test]
fn negative_cells_are_hard() {
    let draws = draws(Some(Kind::NegativeCell));
    let cells: Vec<_> = draws
        .iter()
        .map(|sample| match check(sample.table()).unwrap().verdict() {
            Verdict::NegativeCell { cell, step } => (cell.clone(), step.clone()),
            verdict => panic!("{verdict}"),
        })
        .collect();
    at_least(10, &cells, |(cell, _)| cell.excess() < -1);
    at_least(10, &cells, |(_, step)| *step <= thin());
    at_least(10, &cells, |(cell, _)| {
        let edges = cell.edges();
        [edges.lh, edges.lv, edges.urd].iter().all(Signed::is_positive)
    });
}

#[test]
fn negative_cells_come_in_every_position() {
    for phi in 2..=8 {
        let corner = |seed| {
            let sample = Sample::from_seed(&Options::new(Kind::NegativeCell, phi), seed).unwrap();
            shrink(&check(sample.table()).unwrap()).unwrap().corner
        };
        assert_eq!((0..3000).map(corner).collect::<HashSet<_>>(), points(phi - 2).collect());
    }
}

#[test]
fn seeds_give_different_tables_with_true_labels() {
    for (kind, phi) in KINDS.into_iter().flat_map(|kind| [(kind, 2), (kind, 9)]) {
        let sample = |seed| Sample::from_seed(&Options::new(kind, phi), seed).unwrap();
        let mut seen = HashSet::new();
        for sample in (0..200).map(sample) {
            assert_eq!((sample.kind(), sample.table().phi()), (kind, phi));
            verify(sample.table(), &sample.certificate()).unwrap();
            assert!(seen.insert(sample.table().to_string()), "{sample:?}");
        }
    }
}

#[test]
fn kinds_that_cannot_exist() {
    let error = |kind, phi| Sample::from_seed(&Options::new(kind, phi), 0).err();
    assert_eq!(error(Kind::Assignment, 0), Some(GenerateError::NoPhi));
    assert_eq!(error(Kind::Assignment, 1), None);
    assert_eq!(error(Kind::NotConcave, 1), Some(GenerateError::KindNeedsLargerPhi));
    assert_eq!(error(Kind::NegativeCell, 1), Some(GenerateError::KindNeedsLargerPhi));
    assert_eq!(error(Kind::Assignment, usize::MAX), Some(GenerateError::TooLarge));
}

#[test]
fn shrinking_keeps_the_label_and_ends_at_the_smallest_table() {
    for (kind, seed) in KINDS.into_iter().flat_map(|kind| (0..10).map(move |seed| (kind, seed))) {
        let mut sample = Sample::from_seed(&Options::new(kind, 7), seed).unwrap();
        while let Some(simpler) = sample.shrink().next() {
            assert_eq!(simpler.kind(), kind);
            verify(simpler.table(), &simpler.certificate()).unwrap();
            sample = simpler;
        }
        let f = sample.table();
        match sample.certificate().evidence {
            Evidence::Bids(_) => assert_eq!(f.to_string(), "0,0\n0\n"),
            Evidence::Origin => assert_eq!(f.phi(), 1),
            Evidence::Rhombus(_) => assert_eq!(f.phi(), 2),
            _ => {
                // The smallest negative cell, moved to the slope (0, 0).
                let smallest = crate::table(SMALLEST_NEGATIVE);
                for (x1, x2) in points(2) {
                    let tilt = BigRational::from_integer((x1 + x2).into());
                    assert_eq!(f.value(x1, x2), smallest.value(x1, x2).map(|value| value - tilt));
                }
            }
        }
    }
}
