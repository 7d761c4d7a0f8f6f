//! What a certificate of nearness claims. `docs/fit.md` specifies it, as `assignval-fit/1`.

use num_rational::BigRational;

use super::triangle::bid::TwoGoodBid as Bid;
use super::triangle::price::Price;
use super::triangle::rhombus::Rhombus;

/// Bids, their distance from a table, and proof that no bids are nearer than some bound.
///
/// The *distance* of bids from f is the maximum over T_Φ of |f − g|, where g is their table. The
/// certificate may be wrong until [`verify_fit`](crate::fit::verify_fit) has accepted it.
#[derive(Clone, Debug)]
pub struct FitCertificate {
    /// Φ of the table.
    pub phi: usize,
    /// The supplies are positive and sum to Φ.
    pub bids: Vec<Bid>,
    /// Exactly the distance of `bids`.
    pub distance: BigRational,
    /// A number L ≥ 0 such that no bids are nearer than L.
    pub lower_bound: BigRational,
    /// Why none are.
    pub proof: Proof,
}

/// A proof that no bids are nearer than L. Here f° is the table with f(0,0) set to 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Proof {
    /// L ≤ |f(0,0)|.
    Origin,
    /// For f°, the six-price inequality fails around `price` by at least 6L.
    Prices {
        /// The centre p of the six prices.
        price: Price,
        /// Their distance ε > 0 from it.
        step: BigRational,
    },
    /// A case split on the flat tiling of a table nearer than L: one binary tree, in preorder.
    Tree(Vec<Node>),
}

/// A node of a [`Proof::Tree`]. The path to it has put some rhombi IN the tiling and some OUT.
///
/// The *slack* of a rhombus is the right side of its inequality less the left, in f°.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Node {
    /// The subtree with this rhombus IN comes next, then the one with it OUT.
    Split(Rhombus),
    /// A leaf: with these multipliers y, the sum of y·slack is too negative to be made up.
    Sum(Vec<(Rhombus, BigRational)>),
    /// A leaf: the inverted triangles at these (k, h) cannot all be tiled.
    Hall(Vec<(usize, usize)>),
}
