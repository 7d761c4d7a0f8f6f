//! An auction together with its clearing.

use num_rational::BigRational;

use crate::model::bid::rationals;
use crate::model::clearing::auction::Auction;
use crate::model::clearing::certificate::{ClearingCertificate, Rule};
use crate::model::number::Number;

/// The prices and the allocation of an auction. The checker has accepted them.
///
/// It displays as a report: the prices, what sets each of them, and what each bidder gets and pays.
#[derive(Clone, Debug)]
pub struct Clearing {
    pub(crate) auction: Auction,
    pub(crate) certificate: ClearingCertificate,
}

/// What one bidder gets and pays.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Allotment<'a> {
    /// The bidder's name.
    pub bidder: &'a str,
    /// The units of each good.
    pub bundle: &'a [i128],
    /// What the bundle costs at the auction's prices.
    pub payment: BigRational,
}

impl Clearing {
    /// The auction that was cleared.
    pub fn auction(&self) -> &Auction {
        &self.auction
    }

    /// Whether the prices are the lowest or the highest that clear the auction.
    pub fn rule(&self) -> Rule {
        self.certificate.rule
    }

    /// The price of each good.
    pub fn prices(&self) -> Vec<BigRational> {
        rationals(&self.certificate.prices)
    }

    /// The units sold of each good.
    pub fn sold(&self) -> Vec<i128> {
        let mut sold = vec![0; self.auction.goods()];
        self.certificate.sold.iter().for_each(|fill| sold[fill.good - 1] += fill.units);
        sold
    }

    /// What each bidder gets and pays, in the order of the bidders.
    pub fn allotments(&self) -> impl ExactSizeIterator<Item = Allotment<'_>> + Clone {
        let bidders = self.auction.bidders().iter().zip(&self.certificate.bidders);
        bidders.map(|(bidder, award)| Allotment {
            bidder: &bidder.name,
            bundle: &award.bundle,
            payment: self.cost(&award.bundle).to_rational(),
        })
    }

    pub(super) fn cost(&self, bundle: &[i128]) -> Number {
        let prices = self.certificate.prices.iter();
        prices.zip(bundle).map(|(price, units)| price * &Number::from(*units)).sum()
    }
}
