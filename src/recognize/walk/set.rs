//! Sets of goods, as bits.

use std::iter::successors;

/// A set of the goods 0, …, n. Bit j stands for good j.
pub(super) type Set = usize;

/// The goods of a set, in order.
#[inline]
pub(super) fn members(set: Set) -> impl Iterator<Item = usize> {
    let rests = successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|rest| *rest != 0).map(first)
}

/// The first good of a set that is not empty.
#[inline]
pub(super) fn first(set: Set) -> usize {
    set.trailing_zeros() as usize
}

pub(super) fn set_of(goods: impl Iterator<Item = usize>) -> Set {
    goods.fold(0, |set, good| set | 1 << good)
}
