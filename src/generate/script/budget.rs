//! Keeping large samples rare, and yet within reach.
//!
//! A fuzzer keeps the inputs that did something new, and large ones mostly do. Left alone, it would
//! soon spend all of its time on them. So each new input is given a random budget for its cost,
//! which exceeds c with a chance proportional to 1/c.
//! Then every doubling of the cost gets about the same share of time.

use super::amount::amount;
use super::step::{CoverBytes, Step};
use super::{Goods, Header, MOST_SCALINGS};
use crate::generate::{Dice, Kind, Options};

/// What the steps so far ask for, roughly, and without making any number.
#[derive(Clone, Copy, Default)]
struct Tally {
    steps: u64,
    units: usize,
    scalings: usize,
    /// The sizes of the numerators and of a common denominator.
    bits: [u64; 2],
    /// One bit for each amount, set once it has been used.
    used: [u128; 2],
}

impl Tally {
    fn of(header: &Header, mut script: &[u8]) -> Tally {
        let mut tally = Tally::default();
        match header.kind {
            Kind::Assignment => {}
            Kind::NegativeCell => tally.count(header, Step::Negate(CoverBytes(header.flaw))),
            Kind::WrongOrigin | Kind::NotConcave => tally.uses(header.flaw[1]),
        }
        while let Some(step) = Step::read(&mut script) {
            tally.count(header, step);
        }
        tally
    }

    fn count(&mut self, header: &Header, step: Step) {
        self.steps += 1;
        match step {
            Step::Bid(_) | Step::WideBid(_) => self.units += 1,
            Step::Supply(more) => self.units += more,
            Step::Move(_, by) | Step::Tilt(_, by) => self.uses(by),
            Step::Scale(by) if self.scalings < MOST_SCALINGS => {
                self.scalings += 1;
                self.bits = [0, 1].map(|part| self.bits[part] + amount(by).bits[part]);
            }
            Step::Negate(covers) if header.kind != Kind::Assignment => {
                self.units += 1 + 2 * covers.deepening();
                for (distance, spare) in covers.each() {
                    self.uses(distance);
                    self.units += spare;
                }
            }
            Step::Tie { .. } | Step::Scale(_) | Step::Negate(_) => {}
        }
    }

    fn uses(&mut self, byte: u8) {
        let (word, bit) = (&mut self.used[usize::from(byte / 128)], 1 << (byte % 128));
        if *word & bit == 0 {
            *word |= bit;
            let [num, den] = amount(byte).bits;
            self.bits = [self.bits[0].max(num), self.bits[1] + den];
        }
    }

    /// The work on the sample. One small whole value of a triangle counts 1.
    fn cost(&self, header: &Header) -> u64 {
        let phi = self.units.min(header.most);
        let values = match &header.goods {
            None => (phi as u64 + 2).pow(2) / 2,
            Some(goods) => goods.cost(phi),
        };
        let each = match self.bits {
            [0..56, 0] => 1,
            [num, den @ 0..32] if num + den < 56 => 2,
            [num, den] => 8 + (num + den) / 32,
        };
        (values + self.steps) * each
    }
}

/// Cuts a script down to a budget of `usual` or more, or now and then lets it grow up to that.
pub(crate) fn resize(
    options: &Options,
    goods: Option<Goods>,
    bytes: &mut Vec<u8>,
    usual: u64,
    dice: &mut Dice,
) {
    let mut script = &bytes[..];
    let Ok(mut header) = Header::read(options, goods, &mut script) else { return };
    let start = bytes.len() - script.len();
    // In many goods even two units cost more than is usual, but one unit would test little.
    let usual = header.goods.as_ref().map_or(usual, |goods| usual.max(goods.cost(2) + 4));
    let budget = (usual << 16) / (1 + dice.up_to(0xffff));
    let mut tally = Tally::of(&header, script);
    if 2 * tally.cost(&header) < budget && dice.one_in(2) {
        return grow(&header, bytes, tally, budget, dice);
    }
    while tally.cost(&header) > budget && bytes.len() > start + 1 {
        let length = dice.between(1, (bytes.len() - start).div_ceil(2));
        let from = dice.between(start, bytes.len() - length);
        bytes.drain(from..from + length);
        tally = Tally::of(&header, &bytes[start..]);
    }
    // The header alone can give a negative bid and its covers 17 units. In more goods that is a
    // large table, so their supplies are cut too.
    if header.kind == Kind::NegativeCell && header.goods.is_some() && bytes.len() > start {
        while tally.cost(&header) > budget && header.flaw[0] != 0 {
            header.flaw[0] &= dice.up_to(255) as u8;
            bytes[start - header.flaw.len()] = header.flaw[0];
            tally = Tally::of(&header, &bytes[start..]);
        }
    }
}

/// Appends random steps. First each sort of step is chosen to be absent, rare or common. If all
/// sorts were always used, every script would have long numbers and few ties. This is swarm testing
/// (Groce and others, ISSTA 2012).
fn grow(header: &Header, bytes: &mut Vec<u8>, mut tally: Tally, budget: u64, dice: &mut Dice) {
    let mut chances = [(); 9].map(|()| *dice.pick(&[0, 0, 16, 256]));
    chances[dice.between(0, 1)] = 256;
    while tally.units < header.most {
        let [lot, drawn @ ..] = dice.up_to(u64::MAX).to_le_bytes();
        let mut rest = &drawn[..];
        let Some(step) = Step::read(&mut rest) else { return };
        if u16::from(lot) < chances[sort(step)] {
            tally.count(header, step);
            if tally.cost(header) > budget {
                return;
            }
            bytes.extend(&drawn[..drawn.len() - rest.len()]);
        }
    }
}

fn sort(step: Step) -> usize {
    match step {
        Step::Bid(_) => 0,
        Step::WideBid(_) => 1,
        Step::Supply(_) => 2,
        Step::Tie { .. } => 3,
        Step::Negate(_) => 4,
        Step::Tilt(..) | Step::Scale(_) => 5,
        Step::Move(_, by) => match amount(by).bits {
            [0..12, 0] => 6,
            [0, 0..7] => 7,
            _ => 8,
        },
    }
}
