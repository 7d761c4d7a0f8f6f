//! A fuzzer's bytes as a script that places bids one by one.
//!
//! A header of fixed length gives the kind and the flaw. Each [`Step`] after it takes one to five
//! bytes and any byte can begin one, so a byte that is changed, inserted or removed alters a step
//! or two and leaves the others as they were. Nothing is drawn at random: no bytes, no bids.

mod amount;
mod budget;
mod dent;
mod step;

use super::flaw::{Dent, Notch};
use super::recipe::{Flaw, Recipe};
use super::{Dice, GenerateError, Kind, Options};
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;
use amount::amount;
use step::{Arms, Direction, Step, take};

pub(crate) use budget::resize;
pub(crate) use dent::dented;

/// Further scalings are ignored, or a short script could ask for numbers of any length.
const MOST_SCALINGS: usize = 2;

struct Header {
    kind: Kind,
    least: usize,
    most: usize,
    flaw: [u8; 4],
}

impl Header {
    /// It has no bytes for what the options settle.
    fn read(options: &Options, bytes: &mut &[u8]) -> Result<Header, GenerateError> {
        let choice = if options.kind.is_none() { take(bytes) } else { [0] };
        let (kind, least, most) = options.settle(&mut Dice::steered(&choice, None))?;
        let flaw = if options.kind == Some(Kind::Assignment) { [0; 4] } else { take(bytes) };
        Ok(Header { kind, least, most, flaw })
    }

    fn dent(&self, phi: usize) -> Option<Dent> {
        match self.kind {
            Kind::Assignment | Kind::NegativeCell => None,
            Kind::WrongOrigin => Some(dent::origin(self.flaw)),
            Kind::NotConcave => Some(dent::rhombus(self.flaw, phi)),
        }
    }
}

/// A positive bid or, with arms, a notch.
struct Piece {
    weights: [Number; 2],
    supply: usize,
    arms: Option<[(Number, usize); 3]>,
}

impl Piece {
    fn notch(&self) -> Option<Notch> {
        let arms = self.arms.clone()?;
        Some(Notch { centre: self.weights.clone(), depth: self.supply, arms })
    }

    fn bids(&self) -> Vec<TwoGoodBid> {
        match self.notch() {
            Some(notch) => {
                notch.covering_bids().into_iter().chain([notch.negative_bid()]).collect()
            }
            None => vec![TwoGoodBid::at(&self.weights, self.supply as i128)],
        }
    }
}

struct Draft {
    header: Header,
    pieces: Vec<Piece>,
    /// The units that can still be added.
    room: usize,
    scalings: Vec<&'static Number>,
    tilt: [Number; 2],
}

impl Draft {
    fn follow(&mut self, step: Step) {
        match (step, &mut self.pieces[..]) {
            (Step::Bid(weights) | Step::WideBid(weights), _) => self.add(weights, 1),
            (Step::Tilt(direction, by), _) => shift(&mut self.tilt, direction, by),
            (Step::Scale(by), _) => self.scalings.push(&amount(by).value),
            (_, []) => {}
            (Step::Supply(more), [.., latest]) => {
                let units_each = if latest.arms.is_some() { 2 } else { 1 };
                let more = more.min(self.room / units_each);
                latest.supply += more;
                self.room -= more * units_each;
            }
            (Step::Tie { line, back }, [earlier @ .., latest]) => {
                let Some(other) = earlier.get(earlier.len().saturating_sub(back)) else { return };
                let ([v1, v2], [w1, w2]) = (&other.weights, &mut latest.weights);
                match line {
                    0 => *w1 = v1.clone(),
                    1 => *w2 = v2.clone(),
                    _ => *w2 = &*w1 + &(v2 - v1),
                }
            }
            (Step::Move(direction, by), [.., latest]) => shift(&mut latest.weights, direction, by),
            (Step::Notch(arms), [.., latest]) => {
                let fits = latest.arms.is_none() && latest.supply <= self.room;
                if fits && self.header.kind != Kind::Assignment {
                    self.room -= latest.supply;
                    latest.arms = Some(arms.each().map(|(distance, spare)| {
                        let spare = spare.min(self.room);
                        self.room -= spare;
                        (amount(distance).value.clone(), spare)
                    }));
                    self.follow(Step::Supply(arms.deepening()));
                }
            }
        }
    }

    fn add(&mut self, weights: [i16; 2], supply: usize) {
        let weights = weights.map(|weight| Number::small(weight.into(), 1));
        self.pieces.push(Piece { weights, supply, arms: None });
        self.room -= supply;
        if self.header.kind == Kind::NegativeCell && self.pieces.len() == 1 {
            self.follow(Step::Notch(Arms(self.header.flaw)));
        }
    }

    fn phi(&self) -> usize {
        self.header.most - self.room
    }

    fn finish(mut self, salt: u64) -> Recipe {
        if self.pieces.is_empty() {
            self.add([0, 0], 1);
        }
        if self.phi() < self.header.least {
            self.add([0, 0], self.header.least - self.phi());
        }
        for piece in &mut self.pieces {
            let distances = piece.arms.iter_mut().flatten().map(|(distance, _)| distance);
            for number in piece.weights.iter_mut().chain(distances) {
                self.scalings.iter().take(MOST_SCALINGS).for_each(|by| *number = &*number * by);
            }
            piece.weights = [0, 1].map(|good| &piece.weights[good] + &self.tilt[good]);
        }
        let mut flaw = self.header.dent(self.phi()).map_or(Flaw::None, Flaw::Dent);
        if self.header.kind == Kind::NegativeCell
            && let Some(notch) = self.pieces.remove(0).notch()
        {
            // Another bid at its centre could cancel the negative one.
            for piece in &mut self.pieces {
                while piece.bids().iter().any(|bid| bid.weights() == notch.centre) {
                    piece.weights[0] = &piece.weights[0] + &Number::ONE;
                }
            }
            flaw = Flaw::Notch(notch);
        }
        Recipe { bids: self.pieces.iter().flat_map(Piece::bids).collect(), flaw, salt }
    }
}

fn shift(weights: &mut [Number; 2], direction: Direction, by: u8) {
    for (weight, sign) in weights.iter_mut().zip(direction) {
        match sign {
            1 => *weight = &*weight + &amount(by).value,
            -1 => *weight = &*weight - &amount(by).value,
            _ => {}
        }
    }
}

/// Follows the script to its end, or to the first bid for which the largest Φ leaves no room.
pub(super) fn read(options: &Options, bytes: &mut &[u8]) -> Result<Recipe, GenerateError> {
    let all = *bytes;
    let header = Header::read(options, bytes)?;
    Triangle::reserve(header.least).map_err(|_| GenerateError::TooLarge)?;
    let (room, tilt) = (header.most, [Number::ZERO; 2]);
    let mut draft = Draft { header, pieces: Vec::new(), room, scalings: Vec::new(), tilt };
    let mut rest = *bytes;
    while let Some(step) = Step::read(&mut rest) {
        if draft.room == 0 && matches!(step, Step::Bid(_) | Step::WideBid(_)) {
            break;
        }
        *bytes = rest;
        draft.follow(step);
    }
    let mix = |salt: u64, byte: &u8| (salt ^ u64::from(*byte)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    Ok(draft.finish(all[..all.len() - bytes.len()].iter().fold(1, mix)))
}
