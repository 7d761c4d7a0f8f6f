//! An allocation at fixed prices, changed by shifting units along paths of tied bids and offers.
//!
//! The nodes are the goods 1 to n and several copies of "nothing". The offers have node 0. Each
//! group of bids that may be rationed has a node of its own, after the goods.

use std::collections::VecDeque;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::block::{Block, Owner};
use super::ties::Ties;

/// Who holds what at some prices, and the shifts that would leave everyone just as happy.
pub(super) struct Network {
    pub goods: usize,
    pub blocks: Vec<Block>,
    /// For each block, the node that stands for its good 0.
    nothing: Vec<usize>,
    /// For each node, the blocks that are tied between it and another, with its place in each.
    pub touching: Vec<Vec<(usize, usize)>>,
    /// For each node, the units that bids hold less those that offers hold.
    pub net: Vec<BigInt>,
    /// More units than any route can move.
    pub plenty: BigInt,
}

/// A shift within one block. `from` and `to` are places in its goods.
#[derive(Clone, Copy)]
pub(super) struct Shift {
    pub block: usize,
    pub from: usize,
    pub to: usize,
}

/// The length of the shortest path from each node to one that has room, if there is a path.
type Levels = Vec<Option<usize>>;

impl Network {
    /// Each bid and offer starts with the first of its best goods, so with nothing if it can.
    pub(super) fn new(goods: usize, ties: &Ties) -> Network {
        let mut network = Network {
            goods,
            blocks: Vec::new(),
            nothing: Vec::new(),
            touching: vec![Vec::new(); goods + 1],
            net: vec![BigInt::zero(); goods + 1],
            plenty: 1.into(),
        };
        for (best, tie) in &ties.offers {
            let owner = Owner::Offers(tie.lines.clone());
            network.insert(Block::simple(owner, best.clone(), tie.units.clone()), 0);
        }
        for (best, tie) in &ties.plain {
            let owner = Owner::Bids(tie.lines.clone());
            network.insert_group(vec![Block::simple(owner, best.clone(), tie.units.clone())]);
        }
        for (bidder, groups) in &ties.signed {
            network.insert_group(Block::of_bidder(*bidder, groups));
        }
        network
    }

    /// Inserts blocks of bids that share one copy of nothing.
    fn insert_group(&mut self, blocks: Vec<Block>) {
        let nothing = self.net.len();
        self.net.push(BigInt::zero());
        self.touching.push(Vec::new());
        blocks.into_iter().for_each(|block| self.insert(block, nothing));
    }

    fn insert(&mut self, block: Block, nothing: usize) {
        for (place, (&good, held)) in block.goods.iter().zip(&block.held).enumerate() {
            let node = if good == 0 { nothing } else { good };
            match block.owner {
                Owner::Offers(_) => self.net[node] -= held,
                _ => self.net[node] += held,
            }
            self.plenty += held.abs();
            if block.goods.len() > 1 {
                self.touching[node].push((self.blocks.len(), place));
            }
        }
        self.nothing.push(nothing);
        self.blocks.push(block);
    }

    fn node(&self, block: usize, place: usize) -> usize {
        match self.blocks[block].goods[place] {
            0 => self.nothing[block],
            good => good,
        }
    }

    /// Moves net demand from the nodes with a positive `spare` to those with a negative one, as
    /// much as it can, and counts it off. Returns which nodes may still reach a negative one.
    ///
    /// This is Dinic's method. Shortest paths matter for more than speed: along one, the shifts that
    /// a block with negative bids allows singly are also allowed together.
    pub(super) fn route(&mut self, spare: &mut [BigInt]) -> Vec<bool> {
        // Blocks with negative bids are slow to ask, so the others first do what they can.
        let mut with_negative = false;
        loop {
            let mut levels = self.levels(spare, with_negative);
            let is_source = |node: &usize| spare[*node].is_positive() && levels[*node].is_some();
            let sources: Vec<usize> = (0..spare.len()).filter(is_source).collect();
            if sources.is_empty() && std::mem::replace(&mut with_negative, true) {
                return levels.iter().map(Option::is_some).collect();
            }
            let mut tried = vec![0; spare.len()];
            for source in sources {
                while spare[source].is_positive()
                    && let Some((path, sink)) =
                        self.path(source, spare, &mut levels, &mut tried, with_negative)
                {
                    let units = self.push(&path, spare[source].clone().min(-&spare[sink]));
                    for counts in [&mut *spare, &mut self.net] {
                        counts[source] -= &units;
                        counts[sink] += &units;
                    }
                }
            }
        }
    }

    fn levels(&self, spare: &[BigInt], with_negative: bool) -> Levels {
        let mut levels: Levels = spare.iter().map(|it| it.is_negative().then_some(0)).collect();
        let mut queue: VecDeque<_> = (0..spare.len()).filter(|k| levels[*k].is_some()).collect();
        while let Some(node) = queue.pop_front() {
            for &(number, to) in &self.touching[node] {
                let block = &self.blocks[number];
                let is_open = with_negative || !block.has_negative_bid();
                for from in (0..block.goods.len()).filter(|_| is_open) {
                    let before = self.node(number, from);
                    if levels[before].is_none() && block.may_shift(from, to) {
                        levels[before] = levels[node].map(|level| level + 1);
                        queue.push_back(before);
                    }
                }
            }
        }
        levels
    }

    /// A path down the levels to a node with room, and that node. A dead end loses its level.
    /// `tried` counts the blocks at each node that lead nowhere.
    fn path(
        &self,
        source: usize,
        spare: &[BigInt],
        levels: &mut Levels,
        tried: &mut [usize],
        with_negative: bool,
    ) -> Option<(Vec<Shift>, usize)> {
        let mut path: Vec<Shift> = Vec::new();
        loop {
            let node = path.last().map_or(source, |shift| self.node(shift.block, shift.to));
            if spare[node].is_negative() {
                return Some((path, node));
            }
            let below = levels[node]?.checked_sub(1);
            let next = self.touching[node].get(tried[node]).filter(|_| below.is_some());
            let Some(&(number, from)) = next else {
                levels[node] = None;
                path.pop()?;
                continue;
            };
            let block = &self.blocks[number];
            let is_open = with_negative || !block.has_negative_bid();
            let leads_down = |to: &usize| levels[self.node(number, *to)] == below;
            let mut ways = (0..block.goods.len()).filter(leads_down);
            match ways.find(|to| is_open && block.may_shift(from, *to)) {
                Some(to) => path.push(Shift { block: number, from, to }),
                None => tried[node] += 1,
            }
        }
    }

    /// Shifts as many units along the path as it has room for, up to `most`. Returns how many.
    fn push(&mut self, path: &[Shift], most: BigInt) -> BigInt {
        let mut shifts = path.to_vec();
        shifts.sort_by_key(|shift| self.blocks[shift.block].has_negative_bid());
        let room = |most, shift: &Shift| self.blocks[shift.block].room(shift.from, shift.to, most);
        let units = shifts.iter().fold(most, room);
        for Shift { block, from, to } in shifts {
            self.blocks[block].shift(from, to, &units);
        }
        units
    }
}
