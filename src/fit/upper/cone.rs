//! The nearest bids among those with one tiling, which is a linear program in their weights.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::fit::linear::form::Form;
use crate::fit::linear::program::{Program, Shape};
use crate::fit::linear::refine::{PLACES, refine};
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::{Scale, common_denominator, nearest};
use crate::fit::target::{Target, fraction};
use crate::fit::tiling::Tiling;
use crate::fit::work::Work;

/// A weight is a whole number of the target's units, over at most this.
pub(in crate::fit) const FINEST: u32 = 10_000;

pub(in crate::fit) struct Vertex {
    /// w1, w2, w1, w2, … in the target's units.
    pub weights: Vec<BigRational>,
    /// A tiling that also fits these weights, and whose bids may come nearer.
    pub beyond: Tiling,
}

/// The nearest bids that are flat on the tiling and give equal weights to holes with equal `bid_of`.
pub(in crate::fit) fn nearest_in_cone(
    target: &Target,
    tiling: &Tiling,
    bid_of: &[usize],
    scale: Scale,
    work: &Work,
) -> Option<Vertex> {
    let lattice = &target.lattice;
    let form = Form::flat(lattice, tiling, bid_of);
    let variables = || bid_of.iter().flat_map(|bid| [2 * bid, 2 * bid + 1]);
    // The unknowns are the changes from the slopes of f, which are as small as its noise.
    let mut start = vec![BigInt::ZERO; form.variables];
    for (variable, slope) in variables().zip(tiling.weights(lattice, &target.values)) {
        start[variable] = slope;
    }
    let table = form.apply(&start);
    let errors = table.iter().zip(&target.values).map(|(g, f)| g - f).collect();
    let slacks = lattice.slacks(&table).collect();
    let program = Program::new(lattice, Shape::Weights(form), slacks, errors);
    work.spend(2 * target.cost() * program.rows());

    let mut simplex = Simplex::new(&program, scale);
    simplex.solve(f64::INFINITY, work)?;
    let beyond = beyond(&simplex, tiling, work)?;
    let changes = refine(&mut simplex, work)?;
    let one = BigInt::from(1) << PLACES;
    let parts: Vec<f64> = changes.iter().map(|x| Scale(PLACES).float(&(x % &one))).collect();
    let over = common_denominator(&parts, FINEST.into(), 1e-8).map_or(FINEST, |over| over as u32);
    let weight = |at: usize| &start[at] * over + nearest(&(&changes[at] * over), &one);
    let weights = variables().map(|at| fraction(weight(at), over.into())).collect();
    Some(Vertex { weights, beyond })
}

/// A rhombus that has a multiplier is flat only because the cone ends there. The cone in which it
/// is a tile lies on the other side.
fn beyond(simplex: &Simplex, tiling: &Tiling, work: &Work) -> Option<Tiling> {
    let lattice = simplex.program.lattice;
    let slacks = &simplex.levels[..lattice.rhombi()];
    let mut cost: Vec<f64> =
        slacks.iter().map(|&slack| if slack < 1e-7 { 1.001 } else { f64::INFINITY }).collect();
    tiling.tiles.iter().for_each(|&tile| cost[tile] = 1.0);
    let binding = simplex.multipliers().filter(|&(row, _)| row < lattice.rhombi());
    binding.for_each(|(rhombus, _)| cost[rhombus] = 0.0);
    Tiling::cheapest(lattice, &cost, work).ok()
}
