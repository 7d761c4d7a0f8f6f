//! The nodes of a proof by cases, as the search holds them. `docs/fit-certificates.md` explains them.

use std::collections::BTreeMap;
use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::window::Window;
use crate::fit::lower::{Bound, Reason};
use crate::fit::target::fraction;
use crate::fit::triangle::lattice::SIGNS;
use crate::fit::triangle::lattice::Triangle;
use crate::fit::triangle::program::Solver;
use crate::fit::triangle::tiling::Crowd;
use crate::fit::work::Work;
use crate::model::fit::{Node, Proof};

/// A sum of slacks with whole multipliers, and the bound that it proves in the target's units.
pub(super) struct Sum {
    pub terms: Vec<(usize, i64)>,
    pub bound: BigRational,
}

impl Sum {
    /// The sum that the solver's multipliers give. Any multipliers of the right signs prove some
    /// bound, so rounding them can only make the bound weaker.
    pub fn of_basis(window: &Window, simplex: &Solver, work: &Work) -> Sum {
        let whole = simplex.whole_multipliers();
        let all = simplex.program.implied(&whole).into_iter().chain(whole);
        let terms: BTreeMap<usize, i64> = (all.map(|(row, y)| (row, y.clamp(-1e15, 1e15) as i64)))
            .filter(|&(row, y)| row < window.lattice.rhombi() && y != 0)
            .collect();
        let sum = Sum::new(window, terms.into_iter().collect());
        let cost = 100 + sum.bound.numer().bits() as usize / 8;
        work.spend(cost * (10 + sum.terms.len()) + 5 * window.lattice.points.len());
        sum
    }

    pub fn new(window: &Window, terms: Vec<(usize, i64)>) -> Sum {
        let mut coefficients = vec![0i128; window.lattice.points.len()];
        let mut deficit = BigInt::ZERO;
        for &(rhombus, y) in &terms {
            deficit -= &window.slacks[rhombus] * y;
            for (point, sign) in window.lattice.corners[rhombus].into_iter().zip(SIGNS) {
                coefficients[point] += i128::from(sign) * i128::from(y);
            }
        }
        let movable = &coefficients[usize::from(window.is_anchored())..];
        let norm: i128 = movable.iter().map(|coefficient| coefficient.abs()).sum();
        Sum { terms, bound: fraction(deficit, norm.max(1).into()) }
    }

    /// The rhombi that must be IN the tiling for this sum to be valid.
    pub fn premises(&self) -> impl Iterator<Item = usize> {
        self.terms.iter().filter(|&&(_, y)| y < 0).map(|&(rhombus, _)| rhombus)
    }
}

/// A node of a tree, with rhombi and triangles numbered within a window.
pub(super) enum LocalNode {
    Split(usize),
    Sum(Rc<Sum>),
    Hall(Crowd),
}

impl LocalNode {
    /// How many rhombi or triangles it names.
    pub fn size(&self) -> usize {
        match self {
            LocalNode::Split(_) => 1,
            LocalNode::Sum(sum) => sum.terms.len(),
            LocalNode::Hall(crowd) => crowd.len(),
        }
    }
}

/// Turns a tree that proves `value` for a window into a bound for the table. The window's stride
/// must be 1.
pub(super) fn bound(
    triangle: &Triangle,
    window: &Window,
    value: &BigRational,
    nodes: &[LocalNode],
) -> Bound {
    let term =
        |&(rhombus, y): &(usize, i64)| (window.name(rhombus), BigRational::from_integer(y.into()));
    let node = |node: &LocalNode| match node {
        LocalNode::Split(rhombus) => Node::Split(window.name(*rhombus)),
        LocalNode::Sum(sum) => Node::Sum(sum.terms.iter().map(term).collect()),
        LocalNode::Hall(crowd) => {
            Node::Hall(crowd.iter().map(|&t| window.place(window.lattice.inverted[t])).collect())
        }
    };
    Bound {
        value: triangle.target.proven(value),
        reason: Reason::Triangle(Proof::Tree(nodes.iter().map(node).collect())),
    }
}
