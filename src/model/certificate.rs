//! What a certificate claims. `docs/certificates.md` specifies it; [`verify`](crate::verify()) checks it.

use std::fmt;

use num_rational::BigRational;

use crate::model::bid::Bid;
use crate::model::number::compare;
use crate::model::price::Price;
use crate::model::table::Point;

/// A verdict on a table and the evidence for it. It may be wrong until it has been verified.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    /// Φ of the table.
    pub phi: usize,
    /// The verdict.
    pub assignment_valuation: bool,
    /// Why it holds.
    pub evidence: Evidence,
}

/// Bids prove a yes. Each other kind proves a no.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Evidence {
    /// The supplies are positive and sum to Φ, and (2.1) gives f at every point.
    Bids(Vec<Bid>),
    /// f(0,0) ≠ 0.
    Origin,
    /// This inequality fails.
    Rhombus(Rhombus),
    /// The six-price inequality fails around `price`.
    Prices {
        /// The centre p of the six prices.
        price: Price,
        /// Their distance ε > 0 from it.
        step: BigRational,
    },
}

// Not derived: `BigRational`'s own equality recurses, and long fractions overflow the stack.
impl PartialEq for Evidence {
    fn eq(&self, other: &Evidence) -> bool {
        use Evidence::{Bids, Origin, Prices, Rhombus};
        match (self, other) {
            (Bids(a), Bids(b)) => a == b,
            (Origin, Origin) => true,
            (Rhombus(a), Rhombus(b)) => a == b,
            (Prices { price: p, step: s }, Prices { price: q, step: t }) => {
                p == q && compare(s, t).is_eq()
            }
            _ => false,
        }
    }
}

impl Eq for Evidence {}

/// One of the three local conditions of M♮-concavity. It displays as its number, such as `2.3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inequality {
    /// (2.3): f(k, h) + f(k+1, h+1) ≤ f(k+1, h) + f(k, h+1).
    Eq2_3,
    /// (2.4): f(k, h+1) + f(k+2, h) ≤ f(k+1, h+1) + f(k+1, h).
    Eq2_4,
    /// (2.5): f(k+1, h) + f(k, h+2) ≤ f(k+1, h+1) + f(k, h+1).
    Eq2_5,
}

impl Inequality {
    pub(crate) const ALL: [Inequality; 3] = [Self::Eq2_3, Self::Eq2_4, Self::Eq2_5];
}

impl fmt::Display for Inequality {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Inequality::Eq2_3 => "2.3",
            Inequality::Eq2_4 => "2.4",
            Inequality::Eq2_5 => "2.5",
        })
    }
}

/// An inequality at one place (k, h). It lies in T_Φ when k + h + 2 ≤ Φ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rhombus {
    /// Which of the three.
    pub inequality: Inequality,
    /// The paper's k, along x1.
    pub k: usize,
    /// The paper's h, along x2.
    pub h: usize,
}

impl Rhombus {
    /// The points a, b, c, d of f(a) + f(b) ≤ f(c) + f(d), for a rhombus that lies in a table.
    pub(crate) fn points(&self) -> [Point; 4] {
        let Rhombus { inequality, k, h } = *self;
        match inequality {
            Inequality::Eq2_3 => [(k, h), (k + 1, h + 1), (k + 1, h), (k, h + 1)],
            Inequality::Eq2_4 => [(k, h + 1), (k + 2, h), (k + 1, h + 1), (k + 1, h)],
            Inequality::Eq2_5 => [(k + 1, h), (k, h + 2), (k + 1, h + 1), (k, h + 1)],
        }
    }
}

impl fmt::Display for Rhombus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "inequality ({}) at (k, h) = ({}, {})", self.inequality, self.k, self.h)
    }
}
