//! From an optimum in doubles to the exact one.
//!
//! The coefficients are small integers, and only the constants can be too long for a double. So we
//! compute exactly what is still wrong, magnify it until doubles can see it, and solve again from
//! the same basis.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Program;
use super::simplex::Simplex;
use crate::fit::scale::{Scale, common_denominator, nearest};
use crate::fit::target::fraction;
use crate::fit::work::Work;

/// The binary places of a refined point.
const PLACES: i64 = 64;
/// How many of them may be wrong.
const UNSURE: u64 = 20;
/// The largest denominator of a weight in target units, unless a larger one gives distance 0.
pub(in crate::fit) const FINEST: u32 = 10_000;

/// Solves the program to far within one unit of its constants, and returns 2^[`PLACES`] times the
/// variables. Afterwards only the basis and the multipliers of `simplex` have meaning.
pub(in crate::fit) fn refine<P: Program>(
    simplex: &mut Simplex<P>,
    work: &Work,
) -> Option<Vec<BigInt>> {
    let mut point = vec![BigInt::default(); simplex.program.variables()];
    let mut scale = Scale(simplex.scale.0 + PLACES);
    loop {
        simplex.solve(f64::INFINITY, work)?;
        point.iter_mut().zip(&simplex.point).for_each(|(x, &change)| *x += scale.integer(change));
        let mut levels = simplex.program.effect(&point);
        let mut bits = 0;
        for (level, constant) in levels.iter_mut().zip(simplex.program.constants()) {
            *level += constant << PLACES;
            bits += level.bits() as usize;
        }
        work.spend(50 * simplex.program.cost() + bits / 8);

        let broken = levels.iter().zip(&simplex.flat);
        let broken = broken.filter(|(level, flat)| **flat || **level < BigInt::ZERO);
        let held = simplex.basis.iter().flatten().map(|&row| &levels[row]);
        let wrong = broken.map(|(level, _)| level).chain(held).map(BigInt::bits).max();
        match wrong.filter(|&bits| bits > UNSURE) {
            None => return Some(point),
            Some(_) if work.is_over() => return None,
            Some(bits) => scale = Scale(bits as i64),
        }
        simplex.restart(scale, levels.iter().map(|level| scale.float(level)).collect(), work);
    }
}

/// The best weights as fractions, for a program whose variables are the changes from `start`. They
/// are exact if their common denominator is small, and are otherwise rounded.
pub(in crate::fit) fn exact_weights<P: Program>(
    mut simplex: Simplex<P>,
    start: &[BigInt],
    work: &Work,
) -> Option<Vec<BigRational>> {
    let changes = refine(&mut simplex, work)?;
    let one = BigInt::from(1) << PLACES;
    let parts: Vec<f64> = changes.iter().map(|x| Scale(PLACES).float(&(x % &one))).collect();
    let fits_exactly = changes[start.len()].bits() <= UNSURE + 4;
    let most = if fits_exactly { 1e7 } else { FINEST.into() };
    let over = common_denominator(&parts, most, 1e-8).map_or(FINEST, |over| over as u32);
    let weight = |(start, change): (&BigInt, &BigInt)| {
        fraction(start * over + nearest(&(change * over), &one), over.into())
    };
    Some(start.iter().zip(&changes).map(weight).collect())
}
