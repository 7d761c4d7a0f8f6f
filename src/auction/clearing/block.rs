//! Bids or offers that are tied between some goods, and the units of each that they now hold.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::hull::{Hull, Overfull};
use super::ties::Groups;

/// Whose units a block holds.
pub(super) enum Owner {
    /// The bids at these places. Their bidders have no negative bid.
    Bids(Vec<usize>),
    /// The offers at these places.
    Offers(Vec<usize>),
    /// The bidder at this place, who has a negative bid.
    Bidder(usize),
}

/// Some bids or offers that are tied between the same goods. The methods take a good by its place
/// in `goods`.
///
/// To *shift* from one good to another is to lower the net demand for the first and raise it for
/// the second. So bids give up the first, and offers deliver more of it.
pub(super) struct Block {
    pub owner: Owner,
    /// In rising order.
    pub goods: Vec<usize>,
    pub held: Vec<BigInt>,
    /// The most units that it ever holds of its first good. It starts with that many.
    pub most_of_first: BigInt,
    /// Without negative bids, any split of the units among the goods will do.
    splits: Option<Box<Splits>>,
}

/// The splits that a block with negative bids accepts.
struct Splits {
    hull: Hull,
    /// Sets of goods that have been in the way, each with how many more units it can hold.
    known: Vec<(Vec<bool>, BigInt)>,
}

impl Block {
    /// Lines with the same best goods. They start with the first.
    pub(super) fn simple(owner: Owner, goods: Vec<usize>, units: BigInt) -> Block {
        let mut held = vec![BigInt::zero(); goods.len()];
        held[0] = units.clone();
        Block { owner, goods, held, most_of_first: units, splits: None }
    }

    /// The blocks of a valid list with negative bids.
    ///
    /// A negative tie needs only those ties that share two goods with it to make it valid. So it
    /// goes in one block with them, and the remaining ties are simple.
    pub(super) fn of_bidder(bidder: usize, groups: &Groups) -> Vec<Block> {
        let mut rest: Vec<_> = groups.iter().map(|(goods, tie)| (goods, &tie.units)).collect();
        let is_negative = |tie: &(&Vec<usize>, &BigInt)| tie.1.is_negative();
        let mut blocks = Vec::new();
        while let Some(first) = rest.iter().position(|tie| is_negative(tie) && tie.0.len() > 1) {
            let (mut members, mut done) = (vec![rest.remove(first)], 0);
            while let Some(&member) = members.get(done) {
                members.extend(rest.extract_if(.., |other| {
                    let mut shared = other.0.iter().filter(|j| member.0.binary_search(j).is_ok());
                    (is_negative(&member) || is_negative(other)) && shared.nth(1).is_some()
                }));
                done += 1;
            }
            blocks.push(Block::signed(bidder, &members));
        }
        let simple = |(goods, units): (&Vec<usize>, &BigInt)| {
            Block::simple(Owner::Bidder(bidder), goods.clone(), units.clone())
        };
        blocks.extend(rest.into_iter().map(simple));
        blocks
    }

    fn signed(bidder: usize, ties: &[(&Vec<usize>, &BigInt)]) -> Block {
        let goods: BTreeSet<usize> = ties.iter().flat_map(|tie| tie.0).copied().collect();
        let goods: Vec<usize> = goods.into_iter().collect();
        let place = |good: &usize| goods.partition_point(|other| other < good);
        let ties = ties.iter().map(|tie| (tie.0.iter().map(place).collect(), tie.1.clone()));
        let hull = Hull::new(goods.len(), ties.collect());
        let held = hull.vertex(&Vec::from_iter(0..goods.len()));
        // Under that order, each set that starts it is full.
        let start = |last| ((0..goods.len()).map(|k| k <= last).collect(), BigInt::zero());
        let splits = Splits { hull, known: (0..goods.len()).map(start).collect() };
        let (most_of_first, splits) = (held[0].clone(), Some(Box::new(splits)));
        Block { owner: Owner::Bidder(bidder), goods, held, most_of_first, splits }
    }

    pub(super) fn has_negative_bid(&self) -> bool {
        self.splits.is_some()
    }

    /// The good that loses units in a shift, and the one that gains them.
    pub(super) fn loser_and_gainer(&self, from: usize, to: usize) -> (usize, usize) {
        if matches!(self.owner, Owner::Offers(_)) { (to, from) } else { (from, to) }
    }

    /// False only if no unit can shift. With negative bids, [`Block::room`] may yet find that.
    pub(super) fn may_shift(&self, from: usize, to: usize) -> bool {
        let mut known = self.splits.iter().flat_map(|splits| &splits.known);
        self.held[self.loser_and_gainer(from, to).0].is_positive()
            && !known.any(|(set, room)| room.is_zero() && set[to] && !set[from])
    }

    /// How many units can shift, up to `most`. If none can, `may_shift` says so from now on.
    pub(super) fn room(&mut self, from: usize, to: usize, most: BigInt) -> BigInt {
        let mut units = most.min(self.held[self.loser_and_gainer(from, to).0].clone());
        let Some(splits) = &mut self.splits else { return units };
        let in_the_way = splits.known.iter().filter(|(set, _)| set[to] && !set[from]);
        units = in_the_way.map(|(_, room)| room).fold(&units, Ord::min).clone();
        while units.is_positive() {
            let mut bundle = self.held.clone();
            bundle[from] -= &units;
            bundle[to] += &units;
            let Some(Overfull { goods, excess }) = splits.hull.overfull(&bundle) else { break };
            units -= excess;
            let mut set = vec![false; bundle.len()];
            goods.into_iter().for_each(|good| set[good] = true);
            splits.known.push((set, units.clone()));
        }
        units
    }

    pub(super) fn shift(&mut self, from: usize, to: usize, units: &BigInt) {
        let (loser, gainer) = self.loser_and_gainer(from, to);
        self.held[loser] -= units;
        self.held[gainer] += units;
        for (set, room) in self.splits.iter_mut().flat_map(|splits| &mut splits.known) {
            match (set[from], set[to]) {
                (true, false) => *room += units,
                (false, true) => *room -= units,
                _ => {}
            }
        }
    }
}
