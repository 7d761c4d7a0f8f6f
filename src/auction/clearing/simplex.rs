//! A point inside a simplex with whole-number vertices, moved exactly towards a target.
//!
//! The point of the vertices' affine span that is nearest to t has weights μ that solve
//!
//! ```text
//! [ 0  1ᵀ  ] [ ν ]   [  1  ]
//! [ 1  VᵀV ] [ μ ] = [ Vᵀt ]
//! ```
//!
//! The inverse of that matrix is kept as whole numbers over one denominator. It is updated as
//! vertices come and go, by divisions that leave no remainder, and it does not depend on t.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// Affinely independent vertices, each with a label, and a weighted mean of them.
pub(super) struct Simplex<Label> {
    vertices: Vec<(Vec<BigInt>, Label)>,
    /// None is negative. They are divided by their sum.
    weights: Vec<BigInt>,
    /// The lower triangle of the symmetric inverse, times `denominator`.
    inverse: Vec<Vec<BigInt>>,
    denominator: BigInt,
}

impl<Label> Simplex<Label> {
    pub(super) fn new(vertex: Vec<BigInt>, label: Label) -> Self {
        Simplex {
            inverse: vec![vec![-dot(&vertex, &vertex)], vec![BigInt::one(), BigInt::zero()]],
            denominator: BigInt::one(),
            weights: vec![BigInt::one()],
            vertices: vec![(vertex, label)],
        }
    }

    pub(super) fn weights(&self) -> impl Iterator<Item = (&BigInt, &Label)> {
        self.weights.iter().zip(self.vertices.iter().map(|(_, label)| label))
    }

    /// Moves the point to the nearest one in the span, but drops each vertex whose weight reaches 0
    /// on the way. Returns the point less the target, as numerators and their denominator.
    pub(super) fn move_towards(&mut self, target: &[BigInt]) -> (Vec<BigInt>, BigInt) {
        loop {
            let nearest = self.solve(target).split_off(1);
            let weights = &self.weights;
            let falling = (0..nearest.len()).filter(|k| nearest[*k].is_negative());
            let first = falling
                .max_by(|&a, &b| (&weights[a] * &nearest[b]).cmp(&(&weights[b] * &nearest[a])));
            let Some(first) = first else {
                self.weights = nearest;
                break;
            };
            let between = |(now, end)| end * &weights[first] - now * &nearest[first];
            self.weights = weights.iter().zip(&nearest).map(between).collect();
            self.remove(first);
        }
        while let Some(idle) = self.weights.iter().position(Zero::is_zero) {
            self.remove(idle);
        }
        let sum: BigInt = self.weights.iter().sum();
        let mut gap: Vec<BigInt> = target.iter().map(|t| -(t * &sum)).collect();
        for ((vertex, _), weight) in self.vertices.iter().zip(&self.weights) {
            gap.iter_mut().zip(vertex).for_each(|(gap, x)| *gap += x * weight);
        }
        (gap, sum)
    }

    /// Adds a vertex from outside the span, with weight 0.
    pub(super) fn add(&mut self, vertex: Vec<BigInt>, label: Label) {
        let solved = self.solve(&vertex);
        let next = &self.denominator * dot(&vertex, &vertex) - dot(&solved, &self.column(&vertex));
        for (row, a) in self.inverse.iter_mut().zip(&solved) {
            for (entry, b) in row.iter_mut().zip(&solved) {
                *entry = (&*entry * &next + a * b) / &self.denominator;
            }
        }
        let last = std::mem::replace(&mut self.denominator, next);
        self.inverse.push(solved.into_iter().map(|a| -a).chain([last]).collect());
        self.vertices.push((vertex, label));
        self.weights.push(BigInt::zero());
    }

    fn remove(&mut self, vertex: usize) {
        self.vertices.remove(vertex);
        self.weights.remove(vertex);
        let mut gone = self.inverse.remove(vertex + 1);
        let next = gone.remove(vertex + 1);
        gone.extend(self.inverse[vertex + 1..].iter_mut().map(|row| row.remove(vertex + 1)));
        for (row, a) in self.inverse.iter_mut().zip(&gone) {
            for (entry, b) in row.iter_mut().zip(&gone) {
                *entry = (&*entry * &next - a * b) / &self.denominator;
            }
        }
        self.denominator = next;
    }

    /// The right-hand side for this target.
    fn column(&self, target: &[BigInt]) -> Vec<BigInt> {
        let products = self.vertices.iter().map(|(vertex, _)| dot(vertex, target));
        [BigInt::one()].into_iter().chain(products).collect()
    }

    /// ν and μ for this target, times the denominator.
    fn solve(&self, target: &[BigInt]) -> Vec<BigInt> {
        let column = self.column(target);
        let entry = |i: usize, j: usize| &self.inverse[i.max(j)][i.min(j)];
        let row = |i| column.iter().enumerate().map(|(j, x)| entry(i, j) * x).sum();
        (0..column.len()).map(row).collect()
    }
}

fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
