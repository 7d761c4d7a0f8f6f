//! The bidders with their bids, and the auctioneer's offers.

use std::ops::Range;

use super::lines::{Line, Lines};
use crate::model::naming::Naming;
use crate::model::number::{Number, share_denominator};

/// The most units in all the bids and offers, so that no sum of them overflows.
const MOST_UNITS: i128 = 10i128.pow(36);

/// A product-mix auction: the bidders with their bids, and what is offered to them.
///
/// The lists of bids need not be valid.
#[derive(Clone, Debug)]
pub struct Auction {
    naming: Naming,
    bidders: Vec<Bidder>,
    bids: Lines,
    offers: Lines,
    /// The least reserve of each of the goods 0 to n.
    floors: Vec<Number>,
}

#[derive(Clone, Debug)]
pub(crate) struct Bidder {
    pub name: String,
    /// The places of its bids among those of the auction.
    pub bids: Range<usize>,
}

impl Bidder {
    /// The name, on one line.
    pub(crate) fn shown(&self) -> String {
        self.name.replace(char::is_control, " ")
    }

    /// The name for use in a sentence, where a bare number would not do.
    pub(crate) fn title(&self) -> String {
        let is_number = self.name.bytes().all(|byte| byte.is_ascii_digit());
        format!("{}{}", if is_number { "bidder " } else { "" }, self.shown())
    }
}

/// Why some bids and offers are not an auction.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum AuctionError {
    #[error(
        "found both blanks and negative bids in the list of {0}, expected only one of the two; \
         write a low weight in place of each blank"
    )]
    BlanksAndNegativeBids(String),
    #[error("found only blanks in {0}, expected a number for at least one good")]
    OnlyBlanks(String),
    #[error("found the quantity {1} in offer {0}, expected at least 0")]
    NegativeQuantity(usize, i128),
    #[error("found no offer of {0}, expected one for each good; its quantity may be 0")]
    NotOffered(String),
    #[error("found more than 10^36 units in all the bids and offers, expected at most that")]
    TooManyUnits,
}

impl Auction {
    /// The bidders must share out the bids in order, and all must agree on the number of goods.
    pub(crate) fn new(
        naming: Naming,
        bidders: Vec<Bidder>,
        mut bids: Lines,
        mut offers: Lines,
    ) -> Result<Auction, AuctionError> {
        assert_eq!(bids.goods(), offers.goods());
        over_one_denominator(&mut bids, &mut offers);
        let mut auction = Auction { naming, bidders, bids, offers, floors: Vec::new() };
        auction.require_sound_lines()?;
        for good in 0..=auction.goods() {
            let least = auction.offers.iter().filter_map(|offer| offer.values[good].clone()).min();
            let missing = || AuctionError::NotOffered(auction.name_of(good.max(1)));
            auction.floors.push(least.ok_or_else(missing)?);
        }
        Ok(auction)
    }

    fn require_sound_lines(&self) -> Result<(), AuctionError> {
        let is_empty = |line: Line| line.values[1..].iter().all(Option::is_none);
        for bidder in &self.bidders {
            if let Some(bid) = self.bids_of(bidder).position(is_empty) {
                let place = format!("bid {} of {}", bid + 1, bidder.title());
                return Err(AuctionError::OnlyBlanks(place));
            }
            let has_blank = |bid: Line| bid.values.contains(&None);
            if self.has_negative_bid(bidder) && self.bids_of(bidder).any(has_blank) {
                return Err(AuctionError::BlanksAndNegativeBids(bidder.title()));
            }
        }
        for (offer, number) in self.offers.iter().zip(1..) {
            if is_empty(offer) {
                return Err(AuctionError::OnlyBlanks(format!("offer {number}")));
            }
            if offer.units < 0 {
                return Err(AuctionError::NegativeQuantity(number, offer.units));
            }
        }
        let sizes = self.bids.iter().chain(self.offers.iter()).map(|it| it.units.saturating_abs());
        match sizes.fold(0, i128::saturating_add) {
            ..=MOST_UNITS => Ok(()),
            _ => Err(AuctionError::TooManyUnits),
        }
    }

    /// n, the number of goods.
    pub fn goods(&self) -> usize {
        self.bids.goods()
    }

    /// The name of one of the goods 0 to n.
    pub(crate) fn name_of(&self, good: usize) -> String {
        self.naming.name(good)
    }

    /// What the goods are called.
    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    pub(crate) fn bidders(&self) -> &[Bidder] {
        &self.bidders
    }

    pub(crate) fn bids(&self) -> &Lines {
        &self.bids
    }

    pub(crate) fn bids_of(&self, bidder: &Bidder) -> impl Iterator<Item = Line<'_>> + Clone {
        bidder.bids.clone().map(|place| self.bids.at(place))
    }

    pub(crate) fn has_negative_bid(&self, bidder: &Bidder) -> bool {
        self.bids_of(bidder).any(|bid| bid.units < 0)
    }

    pub(crate) fn offers(&self) -> &Lines {
        &self.offers
    }

    /// The least reserve of each of the goods 0 to n. No price may be lower.
    pub(crate) fn floors(&self) -> &[Number] {
        &self.floors
    }
}

/// Makes the numbers quick to add and compare. No value changes.
fn over_one_denominator(bids: &mut Lines, offers: &mut Lines) {
    let values = bids.values.iter().chain(&offers.values);
    let mut numbers: Vec<Number> = values.flatten().cloned().collect();
    share_denominator(&mut numbers);
    let values = bids.values.iter_mut().chain(&mut offers.values);
    values.flatten().zip(numbers).for_each(|(value, number)| *value = number);
}
