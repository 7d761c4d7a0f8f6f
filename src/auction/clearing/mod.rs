//! Clears a product-mix auction: finds its prices, its allocation and the proof of both.
//!
//! At any prices, the bids and offers that are indifferent between goods form a network. If units
//! can be shifted through it until as much is bought as is sold, the prices are in equilibrium.
//! If not, the goods at which the shifting gets stuck tell which prices to move.

mod block;
mod certify;
pub(crate) mod cleared;
mod explain;
mod hull;
mod mix;
mod network;
mod pins;
mod prices;
mod ration;
mod report;
mod simplex;
mod ties;

use crate::model::clearing::auction::Auction;
use crate::model::clearing::certificate::{ClearingCertificate, Rule};
use crate::verify::clearing::{ClearingRejection, require_valid, verify_for_valid_lists};

/// Why an auction is not cleared.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum NotCleared {
    /// A list is not valid, or is not known to be.
    #[error(transparent)]
    List(ClearingRejection),
    #[error("there are no highest prices: no unit of {0} is offered, so its price has no ceiling")]
    NoHighest(String),
    /// The checker rejects what the search found, which is a bug.
    #[error("the clearing that was found does not pass the checker: {0}")]
    Fault(ClearingRejection),
}

/// The clearing of the auction under the rule. It has passed the checker.
pub(crate) fn clear(auction: &Auction, rule: Rule) -> Result<ClearingCertificate, NotCleared> {
    clear_with_patience(auction, rule, 100 + 20 * auction.goods())
}

/// The same, where the search for prices starts halving after so many moves.
pub(crate) fn clear_with_patience(
    auction: &Auction,
    rule: Rule,
    patience: usize,
) -> Result<ClearingCertificate, NotCleared> {
    require_valid(auction).map_err(NotCleared::List)?;
    let is_offered =
        |good: usize| auction.offers().iter().any(|it| it.units > 0 && it.values[good].is_some());
    if rule == Rule::Highest
        && let Some(good) = (1..=auction.goods()).find(|good| !is_offered(*good))
    {
        return Err(NotCleared::NoHighest(auction.name_of(good)));
    }
    let (prices, ties, mut network) = prices::equilibrium(auction, rule, patience);
    let extras = ration::ration(auction, &mut network);
    let mixer = mix::Mixer::default();
    let certificate =
        certify::Outcome { auction, prices, ties, network, extras, mixer }.certificate(rule);
    verify_for_valid_lists(auction, &certificate).map_err(NotCleared::Fault)?;
    Ok(certificate)
}
