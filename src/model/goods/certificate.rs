//! What an `assignval/2` certificate claims. `docs/certificates.md` specifies it.

use std::fmt;

use num_rational::BigRational;

use super::bid::{Bid, numbers};
use super::shape::Shape;
use super::tuple;
use crate::model::certificate as triangle;
use crate::model::fit::FitCertificate;
use crate::model::number::compare;

/// A certificate in any version of the format. It may be wrong until it has been verified.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnyCertificate {
    /// `assignval/1`: a verdict on a two-good triangle.
    Triangle(triangle::Certificate),
    /// `assignval/2`: a verdict on any other table.
    Other(Certificate),
    /// `assignval-fit/1`: how near bids come to a two-good triangle.
    Fit(Box<FitCertificate>),
}

impl AnyCertificate {
    /// The verdict that it states. A certificate of nearness states none.
    pub fn assignment_valuation(&self) -> Option<bool> {
        match self {
            AnyCertificate::Triangle(certificate) => Some(certificate.assignment_valuation),
            AnyCertificate::Other(certificate) => Some(certificate.assignment_valuation),
            AnyCertificate::Fit(_) => None,
        }
    }

    /// What it says of the table f, such as `f is an assignment valuation`.
    pub fn claim(&self) -> String {
        match self {
            AnyCertificate::Triangle(it) => claim(None, it.assignment_valuation).into(),
            AnyCertificate::Other(it) => claim(it.caps, it.assignment_valuation).into(),
            AnyCertificate::Fit(it) => format!(
                "its bids are at distance {} from f, and no bids are nearer than {}",
                it.distance, it.lower_bound
            ),
        }
    }
}

/// A verdict in words.
pub(crate) fn claim(caps: Option<[usize; 2]>, assignment_valuation: bool) -> &'static str {
    match (caps, assignment_valuation) {
        (None, true) => "f is an assignment valuation",
        (None, false) => "f is not an assignment valuation",
        (Some(_), true) => "some assignment valuation agrees with f",
        (Some(_), false) => "no assignment valuation agrees with f",
    }
}

/// A verdict on a table that is no two-good triangle, and the evidence for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    /// The table's number of goods.
    pub goods: usize,
    /// Its Φ.
    pub phi: usize,
    /// Its caps, if it is a rectangle.
    pub caps: Option<[usize; 2]>,
    /// The verdict. On a rectangle: whether some assignment valuation agrees with the table.
    pub assignment_valuation: bool,
    /// Why it holds.
    pub evidence: Evidence,
}

impl Certificate {
    /// The certificate for this shape, with the verdict that the evidence would prove.
    pub fn new(shape: Shape, evidence: Evidence) -> Certificate {
        let (goods, phi, caps) = (shape.goods(), shape.phi(), shape.caps());
        let assignment_valuation = matches!(evidence, Evidence::Bids(_));
        Certificate { goods, phi, caps, assignment_valuation, evidence }
    }
}

/// Bids prove a yes. Each other kind proves a no.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Evidence {
    /// The supplies are positive and sum to Φ, and (2.1) gives f at every point.
    Bids(Vec<Bid>),
    /// f is not 0 at the origin.
    Origin,
    /// This inequality fails.
    Exchange(Exchange),
    /// The price inequality fails around `price`.
    Prices {
        /// The centre p of the prices.
        price: Vec<BigRational>,
        /// The amount ε > 0 by which they are lowered.
        step: BigRational,
    },
}

// Not derived: `BigRational`'s own equality recurses, and long fractions overflow the stack.
impl PartialEq for Evidence {
    fn eq(&self, other: &Evidence) -> bool {
        match (self, other) {
            (Self::Bids(a), Self::Bids(b)) => a == b,
            (Self::Origin, Self::Origin) => true,
            (Self::Exchange(a), Self::Exchange(b)) => a == b,
            (Self::Prices { price: p, step: s }, Self::Prices { price: q, step: t }) => {
                numbers(p) == numbers(q) && compare(s, t).is_eq()
            }
            _ => false,
        }
    }
}

impl Eq for Evidence {}

/// F(ij) + F(kl) ≤ max(F(ik) + F(jl), F(il) + F(jk)), where F(ij) = f(z + e_i + e_j) and e_0 = 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exchange {
    /// z1, …, zn, which sum to at most Φ − 2.
    pub at: Vec<usize>,
    /// i, j, k and l, each from 0 to n.
    pub goods: [usize; 4],
}

impl Exchange {
    /// The points of the left side, then those of each sum on the right, for goods up to n.
    pub(crate) fn points(&self) -> [[Vec<usize>; 2]; 3] {
        let [i, j, k, l] = self.goods;
        let point = |pair: [usize; 2]| {
            let mut x = self.at.clone();
            pair.into_iter().filter(|good| *good > 0).for_each(|good| x[good - 1] += 1);
            x
        };
        [[[i, j], [k, l]], [[i, k], [j, l]], [[i, l], [j, k]]].map(|sum| sum.map(point))
    }
}

impl fmt::Display for Exchange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (at, goods) = (tuple(&self.at), tuple(self.goods));
        write!(out, "the exchange inequality at {at} for the goods {goods}")
    }
}
