//! The points at which a table has values.

use std::fmt;
use std::iter::successors;

use super::counted;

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

impl Shape {
    /// The most goods in a table. A certificate of prices takes 2^(n+1) maxima to check.
    pub const MOST_GOODS: usize = 12;

    /// Every bundle of at most Φ units of these goods.
    pub fn simplex(goods: usize, phi: usize) -> Result<Shape, ShapeError> {
        match (goods, phi) {
            (1..=Shape::MOST_GOODS, 0) => Err(ShapeError::NoUnits),
            (1..=Shape::MOST_GOODS, _) => Ok(Shape::uncapped(goods, phi)),
            _ => Err(ShapeError::Goods { goods }),
        }
    }

    /// The points with x1 ≤ a, x2 ≤ b and x1 + x2 ≤ Φ.
    ///
    /// A bound that cuts nothing off is lowered until it touches, so that a, b ≤ Φ ≤ a + b. If
    /// neither cap cuts anything off, the result is the triangle.
    pub fn rectangle([a, b]: [usize; 2], phi: usize) -> Result<Shape, ShapeError> {
        if a == 0 || b == 0 {
            return Err(ShapeError::ZeroCap);
        }
        let whole = Shape::simplex(2, phi.min(a.saturating_add(b)))?;
        let caps = [a.min(phi), b.min(phi)];
        Ok(Shape { caps: (caps != [whole.phi; 2]).then_some(caps), ..whole })
    }

    /// T for any Φ. With Φ = 0 it is the table of no bids, from which the others are built.
    pub(crate) fn uncapped(goods: usize, phi: usize) -> Shape {
        Shape { goods, phi, caps: None }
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
        let (n, phi) = (self.goods as u128, self.phi as u128);
        let count = match self.caps {
            None => (1..=n).try_fold(1u128, |count, k| Some(count.checked_mul(phi + k)? / k)),
            Some(caps) => {
                let [a, b] = caps.map(|cap| cap as u128);
                let cut = a + b - phi;
                (a + 1).checked_mul(b + 1).map(|full| full - cut * (cut + 1) / 2)
            }
        };
        count.and_then(|count| count.try_into().ok()).unwrap_or(usize::MAX)
    }

    /// Whether `x` is one of the points.
    pub fn contains(&self, x: &[usize]) -> bool {
        x.len() == self.goods
            && x.iter().try_fold(self.phi, |room, units| room.checked_sub(*units)).is_some()
            && self.caps.is_none_or(|[a, b]| x[0] <= a && x[1] <= b)
    }

    /// The points, with x1 changing fastest and xn slowest.
    pub fn points(&self) -> impl Iterator<Item = Vec<usize>> + use<> {
        self.walk(0)
    }

    /// The first point of each row, in the same order. Along a row only x1 changes.
    pub(crate) fn rows(&self) -> impl Iterator<Item = Vec<usize>> + use<> {
        self.walk(1)
    }

    /// Counts up like an odometer, leaving the coordinates before `first` at 0.
    fn walk(self, first: usize) -> impl Iterator<Item = Vec<usize>> {
        successors(Some(vec![0; self.goods]), move |x| {
            let mut next = x.clone();
            for index in first..self.goods {
                next[index] += 1;
                if self.contains(&next) {
                    return Some(next);
                }
                next[index] = 0;
            }
            None
        })
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&describe(self.goods, self.phi, self.caps))
    }
}

/// The words for a shape, which a certificate may state even if there is none such.
pub(crate) fn describe(goods: usize, phi: impl fmt::Display, caps: Option<[usize; 2]>) -> String {
    let goods = if goods == 2 { String::new() } else { counted(goods, "good") + ", " };
    let caps = caps.map(|[a, b]| format!("x1 ≤ {a}, x2 ≤ {b}, ")).unwrap_or_default();
    format!("{goods}{caps}Φ = {phi}")
}
