//! The ways in which an `assignval-fit/1` certificate can be wrong.

use num_rational::BigRational;

use crate::model::triangle::rhombus::Rhombus;
use crate::verify::rejection::Rejection;

/// The clause of `assignval-fit/1` that fails, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FitRejection {
    /// A clause that `assignval/1` has too: on Φ, the supplies or the step.
    #[error(transparent)]
    Common(#[from] Rejection),
    /// The bids are at another distance, which they attain at the point (x1, x2).
    #[error(
        "the distance is given as {}, but that of the bids is {}, at ({x1}, {x2})",
        distances[0], distances[1]
    )]
    Distance {
        /// Units of good 1.
        x1: usize,
        /// Units of good 2.
        x2: usize,
        /// The distance that it states, then that of the bids.
        distances: Box<[BigRational; 2]>,
    },
    /// The lower bound is negative.
    #[error("the lower bound is {bound}, expected at least 0")]
    NegativeBound {
        /// The bound that it states.
        bound: BigRational,
    },
    /// The origin proves less than the bound.
    #[error("the lower bound exceeds |f(0, 0)| = {proven}, which is all that the origin proves")]
    Origin {
        /// |f(0,0)|.
        proven: BigRational,
    },
    /// The six prices prove less than the bound.
    #[error(
        "the right side of the six-price inequality less the left is {gap}, expected at least 6 \
         times the lower bound"
    )]
    Prices {
        /// Its right side less its left.
        gap: BigRational,
    },
    /// The nodes end before the tree does.
    #[error("the nodes end before the tree does: every split needs two subtrees")]
    Unfinished,
    /// A node of the tree is wrong.
    #[error("node {} of the tree {flaw}", index + 1)]
    Node {
        /// Its place in the list, from 0.
        index: usize,
        /// What is wrong with it.
        flaw: NodeFlaw,
    },
}

/// What is wrong with one node of a tree.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum NodeFlaw {
    /// The nodes before it are a whole tree.
    #[error("comes after the last leaf")]
    AfterTheEnd,
    /// A rhombus or an inverted triangle does not lie in T_Φ.
    #[error("has (k, h) = ({k}, {h}), outside the table: expected k + h + 2 ≤ Φ = {phi}")]
    Outside {
        /// Its place along x1.
        k: usize,
        /// Its place along x2.
        h: usize,
        /// The table's Φ.
        phi: usize,
    },
    /// The path to it has split on this rhombus already.
    #[error("splits on {0}, as its path already has")]
    SplitTwice(Rhombus),
    /// A sum has this rhombus twice.
    #[error("lists {0} twice")]
    RepeatedRhombus(Rhombus),
    /// This rhombus is not IN, yet its multiplier is negative.
    #[error("has a negative multiplier for {0}, which is not IN")]
    NegativeMultiplier(Rhombus),
    /// Every value cancels out of a sum, so that N = 0.
    #[error("is a sum in which every value cancels: expected N > 0")]
    ZeroForm,
    /// A sum is not far enough below 0: Σ y·slack > −L·N.
    #[error("has Σ y·slack = {}, expected at most −L·N = {}", sides[0], sides[1])]
    WeakSum {
        /// Σ y·slack, then −L·N.
        sides: Box<[BigRational; 2]>,
    },
    /// A `hall` leaf has the triangle at (k, h) twice.
    #[error("lists the triangle at ({k}, {h}) twice")]
    RepeatedTriangle {
        /// Its place along x1.
        k: usize,
        /// Its place along x2.
        h: usize,
    },
    /// The triangles of a `hall` leaf reach enough upright ones, so they may have a tiling.
    #[error(
        "has possible rhombi that reach {upright} upright triangles, expected fewer than {inverted}"
    )]
    Tileable {
        /// The number of triangles that it lists.
        inverted: usize,
        /// The number of upright triangles that they reach.
        upright: usize,
    },
}
