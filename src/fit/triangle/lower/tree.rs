//! Branch and bound over the tilings of a window.
//!
//! At each node we take one tiling that is still possible, and find a sum of slacks that refutes it.
//! That sum needs some rhombi to be IN, and we split on one of them. If the first case of a split
//! is proved without relying on the split, we drop the split and skip its second case. If no sum
//! refutes a tiling, then the goal was too high, and we lower it.

use std::rc::Rc;

use num_rational::BigRational;

use super::leaf::{LocalNode, Sum};
use super::path::Path;
use super::subtree::Subtree;
use super::window::Window;
use crate::fit::linear::refine::refine;
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::Scale;
use crate::fit::triangle::program::{NearestConcave, Solver};
use crate::fit::triangle::tiling::{Tiling, strain};
use crate::fit::work::Work;
use crate::model::number::compare;

/// Doubles are trusted to tell bounds apart when they differ by this share.
const CLEAR: f64 = 1e-7;
/// Limits on the recursion, on the solvers that are kept for it, and on the size of a proof.
const DEEPEST: usize = 300;
const MOST_BYTES: usize = 400 << 20;
const MOST_TERMS: usize = 1 << 20;

/// The search for one proof by cases, in one window.
pub(super) struct Brancher<'a> {
    window: &'a Window,
    scale: Scale,
    work: &'a Work,
    /// The bound to prove. The search gives up once it has fallen to `floor`.
    pub goal: BigRational,
    floor: &'a BigRational,
    /// The tiling that last lowered the goal.
    pub witness: Option<Tiling>,
    /// The slacks of a good table, near which tilings are chosen.
    guide: Vec<f64>,
    /// How much recent leaves have relied on each rhombus.
    recent_use: Vec<f64>,
    pub path: Path<'a>,
}

impl<'a> Brancher<'a> {
    pub fn new(
        window: &'a Window,
        [floor, goal]: [&'a BigRational; 2],
        guide: Vec<f64>,
        scale: Scale,
        work: &'a Work,
    ) -> Brancher<'a> {
        let (recent_use, path) = (vec![0.0; guide.len()], Path::new(window, goal, work));
        Brancher {
            window,
            scale,
            work,
            goal: goal.clone(),
            floor,
            witness: None,
            guide,
            recent_use,
            path,
        }
    }

    /// A tree that proves the goal, which may have been lowered on the way. The program is the
    /// window's, with the forced tiles flat.
    pub fn prove(&mut self, program: &NearestConcave) -> Option<Vec<LocalNode>> {
        self.work.spend(program.unknowns().pow(2));
        let tree = self.explore(Simplex::new(program, self.scale), None, 0)?;
        Some(self.path.close(tree))
    }

    /// The tree below the current node. `known` is a tiling that is possible here, with the sum that
    /// refutes it, if the node above has found one.
    fn explore(
        &mut self,
        mut simplex: Solver,
        known: Option<(Tiling, Rc<Sum>)>,
        depth: usize,
    ) -> Option<Subtree> {
        if self.work.is_over() || depth > DEEPEST.min(MOST_BYTES / simplex.bytes()) {
            return None;
        }
        let (lattice, work) = (&self.window.lattice, self.work);
        work.spend(1000 + 5 * lattice.rhombi());
        let (tiling, sum) = match known {
            Some((tiling, sum)) => (tiling, Some(sum)),
            None => match Tiling::cheapest(lattice, &self.costs(), work) {
                Ok(tiling) => (tiling, None),
                Err(crowd) => return Some(self.path.hall(crowd, None)),
            },
        };
        if let Some(sum) = self.refute(&mut simplex)? {
            return Some(self.leaf(Rc::new(sum)));
        }
        let sum = match sum {
            Some(sum) => sum,
            None => Rc::new(self.refute_tiling(simplex.saved(work), &tiling)?),
        };

        // Tiles that every possible tiling has go IN together, since one leaf refutes OUT for each.
        let pending: Vec<usize> = sum.premises().filter(|&tile| !self.path.inside[tile]).collect();
        let needed = |&tile: &usize| {
            let crowd = tiling.needs(lattice, tile, |other| self.path.is_possible(other), work)?;
            Some((tile, self.path.hall(crowd, Some(tile))))
        };
        let forced: Vec<(usize, Subtree)> = pending.iter().filter_map(needed).collect();
        if !forced.is_empty() {
            forced.iter().for_each(|(tile, _)| self.put_in(*tile, &mut simplex));
            let tree = self.explore(simplex, Some((tiling, sum)), depth + 1)?;
            forced.iter().for_each(|(tile, _)| self.path.take_back(*tile));
            return Some(tree.below(forced.into_iter().rev()));
        }

        let Some(tile) = self.choose(&sum, &simplex) else { return Some(self.leaf(sum)) };
        let mut narrowed = simplex.saved(work);
        self.put_in(tile, &mut narrowed);
        let inside = self.explore(narrowed, Some((tiling, sum)), depth + 1)?;
        self.path.take_back(tile);
        if !inside.premises.contains(&tile) {
            return Some(inside);
        }
        self.path.barred[tile] = Some(tile);
        let outside = self.explore(simplex, None, depth + 1)?;
        self.path.barred[tile] = None;
        if !outside.premises.contains(&tile) {
            return Some(outside);
        }
        Some(inside.below([(tile, outside)])).filter(|tree| tree.size <= MOST_TERMS)
    }

    /// What each rhombus costs as a tile: more if the guide is far from flat on it.
    fn costs(&self) -> Vec<f64> {
        let cost = |(rhombus, &slack): (usize, &f64)| match self.path.is_possible(rhombus) {
            true => strain(slack).sqrt(),
            false => f64::INFINITY,
        };
        self.guide.iter().enumerate().map(cost).collect()
    }

    /// A sum that reaches the goal with the rhombi that are flat in `simplex`. It is `Some(None)` if
    /// there is none, and `None` if the solver gives up.
    fn refute(&self, simplex: &mut Solver) -> Option<Option<Sum>> {
        let goal = self.scale.ratio(&self.goal);
        simplex.solve(goal * (1.0 + CLEAR), self.work)?;
        if simplex.bound() < goal * (1.0 - CLEAR) {
            return Some(None);
        }
        let reaches = |sum: &Sum| compare(&sum.bound, &self.goal).is_ge();
        let mut sum = Sum::of_basis(self.window, simplex, self.work);
        if !reaches(&sum) {
            sum = self.best_sum(simplex.saved(self.work))?;
        }
        Some(Some(sum).filter(reaches))
    }

    /// The sum with the greatest bound, from a solution that is more precise than doubles.
    fn best_sum(&self, mut simplex: Solver) -> Option<Sum> {
        refine(&mut simplex, self.work)?;
        Some(Sum::of_basis(self.window, &simplex, self.work))
    }

    /// A sum that refutes the tiling, after the goal has been lowered as far as that takes.
    fn refute_tiling(&mut self, mut simplex: Solver, tiling: &Tiling) -> Option<Sum> {
        tiling.tiles.iter().for_each(|&tile| simplex.flat[tile] = true);
        if let Some(sum) = self.refute(&mut simplex)? {
            return Some(sum);
        }
        let rhombi = self.guide.len();
        self.guide.copy_from_slice(&simplex.levels[..rhombi]);
        let sum = self.best_sum(simplex)?;
        if compare(&sum.bound, &self.goal).is_lt() {
            self.path.aim(&sum.bound);
            self.goal = sum.bound.clone();
            self.witness = Some(tiling.clone());
        }
        compare(&self.goal, self.floor).is_gt().then_some(sum)
    }

    /// The rhombus to split on. Of those that the sum needs IN and that are not IN yet, it is the
    /// one that should raise the bound most.
    fn choose(&self, sum: &Sum, simplex: &Solver) -> Option<usize> {
        let open = sum.terms.iter().filter(|&&(tile, y)| y < 0 && !self.path.inside[tile]);
        let promise = |&(tile, y): &(usize, i64)| {
            -(y as f64) * (simplex.levels[tile] + 1e-6) * (1.0 + self.recent_use[tile])
        };
        open.max_by(|a, b| promise(a).total_cmp(&promise(b))).map(|&(tile, _)| tile)
    }

    fn put_in(&mut self, tile: usize, simplex: &mut Solver) {
        self.path.put_in(tile);
        simplex.flat[tile] = true;
    }

    /// The leaf with this sum. The rhombi that it needs IN become likelier choices for later splits.
    fn leaf(&mut self, sum: Rc<Sum>) -> Subtree {
        self.recent_use.iter_mut().for_each(|recent_use| *recent_use = 0.98 * *recent_use + 1e-9);
        sum.premises().for_each(|tile| self.recent_use[tile] += 1.0);
        Subtree::leaf(LocalNode::Sum(sum.clone()), sum.premises())
    }
}
