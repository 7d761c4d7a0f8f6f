//! The checker of `assignval-clearing/1`.
//!
//! It first checks an equilibrium: no price is below its floor, each bidder demands its bundle,
//! each offer delivers only goods that are best for it, and as much is bought as is sold.
//!
//! Then it checks that no equilibrium has a lower price. With valid lists, any equilibrium
//! allocation is in equilibrium at any equilibrium prices. Suppose that at the prices p someone is
//! just as happy to swap a unit of good i for one of good j. At other equilibrium prices q they must
//! not prefer that swap, so q_j − p_j ≥ q_i − p_i. That is a *pin* of j by i. The price of nothing
//! cannot fall, nor can a price at its floor, and so neither can any that a chain of pins ties to
//! them. For the highest prices the swaps are reversed.

mod demand;
mod rejection;

use super::validity::{Validity, validity};
use crate::model::clearing::auction::{Auction, Bidder};
use crate::model::clearing::certificate::{ClearingCertificate, Demanded, Pin, Rule, Witness};
use crate::model::number::Number;
use demand::{Side, holds, place, require_fills, require_mix};

pub(crate) use rejection::{ClearingRejection, Flaw};

/// Whether the certificate proves that its prices and allocation clear the auction under its rule.
pub(crate) fn verify_clearing(
    auction: &Auction,
    certificate: &ClearingCertificate,
) -> Result<(), ClearingRejection> {
    require_valid(auction)?;
    verify_for_valid_lists(auction, certificate)
}

/// Fails at the first bidder whose list is not known to be valid.
pub(crate) fn require_valid(auction: &Auction) -> Result<(), ClearingRejection> {
    for bidder in auction.bidders().iter().filter(|bidder| auction.has_negative_bid(bidder)) {
        // A list with a negative bid has no blank.
        let weights = auction.bids_of(bidder).flat_map(|bid| bid.values[1..].iter().flatten());
        let weights: Vec<Number> = weights.cloned().collect();
        let supplies = auction.bids_of(bidder).map(|bid| bid.units);
        let flaw = match validity(auction.goods(), weights.chunks(auction.goods()).zip(supplies)) {
            Ok(Validity::Valid) => continue,
            Ok(Validity::Invalid(at)) => Flaw::Invalid(at.in_words(auction.naming())),
            Err(limit) => Flaw::Unsettled(limit),
        };
        return Err(flaw.at(format_args!("bidder {}", bidder.shown())));
    }
    Ok(())
}

/// The rest of the check, for an auction that has passed [`require_valid`].
pub(crate) fn verify_for_valid_lists(
    auction: &Auction,
    certificate: &ClearingCertificate,
) -> Result<(), ClearingRejection> {
    for (what, found, expected) in [
        ("goods", certificate.prices.len(), auction.goods()),
        ("bidders", certificate.bidders.len(), auction.bidders().len()),
    ] {
        if found != expected {
            return Err(Flaw::Count { found, expected }.at(what));
        }
    }
    let prices = [&[Number::ZERO], &certificate.prices[..]].concat();
    let claim = Claim { auction, certificate, prices };
    claim.require_equilibrium()?;
    claim.require_pins()
}

struct Claim<'a> {
    auction: &'a Auction,
    certificate: &'a ClearingCertificate,
    /// p0, …, pn.
    prices: Vec<Number>,
}

impl Claim<'_> {
    fn require_equilibrium(&self) -> Result<(), ClearingRejection> {
        let Claim { auction, certificate, prices } = self;
        if let Some(good) = (1..prices.len()).find(|j| prices[*j] < auction.floors()[*j]) {
            let floor = auction.floors()[good].to_string();
            return Err(Flaw::BelowFloor(floor).at(auction.name_of(good)));
        }
        let mut bought = vec![0; auction.goods()];
        for (bidder, award) in auction.bidders().iter().zip(&certificate.bidders) {
            self.require_demanded(bidder, &award.bundle, &award.proof)
                .map_err(|flaw| flaw.at(format_args!("bidder {}", bidder.shown())))?;
            bought.iter_mut().zip(&award.bundle).for_each(|(sum, units)| *sum += units);
        }
        let offers: Vec<_> = auction.offers().iter().collect();
        let sold = require_fills(Side::Offer, &offers, prices, &certificate.sold)
            .map_err(|flaw| flaw.at("what is sold"))?;
        match (0..sold.len()).find(|j| bought[*j] != sold[*j]) {
            Some(j) => Err(Flaw::Unbalanced(bought[j], sold[j]).at(auction.name_of(j + 1))),
            None => Ok(()),
        }
    }

    fn require_demanded(
        &self,
        bidder: &Bidder,
        bundle: &[i128],
        proof: &Demanded,
    ) -> Result<(), Flaw> {
        let bids: Vec<_> = self.auction.bids_of(bidder).collect();
        match (proof, self.auction.has_negative_bid(bidder)) {
            (Demanded::Fills(fills), false) => {
                let total = require_fills(Side::Bid, &bids, &self.prices, fills)?;
                if total == bundle { Ok(()) } else { Err(Flaw::OtherBundle) }
            }
            (Demanded::Mix(mix), true) => require_mix(&bids, &self.prices, mix, bundle),
            (_, has_negative_bid) => Err(Flaw::OtherProof { has_negative_bid }),
        }
    }

    fn require_pins(&self) -> Result<(), ClearingRejection> {
        let is_lowest = self.certificate.rule == Rule::Lowest;
        let is_at_floor = |good: usize| self.prices[good] == self.auction.floors()[good];
        let mut is_fixed: Vec<bool> = (0..self.prices.len())
            .map(|good| good == 0 || is_lowest && is_at_floor(good))
            .collect();
        for (pin, number) in self.certificate.pins.iter().zip(1..) {
            let outcome = match (is_fixed.get(pin.good), is_fixed.get(pin.by)) {
                (None, _) => Err(Flaw::NoSuch("good", pin.good)),
                (_, None) => Err(Flaw::NoSuch("good", pin.by)),
                (Some(true), _) => Err(Flaw::NeedlessPin(pin.good)),
                (_, Some(false)) => Err(Flaw::LoosePin(pin.by)),
                _ if is_lowest => self.require_swap(pin, pin.by, pin.good),
                _ => self.require_swap(pin, pin.good, pin.by),
            };
            outcome.map_err(|flaw| flaw.at(format_args!("pin {number}")))?;
            is_fixed[pin.good] = true;
        }
        match is_fixed.iter().position(|is_fixed| !is_fixed) {
            Some(good) => Err(Flaw::NoPin.at(self.auction.name_of(good))),
            None => Ok(()),
        }
    }

    /// The pin's bidder is as happy with one unit less of good i and one more of good j. Or its
    /// offer is as happy to deliver one unit more of i and one less of j.
    fn require_swap(&self, pin: &Pin, i: usize, j: usize) -> Result<(), Flaw> {
        let Claim { auction, certificate, prices } = self;
        let is_happy = match &pin.witness {
            Witness::Offer(number) => {
                let offer = auction.offers().at(place("offer", *number, auction.offers().len())?);
                holds(offer, *number, &certificate.sold, j) && Side::Offer.best(offer, prices)[i]
            }
            Witness::Bid { bidder, bid: number } => {
                let bidder = place("bidder", *bidder, auction.bidders().len())?;
                let Demanded::Fills(fills) = &certificate.bidders[bidder].proof else {
                    return Err(Flaw::OtherProof { has_negative_bid: true });
                };
                let bids = &auction.bidders()[bidder].bids;
                let bid = auction.bids().at(bids.start + place("bid", *number, bids.len())?);
                holds(bid, *number, fills, i) && Side::Bid.best(bid, prices)[j]
            }
            Witness::Mix { bidder, mix } => {
                let bidder = place("bidder", *bidder, auction.bidders().len())?;
                let mut swapped = [&[0], &certificate.bidders[bidder].bundle[..]].concat();
                swapped[i] -= 1;
                swapped[j] += 1;
                let proof = Demanded::Mix(mix.clone());
                return self.require_demanded(&auction.bidders()[bidder], &swapped[1..], &proof);
            }
        };
        if is_happy { Ok(()) } else { Err(Flaw::NoSwap) }
    }
}
