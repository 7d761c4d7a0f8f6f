//! `assignval-clearing/1`: prices and an allocation, with the proof that they clear an auction.
//!
//! Bidders, a bidder's bids and the offers are numbered from 1, as in the file. Nothing here has
//! been checked, so a number may name nothing.

use std::fmt;

use crate::model::number::Number;

/// Which of the equilibrium prices to take.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// The lowest, which favour the bidders.
    #[default]
    Lowest,
    /// The highest, which favour the auctioneer.
    Highest,
}

impl fmt::Display for Rule {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if *self == Rule::Lowest { "lowest" } else { "highest" })
    }
}

/// A claim that some prices and an allocation clear an auction, with its proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ClearingCertificate {
    pub rule: Rule,
    /// p1, …, pn.
    pub prices: Vec<Number>,
    pub bidders: Vec<Award>,
    pub sold: Vec<Fill>,
    pub pins: Vec<Pin>,
}

/// What one bidder receives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Award {
    /// The units of each of the goods 1 to n.
    pub bundle: Vec<i128>,
    pub proof: Demanded,
}

/// The proof that a bidder demands a bundle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Demanded {
    /// For a bidder with no negative bid: what each bid receives.
    Fills(Vec<Fill>),
    /// For any other: the bundle is a weighted mean of what some orders give.
    Mix(Vec<Share>),
}

/// Units of one good that a bid receives, or that an offer delivers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fill {
    /// The number of the bid or the offer.
    pub line: usize,
    pub good: usize,
    pub units: i128,
}

/// A ranking of the goods 0 to n, and its weight in a mix. Under it, each bid gives its whole supply
/// to the first of its best goods.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Share {
    pub share: Number,
    pub order: Vec<usize>,
}

/// A reason why the price of `good` cannot fall (or, under the highest rule, rise) unless that of
/// `by` does: someone is just as happy to swap a unit of one for a unit of the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pin {
    pub good: usize,
    pub by: usize,
    pub witness: Witness,
}

/// Who would make the swap of a [`Pin`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Witness {
    Bid {
        bidder: usize,
        bid: usize,
    },
    /// The mix gives the bidder's bundle after the swap.
    Mix {
        bidder: usize,
        mix: Vec<Share>,
    },
    Offer(usize),
}
