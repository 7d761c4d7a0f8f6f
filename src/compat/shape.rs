//! A simplex or a rectangle.

use std::fmt;

use crate::format::ReadError;
use crate::model::domain::{Domain, DomainError};

/// T = {x ≥ 0 : x1 + … + xn ≤ Φ}, or in two goods its rectangle x1 ≤ a, x2 ≤ b.
///
/// It displays as `3 goods, Φ = 5` or `x1 ≤ 2, x2 ≤ 3, Φ = 5`, and a two-good triangle as `Φ = 5`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    goods: usize,
    phi: usize,
    caps: Option<[usize; 2]>,
}

/// Why there is no table of that shape.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// There are no goods, or more than [`Shape::MOST_GOODS`].
    #[error("found {goods} goods, expected a table in 1 to {} goods", Shape::MOST_GOODS)]
    Goods {
        /// How many were asked for.
        goods: usize,
    },
    /// The table would be one point.
    #[error("found Φ = 0, expected Φ ≥ 1: a value for one unit of each good")]
    NoUnits,
    /// The rectangle would be one row or one column.
    #[error("found a cap of 0, expected a rectangle that holds one unit of each good")]
    ZeroCap,
    /// The values would not fit in memory.
    #[error("a table with {0} does not fit in memory")]
    TooLarge(Shape),
}

impl From<ShapeError> for ReadError {
    fn from(error: ShapeError) -> ReadError {
        ReadError::new(error.to_string())
    }
}

impl ShapeError {
    /// For an error that is not that of a limit.
    pub(super) fn of(error: DomainError) -> ShapeError {
        match error {
            DomainError::Goods { goods, .. } => ShapeError::Goods { goods },
            DomainError::ZeroCap => ShapeError::ZeroCap,
            _ => ShapeError::NoUnits,
        }
    }
}

impl Shape {
    /// The most goods in a table. A certificate of prices takes 2^(n+1) maxima to check.
    pub const MOST_GOODS: usize = Domain::MOST_GOODS;

    /// For a domain that is no box.
    pub(super) fn of(domain: &Domain) -> Shape {
        let caps = domain.caps().try_into().ok().filter(|_| domain.is_capped());
        Shape { goods: domain.goods(), phi: domain.phi(), caps }
    }

    pub(super) fn domain(&self) -> Domain {
        let rectangle = self.caps.and_then(|caps| Domain::capped(&caps, self.phi).ok());
        rectangle.unwrap_or_else(|| Domain::uncapped(self.goods, self.phi))
    }

    /// Every bundle of at most Φ units of these goods.
    pub fn simplex(goods: usize, phi: usize) -> Result<Shape, ShapeError> {
        Domain::simplex(goods, phi).map(|it| Shape::of(&it)).map_err(ShapeError::of)
    }

    /// The points with x1 ≤ a, x2 ≤ b and x1 + x2 ≤ Φ.
    ///
    /// A bound that cuts nothing off is lowered until it touches, so that a, b ≤ Φ ≤ a + b. If
    /// neither cap cuts anything off, the result is the triangle.
    pub fn rectangle([a, b]: [usize; 2], phi: usize) -> Result<Shape, ShapeError> {
        Domain::capped(&[a, b], phi).map(|it| Shape::of(&it)).map_err(ShapeError::of)
    }

    /// n, the number of goods.
    pub fn goods(&self) -> usize {
        self.goods
    }

    /// Φ, the largest number of units.
    pub fn phi(&self) -> usize {
        self.phi
    }

    /// A rectangle's [a, b].
    pub fn caps(&self) -> Option<[usize; 2]> {
        self.caps
    }

    /// Whether this is the paper's triangle in two goods.
    pub fn is_triangle(&self) -> bool {
        self.goods == 2 && self.caps.is_none()
    }

    /// The number of points, or `usize::MAX` if there are more.
    pub fn count(&self) -> usize {
        self.domain().count()
    }

    /// Whether `x` is one of the points.
    pub fn contains(&self, x: &[usize]) -> bool {
        self.domain().contains(x)
    }

    /// The points, with x1 changing fastest and xn slowest.
    pub fn points(&self) -> impl Iterator<Item = Vec<usize>> + use<> {
        self.domain().points()
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.domain().fmt(out)
    }
}
