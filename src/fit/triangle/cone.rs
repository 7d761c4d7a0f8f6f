//! The nearest bids among those with one tiling. That is a linear program in their weights.

use num_rational::BigRational;

use super::lattice::{Lattice, Triangle};
use super::program::{NearestConcave, Shape, Solver};
use super::tiling::Tiling;
use crate::fit::assignment::Assignments;
use crate::fit::linear::Program;
use crate::fit::linear::refine::exact_weights;
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::Scale;
use crate::fit::work::Work;

/// The nearest bids with one tiling, and the tiling to try next.
pub(super) struct Optimum {
    /// The weights of the unit bids, in target units.
    pub weights: Vec<BigRational>,
    /// Another tiling that these weights are flat on, and whose bids may come nearer.
    pub beyond: Tiling,
}

/// The nearest bids that are flat on the tiling.
pub(super) fn nearest_with_tiling(
    Triangle { target, lattice }: &Triangle,
    tiling: &Tiling,
    scale: Scale,
    work: &Work,
) -> Option<Optimum> {
    let assignments = assignments_of(lattice, tiling);
    // The variables are the changes from the slopes of f, which are as small as its noise.
    let start = tiling.weights(lattice, &target.values);
    let table = assignments.values(&start);
    let errors = table.iter().zip(&target.values).map(|(g, f)| g - f).collect();
    let slacks = lattice.slacks(&table).collect();
    let program = &NearestConcave::new(lattice, Shape::Weights(assignments), slacks, errors);
    work.spend(2 * target.cost() * program.constants().len());

    let mut simplex = Simplex::new(program, scale);
    simplex.solve(f64::INFINITY, work)?;
    let beyond = beyond(&simplex, tiling, work)?;
    Some(Optimum { weights: exact_weights(simplex, &start, work)?, beyond })
}

/// The assignments that give every table that is flat on the tiling. Each hole is one unit bid.
///
/// Opposite edges of a flat rhombus rise alike. So each edge of a hole passes its rise along a chain
/// of rhombi to the border. Every other upright triangle lies on two such chains.
fn assignments_of(lattice: &Lattice, tiling: &Tiling) -> Assignments {
    // For each edge of each upright triangle, the first weight of the bid whose chain crosses it.
    let mut chains = vec![[None; 3]; lattice.points.len()];
    for (bid, hole) in tiling.holes(lattice).into_iter().enumerate() {
        for edge in [0, 1, 2] {
            let mut upright = Some(hole);
            while let Some(at) = upright {
                chains[at][edge] = Some(2 * bid);
                upright = lattice.across(at)[edge].map(|t| lattice.upright[tiling.tiles[t]]);
            }
        }
    }
    let mut assignments = Assignments::new(2 * lattice.phi, lattice.points.len());
    for &(x1, x2) in &lattice.points[1..] {
        let from = lattice.point(if x1 == 0 { (0, x2 - 1) } else { (x1 - 1, x2) });
        let gain = match (x1, chains[from]) {
            (0, [_, Some(vertical), _]) => vertical + 1,
            (1.., [Some(horizontal), ..]) => horizontal,
            (1.., [None, Some(vertical), Some(diagonal)]) => {
                assignments.switch(diagonal, diagonal + 1);
                vertical + 1
            }
            _ => unreachable!("chains cross two edges of each triangle, and every edge on an axis"),
        };
        assignments.push(from, gain);
    }
    assignments
}

/// A rhombus that has a multiplier is flat only because the bids could not go further with this
/// tiling. They may go further with a tiling that has it as a tile.
fn beyond(simplex: &Solver, tiling: &Tiling, work: &Work) -> Option<Tiling> {
    let lattice = simplex.program.lattice;
    let slacks = &simplex.levels[..lattice.rhombi()];
    let mut cost: Vec<f64> =
        slacks.iter().map(|&slack| if slack < 1e-7 { 1.001 } else { f64::INFINITY }).collect();
    tiling.tiles.iter().for_each(|&tile| cost[tile] = 1.0);
    let binding = simplex.multipliers().filter(|&(row, _)| row < lattice.rhombi());
    binding.for_each(|(rhombus, _)| cost[rhombus] = 0.0);
    Tiling::cheapest(lattice, &cost, work).ok()
}
