//! Where a walk stands, and how it steps to another cell.
//!
//! A *move* turns one unit of a good into a unit of another, and either may be good 0. In a concave
//! table a bundle is demanded exactly when no move from it gains, and moves that lose nothing join
//! all the demanded bundles. So everything here looks only at the neighbours of one bundle.

use super::set::{Set, first, members, set_of};
use super::terrain::Terrain;
use crate::model::number::Scalar;

/// The slope of a cell, and one bundle of that cell.
#[derive(Clone)]
pub(super) struct Spot<'a, T> {
    terrain: &'a Terrain<'a, T>,
    /// The price of each good from 0. That of good 0 is 0.
    pub(super) price: Vec<T>,
    /// The units of each good from 0.
    pub(super) x: Vec<usize>,
    /// The goods of which `x` has a unit.
    held: Set,
    /// The place of `x` among the values.
    place: usize,
}

impl<'a, T: Scalar> Spot<'a, T> {
    /// In a cell that has the bundle `x`, and also the bundle with one unit less of the first good
    /// that `x` holds.
    pub(super) fn around(terrain: &'a Terrain<'a, T>, x: &[usize]) -> Self {
        let zero = terrain.values[0].minus(&terrain.values[0]);
        let price = vec![zero; x.len() + 1];
        let mut spot = Spot { terrain, price, x: Vec::new(), held: 0, place: 0 };
        let mut less = x.to_vec();
        less.iter_mut().filter(|units| **units > 0).take(1).for_each(|units| *units -= 1);
        while spot.make_demanded(&less) | spot.make_demanded(x) {}
        spot.settle(0);
        spot
    }

    /// Goes to `x`, and raises the price of each good that a move gains by. It returns whether
    /// there was one. These are the rounds of a search for shortest paths, so they come to an end.
    fn make_demanded(&mut self, x: &[usize]) -> bool {
        self.go_to(x);
        let (mut raised, zero) = (false, self.price[0].minus(&self.price[0]));
        for (from, to) in moves(self.held, self.terrain.all()) {
            if let Some((_, loss)) = self.loss(from, to).filter(|(_, loss)| *loss < zero) {
                self.price[to] = self.price[to].minus(&loss);
                raised = true;
            }
        }
        raised
    }

    /// `x` leaves out good 0.
    fn go_to(&mut self, x: &[usize]) {
        self.x = [&[self.terrain.phi() - x.iter().sum::<usize>()], x].concat();
        self.held = set_of((0..self.x.len()).filter(|good| self.x[*good] > 0));
        self.place = self.terrain.table.layout().index(x).expect("a bundle of the table");
    }

    /// The place of the bundle after a move, unless it is outside the table.
    #[inline]
    fn place_after(&mut self, from: usize, to: usize) -> Option<usize> {
        if self.x[from] == 0 || self.x[to] == self.terrain.caps[to] {
            return None;
        }
        if let Some(strides) = &self.terrain.strides {
            return Some(self.place + strides[to] - strides[from]);
        }
        (self.x[from], self.x[to]) = (self.x[from] - 1, self.x[to] + 1);
        let place = self.terrain.table.layout().index(&self.x[1..]);
        (self.x[from], self.x[to]) = (self.x[from] + 1, self.x[to] - 1);
        place
    }

    /// The place after a move between two different goods, and the utility that the move loses.
    #[inline]
    fn loss(&mut self, from: usize, to: usize) -> Option<(usize, T)> {
        let (place, values) = (self.place_after(from, to)?, self.terrain.values);
        let dearer = self.price[to].minus(&self.price[from]);
        Some((place, values[self.place].minus(&values[place]).plus(&dearer)))
    }

    /// The place after a move, if the move stays in the cell.
    #[inline]
    pub(super) fn tie(&mut self, from: usize, to: usize) -> Option<usize> {
        let (place, loss) = self.loss(from, to)?;
        (loss == self.price[0]).then_some(place)
    }

    /// Moves as many units as the cell allows into a good, from the goods outside `kept`.
    #[inline]
    pub(super) fn fill(&mut self, to: usize, kept: Set) {
        for from in members(self.held & !kept) {
            while let Some(place) = self.tie(from, to) {
                (self.x[from], self.x[to], self.place) = (self.x[from] - 1, self.x[to] + 1, place);
                self.held = (self.held | 1 << to) & !(usize::from(self.x[from] == 0) << from);
            }
            if self.x[to] == self.terrain.caps[to] {
                return;
            }
        }
    }

    /// Goes to a bundle of the cell that has the most units of these goods.
    pub(super) fn maximize(&mut self, set: Set) {
        members(set).for_each(|good| self.fill(good, set));
    }

    /// The set, less each capped good that is at its cap in every bundle with the most of the set.
    pub(super) fn free_part(&mut self, set: Set) -> Set {
        self.maximize(set);
        let terrain = self.terrain;
        let is_stuck = |good: &usize| {
            self.x[*good] == terrain.caps[*good]
                && members(set ^ 1 << good).all(|other| self.tie(*good, other).is_none())
        };
        set ^ set_of(members(set & terrain.capped).filter(is_stuck))
    }

    /// The goods of `within` that moves inside the cell join to this one.
    pub(super) fn joined_to(&mut self, good: usize, within: Set) -> Set {
        let (mut joined, mut fresh) = (1 << good, 1 << good);
        while fresh != 0 {
            let one = first(fresh);
            let is_tied =
                |other: &usize| self.tie(one, *other).is_some() || self.tie(*other, one).is_some();
            let more = set_of(members(within & !joined).filter(is_tied));
            (joined, fresh) = (joined | more, (fresh | more) ^ 1 << one);
        }
        joined
    }

    /// The cell that comes next as the prices of these goods fall, if there is any. The set has
    /// some goods, but not all.
    pub(super) fn beyond(&mut self, set: Set) -> Option<Self> {
        self.maximize(set);
        let mut next = self.clone();
        next.lower(set).then(|| {
            next.settle(first(!set));
            next
        })
    }

    /// Lowers these prices until a move into the set loses nothing, and returns whether there is
    /// such a move. The bundle must have the most of the set among those that are demanded.
    fn lower(&mut self, set: Set) -> bool {
        let losses = moves(self.held & !set, set).filter_map(|(from, to)| self.loss(from, to));
        let Some(least) = losses.map(|(_, loss)| loss).min() else { return false };
        members(set).for_each(|good| self.price[good] = self.price[good].minus(&least));
        self.reset_good_0();
        true
    }

    /// Changes prices until what is demanded has full dimension: until ties join every good to
    /// this one. Whatever was demanded stays so.
    fn settle(&mut self, anchor: usize) {
        self.reset_good_0();
        let all = self.terrain.all();
        loop {
            let joined = self.joined_to(anchor, all);
            if joined == all || !(self.lower(all ^ joined) || self.lower(joined)) {
                return;
            }
        }
    }

    /// Adding one amount to all the prices changes no demand.
    fn reset_good_0(&mut self) {
        let shift = self.price[0].clone();
        self.price.iter_mut().for_each(|price| *price = price.minus(&shift));
    }
}

/// Each move from a good of one set to a different good of the other.
pub(super) fn moves(from: Set, to: Set) -> impl Iterator<Item = (usize, usize)> {
    members(from).flat_map(move |from| members(to & !(1 << from)).map(move |to| (from, to)))
}
