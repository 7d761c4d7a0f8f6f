//! The certificate of a verdict on a triangle, and its checker.

use num_rational::BigRational;

use crate::model::certificate::{self as inside, Version};
use crate::model::limits::Limits;
use crate::model::number::compare;
use crate::model::triangle::Triangle as Table;
use crate::model::triangle::bid::TwoGoodBid as Bid;
use crate::model::triangle::price::Price;
use crate::model::triangle::rhombus::Rhombus;
use crate::verify::rejection::{Rejection, VerifyError};
use crate::verify::verdict::examine;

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

impl Certificate {
    /// For a certificate in the format `assignval/1`.
    pub(super) fn of(certificate: &inside::Certificate) -> Certificate {
        let evidence = match &certificate.evidence {
            inside::Evidence::Bids(bids) => Evidence::Bids(bids.in_two_goods().unwrap_or_default()),
            inside::Evidence::Origin => Evidence::Origin,
            inside::Evidence::Rhombus(rhombus) => Evidence::Rhombus(*rhombus),
            inside::Evidence::Prices { price, step } => Evidence::Prices {
                price: Price::from_numbers(&[price[0].clone(), price[1].clone()]),
                step: step.to_rational(),
            },
            other => unreachable!("assignval/1 has no such evidence as {other:?}"),
        };
        let &inside::Certificate { phi, assignment_valuation, .. } = certificate;
        Certificate { phi, assignment_valuation, evidence }
    }

    pub(super) fn inside(&self) -> inside::Certificate {
        let evidence = match &self.evidence {
            Evidence::Bids(bids) => inside::Evidence::Bids(bids[..].into()),
            Evidence::Origin => inside::Evidence::Origin,
            Evidence::Rhombus(rhombus) => inside::Evidence::Rhombus(*rhombus),
            Evidence::Prices { price, step } => {
                inside::Evidence::Prices { price: price.numbers().into(), step: step.into() }
            }
        };
        let &Certificate { phi, assignment_valuation, .. } = self;
        let (version, goods, caps) = (Version::One, 2, Vec::new());
        inside::Certificate { version, goods, phi, caps, assignment_valuation, evidence }
    }
}

/// Accepts any certificate that proves its verdict on `table`, whoever wrote it.
pub fn verify(table: &Table, certificate: &Certificate) -> Result<(), Rejection> {
    match examine(table.table(), &certificate.inside(), &Limits::NONE) {
        Ok(_) => Ok(()),
        Err(VerifyError::Wrong(rejection)) => Err(rejection),
        Err(VerifyError::Limit(_)) => unreachable!("checking a triangle meets no limit"),
    }
}
