//! A table as a walk reads it.

use super::set::{Set, set_of};
use crate::model::number::{Number, Scalar, narrow_denominator};
use crate::model::table::Table;

/// No price or loss in a walk sums more values than this. A price sums two for each tie on a path
/// from good 0, and while the walk settles it is within three such sums.
const MOST_TERMS: usize = 1024;

/// A concave table, with its values in the type that the walk computes with.
pub(super) struct Terrain<'a, T> {
    pub(super) table: &'a Table,
    pub(super) values: &'a [T],
    /// The cap of each good from 0. That of good 0 is Φ.
    pub(super) caps: Vec<usize>,
    /// If Φ cuts nothing off the box, how far one unit of each good from 0 moves a bundle's place.
    pub(super) strides: Option<Vec<usize>>,
    /// The goods whose caps are less than Φ.
    pub(super) capped: Set,
    number: &'a dyn Fn(&T) -> Number,
}

/// Work that can be done on a terrain of either type.
pub(super) trait Task {
    type Outcome;
    fn run<T: Scalar>(self, terrain: &Terrain<T>) -> Self::Outcome;
}

/// Runs the task on machine integers if the values allow that, and otherwise on exact numbers.
pub(super) fn run<W: Task>(table: &Table, task: W) -> W::Outcome {
    match narrow_denominator(table.values(), MOST_TERMS) {
        Some(den) => {
            let values: Vec<i64> = table.values().iter().map(Number::narrow_numerator).collect();
            task.run(&Terrain::new(table, &values, &|num| Number::small(*num, den)))
        }
        None => task.run(&Terrain::new(table, table.values(), &Number::clone)),
    }
}

impl<'a, T> Terrain<'a, T> {
    fn new(table: &'a Table, values: &'a [T], number: &'a dyn Fn(&T) -> Number) -> Self {
        let (phi, caps) = (table.domain().phi(), table.domain().caps());
        let strides = (caps.iter().sum::<usize>() == phi).then(|| {
            let stride = |earlier| caps[..earlier].iter().map(|cap| cap + 1).product();
            [0].into_iter().chain((0..caps.len()).map(stride)).collect()
        });
        let caps = [&[phi], caps].concat();
        let capped = set_of((0..caps.len()).filter(|good| caps[*good] < phi));
        Terrain { table, values, caps, strides, capped, number }
    }

    /// The goods 0, …, n.
    pub(super) fn all(&self) -> Set {
        (1 << self.caps.len()) - 1
    }

    pub(super) fn phi(&self) -> usize {
        self.caps[0]
    }

    /// The prices of the goods 1, …, n, given those of the goods from 0.
    pub(super) fn slope(&self, price: &[T]) -> Vec<Number> {
        price[1..].iter().map(self.number).collect()
    }
}
