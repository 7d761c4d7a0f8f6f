//! Fewer variables for a table that is known to be flat on some tiles.
//!
//! Three corners of a flat rhombus *settle* the value at the fourth, so each such tile saves a
//! variable. The points that no tile settles are *free*.

use std::collections::VecDeque;

use num_bigint::BigInt;

use super::lattice::{Lattice, SIGNS};
use crate::fit::scalar::Scalar;

/// A tile that settles one of its corners. The value at that `point` is the sum of those at the two
/// `ends`, less the value at the `opposite` corner.
struct Crease {
    tile: usize,
    point: usize,
    /// The sign of `point` in the tile's slack.
    sign: i8,
    opposite: usize,
    ends: [usize; 2],
}

/// How all the values follow from those at the free points.
pub(super) struct Fold {
    pub tiles: Vec<usize>,
    points: usize,
    /// The point of each variable.
    free: Vec<usize>,
    /// In an order in which each needs only free points, and points that earlier ones have settled.
    creases: Vec<Crease>,
}

impl Fold {
    /// The value at the first point stays 0 if the fold is `anchored`.
    ///
    /// If a tile has a corner that no other tile has, it can settle that corner last. So we remove
    /// such tiles one by one. Any tiles that remain save no variable, and the solver holds them flat.
    pub fn new(lattice: &Lattice, tiles: &[usize], anchored: bool) -> Fold {
        let points = lattice.points.len();
        let mut around = vec![Vec::new(); points];
        for &tile in tiles {
            lattice.corners[tile].iter().for_each(|&point| around[point].push(tile));
        }
        let movable = usize::from(anchored)..points;
        let mut queue: VecDeque<usize> = movable.clone().collect();
        let (mut creases, mut is_free) = (Vec::new(), vec![true; points]);
        while let Some(point) = queue.pop_front() {
            let [tile] = around[point][..] else { continue };
            let corners = lattice.corners[tile];
            for (at, &corner) in corners.iter().enumerate() {
                around[corner].retain(|&other| other != tile);
                queue.extend(Some(corner).filter(|corner| movable.contains(corner)));
                if corner == point {
                    let (opposite, ends) = (corners[at ^ 1], [corners[at ^ 2], corners[at ^ 3]]);
                    creases.push(Crease { tile, point, sign: SIGNS[at], opposite, ends });
                }
            }
            is_free[point] = false;
        }
        creases.reverse();
        let free = movable.filter(|&point| is_free[point]).collect();
        Fold { tiles: tiles.to_vec(), points, free, creases }
    }

    pub fn variables(&self) -> usize {
        self.free.len()
    }

    /// The values at all points, given those at the free ones.
    pub fn apply<T: Scalar>(&self, variables: &[T]) -> Vec<T> {
        let mut values = vec![T::default(); self.points];
        self.free.iter().zip(variables).for_each(|(&at, value)| values[at] = value.clone());
        self.creases.iter().for_each(|crease| values[crease.point] = crease.settle(&values));
        values
    }

    /// A change that makes the tiles flat in a table with these slacks, and moves no free point.
    pub fn flatten(&self, slacks: &[BigInt]) -> Vec<BigInt> {
        let mut changes = vec![BigInt::ZERO; self.points];
        for crease in &self.creases {
            changes[crease.point] = crease.settle(&changes) - &slacks[crease.tile] * crease.sign;
        }
        changes
    }

    /// The coefficients on the variables of a sum of values.
    pub fn coefficients(&self, sum: impl Iterator<Item = (usize, f64)>) -> Vec<f64> {
        let on_points = self.pull_back(sum);
        self.free.iter().map(|&point| on_points[point]).collect()
    }

    /// The multiples of the tiles' slacks that, added to a sum of values, leave only free points.
    pub fn multipliers(&self, sum: impl Iterator<Item = (usize, f64)>) -> Vec<(usize, f64)> {
        let on_points = self.pull_back(sum);
        let cancel = |it: &Crease| (it.tile, -f64::from(it.sign) * on_points[it.point]);
        self.creases.iter().map(cancel).collect()
    }

    /// How much the sum gains from a rise at each point, if the points that it settles follow.
    fn pull_back(&self, sum: impl Iterator<Item = (usize, f64)>) -> Vec<f64> {
        let mut gains = vec![0.0; self.points];
        sum.for_each(|(point, factor)| gains[point] += factor);
        for crease in self.creases.iter().rev() {
            let gain = gains[crease.point];
            gains[crease.opposite] -= gain;
            crease.ends.iter().for_each(|&end| gains[end] += gain);
        }
        gains
    }
}

impl Crease {
    fn settle<T: Scalar>(&self, values: &[T]) -> T {
        let mut value = values[self.ends[0]].clone();
        value -= &values[self.opposite];
        value += &values[self.ends[1]];
        value
    }
}
