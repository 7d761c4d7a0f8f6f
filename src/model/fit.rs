//! What the certificate of a fit claims. `docs/fit-certificates.md` specifies its two formats.
//!
//! The *distance* of some bids from a table f is the largest difference, over the table's bundles,
//! between f and the value that the bids give. A certificate holds bids, their distance, and a proof
//! that no bids are nearer than a number L. The proofs read f°, which is f with the empty bundle
//! set to 0.

use num_rational::BigRational;

use super::bid::Bid;
use super::certificate::Exchange;
use super::triangle::bid::TwoGoodBid;
use super::triangle::price::Price;
use super::triangle::rhombus::Rhombus;

/// `assignval-fit/1`: bids for a triangle in two goods, and proof of how near any bids can come.
///
/// It may be wrong until [`verify_fit`](crate::fit::verify_fit) has accepted it.
#[derive(Clone, Debug)]
pub struct FitCertificate {
    /// The number of units in the table's largest bundles.
    pub phi: usize,
    /// The supplies are positive and sum to `phi`.
    pub bids: Vec<TwoGoodBid>,
    /// The largest difference between a value in the table and the value that `bids` give.
    pub distance: BigRational,
    /// A number L ≥ 0 such that no bids are nearer than L.
    pub lower_bound: BigRational,
    /// Why none are.
    pub proof: Proof,
}

/// A proof that no bids are nearer to a triangle f than L. Here f° is f with f(0,0) set to 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Proof {
    /// All bids value the empty bundle at 0, and L ≤ |f(0,0)|.
    Origin,
    /// For f°, the six-price inequality fails around `price` by at least 6L.
    Prices {
        /// The centre of the six prices.
        price: Price,
        /// How far they are from the centre. It is positive.
        step: BigRational,
    },
    /// A proof by cases, as a binary tree. Each node is listed before its two subtrees.
    Tree(Vec<Node>),
}

/// A node of a [`Proof::Tree`].
///
/// The *slack* of a rhombus is the right side of its inequality less the left. The table of any
/// bids has a *tiling* by rhombi of slack 0. The tree goes through all tilings by supposing, one
/// rhombus at a time, that the rhombus is IN the tiling or OUT of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Node {
    /// The subtree with this rhombus IN comes next, then the one with it OUT.
    Split(Rhombus),
    /// A leaf: the slacks of f°, times these multipliers, have a sum so far below 0 that no change
    /// of less than L to the values can repair it.
    Sum(Vec<(Rhombus, BigRational)>),
    /// A leaf: too few rhombi are left to cover the inverted triangles at these places (k, h).
    Hall(Vec<(usize, usize)>),
}

/// `assignval-fit/2`: bids for any set of bundles, and proof of how near any bids can come.
///
/// It may be wrong until it has been verified.
#[derive(Clone, Debug)]
pub(crate) struct PointsCertificate {
    /// The table's number of goods.
    pub goods: usize,
    /// The number of units that are bid for, which is at least that of the largest bundle.
    pub phi: usize,
    /// The supplies are positive and sum to `phi`.
    pub bids: Vec<Bid>,
    /// The largest difference between a value in the table and the value that `bids` give.
    pub distance: BigRational,
    /// A number L ≥ 0 such that no bids, for any number of units, are nearer than L.
    pub lower_bound: BigRational,
    /// Why none are.
    pub proof: PointsProof,
}

/// A proof that no bids are nearer to a table f than L. Here f° is f with the empty bundle set to 0.
#[derive(Clone, Debug)]
pub(crate) enum PointsProof {
    /// All bids value the empty bundle at 0, and the table's value for it is at least L away.
    Origin,
    /// For f°, this inequality fails by at least 4L.
    Exchange(Exchange),
    /// The slacks of f° in these rules, times multipliers that are not negative, have a sum so far
    /// below 0 that no change of less than L to the values can repair it.
    Sum(Vec<(Rule, BigRational)>),
}

/// An inequality that the values of all bids obey. Its *slack* is the larger side less the smaller.
#[derive(Clone, Debug)]
pub(crate) enum Rule {
    /// F(ik) + F(il) ≥ F(ii) + F(kl). Here F(ij) is the value of the bundle `at` with one more unit
    /// of good i and one more of good j, and good 0 adds nothing.
    Rhombus {
        /// The bundle to which the units are added.
        at: Vec<usize>,
        /// i, k and l.
        goods: [usize; 3],
    },
    /// A mix of bundles is worth at least the same mix of their values: f(x) ≥ Σ λ·f(y).
    Mix {
        /// The bundle x, which equals Σ λ·y.
        at: Vec<usize>,
        /// Each bundle y with its share λ ≥ 0. The shares sum to at most 1.
        of: Vec<(Vec<usize>, BigRational)>,
    },
    /// A bundle is worth at most the parts that cover it: Σ λ·f(y) ≥ f(x).
    Cover {
        /// The bundle x, which equals Σ λ·y.
        at: Vec<usize>,
        /// Each part y ≤ x with its share λ ≥ 0.
        of: Vec<(Vec<usize>, BigRational)>,
    },
}
