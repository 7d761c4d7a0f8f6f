//! The last step for a list of bids: the least distance nearby, by a linear program.
//!
//! The value g(x) is the most that any assignment of x earns. So g is not more than z below f if
//! the present assignments earn enough, and it is not more than z above f if no assignment earns
//! too much. Both are linear in the weights. There are far too many assignments to list, so a row
//! is added only when the solution so far breaks it.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::freedom::Freedom;
use super::trial::{Gauge, HEAVIEST, Trial, Weights, float};
use crate::fit::assignment::Assignments;
use crate::fit::linear::refine::exact_weights;
use crate::fit::linear::rows::{Rows, Terms};
use crate::fit::linear::simplex::Simplex;

/// How often rows are added before the program is given up.
const MOST_ROUNDS: usize = 300;

/// The best weights for which the assignments of `trial` earn enough, in target units. Every weight
/// must have an unknown.
pub(in crate::fit) fn minimax(
    gauge: &Gauge,
    trial: &Trial,
    freedom: &Freedom,
) -> Option<Vec<BigRational>> {
    let (z, scale, work) = (freedom.count(), gauge.scale_of(trial), gauge.work);
    let unknowns: Vec<usize> = freedom.unknowns.iter().copied().collect::<Option<_>>()?;
    // The variables are changes from whole numbers, so that the optimum has small denominators.
    let whole = |weight| gauge.count(weight, &BigRational::one());
    let mut start = vec![BigInt::ZERO; z];
    unknowns.iter().zip(&trial.weights).for_each(|(&at, &weight)| start[at] = whole(weight));
    let fixed: Weights =
        unknowns.iter().map(|&at| gauge.fixed(&start[at].clone().into())).collect();

    let mut simplex = Simplex::new(Rows::new(z), scale);
    for (&at, &floor) in
        unknowns.iter().zip(&freedom.floors).filter(|(_, floor)| **floor > -HEAVIEST)
    {
        simplex.add_row(vec![(at, 1)], &start[at] - whole(floor));
    }
    // The row z + side·(earnings − f) ≥ 0, for one assignment.
    let row = |assignments: &Assignments, stop: usize, side: i32| {
        let counts = freedom.gather(&assignments.coefficients([(stop, 1.0)]));
        let counts = counts.into_iter().enumerate().filter(|&(_, count)| count != 0.0);
        let mut terms: Terms = counts.map(|(at, count)| (at, side * count as i32)).collect();
        let earnings: BigInt = terms.iter().map(|&(at, count)| &start[at] * count).sum();
        work.spend(5 * unknowns.len() + 2 * gauge.target.cost() * (1 + terms.len()));
        terms.push((z, 1));
        (terms, earnings - &gauge.target.values[stop] * side)
    };
    let unit = gauge.size(scale);
    for _ in 0..MOST_ROUNDS {
        simplex.solve(f64::INFINITY, work)?;
        let now = gauge.measure(freedom.after(&fixed, &simplex.point, unit));
        let tolerated = (simplex.bound() + 1e-7) * unit + 4096.0;
        let rows_before = simplex.levels.len();
        for (assignments, side) in [(&trial.assignments, 1), (&now.assignments, -1)] {
            for stop in worst_stops(gauge, &assignments.values(&now.weights), side, tolerated, z) {
                let (terms, constant) = row(assignments, stop, side);
                simplex.add_row(terms, constant);
            }
        }
        if simplex.levels.len() == rows_before {
            let best = exact_weights(simplex, &start, work)?;
            return Some(unknowns.iter().map(|&at| best[at].clone()).collect());
        }
    }
    None
}

/// Up to `most` stops at which side·(f − earnings) is more than is tolerated, the worst first.
fn worst_stops(
    gauge: &Gauge,
    earnings: &[i128],
    side: i32,
    tolerated: f64,
    most: usize,
) -> Vec<usize> {
    let error = |stop: usize| f64::from(side) * float(gauge.values[stop] - earnings[stop]);
    let errors = gauge.target.route.stop_of.iter().map(|&stop| (error(stop), stop));
    let mut errors: Vec<_> = errors.filter(|&(error, _)| error > tolerated).collect();
    gauge.work.spend(15 * earnings.len() + 50 * errors.len());
    errors.sort_by(|a, b| b.0.total_cmp(&a.0));
    errors.into_iter().take(most).map(|(_, stop)| stop).collect()
}
