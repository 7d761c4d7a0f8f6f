//! The ways in which a certificate for a table of any shape can be wrong.

use num_rational::BigRational;

use super::any_certificate::AnyCertificate;
use super::any_table::AnyTable;
use super::shape::Shape;
use crate::model::bid::LengthError;
use crate::model::certificate::Exchange;
use crate::model::domain::describe;
use crate::model::limits::{LimitError, Limits};
use crate::model::words::tuple;
use crate::verify::claim::{Flaw, flaw};
use crate::verify::fit::FitRejection;
use crate::verify::rejection as triangle;

/// Why a certificate is not accepted.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum VerifyError {
    /// It is wrong.
    #[error(transparent)]
    Wrong(#[from] Rejection),
    /// It may be right or wrong: checking it passes a limit.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

impl From<triangle::Rejection> for VerifyError {
    fn from(rejection: triangle::Rejection) -> VerifyError {
        VerifyError::Wrong(Rejection::Common(rejection))
    }
}

/// The clause of the certificate specification that fails, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// A clause of `assignval/1`. The verdict, the supplies, the step and a rectangle's six prices
    /// have the same clauses in `assignval/2`.
    #[error(transparent)]
    Common(triangle::Rejection),
    /// A clause of `assignval-fit/1`.
    #[error(transparent)]
    Fit(FitRejection),
    /// The version of the format is not the one for this table.
    #[error("{}", match table.is_triangle() {
        true => "its format is assignval/2, expected assignval/1 for a triangle in two goods",
        false => "its format is for a triangle in two goods, expected assignval/2 for this table",
    })]
    Format {
        /// The table's shape.
        table: Shape,
    },
    /// The goods, Φ or the caps are not the table's.
    #[error("the certificate has {certificate}, but the table has {table}")]
    Shape {
        /// The shape that it states, in words.
        certificate: String,
        /// The table's shape.
        table: Shape,
    },
    /// A vector does not have one entry for each good.
    #[error("a vector has length {found}, expected {goods}: one entry for each good")]
    Length {
        /// Its length.
        found: usize,
        /// The table's number of goods.
        goods: usize,
    },
    /// The bids give another value at a point.
    #[error("the table has f{} = {}, but the bids give {}", tuple(point), values[0], values[1])]
    Value {
        /// The first such point.
        point: Vec<usize>,
        /// The table's value, then that of the bids.
        values: Box<[BigRational; 2]>,
    },
    /// The origin is blamed, but is 0.
    #[error("the evidence is that f ≠ 0 at the origin, but there f = 0")]
    OriginIsZero,
    /// An exchange names a good that the table does not have.
    #[error("the exchange names good {good}, expected goods from 0 to {goods}")]
    Good {
        /// That good.
        good: usize,
        /// The table's number of goods.
        goods: usize,
    },
    /// Its corner has more than Φ − 2 units, or one of its six points is beyond a cap.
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
    /// The price inequality holds.
    #[error("the price inequality does not fail at this price and step: {} ≥ {}", sides[0], sides[1])]
    PricesHold {
        /// The sum over the odd sets, then that over the even ones.
        sides: Box<[BigRational; 2]>,
    },
    /// On a rectangle, a maximum on the left of the six-price inequality could grow beyond a cap.
    #[error(
        "maximum {} on the left of the six-price inequality is attained only at a cap, \
         expected a point below both caps", index + 1
    )]
    MaximumAtCap {
        /// Its place among the three, from 0.
        index: usize,
    },
}

/// Accepts any certificate that proves its claim about `table`, whoever wrote it.
///
/// Of the limits only `max_total_digits` counts: a short certificate can ask for long numbers.
pub fn verify(
    table: &AnyTable,
    certificate: &AnyCertificate,
    limits: &Limits,
) -> Result<(), VerifyError> {
    let (shape, goods) = (table.shape(), table.shape().goods());
    let claim = certificate.inside(goods).map_err(|error| match error {
        LengthError::Length { found, .. } => Rejection::Length { found, goods },
        LengthError::NoGoods => Rejection::Length { found: 0, goods },
    })?;
    match flaw(table.inside(), &claim, limits)? {
        None => Ok(()),
        Some(Flaw::Fit(rejection)) => Err(Rejection::Fit(rejection).into()),
        Some(Flaw::Verdict(rejection)) => Err(Rejection::of(rejection, shape).into()),
        Some(other) => unreachable!("no earlier format of certificate has the flaw {other:?}"),
    }
}

impl Rejection {
    fn of(rejection: triangle::Rejection, table: Shape) -> Rejection {
        use triangle::Rejection as Inside;
        match rejection {
            Inside::Format { .. } => Rejection::Format { table },
            common if table.is_triangle() => Rejection::Common(common),
            Inside::Domain { certificate, .. } => Rejection::Shape { certificate, table },
            Inside::Phi { certificate: phi, .. } => {
                let caps = table.caps().map_or(Vec::new(), Vec::from);
                Rejection::Shape { certificate: describe(table.goods(), phi, &caps), table }
            }
            Inside::Length { found, goods } => Rejection::Length { found, goods },
            Inside::Value { x1, x2, values } => Rejection::Value { point: vec![x1, x2], values },
            Inside::ValueAt { point, values } => Rejection::Value { point, values },
            Inside::OriginIsZero => Rejection::OriginIsZero,
            Inside::Good { good, goods } => Rejection::Good { good, goods },
            Inside::ExchangeOutside(exchange) => Rejection::ExchangeOutside(exchange),
            Inside::ExchangeHolds { exchange, sides } => {
                Rejection::ExchangeHolds { exchange, sides }
            }
            Inside::PricesHold { sides } if table.goods() != 2 => Rejection::PricesHold { sides },
            Inside::MaximumAtCap { index } => Rejection::MaximumAtCap { index },
            common => Rejection::Common(common),
        }
    }
}
