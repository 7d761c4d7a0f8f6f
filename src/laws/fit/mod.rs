//! A fit against bids that are known to be near, and its checkers against proofs of too much.

mod points;
mod triangle;

use arbitrary::Unstructured;
use num_bigint::BigInt;

use super::Outcome;
use crate::generate::Dice;
use crate::model::number::Number;

/// A triangle, and any other set of bundles, get their values from bids and noise. Then:
///
/// - the distance of a fit is that of its bids by the definition (2.1);
/// - its lower bound is at most the distance of the bids that made the table;
/// - no proof, however it is altered, is accepted for a bound above either distance.
pub fn fit(bytes: &[u8]) -> Outcome {
    triangle::law(&mut Dice::reading(&mut Unstructured::new(bytes)))?;
    points::law(&mut Dice::reading(&mut Unstructured::new(bytes)))
}

/// 10^−places.
fn decimal_place(places: u32) -> Number {
    Number::fraction(1.into(), BigInt::from(10).pow(places))
}

/// One of 0, 1, −1, 2, −2, … up to `most`.
fn signed(dice: &mut Dice, most: u64) -> Number {
    let choice = i128::from(dice.up_to(2 * most));
    Number::from(if choice % 2 == 1 { choice / 2 + 1 } else { -choice / 2 })
}
