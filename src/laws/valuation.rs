//! The definition (2.1), one unit at a time, in O(Φ³) operations on plain integers.

use std::ops::AddAssign;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use crate::model::number::{Number, gcd};
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::{Triangle, row_start};

/// The table of bids with positive supplies. Its values are handed over in lowest terms, each with
/// its own denominator, as those of a file are.
pub(super) fn valuation(bids: &[TwoGoodBid]) -> Triangle {
    let denominators = bids.iter().flat_map(|bid| [bid.w1.denom(), bid.w2.denom()]);
    let den = denominators.fold(BigInt::one(), |all, den| match den.is_one() || *den == all {
        true => all,
        false => den / gcd(&all, den) * all,
    });
    let whole = |bid: &TwoGoodBid| {
        [&bid.w1, &bid.w2].map(|w| {
            if *w.denom() == den { w.numer().clone() } else { w.numer() * (&den / w.denom()) }
        })
    };
    let units: Vec<[BigInt; 2]> =
        bids.iter().flat_map(|bid| std::iter::repeat_n(whole(bid), bid.supply as usize)).collect();
    let short = |[w1, w2]: &[BigInt; 2]| Some([w1.to_i64()?, w2.to_i64()?].map(i128::from));
    let reduced = |num: BigInt| {
        if den.is_one() {
            return num.into();
        }
        let common = gcd(&num, &den);
        Number::fraction(num / &common, &den / common)
    };
    let values = match units.iter().map(short).collect::<Option<Vec<_>>>() {
        Some(units) if den.is_one() => maxima(&units).into_iter().map(Number::from).collect(),
        Some(units) => maxima(&units).into_iter().map(|num| reduced(num.into())).collect(),
        None => maxima(&units).into_iter().map(reduced).collect(),
    };
    Triangle::of_values(units.len(), values)
}

/// The values, row by row. Units are added one at a time, and at each point the newest one takes
/// good 1, good 2 or nothing, whichever is best.
fn maxima<T: Clone + Ord + Zero + for<'a> AddAssign<&'a T>>(units: &[[T; 2]]) -> Vec<T> {
    let phi = units.len();
    let (mut f, mut taking) = (vec![T::zero(); row_start(phi, phi + 1)], T::zero());
    for (earlier, [w1, w2]) in units.iter().enumerate() {
        // Backwards, so that the two points before each still hold the values without this unit.
        for x2 in (0..=earlier + 1).rev() {
            let (row, below) = (row_start(phi, x2), row_start(phi, x2.saturating_sub(1)));
            for x1 in (0..=earlier + 1 - x2).rev() {
                let mut feasible = x1 + x2 <= earlier;
                let mut take = |from: usize, weight: &T| {
                    taking.clone_from(&f[from]);
                    taking += weight;
                    if !feasible || taking > f[row + x1] {
                        std::mem::swap(&mut taking, &mut f[row + x1]);
                    }
                    feasible = true;
                };
                if x1 > 0 {
                    take(row + x1 - 1, w1);
                }
                if x2 > 0 {
                    take(below + x1, w2);
                }
            }
        }
    }
    f
}
