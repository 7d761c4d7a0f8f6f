//! What a caller can ask of a fit.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::FitError;
use crate::model::triangle::bid::TwoGoodBid as Bid;

/// How to fit. The default searches for the nearest of all bids.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FitOptions {
    /// Stop as soon as bids within this distance are found, or the lower bound exceeds it.
    pub within: Option<BigRational>,
    /// The work to spend, in hundredths of the default. With 0 only the cheapest steps are taken.
    pub effort: u32,
    /// The most distinct bids. The lower bound is still that for all bids.
    pub max_bids: Option<usize>,
    /// Every weight is a multiple of this. The lower bound is still that for all bids.
    pub tick: Option<BigRational>,
}

impl Default for FitOptions {
    fn default() -> FitOptions {
        FitOptions { within: None, effort: 100, max_bids: None, tick: None }
    }
}

impl FitOptions {
    pub(super) fn validate(&self) -> Result<(), FitError> {
        let refuse = |option, found: &dyn ToString, expected| {
            Err(FitError::Option { option, found: found.to_string(), expected })
        };
        match (&self.within, self.max_bids, &self.tick) {
            (Some(within), ..) if within.is_negative() => refuse("within", within, "at least 0"),
            (_, Some(0), _) => refuse("max_bids", &0, "at least 1"),
            (.., Some(tick)) if !tick.is_positive() => refuse("tick", tick, "more than 0"),
            _ => Ok(()),
        }
    }

    pub(super) fn has_limits(&self) -> bool {
        self.max_bids.is_some() || self.tick.is_some()
    }

    /// Whether the bids keep to the limits.
    pub(super) fn allow(&self, bids: &[Bid]) -> bool {
        let few = |most| bids.iter().map(Bid::weights).collect::<BTreeSet<_>>().len() <= most;
        let on = |tick: &BigRational| {
            let mut weights = bids.iter().flat_map(|bid| [&bid.w1, &bid.w2]);
            weights.all(|w| (w.numer() * tick.denom() % (w.denom() * tick.numer())).is_zero())
        };
        self.max_bids.is_none_or(few) && self.tick.as_ref().is_none_or(on)
    }

    /// The budget for a table, in the units of [`Work`](super::work::Work).
    pub(super) fn work(&self, phi: usize) -> u64 {
        let millions = match phi as u64 {
            ..=50 => 5_100,
            phi @ ..=300 => 374 * phi - 13_600,
            _ => 98_600,
        };
        millions * 10_000 * u64::from(self.effort)
    }
}
