//! What is known of the tiling at one node of a proof by cases: which rhombi are IN it, which are
//! OUT, and which are still possible.

use std::collections::{BTreeSet, VecDeque};

use num_rational::BigRational;

use super::leaf::LocalNode;
use super::subtree::Subtree;
use super::window::Window;
use crate::fit::triangle::tiling::Crowd;
use crate::fit::work::Work;

/// The rhombi that the splits between the root and the current node have put IN or OUT.
pub(super) struct Path<'a> {
    window: &'a Window,
    work: &'a Work,
    /// The tiles that must be IN, because the slacks and the earlier tiles in this list leave no other
    /// choice. If the table is near that of some bids, they are most of the tiling.
    pub forced: Vec<usize>,
    /// For each rhombus, whether its slack is too large to become 0 within the goal.
    too_slack: Vec<bool>,
    pub inside: Vec<bool>,
    /// For each rhombus, the first split on the path that rules it out.
    pub barred: Vec<Option<usize>>,
}

impl<'a> Path<'a> {
    /// The start of a tree that is to prove `goal` or less, with the forced tiles IN.
    pub fn new(window: &'a Window, goal: &BigRational, work: &'a Work) -> Path<'a> {
        let rhombi = window.lattice.rhombi();
        let (inside, barred) = (vec![false; rhombi], vec![None; rhombi]);
        let mut path =
            Path { window, work, forced: Vec::new(), too_slack: Vec::new(), inside, barred };
        path.aim(goal);
        path.force();
        work.spend(600 * path.forced.len());
        path
    }

    /// Rules out the rhombi that no table nearer than `goal` has flat.
    pub fn aim(&mut self, goal: &BigRational) {
        let least = (goal.numer() * 4u8 + goal.denom() - 1u8) / goal.denom();
        self.too_slack = self.window.slacks.iter().map(|slack| *slack >= least).collect();
    }

    pub fn is_possible(&self, rhombus: usize) -> bool {
        self.inside[rhombus] || (!self.too_slack[rhombus] && self.barred[rhombus].is_none())
    }

    pub fn put_in(&mut self, tile: usize) {
        self.inside[tile] = true;
        for rival in self.window.lattice.rivals(tile) {
            self.barred[rival].get_or_insert(tile);
        }
    }

    pub fn take_back(&mut self, tile: usize) {
        self.inside[tile] = false;
        for rival in self.window.lattice.rivals(tile) {
            self.barred[rival].take_if(|split| *split == tile);
        }
    }

    /// Puts IN each rhombus that is the last one possible for its inverted triangle, until none is.
    fn force(&mut self) {
        let lattice = &self.window.lattice;
        let mut queue = VecDeque::from_iter(0..lattice.inverted.len());
        while let Some(triangle) = queue.pop_front() {
            let mut possible = (3 * triangle..3 * triangle + 3).filter(|&r| self.is_possible(r));
            if let (Some(tile), None) = (possible.next(), possible.next())
                && !self.inside[tile]
            {
                self.put_in(tile);
                self.forced.push(tile);
                queue.extend(lattice.rivals(tile).map(|rival| rival / 3));
            }
        }
    }

    /// The whole tree, given the part of it below the forced tiles.
    pub fn close(&mut self, tree: Subtree) -> Vec<LocalNode> {
        let splits = std::mem::take(&mut self.forced).into_iter().rev().map(|tile| {
            self.take_back(tile);
            (tile, self.hall(vec![tile / 3], Some(tile)))
        });
        tree.below(splits).nodes
    }

    /// The leaf which says that the crowd cannot be tiled, here or once the rhombus `out` is OUT. It
    /// relies on the splits that keep the crowd from reaching any more upright triangles.
    pub fn hall(&self, crowd: Crowd, out: Option<usize>) -> Subtree {
        let upright = &self.window.lattice.upright;
        let rhombi = || crowd.iter().flat_map(|triangle| 3 * triangle..3 * triangle + 3);
        let possible =
            rhombi().filter(|&rhombus| Some(rhombus) != out && self.is_possible(rhombus));
        let reached: BTreeSet<usize> = possible.map(|rhombus| upright[rhombus]).collect();
        let exits = rhombi().filter(|&r| !self.too_slack[r] && !reached.contains(&upright[r]));
        let premises: Vec<usize> = exits.filter_map(|exit| self.barred[exit]).collect();
        self.work.spend(200 + 150 * crowd.len());
        Subtree::leaf(LocalNode::Hall(crowd), premises.into_iter())
    }
}
