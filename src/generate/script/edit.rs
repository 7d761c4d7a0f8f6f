//! The edit to a triangle's values that four bytes stand for. One gives its form, one its amount,
//! and two its place.

use super::amount::amount;
use crate::generate::Dice;
use crate::generate::flaw::{Bend, Edit};
use crate::model::limits::LimitError;
use crate::model::triangle::Triangle;
use crate::model::triangle::rhombus::{Inequality, Rhombus};

pub(super) fn origin([form, size, ..]: [u8; 4]) -> Edit {
    let size = &amount(size).value;
    Edit::Origin {
        shift: if form & 1 == 0 { size.clone() } else { -size },
        everywhere: form & 2 != 0,
    }
}

/// For Φ ≥ 2.
pub(super) fn rhombus([form, size, k, h]: [u8; 4], phi: usize) -> Edit {
    // A point of a square, folded onto the triangle. It moves little as Φ changes.
    let [k, h] = [k, h].map(|byte| usize::from(byte) * (phi - 1) / 256);
    let (k, h) = if k + h + 2 <= phi { (k, h) } else { (phi - 2 - k, phi - 2 - h) };
    let rhombus = Rhombus { inequality: Inequality::ALL[usize::from(form % 3)], k, h };
    let bend = match usize::from(form / 3 % 5) {
        4 => Bend::Crease,
        corner if rhombus.points()[corner] == (0, 0) => Bend::Corner(1),
        corner => Bend::Corner(corner),
    };
    Edit::Rhombus { rhombus, margin: amount(size).value.clone(), bend }
}

/// A concave table with Φ ≥ 2, changed so that some rhombus fails.
pub(crate) fn with_broken_rhombus(
    table: &Triangle,
    dice: &mut Dice,
) -> Result<Triangle, LimitError> {
    rhombus([(); 4].map(|()| dice.up_to(255) as u8), table.phi()).apply(table)
}
