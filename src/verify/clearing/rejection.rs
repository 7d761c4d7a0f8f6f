//! The ways in which the certificate of a clearing can be wrong.

use std::fmt::Display;

use crate::model::work::TooMuchWork;

/// The clause that fails, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{place}: {flaw}")]
pub(crate) struct ClearingRejection {
    pub place: String,
    pub flaw: Flaw,
}

/// A clause of `assignval-clearing/1` that fails. A `&str` is "bid", "offer", "bidder" or "good",
/// and the number of that thing follows it.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum Flaw {
    #[error("its list of bids is not valid: {0}")]
    Invalid(String),
    /// The certificate may be right or wrong.
    #[error("could not settle whether its list of bids is valid: {0}")]
    Unsettled(TooMuchWork),
    #[error("the certificate has {found}, expected the auction's {expected}")]
    Count { found: usize, expected: usize },
    #[error("its price is below its least reserve, {0}")]
    BelowFloor(String),
    #[error("{0} units are bought but {1} are sold")]
    Unbalanced(i128, i128),
    #[error("{}", match has_negative_bid {
        true => "found single bids, expected a mix, since the bidder has a negative bid",
        false => "found a mix, expected single bids, since the bidder has no negative bid",
    })]
    OtherProof { has_negative_bid: bool },
    #[error("there is no {0} {1}")]
    NoSuch(&'static str, usize),
    #[error("{0} {1} has a fill of {2} units, expected at least 1")]
    NoUnits(&'static str, usize, i128),
    #[error("{0} {1} has two fills of good {2}, expected at most one")]
    Repeated(&'static str, usize, usize),
    #[error("{0} {1} is filled with more units than it has")]
    Overfilled(&'static str, usize),
    #[error("{0} {1} is filled with good {2}, which is not among its best at these prices")]
    NotBest(&'static str, usize, usize),
    #[error("{0} {1} has units left over, though it would gain from trading them")]
    Underfilled(&'static str, usize),
    #[error("the fills or the mix do not add up to the bundle")]
    OtherBundle,
    #[error("the shares of a mix must be positive and sum to 1")]
    Shares,
    #[error("an order must list each good once, and 0 for nothing")]
    Order,
    #[error("good {0} needs no pin, or has one already")]
    NeedlessPin(usize),
    #[error("it rests on good {0}, whose price is not yet shown to be fixed")]
    LoosePin(usize),
    #[error("that bid or offer does not hold the one good, or does not like the other as much")]
    NoSwap,
    #[error("no pin shows that its price follows the rule")]
    NoPin,
}

impl Flaw {
    pub(super) fn at(self, place: impl Display) -> ClearingRejection {
        ClearingRejection { place: place.to_string(), flaw: self }
    }
}
