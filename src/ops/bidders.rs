//! Bids and offers as their files list them, with bidders and blanks.

use std::collections::BTreeMap;

use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::report::Report;
use super::sheet::sheet_to_hand_over;
use crate::format::listed::{Bidder, Listed};
use crate::format::write::lines::write_lines;
use crate::format::write::sheet::Sheet;
use crate::model::bid::BidList;
use crate::model::clearing::auction::AuctionError;
use crate::model::naming::Naming;
use crate::model::number::Number;

/// The bidders of one file, each with its bids in the order of the file.
///
/// A bid may have a *blank* in place of a weight. It then never takes that good.
#[derive(Clone, Debug)]
pub struct Bidders(pub(super) Listed);

/// What an auctioneer has for sale. Each offer is a quantity, with a reserve price for each good that
/// it can be sold as.
#[derive(Clone, Debug)]
pub struct Offers(pub(super) Listed);

/// One bidder, with no name.
impl From<BidList> for Bidders {
    fn from(list: BidList) -> Bidders {
        Bidders(Listed::of(&list))
    }
}

impl Bidders {
    /// The number of goods.
    pub fn goods(&self) -> usize {
        self.0.goods
    }

    /// What the goods are called.
    pub fn naming(&self) -> &Naming {
        &self.0.naming
    }

    /// The bids of all the bidders as CSV: sorted, and with equal weights merged.
    pub fn csv(&self) -> Document<'_> {
        let lines = self.merged().into_iter().map(|(weights, supply)| (None, weights, supply));
        Document::new(|out| write_lines(out, ("", 'w', "supply"), self.0.goods, lines))
    }

    /// The merged bids as a sheet: under the goods' names, with prices for one unit and quantities
    /// in units.
    pub fn sheet(&self) -> Result<Report<Sheet>, Error> {
        sheet_to_hand_over(self.0.goods, &self.0.naming, self.merged().into_iter())
    }

    /// The bids sorted, with equal weights merged. If the supplies are too large to add up, the
    /// bids stay as they are.
    fn merged(&self) -> Vec<(Vec<Option<Number>>, i128)> {
        let mut sizes = self.0.supplies.iter().map(|supply| supply.saturating_abs());
        if sizes.try_fold(0, i128::checked_add).is_none() {
            return self.0.lines().collect();
        }
        let mut merged = BTreeMap::new();
        self.0.lines().for_each(|(weights, supply)| *merged.entry(weights).or_default() += supply);
        merged.into_iter().filter(|(_, supply)| *supply != 0).collect()
    }

    /// Whether the bidder has a blank. Validity is not defined for a list that also has a negative
    /// bid, so that is an error.
    pub(super) fn has_blank(&self, bidder: &Bidder) -> Result<bool, Error> {
        let Listed { goods, blanks, supplies, .. } = &self.0;
        let has_blank =
            bidder.bids.iter().any(|bid| blanks[bid * goods..][..*goods].contains(&true));
        if has_blank && bidder.bids.iter().any(|bid| supplies[*bid] < 0) {
            let who = bidder.name.clone().unwrap_or_else(|| format!("bidder {}", bidder.number));
            return Err(AuctionError::BlanksAndNegativeBids(who).into());
        }
        Ok(has_blank)
    }

    /// One list of all the bids, with this weight for each good in place of its blanks. At prices
    /// above those weights, it demands what the bidders do.
    pub(super) fn filled(&self, stand_ins: &[Number]) -> Result<BidList, Error> {
        self.0.bidders.iter().try_for_each(|bidder| self.has_blank(bidder).map(drop))?;
        let mut listed = self.0.clone();
        let weights = listed.weights.iter_mut().zip(stand_ins.iter().cycle()).zip(&self.0.blanks);
        for ((weight, stand_in), _) in weights.filter(|(_, is_blank)| **is_blank) {
            *weight = stand_in.clone();
        }
        Ok(listed.joined())
    }
}

impl Input<Bidders> {
    /// The same file, as the bids of one bidder who has this name.
    pub fn of_bidder(&self, name: impl Into<String>) -> Input<Bidders> {
        let mut listed = self.value.0.clone();
        let bids = (0..listed.supplies.len()).collect();
        listed.bidders = vec![Bidder { name: Some(name.into()), number: 1, bids }];
        self.with(Bidders(listed))
    }
}

impl Offers {
    /// The offers as CSV, in the order in which a certificate numbers them.
    pub fn csv(&self) -> Document<'_> {
        let lines = self.0.lines().map(|(reserves, quantity)| (None, reserves, quantity));
        Document::new(|out| write_lines(out, ("", 'c', "quantity"), self.0.goods, lines))
    }
}
