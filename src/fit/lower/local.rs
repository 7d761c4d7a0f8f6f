//! Bounds of a single leaf.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Bound;
use super::leaf::{Sum, Twig, bound};
use super::window::Window;
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::Scale;
use crate::fit::target::{Target, fraction};
use crate::fit::tiling::Tiling;
use crate::fit::work::Work;
use crate::model::number::compare;
use crate::model::table::Point;

/// The better of two bounds: that of the worst rhombus, and a quarter of the greatest slack that
/// every tiling must take in. There is none exactly when f° is an assignment valuation.
pub(in crate::fit) fn local_faults(target: &Target, work: &Work) -> Option<Bound> {
    let window = Window::new(target, (0, 0), target.lattice.phi, 1);
    let slacks = &window.slacks;
    let worst = (0..slacks.len()).min_by_key(|&rhombus| &slacks[rhombus])?;
    let sum = Sum::new(&window, vec![(worst, 1)]);
    let mut best: (BigRational, Twig) = (sum.bound.clone(), Twig::Sum(sum.into()));

    let beats = |slack: &&BigInt| compare(&fraction((*slack).clone(), 4.into()), &best.0).is_gt();
    let mut levels: Vec<&BigInt> = slacks.iter().filter(|slack| **slack > BigInt::ZERO).collect();
    levels.sort_unstable();
    levels.dedup();
    let mut levels = &levels[levels.partition_point(|slack| !beats(slack))..];
    while let Some(&level) = levels.get(levels.len() / 2) {
        let cost = slacks.iter().map(|slack| if slack < level { 0.0 } else { f64::INFINITY });
        levels = match Tiling::cheapest(&window.lattice, &cost.collect::<Vec<_>>(), work) {
            Ok(_) => &levels[..levels.len() / 2],
            Err(crowd) => {
                best = (fraction(level.clone(), 4.into()), Twig::Hall(crowd));
                &levels[levels.len() / 2 + 1..]
            }
        };
    }
    (*best.0.numer() > BigInt::ZERO).then(|| bound(target, &window, &best.0, &[best.1]))
}

/// The distance from concave tables, seen on a coarse lattice of at most `side` steps, at each
/// corner of the table in turn if that lattice does not fill it.
pub(in crate::fit) fn concavity(
    target: &Target,
    side: usize,
    scale: Scale,
    work: &Work,
) -> Vec<Bound> {
    let phi = target.lattice.phi;
    let stride = phi.div_ceil(side);
    let spare = phi % stride;
    let corners: &[Point] = if spare == 0 { &[(0, 0)] } else { &[(0, 0), (spare, 0), (0, spare)] };
    let from = |&corner: &Point| {
        let window = Window::new(target, corner, phi / stride, stride);
        let program = window.program(&[]);
        let mut simplex = Simplex::new(&program, scale);
        // A basis proves its bound even if it is not the best.
        _ = simplex.solve(f64::INFINITY, work);
        let sum = Sum::of_basis(&window, &simplex, work);
        bound(target, &window, &sum.bound.clone(), &[Twig::Sum(sum.into())])
    };
    corners.iter().map(from).collect()
}
