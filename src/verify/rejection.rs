//! The ways in which a certificate can be wrong.

use num_rational::BigRational;

use crate::model::certificate::Exchange;
use crate::model::limits::LimitError;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::rhombus::Rhombus;
use crate::model::words::{joined, tuple};

/// Why a certificate is not accepted.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum VerifyError {
    #[error(transparent)]
    Wrong(#[from] Rejection),
    /// It may be right or wrong, but checking it passes a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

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
    /// In two goods, the bids give the bundle (x1, x2) another value.
    #[error("the table has f({x1}, {x2}) = {}, but the bids give {}", values[0], values[1])]
    Value {
        /// Units of good 1.
        x1: usize,
        /// Units of good 2.
        x2: usize,
        /// The table's value, then that of the bids.
        values: Box<[BigRational; 2]>,
    },
    /// The origin is blamed, but is 0.
    #[error("the evidence blames the value of the empty bundle, but that is 0, as it should be")]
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
    /// The inequality of prices, or of sets, holds.
    #[error("the inequality of prices does not fail at this price and step: {} ≥ {}", sides[0], sides[1])]
    PricesHold {
        /// Its left and right sides.
        sides: Box<[BigRational; 2]>,
    },
    /// The version of the format is not one for this table.
    #[error("a certificate in the format {found} cannot be for a table with {table}")]
    #[non_exhaustive]
    Format {
        /// The version that it states.
        found: String,
        /// The table's domain, in words.
        table: String,
    },
    /// The goods or the caps are not the table's.
    #[error("the certificate has {certificate}, but the table has {table}")]
    #[non_exhaustive]
    Domain {
        /// The domain that it states, in words.
        certificate: String,
        /// The table's domain, in words.
        table: String,
    },
    /// A vector does not have one entry for each good.
    #[error("a vector has length {found}, expected {goods}: one entry for each good")]
    Length {
        /// Its length.
        found: usize,
        /// The table's number of goods.
        goods: usize,
    },
    /// In other than two goods, the bids give a bundle another value.
    #[error("the table has f{} = {}, but the bids give {}", tuple(point), values[0], values[1])]
    ValueAt {
        /// The first such bundle.
        point: Vec<usize>,
        /// The table's value, then that of the bids.
        values: Box<[BigRational; 2]>,
    },
    /// An exchange or a set names a good that the table does not have.
    #[error("the evidence names good {good}, expected goods from 0 to {goods}")]
    Good {
        /// That good.
        good: usize,
        /// The table's number of goods.
        goods: usize,
    },
    /// The bundle z has more than Φ − 2 units, or one of its six bundles is beyond a cap.
    #[error("{0} lies outside the table")]
    ExchangeOutside(Exchange),
    /// The inequality that is blamed holds.
    #[error("{exchange} does not fail: {} ≤ {}", sides[0], sides[1])]
    ExchangeHolds {
        /// The inequality that is blamed.
        exchange: Exchange,
        /// Its left and right sides.
        sides: Box<[BigRational; 2]>,
    },
    /// On a rectangle, a maximum on the left of the six-price inequality could grow beyond a cap.
    #[error(
        "maximum {} on the left of the six-price inequality is attained only at a cap, \
         expected a bundle below both caps", index + 1
    )]
    MaximumAtCap {
        /// Its place among the three, from 0.
        index: usize,
    },
    /// Evidence of sets has no set.
    #[error("the evidence has no set, expected at least one")]
    NoSets,
    /// On a box, a maximum on the left of the inequality of sets could grow beyond a cap.
    #[error(
        "with the prices of {{{}}} lowered, every best bundle has good {good} at its cap, \
         expected one with less of it",
        joined(set, ", ")
    )]
    #[non_exhaustive]
    SetAtCap {
        /// The goods whose prices are lowered for that maximum.
        set: Vec<usize>,
        /// The good that is always at its cap.
        good: usize,
    },
}

impl Rejection {
    pub(super) fn format(found: impl ToString, table: &Table) -> Rejection {
        Rejection::Format { found: found.to_string(), table: table.domain().to_string() }
    }

    pub(super) fn value(point: Vec<usize>, in_table: &Number, of_bids: &Number) -> Rejection {
        let values = Box::new([in_table.to_rational(), of_bids.to_rational()]);
        match point[..] {
            [x1, x2] => Rejection::Value { x1, x2, values },
            _ => Rejection::ValueAt { point, values },
        }
    }
}
