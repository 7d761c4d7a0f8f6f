//! Following the steps of a script, in any number of goods.
//!
//! The bytes of a step say what it does to goods 1 and 2. What it does to further goods is drawn
//! from a seed that those same bytes give. So a step has the same length in every domain, and a
//! change to one step still leaves the others as they were.

use super::amount::amount;
use super::step::{CoverBytes, Direction, Step, small_weight};
use super::{Header, MOST_SCALINGS, hash};
use crate::generate::{Dice, Kind};
use crate::model::number::Number;

/// A positive bid or, if it has covers, a negative one.
pub(super) struct Piece {
    pub(super) weights: Vec<Number>,
    pub(super) supply: usize,
    pub(super) covers: Vec<Cover>,
}

/// A positive bid with the weights of a negative one, except that it likes some goods less. A
/// negative bid has three covers or more, and no good is among those of two. So any two goods are
/// tied in one of the covers, and the list is valid.
pub(super) struct Cover {
    /// Bit j stands for good j, from good 0.
    disliked: usize,
    pub(super) distance: Number,
    /// Its supply beyond the size of the negative bid.
    pub(super) spare: usize,
}

impl Piece {
    pub(super) fn weights_of(&self, cover: &Cover) -> Vec<Number> {
        let is_disliked = |good: usize| cover.disliked >> good & 1 == 1;
        let moved = |(weight, good): (&Number, usize)| match (is_disliked(good), is_disliked(0)) {
            (true, false) => weight - &cover.distance,
            (false, true) => weight + &cover.distance,
            _ => weight.clone(),
        };
        self.weights.iter().zip(1..).map(moved).collect()
    }

    fn has_bid_at(&self, weights: &[Number]) -> bool {
        self.weights == weights || self.covers.iter().any(|it| self.weights_of(it) == weights)
    }

    /// The units that one more of its supply adds to Φ.
    fn units_each(&self) -> usize {
        self.covers.len().saturating_sub(1).max(1)
    }
}

pub(super) struct Draft<'a> {
    header: &'a Header,
    goods: usize,
    pieces: Vec<Piece>,
    /// The units that can still be added.
    room: usize,
    /// The same for negative bids and their covers, without spare supply.
    covered_room: usize,
    scalings: Vec<&'static Number>,
    tilt: Vec<Number>,
}

impl Draft<'_> {
    /// Follows the script to its end, or to the first bid for which the largest Φ leaves no room.
    /// It gives Φ and the pieces. For a negative cell, the first piece is the negative bid.
    pub(super) fn follow_all(header: &Header, bytes: &mut &[u8]) -> (usize, Vec<Piece>) {
        let (goods, covered_room, variant) = match &header.goods {
            Some(goods) => (goods.count(), goods.most_covered_units(), goods.variant),
            None => (2, usize::MAX, 0),
        };
        let (room, tilt) = (header.most, vec![Number::ZERO; goods]);
        let (pieces, scalings) = (Vec::new(), Vec::new());
        let mut draft = Draft { header, goods, pieces, room, covered_room, scalings, tilt };
        let mut rest = *bytes;
        while let Some(step) = Step::read(&mut rest) {
            if draft.room == 0 && matches!(step, Step::Bid(_) | Step::WideBid(_)) {
                break;
            }
            let seed = hash(variant.into(), &bytes[..bytes.len() - rest.len()]);
            draft.follow(step, &mut Dice::seeded(seed));
            *bytes = rest;
        }
        draft.finish(&mut Dice::seeded(variant.into()))
    }

    fn follow(&mut self, step: Step, dice: &mut Dice) {
        match (step, &mut self.pieces[..]) {
            (Step::Bid(two), _) => {
                self.add(two, |dice| small_weight(dice.up_to(10) as u8), 1, dice)
            }
            (Step::WideBid(two), _) => self.add(two, |dice| dice.up_to(255) as i16, 1, dice),
            (Step::Tilt(direction, by), _) => shift(&mut self.tilt, direction, by, dice),
            (Step::Scale(by), _) => self.scalings.push(&amount(by).value),
            (_, []) => {}
            (Step::Supply(more), _) => self.add_supply(more),
            (Step::Tie { line, back }, [earlier @ .., latest]) => {
                if let Some(other) = earlier.get(earlier.len().saturating_sub(back)) {
                    tie(&mut latest.weights, &other.weights, line, dice);
                }
            }
            (Step::Move(direction, by), [.., latest]) => {
                shift(&mut latest.weights, direction, by, dice)
            }
            (Step::Negate(bytes), _) => self.negate(bytes, dice),
        }
    }

    fn add(&mut self, two: [i16; 2], other: fn(&mut Dice) -> i16, supply: usize, dice: &mut Dice) {
        let weight = |index| two.get(index).copied().unwrap_or_else(|| other(dice));
        let weights = (0..self.goods).map(weight).map(|w| Number::small(w.into(), 1)).collect();
        self.pieces.push(Piece { weights, supply, covers: Vec::new() });
        self.room -= supply;
        if self.header.kind == Kind::NegativeCell && self.pieces.len() == 1 {
            self.negate(CoverBytes(self.header.flaw), dice);
        }
    }

    fn add_supply(&mut self, more: usize) {
        let Some(latest) = self.pieces.last_mut() else { return };
        let (each, is_covered) = (latest.units_each(), !latest.covers.is_empty());
        let room = if is_covered { self.room.min(self.covered_room) } else { self.room };
        let more = more.min(room / each);
        latest.supply += more;
        self.room -= more * each;
        self.covered_room -= if is_covered { more * each } else { 0 };
    }

    /// Turns the latest bid negative and covers it, if there is room.
    fn negate(&mut self, bytes: CoverBytes, dice: &mut Dice) {
        let Some(latest) = self.pieces.last_mut() else { return };
        // With k covers, each unit of supply adds k − 1 units to Φ, of which one is counted already.
        let room = self.room.saturating_add(latest.supply).min(self.covered_room);
        let most_covers = self.goods.min(room / latest.supply) + 1;
        if most_covers < 3 || !latest.covers.is_empty() || self.header.kind == Kind::Assignment {
            return;
        }
        let sets = disjoint_sets(self.goods, most_covers, dice);
        self.room -= (sets.len() - 2) * latest.supply;
        self.covered_room -= (sets.len() - 1) * latest.supply;
        for (disliked, (distance, spare)) in sets.into_iter().zip(bytes.each().into_iter().cycle())
        {
            let (distance, spare) = (amount(distance).value.clone(), spare.min(self.room));
            self.room -= spare;
            latest.covers.push(Cover { disliked, distance, spare });
        }
        self.add_supply(bytes.deepening());
    }

    fn finish(mut self, dice: &mut Dice) -> (usize, Vec<Piece>) {
        let &Header { kind, least, most, .. } = self.header;
        if self.pieces.is_empty() {
            self.add([0, 0], |_| 0, 1, dice);
        }
        if most - self.room < least {
            self.add([0, 0], |_| 0, least - (most - self.room), dice);
        }
        for piece in &mut self.pieces {
            let distances = piece.covers.iter_mut().map(|cover| &mut cover.distance);
            for number in piece.weights.iter_mut().chain(distances) {
                self.scalings.iter().take(MOST_SCALINGS).for_each(|by| *number = &*number * by);
            }
            piece.weights.iter_mut().zip(&self.tilt).for_each(|(w, tilt)| *w = &*w + tilt);
        }
        if let (Kind::NegativeCell, [negative, others @ ..]) = (kind, &mut self.pieces[..]) {
            // Another bid with the same weights could cancel the negative one.
            for piece in others {
                while piece.has_bid_at(&negative.weights) {
                    piece.weights[0] = &piece.weights[0] + &Number::ONE;
                }
            }
        }
        (most - self.room, self.pieces)
    }
}

/// From 3 to `most` sets of the goods 0, …, n, as bit masks. None is empty, and no two meet.
fn disjoint_sets(goods: usize, most: usize, dice: &mut Dice) -> Vec<usize> {
    if goods == 2 {
        return vec![0b100, 0b010, 0b001];
    }
    // Each further set makes the table a few times larger, and is as much rarer.
    let mut sets = vec![0; 3 + (3..most).take_while(|_| dice.one_in(3)).count()];
    let mut unused: Vec<usize> = (0..=goods).collect();
    for turn in 0..=goods {
        let good = unused.swap_remove(dice.between(0, goods - turn));
        let set = if turn < sets.len() { turn } else { dice.between(0, sets.len()) };
        if let Some(set) = sets.get_mut(set) {
            *set |= 1 << good;
        }
    }
    sets
}

/// Makes w1, w2 or w2 − w1 that of the other bid, and about half of the further weights likewise.
fn tie(weights: &mut [Number], other: &[Number], line: u8, dice: &mut Dice) {
    let offset = if line == 2 { &weights[0] - &other[0] } else { Number::ZERO };
    let tied = usize::from(line > 0).min(weights.len() - 1);
    for (index, (weight, other)) in weights.iter_mut().zip(other).enumerate() {
        if index == tied || (index > 1 && dice.one_in(2)) {
            *weight = other + &offset;
        }
    }
}

/// Moves the first two weights in this direction, and about half of the others with them.
fn shift(weights: &mut [Number], direction: Direction, by: u8, dice: &mut Dice) {
    let by = &amount(by).value;
    for (index, weight) in weights.iter_mut().enumerate() {
        let further = || if dice.one_in(2) { direction[0] + direction[1] } else { 0 };
        match direction.get(index).copied().unwrap_or_else(further) {
            1.. => *weight = &*weight + by,
            ..0 => *weight = &*weight - by,
            0 => {}
        }
    }
}
