//! `validate`, against the convexity of the utility on a grid of prices.

use assignval::BidsError;
use assignval::goods::{AnyBids, ListError, Validity, validate};

use crate::{Dice, Plain, boxed, list, vector};

/// The utility, where the price of good 0 comes first.
fn utility(bids: &[Plain], price: &[i64]) -> i128 {
    let best = |w: &[i64]| [0].iter().chain(w).zip(price).map(|(w, p)| w - p).max().unwrap();
    bids.iter().map(|(weights, supply)| i128::from(best(weights)) * supply).sum()
}

/// The two goods are substitutes at a whole price when this is not negative.
fn substitution(bids: &[Plain], price: &[i64], [i, j]: [usize; 2]) -> i128 {
    let cut = |goods: &[usize]| {
        let mut price = [&[0], price].concat();
        goods.iter().for_each(|good| price[*good] -= 1);
        utility(bids, &price)
    };
    cut(&[i]) + cut(&[j]) - cut(&[]) - cut(&[i, j])
}

/// Whether it is valid. If not, the price and the goods that are blamed must show it.
fn judge(goods: usize, bids: &[Plain]) -> bool {
    let Validity::Invalid(at) = validate(&list(goods, bids)).unwrap() else { return true };
    let price: Vec<i64> = at.price.iter().map(|p| p.to_integer().try_into().unwrap()).collect();
    assert_eq!(at.price, vector(&price));
    assert!(at.supply < 0 && at.supply == substitution(bids, &price, at.goods), "{bids:?}: {at}");
    false
}

/// A negative bid at the centre, and three bids that cover it by each shunning a third of the goods.
pub fn notch(centre: &[i64], turn: usize) -> Vec<Plain> {
    let cover = |set: usize| {
        let cut = |good: usize| i64::from(good / turn % 3 == set);
        ((1..).zip(centre).map(|(good, w)| w - cut(good) + cut(0)).collect(), 1)
    };
    (0..3).map(cover).chain([(centre.to_vec(), -1)]).collect()
}

#[test]
fn small_lists_are_valid_exactly_when_all_goods_are_substitutes() {
    let (mut dice, mut seen) = (Dice::new(), [0; 2]);
    for case in 0..600 {
        let goods = 1 + case % 4;
        let mut bids: Vec<Plain> = Vec::new();
        for _ in 0..dice.between(1, 3) {
            bids.extend(notch(&dice.vector(goods, 1, 2), 1));
        }
        for _ in 0..dice.between(0, 2) {
            let bid = dice.between(0, bids.len() as i64 - 1) as usize;
            bids[bid].0[dice.between(0, goods as i64 - 1) as usize] = dice.between(0, 3);
        }
        let pairs: Vec<_> = (0..goods).flat_map(|i| (i + 1..=goods).map(move |j| [i, j])).collect();
        let holds = |p: &Vec<i64>| pairs.iter().all(|pair| substitution(&bids, p, *pair) >= 0);
        let expected = boxed(goods, 0, 3).iter().all(holds);
        assert_eq!(judge(goods, &bids), expected, "{bids:?}");
        seen[usize::from(expected)] += 1;
    }
    assert!(seen.iter().all(|count| *count > 100), "{seen:?}");
}

#[test]
fn two_negative_bids_may_not_share_their_only_cover() {
    // Each notch is valid, and both have the cover (1, 0, 0) for the goods 0 and 1.
    let notch_at = |centre: [i64; 3], others: [[i64; 3]; 3]| {
        let covers = others.into_iter().chain([[1, 0, 0]]).map(|weights| (weights.to_vec(), 1));
        covers.chain([(centre.to_vec(), -1)]).collect::<Vec<Plain>>()
    };
    let one = notch_at([1, 2, 1], [[0, 2, 1], [2, 3, 2], [0, 2, 1]]);
    let other = notch_at([1, 1, 2], [[0, 1, 2], [2, 2, 3], [0, 1, 2]]);
    assert!(judge(3, &one) && judge(3, &other));
    let both = [one, other, vec![(vec![1, 0, 0], -1)]].concat();
    let Validity::Invalid(at) = validate(&list(3, &both)).unwrap() else { panic!("{both:?}") };
    assert_eq!((at.price, at.goods, at.supply), (vector(&[1, 2, 2]), [0, 1], -1));
}

/// The goods 0 and 1 are tested first, so they are blamed exactly when they fail. Every bid here is
/// tied between them at the same price of good 1, and the negative bids compete for their covers.
#[test]
fn bids_that_all_tie_between_two_goods_are_judged_by_every_price() {
    let (mut dice, mut seen) = (Dice::new(), [0; 2]);
    for case in 0..1500 {
        let others = if case % 10 == 0 { 1 } else { 3 };
        let mut bid = |least, sign: i64| {
            let weights = [vec![0], dice.vector(others, least, least + 2)].concat();
            (weights, (sign * dice.between(1, 3)).into())
        };
        let bids = [1, 1, 1, 1, 1, 1, -1, -1, -1, -1].map(|sign| bid(i64::from(sign < 0), sign));
        let fails = |p: &Vec<i64>| substitution(&bids, &[&[0], &p[..]].concat(), [0, 1]) < 0;
        let expected = boxed(others, 1, 3).iter().any(fails);
        let found = validate(&list(others + 1, &bids)).unwrap();
        let is_blamed = matches!(found, Validity::Invalid(at) if at.goods == [0, 1]);
        assert_eq!(is_blamed, expected, "{bids:?}");
        seen[usize::from(expected)] += 1;
    }
    assert!(seen.iter().all(|count| *count > 100), "{seen:?}");
}

#[test]
fn covers_on_the_wrong_side_of_a_negative_bid_do_not_help() {
    let bids = [([2, 1], 1), ([1, 2], 1), ([0, 0], 1), ([1, 1], -1)].map(|(w, s)| (w.to_vec(), s));
    let Validity::Invalid(at) = validate(&list(2, &bids)).unwrap() else { panic!("{bids:?}") };
    assert!(at.to_string().contains("demand for good 1 would rise by 1"), "{at}");
}

#[test]
fn two_goods_stay_within_the_limit_on_work_however_many_bids_tie() {
    let bids: Vec<Plain> = (0..25_000).flat_map(|place| notch(&[3 * place, 5], 1)).collect();
    assert!(judge(2, &bids));
}

#[test]
fn the_sum_of_the_supplies_does_not_matter() {
    assert!(judge(3, &[]));
    assert!(judge(1, &[(vec![4], 2), (vec![4], -2)]));
    assert!(!judge(3, &[(vec![1, 2, 3], -1)]));
    let error = AnyBids::new(&list(3, &[])).unwrap_err();
    assert!(matches!(error, ListError::Common(BidsError::TooFewUnits { total: 0 })));
    let error = validate(&list(3, &[(vec![1, 2, 3], i128::MAX), (vec![1, 2, 3], i128::MAX)]));
    assert!(matches!(error, Err(ListError::Common(BidsError::TooManyUnits))));
}

#[test]
fn sixty_goods_need_no_table() {
    let mut dice = Dice::new();
    let mut bids: Vec<Plain> =
        (1..=3).flat_map(|turn| notch(&dice.vector(60, 1, 50), turn)).collect();
    assert!(judge(60, &bids));
    bids[5].0[59] += 1;
    assert!(!judge(60, &bids));
}

/// Any two bids, a negative bid at their maximum, and a bid a little above that in every good.
fn group(dice: &mut Dice, goods: usize, most: i64) -> [Plain; 4] {
    let (a, b) = (dice.vector(goods, 1, most), dice.vector(goods, 1, most));
    let top: Vec<i64> = a.iter().zip(&b).map(|(a, b)| *a.max(b)).collect();
    let (rise, supply) = (dice.between(1, most), dice.between(1, 3).into());
    let above = top.iter().map(|w| w + rise).collect();
    [(a, supply), (b, supply), (top, -supply), (above, supply)]
}

#[test]
fn many_negative_bids_that_tie_are_settled_without_trying_every_corner() {
    let mut dice = Dice::new();
    let bids: Vec<Plain> = (0..300).flat_map(|_| group(&mut dice, 12, 9)).collect();
    assert!(judge(12, &bids));
}

#[test]
fn crowded_lists_that_lack_a_bid_are_judged_as_the_definition_judges_them() {
    let (mut dice, mut seen) = (Dice::new(), [0; 2]);
    let pairs = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
    for _ in 0..60 {
        let mut bids: Vec<Plain> = (0..8).flat_map(|_| group(&mut dice, 3, 3)).collect();
        bids.swap_remove(4 * dice.between(0, 7) as usize);
        let holds = |p: &Vec<i64>| pairs.iter().all(|pair| substitution(&bids, p, *pair) >= 0);
        let expected = boxed(3, 1, 6).iter().all(holds);
        assert_eq!(judge(3, &bids), expected, "{bids:?}");
        seen[usize::from(expected)] += 1;
    }
    assert!(seen.iter().all(|count| *count >= 5), "{seen:?}");
}
