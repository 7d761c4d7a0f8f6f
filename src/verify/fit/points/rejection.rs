//! The ways in which an `assignval-fit/2` certificate can be wrong.

use num_rational::BigRational;

use crate::model::words::{counted, tuple};
use crate::verify::rejection::Rejection;

/// The clause of `assignval-fit/2` that fails, and where.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum PointsRejection {
    /// It is for another number of goods.
    #[error("the certificate has {}, but the table has {table}", counted(*certificate, "good"))]
    Goods {
        /// The number that it states.
        certificate: usize,
        /// The table's number.
        table: usize,
    },
    /// Its bids are for fewer units than the largest bundle has.
    #[error("the certificate has Φ = {phi}, but the table has a bundle of {needed} units")]
    TooFewUnits {
        /// The number of units that it states.
        phi: usize,
        /// The units of the largest bundle.
        needed: usize,
    },
    /// A bid does not have one weight for each good.
    #[error("bid {} has {}, expected {goods}", index + 1, counted(*found, "weight"))]
    Weights {
        /// The bid's place in the list, from 0.
        index: usize,
        /// Its number of weights.
        found: usize,
        /// The number of goods.
        goods: usize,
    },
    /// A supply is wrong, as it would be in the bids of a verdict.
    #[error(transparent)]
    Supply(#[from] Rejection),
    /// The bids are at another distance.
    #[error(
        "the distance is given as {}, but that of the bids is {}, at {}",
        distances[0], distances[1], tuple(at)
    )]
    Distance {
        /// The first bundle at which the bids are farthest from the table.
        at: Vec<usize>,
        /// The distance that it states, then that of the bids.
        distances: Box<[BigRational; 2]>,
    },
    /// The lower bound is negative.
    #[error("the lower bound is {0}, expected at least 0")]
    NegativeBound(BigRational),
    /// The proof is sound, but for a smaller bound than the certificate states.
    #[error("the lower bound exceeds {proved}, which is all that the proof shows")]
    WeakProof {
        /// The greatest bound that it proves.
        proved: BigRational,
    },
    /// The exchange inequality is not one of this table's.
    #[error("the exchange inequality {0}")]
    Exchange(RuleFlaw),
    /// A term of the sum is wrong.
    #[error("term {} of the sum {flaw}", index + 1)]
    Term {
        /// Its place in the list, from 0.
        index: usize,
        /// What is wrong with it.
        flaw: RuleFlaw,
    },
    /// Every value cancels out of the sum.
    #[error("every value cancels out of the sum, so it proves nothing")]
    EmptySum,
}

/// What is wrong with one inequality of a proof.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum RuleFlaw {
    /// It needs the value of this bundle, which the table does not have.
    #[error("needs the value of {}, which is not in the table", tuple(.0))]
    Missing(Vec<usize>),
    /// It names this good, which the table does not have.
    #[error("names good {0}, which is not in the table")]
    Good(usize),
    /// Its multiplier is negative.
    #[error("has a negative multiplier")]
    NegativeMultiplier,
    /// The share of this bundle is negative.
    #[error("gives {} a negative share", tuple(.0))]
    NegativeShare(Vec<usize>),
    /// The bundles, each times its share, do not add up to the whole bundle.
    #[error("has shares that do not add up to its bundle's units of good {good}")]
    Unbalanced {
        /// The first good in which they differ, counting from 1.
        good: usize,
    },
    /// The shares of a mix sum to more than 1.
    #[error("is a mix whose shares sum to more than 1")]
    SharesAboveOne,
    /// A cover uses this bundle, which is not part of the bundle that is covered.
    #[error("covers its bundle with {}, which is not a part of it", tuple(.0))]
    NotAPart(Vec<usize>),
}
