//! A first guess for a simplex in more goods, from the triangles that are its faces.
//!
//! The bundles of the first good and one other make a triangle. Its bids are those of the whole
//! table, without their other weights. So bids of different faces belong together if they have the
//! same rank in the first good.

use num_bigint::BigInt;

use super::lattice::Lattice;
use super::start::first_guess;
use crate::fit::scale::Scale;
use crate::fit::upper::trial::{Gauge, Trial};

/// It is `None` unless the table has every bundle of these faces.
pub(in crate::fit) fn guess_from_faces(gauge: &Gauge) -> Option<Trial> {
    let (target, goods, work) = (gauge.target, gauge.goods, gauge.work);
    let lattice = &(goods > 2).then(|| Lattice::new(target.units))?;
    let mut weights = vec![0; goods * target.units];
    for good in 1..goods {
        let stop = |&(x1, other): &(usize, usize)| {
            let mut bundle = vec![0; goods];
            (bundle[0], bundle[good]) = (x1, other);
            target.stop(&bundle)
        };
        let stops: Vec<usize> = lattice.points.iter().map(stop).collect::<Option<_>>()?;
        let exact: Vec<BigInt> = stops.iter().map(|&stop| target.values[stop].clone()).collect();
        let worst = lattice.slacks(&exact).fold(BigInt::ZERO, BigInt::min);
        let noise = Scale(worst.bits() as i64);
        let slacks: Vec<f64> = lattice.slacks(&exact).map(|slack| noise.float(&slack)).collect();
        let values: Vec<i128> = stops.iter().map(|&stop| gauge.values[stop]).collect();
        let guess = || first_guess(lattice, &values, &slacks, gauge.size(noise), work).1;
        let mut pairs =
            work.allow(work.left() / (goods - good) as u64, guess).as_chunks().0.to_vec();
        pairs.sort_unstable();
        for (bid, [first, other]) in weights.chunks_mut(goods).zip(pairs) {
            (bid[0], bid[good]) = (first, other);
        }
    }
    Some(gauge.measure(weights))
}
