//! The law for `assignval-fit/1`.

use num_rational::BigRational;

use super::{decimal_place, signed};
use crate::fit::{FitOptions, Node, Proof, verify_fit};
use crate::generate::Dice;
use crate::laws::definition::valuation;
use crate::laws::{Outcome, ensure, violation};
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::price::Price;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Point, Triangle};

pub(super) fn law(dice: &mut Dice) -> Outcome {
    let (phi, range) = (dice.between(2, 5), *dice.pick(&[3, 9, 100]));
    let (spread, places) = (*dice.pick(&[1, 2, 9]), *dice.pick(&[0, 0, 2, 40]));
    let mut bid = || TwoGoodBid::new(dice.up_to(range), dice.up_to(range), 1);
    let makers: Vec<TwoGoodBid> = (0..phi).map(|_| bid()).collect();
    let (exact, unit) = (valuation(&makers), decimal_place(places));
    let f = Triangle::of(phi, |x| match x != (0, 0) || dice.one_in(8) {
        true => exact.at(x) + &(&signed(dice, spread) * &unit),
        false => Number::ZERO,
    });

    let options = FitOptions { effort: 1, ..FitOptions::default() };
    let fitted = crate::fit::fit(&f, &options).map_err(|error| violation(&f, error))?;
    let [found, made] = [fitted.bids().as_slice(), &makers].map(|bids| distance(&f, bids));
    ensure!(found == fitted.distance().into(), f, "the bids are at {found}: {fitted}");
    ensure!(made >= fitted.lower_bound().into(), f, "other bids are at {made}: {fitted}");

    let mut certificate = fitted.certificate().clone();
    let excess = decimal_place(places + *dice.pick(&[9, 2, 0]));
    certificate.lower_bound = (&found.min(made) + &excess).to_rational();
    for _ in 0..12 {
        let is_refused = verify_fit(&f, &certificate).is_err();
        ensure!(is_refused, f, "the checker accepts too high a bound: {certificate:?}");
        alter(dice, phi, &mut certificate.proof);
    }
    Ok(())
}

fn distance(f: &Triangle, bids: &[TwoGoodBid]) -> Number {
    let g = valuation(bids);
    f.entries().map(|(x, value)| (value - g.at(x)).abs()).fold(Number::ZERO, Number::max)
}

fn triangle(dice: &mut Dice, phi: usize) -> Point {
    let k = dice.between(0, phi - 2);
    (k, dice.between(0, phi - 2 - k))
}

fn term(dice: &mut Dice, phi: usize) -> (Rhombus, BigRational) {
    let (k, h) = triangle(dice, phi);
    let rhombus = Rhombus { inequality: *dice.pick(&Inequality::ALL), k, h };
    (rhombus, (&signed(dice, 2) - &Number::ONE).to_rational())
}

fn leaf(dice: &mut Dice, phi: usize) -> Node {
    match dice.one_in(2) {
        true => Node::Hall(vec![triangle(dice, phi)]),
        false => Node::Sum(vec![term(dice, phi)]),
    }
}

fn alter(dice: &mut Dice, phi: usize, proof: &mut Proof) {
    let nodes = match proof {
        Proof::Tree(nodes) if !nodes.is_empty() && !dice.one_in(12) => nodes,
        _ => {
            *proof = match dice.up_to(3) {
                0 | 1 => Proof::Tree(vec![leaf(dice, phi)]),
                2 => Proof::Origin,
                _ => {
                    let [p1, p2, step] = [(); 3].map(|()| signed(dice, 9).to_rational());
                    Proof::Prices { price: Price { p1, p2 }, step }
                }
            };
            return;
        }
    };
    let at = dice.between(0, nodes.len() - 1);
    match (dice.up_to(5), &mut nodes[at]) {
        (0, node) => *node = leaf(dice, phi),
        (1, _) => {
            nodes.insert(at, leaf(dice, phi));
            nodes.insert(at, Node::Split(term(dice, phi).0));
        }
        (2, _) => nodes.truncate(at),
        (_, Node::Split(rhombus)) => *rhombus = term(dice, phi).0,
        (3, Node::Sum(terms)) => terms.iter_mut().for_each(|(_, y)| *y = -&*y),
        (_, Node::Sum(terms)) => terms.push(term(dice, phi)),
        (_, Node::Hall(triangles)) => triangles.push(triangle(dice, phi)),
    }
}
