//! Bounds that need no search through cases.

use std::cmp::min_by;
use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::leaf::{LocalNode, Sum, bound};
use super::path::Path;
use super::subtree::Subtree;
use super::window::Window;
use crate::fit::linear::simplex::Simplex;
use crate::fit::lower::Bound;
use crate::fit::scale::Scale;
use crate::fit::target::fraction;
use crate::fit::triangle::lattice::Triangle;
use crate::fit::triangle::tiling::Tiling;
use crate::fit::work::Work;
use crate::model::number::compare;
use crate::model::triangle::Point;

/// The better of two bounds. One comes from the rhombus that fails by most. The other is a quarter of
/// the greatest s for which every tiling has a tile with a slack of at least s.
///
/// It is `None` exactly when bids give the table, with f(0,0) set to 0.
pub(in crate::fit) fn local_faults(triangle: &Triangle, work: &Work) -> Option<Bound> {
    let window = Window::new(triangle, (0, 0), triangle.lattice.phi, 1);
    let slacks = &window.slacks;
    let worst = (0..slacks.len()).min_by_key(|&rhombus| &slacks[rhombus])?;
    let sum = Sum::new(&window, vec![(worst, 1)]);
    let mut best: (BigRational, LocalNode) = (sum.bound.clone(), LocalNode::Sum(sum.into()));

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
                best = (fraction(level.clone(), 4.into()), LocalNode::Hall(crowd));
                &levels[levels.len() / 2 + 1..]
            }
        };
    }
    (*best.0.numer() > BigInt::ZERO).then(|| bound(triangle, &window, &best.0, &[best.1]))
}

/// A bound of at most `goal`: the distance to the concave tables that are flat on the forced tiles.
///
/// To keep the linear program within so many `variables`, it may look at only every second point,
/// or every third, and so on. If those points do not reach all three corners of the table, it starts
/// from each corner in turn.
pub(in crate::fit) fn concavity(
    triangle: &Triangle,
    goal: &BigRational,
    variables: usize,
    scale: Scale,
    work: &Work,
) -> Option<Bound> {
    let phi = triangle.lattice.phi;
    let whole = Window::new(triangle, (0, 0), phi, 1);
    let mut path = Path::new(&whole, goal, work);
    let parts = |window: &Window, rhombus| {
        window.parts(rhombus).filter_map(|part| triangle.lattice.rhombus(part))
    };
    let coarse = |corner: Point, stride: usize| {
        let window = Window::new(triangle, corner, phi / stride, stride);
        let rhombi = 0..window.lattice.rhombi();
        work.spend(2 * triangle.target.cost() * rhombi.len() + 20 * path.forced.len());
        let is_flat = |&rhombus: &usize| parts(&window, rhombus).all(|part| path.inside[part]);
        let tiles: Vec<usize> = rhombi.filter(is_flat).collect();
        (window.lattice.points.len() <= variables + tiles.len()).then_some((window, tiles))
    };
    let solve = |(window, tiles): (Window, Vec<usize>)| {
        let program = window.program(&tiles);
        if program.unknowns() > 2 * variables {
            return None;
        }
        let mut simplex = Simplex::new(&program, scale);
        // A basis proves its bound even if it is not the best.
        _ = simplex.solve(f64::INFINITY, work);
        let Sum { terms, bound } = Sum::of_basis(&window, &simplex, work);
        let spread = |(rhombus, y)| parts(&window, rhombus).map(move |part| (part, y));
        Some(Sum { terms: terms.into_iter().flat_map(spread).collect(), bound })
    };

    let stride = (1..=phi).find(|&stride| coarse((0, 0), stride).is_some())?;
    let spare = phi % stride;
    let corners: &[Point] = if spare == 0 { &[(0, 0)] } else { &[(0, 0), (spare, 0), (0, spare)] };
    let sums = corners.iter().filter_map(|&corner| solve(coarse(corner, stride)?));
    let sum = Rc::new(sums.max_by(|a, b| compare(&a.bound, &b.bound))?);
    let nodes = path.close(Subtree::leaf(LocalNode::Sum(sum.clone()), sum.premises()));
    Some(bound(triangle, &whole, min_by(&sum.bound, goal, |a, b| compare(a, b)), &nodes))
}
