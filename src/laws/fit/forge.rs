//! Alterations of the certificate of a fit, most of which make it wrong.

use num_rational::BigRational;

use super::signed;
use crate::generate::Dice;
use crate::model::bid::BidList;
use crate::model::certificate::Exchange;
use crate::model::claim::Claim;
use crate::model::fit::{Node, PointsProof, Proof, Rule};
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::triangle::Point;
use crate::model::triangle::price::Price;
use crate::model::triangle::rhombus::{Inequality, Rhombus};

pub(super) fn with_bids(claim: &Claim, phi: usize, bids: &BidList, distance: &Number) -> Claim {
    let (mut claim, distance) = (claim.clone(), distance.to_rational());
    match (&mut claim, bids.in_two_goods()) {
        (Claim::Fit(it), Some(bids)) => (it.phi, it.bids, it.distance) = (phi, bids, distance),
        (Claim::PointsFit(it), _) => {
            (it.phi, it.bids, it.distance) = (phi, bids.iter().collect(), distance)
        }
        _ => {}
    }
    claim
}

pub(super) fn with_bound(claim: &Claim, bound: &Number) -> Claim {
    let mut claim = claim.clone();
    match &mut claim {
        Claim::Fit(it) => it.lower_bound = bound.to_rational(),
        Claim::PointsFit(it) => it.lower_bound = bound.to_rational(),
        _ => {}
    }
    claim
}

pub(super) fn alter_proof(dice: &mut Dice, f: &PartialTable, claim: &mut Claim) {
    match claim {
        Claim::Fit(it) => alter_for_triangle(dice, it.phi, &mut it.proof),
        Claim::PointsFit(it) => alter_for_points(dice, f, &mut it.proof),
        _ => {}
    }
}

/// From −1 to 3.
fn multiplier(dice: &mut Dice) -> BigRational {
    (&signed(dice, 2) + &Number::ONE).to_rational()
}

/// A rule that may well be false. A mix or a cover mostly adds up to its bundle.
fn rule(dice: &mut Dice, f: &PartialTable) -> (Rule, BigRational) {
    let (mut halves, mut of) = (vec![0; f.goods()], Vec::new());
    for _ in 0..dice.between(1, 3) {
        let (bundle, count) = (dice.pick(f.bundles()).clone(), *dice.pick(&[2, 1, 2, 1, 4, -2]));
        halves.iter_mut().zip(&bundle).for_each(|(sum, &units)| *sum += count * units as i64);
        of.push((bundle, Number::small(count, 2).to_rational()));
    }
    let at = halves.iter().map(|&halves| halves.max(0) as usize / 2).collect();
    let rule = match dice.up_to(2) {
        0 => Rule::Mix { at, of },
        1 => Rule::Cover { at, of },
        _ => Rule::Rhombus { at: corner(dice, f), goods: some_goods(dice, f) },
    };
    (rule, multiplier(dice))
}

/// One of the table's bundles less some units, so that mostly there is room for two more.
fn corner(dice: &mut Dice, f: &PartialTable) -> Vec<usize> {
    dice.pick(f.bundles()).iter().map(|units| dice.between(0, *units)).collect()
}

fn some_goods<const N: usize>(dice: &mut Dice, f: &PartialTable) -> [usize; N] {
    let most = f.goods() + usize::from(dice.one_in(16));
    [(); N].map(|()| dice.between(0, most))
}

fn alter_for_points(dice: &mut Dice, f: &PartialTable, proof: &mut PointsProof) {
    match (dice.up_to(15), &mut *proof) {
        (..6, PointsProof::Sum(terms)) => terms.push(rule(dice, f)),
        (6, PointsProof::Sum(terms)) => terms.iter_mut().for_each(|(_, y)| *y = multiplier(dice)),
        (7..10, _) => {
            *proof =
                PointsProof::Exchange(Exchange { at: corner(dice, f), goods: some_goods(dice, f) })
        }
        (10, _) if dice.one_in(2) => *proof = PointsProof::Origin,
        _ => *proof = PointsProof::Sum(vec![rule(dice, f)]),
    }
}

/// The place of an inverted triangle, which now and then is just outside the table.
fn triangle(dice: &mut Dice, phi: usize) -> Point {
    let most = phi - 2 + usize::from(dice.one_in(16));
    let k = dice.between(0, most);
    (k, dice.between(0, most - k))
}

fn rhombus(dice: &mut Dice, phi: usize) -> Rhombus {
    let (k, h) = triangle(dice, phi);
    Rhombus { inequality: *dice.pick(&Inequality::ALL), k, h }
}

fn alter_for_triangle(dice: &mut Dice, phi: usize, proof: &mut Proof) {
    let nodes = match (dice.up_to(23), &mut *proof) {
        (4.., Proof::Tree(nodes)) if !nodes.is_empty() => nodes,
        (0, _) => return *proof = Proof::Origin,
        (1 | 2, _) => {
            let [p1, p2, step] = [9, 9, 2].map(|most| signed(dice, most).to_rational());
            return *proof = Proof::Prices { price: Price { p1, p2 }, step };
        }
        _ => return *proof = Proof::Tree(vec![Node::Hall(vec![triangle(dice, phi)])]),
    };
    let (at, split) = (dice.between(0, nodes.len() - 1), rhombus(dice, phi));
    // A leaf that suits the case with `split` IN, or any other case.
    let leaf = match dice.one_in(2) {
        true => Node::Sum(vec![(split, -multiplier(dice))]),
        false => Node::Hall((0..dice.between(1, 2)).map(|_| triangle(dice, phi)).collect()),
    };
    match (dice.up_to(7), &mut nodes[at]) {
        (0, node) => *node = leaf,
        (1..4, _) => _ = nodes.splice(at..at, [Node::Split(split), leaf]),
        (4, _) if dice.one_in(2) => nodes.truncate(at),
        (4, _) => nodes.push(leaf),
        (_, Node::Split(rhombus)) => *rhombus = split,
        (_, Node::Sum(terms)) => terms.push((split, multiplier(dice))),
        (_, Node::Hall(triangles)) => triangles.push(triangle(dice, phi)),
    }
}
