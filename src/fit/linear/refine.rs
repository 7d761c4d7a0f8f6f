//! From an optimum in doubles to the true one, by solving again on the exact residual.
//!
//! The coefficients are small integers, and only the constants can be beyond a double. So each
//! round can keep the basis, and magnify what is still wrong until doubles see it.

use num_bigint::BigInt;

use super::simplex::Simplex;
use crate::fit::scale::Scale;
use crate::fit::work::Work;

/// The binary places of a refined point.
pub(in crate::fit) const PLACES: i64 = 64;
/// How many of them may be wrong.
const UNSURE: u64 = 20;

/// Solves the program to far within a unit of its constants, and returns 2^[`PLACES`] times the
/// variables. Afterwards only the basis and the multipliers of `simplex` have meaning.
pub(in crate::fit) fn refine(simplex: &mut Simplex, work: &Work) -> Option<Vec<BigInt>> {
    let program = simplex.program;
    let mut point = vec![BigInt::default(); program.variables()];
    let mut scale = Scale(simplex.scale.0 + PLACES);
    loop {
        simplex.solve(f64::INFINITY, work)?;
        point.iter_mut().zip(&simplex.point).for_each(|(x, &change)| *x += scale.integer(change));
        let mut levels = program.effect(&point);
        let mut bits = 0;
        for (level, constant) in levels.iter_mut().zip(&program.constants) {
            *level += constant << PLACES;
            bits += level.bits() as usize;
        }
        work.spend(200 * levels.len() + bits / 8);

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
