//! A first guess at the bids. It improves the values and the tiling in turn, by least squares.
//!
//! This is the alternating direction method of multipliers, for the constraint "concave, and flat
//! on some tiling", with a penalty that grows until the tiling settles.

use super::lattice::{Lattice, SIGNS};
use super::tiling::Tiling;
use crate::fit::upper::trial::{Weights, moved};
use crate::fit::work::Work;

/// How many penalties are tried, the most rounds with each, and the factor from one to the next.
const PENALTIES: usize = 10;
const ROUNDS: usize = 20;
const GROWTH: f64 = 1.67;

/// A tiling on which a table is nearly flat, and the weights of its bids. The table is given by its
/// values, and by its slacks in a `unit` that is about as large as its noise.
pub(super) fn first_guess(
    lattice: &Lattice,
    values: &[i128],
    slacks: &[f64],
    unit: f64,
    work: &Work,
) -> (Tiling, Weights) {
    let (tiling, changes) = settle(lattice, slacks, work);
    let slopes = tiling.weights(lattice, values).into_iter().zip(tiling.weights(lattice, &changes));
    let weights = slopes.map(|(slope, change)| moved(slope, change * unit)).collect();
    (tiling, weights)
}

/// A tiling, and a small change to each value that makes a table with these slacks nearly flat on
/// it. It takes up to [`ROUNDS`] rounds at each penalty, within the work that is left.
fn settle(lattice: &Lattice, slacks: &[f64], work: &Work) -> (Tiling, Vec<f64>) {
    let slacks: Vec<f64> = slacks.iter().map(|slack| slack.min(1e6)).collect();
    let mut change = vec![0.0; lattice.points.len()];
    let mut owed = vec![0.0; slacks.len()];
    let mut tiling = Tiling::flattest(lattice, &slacks, work);
    let mut penalty = 1.0;
    for stage in 0..PENALTIES {
        work.allow(work.left() / (PENALTIES - stage) as u64, || {
            for _ in (0..ROUNDS).take_while(|_| !work.is_over()) {
                for ((owed, slack), more) in
                    owed.iter_mut().zip(&slacks).zip(lattice.slacks(&change))
                {
                    *owed += slack + more;
                }
                tiling = Tiling::flattest(lattice, &owed, work);
                let mut wanted: Vec<f64> = owed.iter().map(|slack| slack.max(0.0)).collect();
                tiling.tiles.iter().for_each(|&tile| wanted[tile] = 0.0);
                for ((wanted, owed), slack) in wanted.iter_mut().zip(&mut owed).zip(&slacks) {
                    *owed -= *wanted;
                    *wanted -= slack + *owed;
                }
                least_squares(lattice, penalty, &wanted, &mut change, work);
            }
        });
        owed.iter_mut().for_each(|owed| *owed /= GROWTH);
        penalty *= GROWTH;
    }
    (tiling, change)
}

/// Moves x towards the minimum of |x|² + penalty · |slacks of x − wanted|², by conjugate gradients.
fn least_squares(lattice: &Lattice, penalty: f64, wanted: &[f64], x: &mut [f64], work: &Work) {
    // Half the gradient at x, for these differences from the slacks that are wanted.
    let gradient = |x: &[f64], differences: &mut dyn Iterator<Item = f64>| {
        let mut gradient = x.to_vec();
        for (corners, difference) in lattice.corners.iter().zip(differences) {
            for (&point, sign) in corners.iter().zip(SIGNS) {
                gradient[point] += penalty * f64::from(sign) * difference;
            }
        }
        gradient[0] = 0.0;
        work.spend(7 * lattice.rhombi());
        gradient
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut residual =
        gradient(x, &mut lattice.slacks(x).zip(wanted).map(|(has, wants)| has - wants));
    let mut direction = residual.clone();
    let mut size = dot(&residual, &residual);
    let small = (size * 1e-3).max(1e-18);
    for _ in 0..50 {
        if size <= small {
            break;
        }
        let bent = gradient(&direction, &mut lattice.slacks(&direction));
        let stride = size / dot(&direction, &bent);
        x.iter_mut().zip(&direction).for_each(|(x, d)| *x -= stride * d);
        residual.iter_mut().zip(&bent).for_each(|(r, b)| *r -= stride * b);
        let before = std::mem::replace(&mut size, dot(&residual, &residual));
        direction.iter_mut().zip(&residual).for_each(|(d, r)| *d = r + size / before * *d);
    }
}
