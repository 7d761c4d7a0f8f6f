//! The ways in which a certificate can be wrong.

use num_rational::BigRational;

use crate::model::certificate::Rhombus;

/// The clause of the certificate specification that fails, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// The certificate is for a table of another size.
    #[error("the certificate has Φ = {certificate}, but the table has Φ = {table}")]
    Phi {
        /// The Φ that it states.
        certificate: usize,
        /// The table's Φ.
        table: usize,
    },
    /// The evidence is of a kind that proves the opposite verdict.
    #[error(
        "the verdict \"assignment_valuation\": {claimed} does not match the evidence: \
         bids prove true, and the other kinds prove false"
    )]
    Verdict {
        /// The verdict that it states.
        claimed: bool,
    },
    /// A supply is not positive, or exceeds Φ by itself.
    #[error("bid {} has supply {supply}, expected a positive supply of at most Φ = {phi}", index + 1)]
    Supply {
        /// The bid's place in the list, from 0.
        index: usize,
        /// Its supply.
        supply: i128,
        /// The table's Φ.
        phi: usize,
    },
    /// The supplies do not sum to Φ.
    #[error("the supplies sum to {total}, expected Φ = {phi}")]
    TotalSupply {
        /// Their sum.
        total: i128,
        /// The table's Φ.
        phi: usize,
    },
    /// The bids give another value at the point (x1, x2).
    #[error("the table has f({x1}, {x2}) = {}, but by (2.1) the bids give {}", values[0], values[1])]
    Value {
        /// Units of good 1.
        x1: usize,
        /// Units of good 2.
        x2: usize,
        /// The table's value, then that of the bids.
        values: Box<[BigRational; 2]>,
    },
    /// The origin is blamed, but is 0.
    #[error("the evidence is that f(0, 0) ≠ 0, but f(0, 0) = 0")]
    OriginIsZero,
    /// The rhombus does not lie in T_Φ.
    #[error("{rhombus} lies outside the table: expected k + h + 2 ≤ Φ = {phi}")]
    RhombusOutside {
        /// The rhombus that is blamed.
        rhombus: Rhombus,
        /// The table's Φ.
        phi: usize,
    },
    /// The inequality that is blamed holds.
    #[error("{rhombus} does not fail: {} ≤ {}", sides[0], sides[1])]
    RhombusHolds {
        /// The rhombus that is blamed.
        rhombus: Rhombus,
        /// Its left and right sides.
        sides: Box<[BigRational; 2]>,
    },
    /// The step is not positive.
    #[error("the step is {step}, expected a positive step")]
    Step {
        /// The step that it states.
        step: BigRational,
    },
    /// The six-price inequality holds.
    #[error("the six-price inequality does not fail at this price and step: {} ≥ {}", sides[0], sides[1])]
    PricesHold {
        /// Its left and right sides.
        sides: Box<[BigRational; 2]>,
    },
}
