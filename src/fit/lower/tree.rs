//! Branch and bound over the tilings of a window.
//!
//! At each node it takes one tiling that is still possible, and finds a sum that refutes it. The
//! rhombi that the sum needs IN are the ones to split on. A split that its subtree never relies on
//! is dropped, with the other subtree unexplored. A tiling that no sum refutes lowers the goal.

use std::collections::BTreeSet;
use std::rc::Rc;

use num_rational::BigRational;

use super::leaf::{Sum, Twig};
use super::window::Window;
use crate::fit::linear::refine::refine;
use crate::fit::linear::simplex::Simplex;
use crate::fit::scale::Scale;
use crate::fit::tiling::{Crowd, Tiling, strain};
use crate::fit::work::Work;
use crate::model::number::compare;

/// Doubles are trusted to tell bounds apart when they differ by this share.
const CLEAR: f64 = 1e-7;
/// Limits on the recursion, on the solvers that are kept for it, and on the size of a proof.
const DEEPEST: usize = 300;
const MOST_BYTES: usize = 400 << 20;
const MOST_TERMS: usize = 1 << 20;

struct Subtree {
    twigs: Vec<Twig>,
    size: usize,
    /// The splits above it that it relies on.
    premises: BTreeSet<usize>,
}

impl Subtree {
    fn leaf(twig: Twig, premises: impl Iterator<Item = usize>) -> Subtree {
        Subtree { size: twig.size(), premises: premises.collect(), twigs: vec![twig] }
    }

    fn split(rhombus: usize, mut inside: Subtree, mut outside: Subtree) -> Subtree {
        inside.twigs.insert(0, Twig::Split(rhombus));
        inside.twigs.append(&mut outside.twigs);
        inside.premises.extend(outside.premises);
        inside.premises.remove(&rhombus);
        inside.size += 1 + outside.size;
        inside
    }
}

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
    heat: Vec<f64>,
    too_slack: Vec<bool>,
    inside: Vec<bool>,
    /// For each rhombus, the first split on the path that rules it out.
    barred: Vec<Option<usize>>,
}

impl<'a> Brancher<'a> {
    pub fn new(
        window: &'a Window,
        [floor, goal]: [&'a BigRational; 2],
        guide: Vec<f64>,
        scale: Scale,
        work: &'a Work,
    ) -> Brancher<'a> {
        let rhombi = guide.len();
        let mut brancher = Brancher {
            window,
            scale,
            work,
            goal: goal.clone(),
            floor,
            witness: None,
            guide,
            heat: vec![0.0; rhombi],
            too_slack: Vec::new(),
            inside: vec![false; rhombi],
            barred: vec![None; rhombi],
        };
        brancher.aim(goal.clone());
        brancher
    }

    /// A tree that proves the goal, as that stands in the end.
    pub fn prove(&mut self, root: Simplex) -> Option<Vec<Twig>> {
        self.explore(root, None, 0).map(|tree| tree.twigs)
    }

    fn aim(&mut self, goal: BigRational) {
        let least = (goal.numer() * 4u8 + goal.denom() - 1u8) / goal.denom();
        self.too_slack = self.window.slacks.iter().map(|slack| *slack >= least).collect();
        self.goal = goal;
    }

    fn is_possible(&self, rhombus: usize) -> bool {
        self.inside[rhombus] || (!self.too_slack[rhombus] && self.barred[rhombus].is_none())
    }

    /// `known` is a tiling that is possible here, and the sum that refutes it.
    fn explore(
        &mut self,
        mut simplex: Simplex,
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
                Err(crowd) => return Some(self.hall(crowd, None)),
            },
        };
        if let Some(sum) = self.refute(&mut simplex)? {
            return Some(self.sum(Rc::new(sum)));
        }
        let sum = match sum {
            Some(sum) => sum,
            None => Rc::new(self.dive(simplex.saved(work), &tiling)?),
        };

        // Tiles that every possible tiling has go IN together, since OUT is a leaf for each.
        let pending: Vec<usize> = sum.premises().filter(|&tile| !self.inside[tile]).collect();
        let needed = |&tile: &usize| {
            let crowd = tiling.needs(lattice, tile, |other| self.is_possible(other), work)?;
            Some((tile, self.hall(crowd, Some(tile))))
        };
        let forced: Vec<(usize, Subtree)> = pending.iter().filter_map(needed).collect();
        if !forced.is_empty() {
            forced.iter().for_each(|(tile, _)| self.put_in(*tile, &mut simplex));
            let mut tree = self.explore(simplex, Some((tiling, sum)), depth + 1)?;
            for (tile, outside) in forced.into_iter().rev() {
                self.take_back(tile);
                if tree.premises.contains(&tile) {
                    tree = Subtree::split(tile, tree, outside);
                }
            }
            return Some(tree);
        }

        let Some(tile) = self.choose(&sum, &simplex) else { return Some(self.sum(sum)) };
        let mut narrowed = simplex.saved(work);
        self.put_in(tile, &mut narrowed);
        let inside = self.explore(narrowed, Some((tiling, sum)), depth + 1)?;
        self.take_back(tile);
        if !inside.premises.contains(&tile) {
            return Some(inside);
        }
        self.barred[tile] = Some(tile);
        let outside = self.explore(simplex, None, depth + 1)?;
        self.barred[tile] = None;
        if !outside.premises.contains(&tile) {
            return Some(outside);
        }
        Some(Subtree::split(tile, inside, outside)).filter(|tree| tree.size <= MOST_TERMS)
    }

    fn costs(&self) -> Vec<f64> {
        let cost = |(rhombus, &slack): (usize, &f64)| match self.is_possible(rhombus) {
            true => strain(slack).sqrt(),
            false => f64::INFINITY,
        };
        self.guide.iter().enumerate().map(cost).collect()
    }

    /// A sum that reaches the goal with the rhombi that are flat in `simplex`, if there is one.
    fn refute(&self, simplex: &mut Simplex) -> Option<Option<Sum>> {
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

    fn best_sum(&self, mut simplex: Simplex) -> Option<Sum> {
        refine(&mut simplex, self.work)?;
        Some(Sum::of_basis(self.window, &simplex, self.work))
    }

    /// A sum that refutes the tiling, after the goal has been lowered as far as that takes.
    fn dive(&mut self, mut simplex: Simplex, tiling: &Tiling) -> Option<Sum> {
        tiling.tiles.iter().for_each(|&tile| simplex.flat[tile] = true);
        if let Some(sum) = self.refute(&mut simplex)? {
            return Some(sum);
        }
        let rhombi = self.guide.len();
        self.guide.copy_from_slice(&simplex.levels[..rhombi]);
        let sum = self.best_sum(simplex)?;
        if compare(&sum.bound, &self.goal).is_lt() {
            self.aim(sum.bound.clone());
            self.witness = Some(tiling.clone());
        }
        compare(&self.goal, self.floor).is_gt().then_some(sum)
    }

    /// The open premise that would do most to raise the bound.
    fn choose(&self, sum: &Sum, simplex: &Simplex) -> Option<usize> {
        let open = sum.terms.iter().filter(|&&(tile, y)| y < 0 && !self.inside[tile]);
        let promise = |&(tile, y): &(usize, i64)| {
            -(y as f64) * (simplex.levels[tile] + 1e-6) * (1.0 + self.heat[tile])
        };
        open.max_by(|a, b| promise(a).total_cmp(&promise(b))).map(|&(tile, _)| tile)
    }

    fn put_in(&mut self, tile: usize, simplex: &mut Simplex) {
        (self.inside[tile], simplex.flat[tile]) = (true, true);
        for rival in self.window.lattice.rivals(tile) {
            self.barred[rival].get_or_insert(tile);
        }
    }

    fn take_back(&mut self, tile: usize) {
        self.inside[tile] = false;
        for rival in self.window.lattice.rivals(tile) {
            self.barred[rival].take_if(|split| *split == tile);
        }
    }

    fn sum(&mut self, sum: Rc<Sum>) -> Subtree {
        self.heat.iter_mut().for_each(|heat| *heat = 0.98 * *heat + 1e-9);
        sum.premises().for_each(|tile| self.heat[tile] += 1.0);
        Subtree::leaf(Twig::Sum(sum.clone()), sum.premises())
    }

    /// The leaf for a crowd, here or once `out` is OUT. It relies on the splits that bar its ways out.
    fn hall(&self, crowd: Crowd, out: Option<usize>) -> Subtree {
        let upright = &self.window.lattice.upright;
        let rhombi = || crowd.iter().flat_map(|triangle| 3 * triangle..3 * triangle + 3);
        let possible =
            rhombi().filter(|&rhombus| Some(rhombus) != out && self.is_possible(rhombus));
        let reached: BTreeSet<usize> = possible.map(|rhombus| upright[rhombus]).collect();
        let exits = rhombi().filter(|&r| !self.too_slack[r] && !reached.contains(&upright[r]));
        let premises: Vec<usize> = exits.filter_map(|exit| self.barred[exit]).collect();
        self.work.spend(200 + 150 * crowd.len());
        Subtree::leaf(Twig::Hall(crowd), premises.into_iter())
    }
}
