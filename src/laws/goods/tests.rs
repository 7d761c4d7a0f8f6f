//! Brute force confirms that the generator makes a chosen clause fail, and as little else as it can.
//! `docs/fuzzing.md` states the shares that are required here.

use std::collections::BTreeSet;

use super::definition::{demand, failures, is_right, sorted};
use crate::generate::edit::{Bend, Edit};
use crate::generate::{Dice, DomainSample, Goods, Kind, Options, table_of};
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Exchange};
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::recognize::exchange::inequalities;

/// Whether this inequality can be the only one that fails.
fn can_fail_alone(Exchange { at, goods: [i, j, ..] }: &Exchange) -> bool {
    at.len() < 3 || at.len() == 3 && i != j
}

/// Whether `other` is `chosen` once every good that `chosen` does not name is counted as its last.
fn is_copy(chosen: &Exchange, other: &Exchange, phi: usize) -> bool {
    let named = &chosen.goods[..3];
    let units = |at: &[usize], good: usize| match good {
        0 => phi - at.iter().sum::<usize>(),
        _ => at[good - 1],
    };
    let goods = other.goods.map(|good| if named.contains(&good) { good } else { chosen.goods[3] });
    named.iter().all(|good| units(&chosen.at, *good) == units(&other.at, *good))
        && sorted(Exchange { at: chosen.at.clone(), goods }) == sorted(chosen.clone())
}

#[test]
fn every_inequality_at_every_place_fails_alone_but_for_its_copies() {
    let domains: [(&[usize], usize); 9] = [
        (&[6], 6),
        (&[6, 6], 6),
        (&[3, 4], 6),
        (&[1, 4], 5),
        (&[4, 4, 4], 4),
        (&[1, 2, 3], 6),
        (&[1, 1, 1], 3),
        (&[3, 3, 3, 3], 3),
        (&[1, 1, 1, 1, 1], 4),
    ];
    let dice = &mut Dice::seeded(0);
    for (caps, phi) in domains {
        let (domain, n) = (Domain::capped(caps, phi).unwrap(), caps.len());
        let weights = (0..n * phi).map(|_| dice.between(0, 5).into()).collect();
        let bids = BidList::from_parts(n, weights, vec![1; phi]);
        let concave = table_of(&domain, &BidList::empty(n), &bids, &Limits::NONE).unwrap();
        let at = |at: Vec<usize>| {
            inequalities(n).into_iter().map(move |goods| Exchange { at: at.clone(), goods })
        };
        let is_inside =
            |it: &Exchange| it.points().as_flattened().iter().all(|x| domain.contains(x));
        let mut all = domain.cut_at(phi - 2).points().flat_map(at).filter(is_inside).peekable();
        assert!(all.peek().is_some(), "{domain}");
        for chosen in all {
            let edit =
                Edit::Exchange { exchange: chosen.clone(), margin: Number::ONE, bend: Bend::Alone };
            let f = edit.apply(&concave).unwrap();
            let failing = failures(&f);
            assert!(*f.origin() == Number::ZERO, "{chosen}\n{f}");
            assert!(
                failing.iter().any(|it| sorted(it.clone()) == sorted(chosen.clone())),
                "{chosen}\n{f}"
            );
            assert!(failing.iter().all(|it| is_copy(&chosen, it, phi)), "{chosen}\n{f}");
            assert_eq!(failing.len() == 1, can_fail_alone(&chosen), "{chosen}\n{f}");
        }
    }
}

/// Samples of random scripts with Φ ≤ 4. The first two bytes of their goods are picked from these.
fn draws(kind: Kind, count: u64, goods: &[u8], caps: &[u8]) -> Vec<DomainSample> {
    let draw = |seed| {
        let dice = &mut Dice::seeded(seed);
        let goods = Goods::read([*dice.pick(goods), *dice.pick(caps), dice.up_to(255) as u8]);
        let script = Vec::from_iter((0..10).map(|_| dice.up_to(255) as u8));
        DomainSample::read(&Options { phi: 1..=4, ..Options::new(kind, 4) }, goods, &[], &script)
    };
    (0..count).map(draw).collect()
}

/// The same in 1 to 5 goods, with any caps.
fn any_draws(kind: Kind) -> Vec<DomainSample> {
    draws(kind, 400, &[0, 1, 2, 3, 4, 5, 7], &Vec::from_iter(0..=255))
}

#[track_caller]
fn at_least(percent: usize, outcomes: impl Iterator<Item = bool>) {
    let outcomes = Vec::from_iter(outcomes);
    let found = 100 * outcomes.iter().filter(|it| **it).count() / outcomes.len();
    assert!(outcomes.len() >= 40 && found >= percent, "{found}% of {}", outcomes.len());
}

#[test]
fn a_wrong_origin_is_mostly_the_only_failure() {
    at_least(60, any_draws(Kind::WrongOrigin).iter().map(|it| failures(&it.table).is_empty()));
}

#[test]
fn a_chosen_inequality_is_often_the_only_failure_if_it_can_be_and_otherwise_never() {
    let mut by_goods = [const { Vec::new() }; 3];
    for sample in any_draws(Kind::NotConcave) {
        let Evidence::Exchange(chosen) = &sample.evidence else { panic!("{sample:?}") };
        let failing = Vec::from_iter(failures(&sample.table).into_iter().map(sorted));
        assert!(failing.contains(&sorted(chosen.clone())), "{sample:?}");
        match can_fail_alone(chosen) {
            true => by_goods[chosen.at.len() - 1].push(failing.len() == 1),
            false => assert!(failing.len() > 1, "{sample:?}"),
        }
    }
    by_goods.into_iter().for_each(|outcomes| at_least(40, outcomes.into_iter()));
}

/// Whether the table is concave, has one negative bid, and is refuted by the evidence for that bid.
fn fails_by_one_cell(DomainSample { table: f, bids, evidence, .. }: &DomainSample) -> bool {
    *f.origin() == Number::ZERO
        && failures(f).is_empty()
        && bids.entries().filter(|(_, supply)| *supply < 0).count() == 1
        && is_right(f, &Certificate::new(f.domain(), evidence.clone()))
}

#[test]
fn a_negative_cell_is_often_the_only_failure_where_there_is_room_for_one() {
    let has_room =
        |it: &DomainSample| !matches!(it.table.domain().caps(), [_] | [1, _] | [_, 1] | [1, 1, 1]);
    let draws = Vec::from_iter(any_draws(Kind::NegativeCell).into_iter().filter(has_room));
    assert!(draws.iter().all(|it| !it.is_labelled
        || is_right(&it.table, &Certificate::new(it.table.domain(), it.evidence.clone()))));
    for is_capped in [false, true] {
        let draws = draws.iter().filter(|it| it.table.domain().is_capped() == is_capped);
        at_least(40, draws.map(|it| it.is_labelled && fails_by_one_cell(it)));
    }
}

#[test]
fn a_negative_cell_comes_at_every_place_that_leaves_room_for_two_more_of_each_good() {
    // A triangle, a simplex, a rectangle with caps (3, 4) and a box with caps (3, 4, 2).
    for (goods, caps) in [(1, 0), (0, 0), (1, 148), (0, 148)] {
        let draws = draws(Kind::NegativeCell, 250, &[goods], &[caps]);
        let draws = Vec::from_iter(
            draws.iter().filter(|it| it.table.domain().phi() == 4 && it.is_labelled),
        );
        let domain = draws[0].table.domain();
        assert_eq!(domain.is_capped(), caps > 0);
        let corner = |sample: &&DomainSample| {
            let (Evidence::Prices { price, .. } | Evidence::Sets { price, .. }) = &sample.evidence
            else {
                panic!("{sample:?}")
            };
            let cell = demand(&sample.table, price).1;
            Vec::from_iter((0..price.len()).map(|j| cell.iter().map(|x| x[j]).min().unwrap()))
        };
        let corners = BTreeSet::from_iter(draws.iter().map(corner));
        let has_room = |x: &Vec<usize>| {
            x.iter().zip(domain.caps()).all(|(x, cap)| *x <= cap.saturating_sub(2))
        };
        let places = BTreeSet::from_iter(domain.cut_at(2).points().filter(has_room));
        assert!(places.len() > 2 && corners.is_superset(&places), "{domain}: {corners:?}");
    }
}
