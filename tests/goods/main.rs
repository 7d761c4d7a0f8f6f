//! More goods, rectangles and boxes.

mod boxes;
mod census;
mod checker;
mod commands;
mod demand;
mod generator;
mod inequalities;
mod known_answers;
mod latex;
mod shapes;
mod validity;

use std::collections::BTreeMap;

use assignval::goods::{AnyTable, Bid, BidList, Shape, check};
use assignval::{BigRational, Limits};
use quickcheck::{Arbitrary, Gen};

/// Weights and a supply.
type Plain = (Vec<i64>, i128);

const LIMITS: &Limits = &Limits::NONE;

fn simplex(goods: usize, phi: usize) -> Shape {
    Shape::simplex(goods, phi).unwrap()
}

fn table(shape: Shape, f: impl FnMut(&[usize]) -> i64) -> AnyTable {
    AnyTable::from_fn(shape, f).unwrap()
}

/// A full rectangle, written row by row.
fn block<const A: usize>(rows: &[[i64; A]]) -> AnyTable {
    let shape = Shape::rectangle([A - 1, rows.len() - 1], usize::MAX).unwrap();
    table(shape, |x| rows[x[1]][x[0]])
}

fn is_yes(table: &AnyTable) -> bool {
    check(table, LIMITS).unwrap().is_assignment_valuation()
}

fn whole(number: i64) -> BigRational {
    BigRational::from_integer(number.into())
}

fn vector(numbers: &[i64]) -> Vec<BigRational> {
    numbers.iter().copied().map(whole).collect()
}

fn list(goods: usize, bids: &[Plain]) -> BidList {
    BidList::new(goods, bids.iter().map(|(w, supply)| Bid::new(w.clone(), *supply))).unwrap()
}

/// (2.1) for unit bids: the best of all the ways to give each to one good or to none.
fn definition(goods: usize, units: &[Vec<i64>]) -> BTreeMap<Vec<usize>, i64> {
    let mut best = BTreeMap::new();
    for choice in boxed(units.len(), 0, goods as i64) {
        let (mut x, mut value) = (vec![0; goods], 0);
        for (weights, good) in units.iter().zip(choice).filter(|(_, good)| *good > 0) {
            x[good as usize - 1] += 1;
            value += weights[good as usize - 1];
        }
        best.entry(x).and_modify(|old| *old = value.max(*old)).or_insert(value);
    }
    best
}

/// Every vector of this length with entries from `least` to `most`.
fn boxed(length: usize, least: i64, most: i64) -> Vec<Vec<i64>> {
    (0..length).fold(vec![vec![]], |all, _| {
        all.iter()
            .flat_map(|start| (least..=most).map(|last| [start, &[last][..]].concat()))
            .collect()
    })
}

/// Concave, and each two-good face is an assignment valuation, yet it is none.
fn smallest_whole_no() -> AnyTable {
    table(simplex(3, 3), |x| match x.iter().sum::<usize>() {
        0 => 0,
        _ if x.contains(&3) => 3,
        units => units as i64 + 1,
    })
}

/// The same choices in every run.
struct Dice(Gen);

impl Dice {
    fn new() -> Dice {
        Dice(Gen::from_size_and_seed(64, 16))
    }

    fn between(&mut self, least: i64, most: i64) -> i64 {
        *self.0.choose(&Vec::from_iter(least..=most)).unwrap()
    }

    fn vector(&mut self, length: usize, least: i64, most: i64) -> Vec<i64> {
        (0..length).map(|_| self.between(least, most)).collect()
    }

    fn bytes(&mut self) -> Vec<u8> {
        (0..160).map(|_| u8::arbitrary(&mut self.0)).collect()
    }
}

#[test]
fn the_law_holds() {
    let mut dice = Dice::new();
    for seed in 0..600 {
        // Most inputs are cut down to a small table, as they are for the fuzzer.
        let bytes = assignval::laws::fuzzing::Target::GOODS.resize(&dice.bytes()[..24], seed);
        assignval::laws::goods(&bytes).unwrap();
    }
}
