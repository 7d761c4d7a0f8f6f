//! The certificates of the formats `assignval/1`, `assignval/2` and `assignval-fit/1`.

use num_rational::BigRational;

use super::evidence as triangle;
use super::shape::Shape;
use crate::model::bid::{Bid, BidList, LengthError, numbers, rationals};
use crate::model::certificate::{self as inside, Exchange, Version};
use crate::model::claim::Claim;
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
        let (capped, yes) = match self {
            AnyCertificate::Triangle(it) => (false, it.assignment_valuation),
            AnyCertificate::Other(it) => (it.caps.is_some(), it.assignment_valuation),
            AnyCertificate::Fit(it) => return Claim::Fit(it.clone()).statement(),
        };
        inside::statement(capped, yes).into()
    }

    /// For a certificate in the format `assignval/1` or `assignval/2`.
    pub(super) fn of(certificate: &inside::Certificate) -> AnyCertificate {
        let &inside::Certificate { version, goods, phi, assignment_valuation, .. } = certificate;
        if version == Version::One {
            return AnyCertificate::Triangle(triangle::Certificate::of(certificate));
        }
        let evidence = match &certificate.evidence {
            inside::Evidence::Bids(bids) => Evidence::Bids(bids.iter().collect()),
            inside::Evidence::Origin => Evidence::Origin,
            inside::Evidence::Exchange(exchange) => Evidence::Exchange(exchange.clone()),
            inside::Evidence::Prices { price, step } => {
                Evidence::Prices { price: rationals(price), step: step.to_rational() }
            }
            other => unreachable!("assignval/2 has no such evidence as {other:?}"),
        };
        let caps = certificate.caps[..].try_into().ok();
        AnyCertificate::Other(Certificate { goods, phi, caps, assignment_valuation, evidence })
    }

    /// Each of its bids must have a weight for each of `weights` goods.
    pub(super) fn inside(&self, weights: usize) -> Result<Claim, LengthError> {
        let &Certificate { goods, phi, caps, assignment_valuation, ref evidence } = match self {
            AnyCertificate::Triangle(it) => return Ok(Claim::Verdict(it.inside())),
            AnyCertificate::Fit(it) => return Ok(Claim::Fit(it.clone())),
            AnyCertificate::Other(it) => it,
        };
        let evidence = match evidence {
            Evidence::Bids(bids) => inside::Evidence::Bids(BidList::new(weights, bids.clone())?),
            Evidence::Origin => inside::Evidence::Origin,
            Evidence::Exchange(exchange) => inside::Evidence::Exchange(exchange.clone()),
            Evidence::Prices { price, step } => {
                inside::Evidence::Prices { price: numbers(price), step: step.into() }
            }
        };
        let (version, caps) = (Version::Two, caps.map_or(Vec::new(), Vec::from));
        let it = inside::Certificate { version, goods, phi, caps, assignment_valuation, evidence };
        Ok(Claim::Verdict(it))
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
