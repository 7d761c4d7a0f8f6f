//! What the certificate of a verdict claims. `docs/certificates.md` specifies it.

use std::fmt;

use super::bid::BidList;
use super::domain::{Domain, DomainKind};
use super::number::Number;
use super::triangle::rhombus::Rhombus;
use super::words::tuple;

/// A verdict on a table, and the evidence for it. It may be wrong until it has been verified.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Certificate {
    pub(crate) version: Version,
    pub(crate) goods: usize,
    pub(crate) phi: usize,
    /// Empty if no good is capped.
    pub(crate) caps: Vec<usize>,
    /// The verdict. With caps it says whether some assignment valuation agrees with the table.
    pub(crate) assignment_valuation: bool,
    pub(crate) evidence: Evidence,
}

impl Certificate {
    /// The certificate for this domain, with the verdict that the evidence would prove.
    pub(crate) fn new(domain: &Domain, evidence: Evidence) -> Certificate {
        Certificate {
            version: Version::of(domain),
            goods: domain.goods(),
            phi: domain.phi(),
            caps: if domain.is_capped() { domain.caps().into() } else { Vec::new() },
            assignment_valuation: matches!(evidence, Evidence::Bids(_)),
            evidence,
        }
    }

    /// The verdict in words.
    pub(crate) fn statement(&self) -> &'static str {
        statement(!self.caps.is_empty(), self.assignment_valuation)
    }
}

pub(crate) fn statement(is_capped: bool, assignment_valuation: bool) -> &'static str {
    match (is_capped, assignment_valuation) {
        (false, true) => "f is an assignment valuation",
        (false, false) => "f is not an assignment valuation",
        (true, true) => "some assignment valuation agrees with f",
        (true, false) => "no assignment valuation agrees with f",
    }
}

/// The versions of the format. It displays as a certificate names it, such as `assignval/1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Version {
    One = 1,
    Two,
    Three,
}

impl Version {
    /// Each domain has just one.
    pub(crate) fn of(domain: &Domain) -> Version {
        match domain.kind() {
            DomainKind::Triangle => Version::One,
            DomainKind::Simplex | DomainKind::Rectangle => Version::Two,
            DomainKind::Box => Version::Three,
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "assignval/{}", *self as u8)
    }
}

/// Bids prove a yes. Each other kind proves a no.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Evidence {
    /// The supplies are positive and sum to Φ, and the bids give each bundle its value.
    Bids(BidList),
    /// The empty bundle is not worth 0.
    Origin,
    /// This inequality of the paper fails. It is an exchange in two goods, under the paper's name.
    Rhombus(Rhombus),
    /// This inequality fails.
    Exchange(Exchange),
    /// The price inequality fails when some of these prices are lowered by the step.
    Prices { price: Vec<Number>, step: Number },
    /// On a box, the inequality of sets fails for these sets of the goods 0, …, n.
    Sets { price: Vec<Number>, step: Number, sets: Vec<Vec<usize>> },
}

/// The inequality F(ij) + F(kl) ≤ max(F(ik) + F(jl), F(il) + F(jk)).
///
/// F(ij) is the value of the bundle z with one more unit of good i and one more of good j. A unit
/// of good 0 is nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exchange {
    /// z1, …, zn, which sum to at most Φ − 2.
    pub at: Vec<usize>,
    /// i, j, k and l, each from 0 to n.
    pub goods: [usize; 4],
}

impl Exchange {
    /// z with one more unit of each of two goods.
    pub(crate) fn point(&self, goods: [usize; 2]) -> Vec<usize> {
        let mut x = self.at.clone();
        goods.into_iter().filter(|good| *good > 0).for_each(|good| x[good - 1] += 1);
        x
    }

    /// The bundles of the left side, then those of each sum on the right, for goods up to n.
    pub(crate) fn points(&self) -> [[Vec<usize>; 2]; 3] {
        let [i, j, k, l] = self.goods;
        let sums = [[[i, j], [k, l]], [[i, k], [j, l]], [[i, l], [j, k]]];
        sums.map(|sum| sum.map(|goods| self.point(goods)))
    }

    /// The same, with only one sum on the right if the two are alike.
    pub(crate) fn different_sums(&self) -> Vec<[Vec<usize>; 2]> {
        let mut sums = Vec::from(self.points());
        sums.dedup_by(|a, b| a.iter().all(|x| b.contains(x)));
        sums
    }
}

impl From<Rhombus> for Exchange {
    fn from(rhombus: Rhombus) -> Exchange {
        Exchange { at: vec![rhombus.k, rhombus.h], goods: rhombus.inequality.goods() }
    }
}

impl fmt::Display for Exchange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (at, goods) = (tuple(&self.at), tuple(self.goods));
        write!(out, "the exchange inequality at z = {at} for the goods (i, j, k, l) = {goods}")
    }
}
