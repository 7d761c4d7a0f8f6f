//! Valid bids in two goods.

use std::fmt;

use super::triangle::TableError;
use crate::auction::error::BidsError;
use crate::auction::learn::{self, LearnError};
use crate::auction::two_goods;
use crate::auction::valid::ValidBids;
use crate::model::bid::BidList;
use crate::model::domain::DomainError;
use crate::model::limits::{LimitError, Limits};
use crate::model::number::Number;
use crate::model::triangle::Triangle as Table;
use crate::model::triangle::bid::TwoGoodBid as Bid;
use crate::model::triangle::cell::Cell;
use crate::model::triangle::price::Price;
use crate::recognize::triangle::concave::Concave;

/// The signed bids of a concave table: sorted by weights, with equal weights merged (2.2).
///
/// If every supply is positive, the table is the assignment valuation (2.1). In general it is the
/// table whose utility is u(p) = Σ supply · max(0, w1 − p1, w2 − p2).
///
/// It displays as CSV, which `assignval` reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bids(Vec<Bid>);

impl Bids {
    /// Bids that are already sorted and merged, such as those of a concave table's cells.
    pub(crate) fn of_table(bids: Vec<Bid>) -> Bids {
        Bids(bids)
    }

    pub(super) fn of_list(list: &BidList) -> Bids {
        Bids(list.in_two_goods().unwrap_or_default())
    }

    pub(super) fn valid(&self) -> ValidBids {
        ValidBids::of_table(self.as_slice().into())
    }

    /// Sorts and merges the bids, drops those with no supply, and tests that a table has them.
    pub fn new(bids: impl IntoIterator<Item = Bid>) -> Result<Bids, BidsError> {
        let list = BidList::from(&Vec::from_iter(bids)[..]);
        Ok(Bids::of_list(ValidBids::in_two_goods(&list)?.list()))
    }

    /// All of [`iter_cells`](Bids::iter_cells), at some 200 bytes each.
    pub fn cells(&self) -> Vec<Cell> {
        self.iter_cells().collect()
    }

    /// The cells of the table, sorted by slope, found without making the table (Section 5).
    ///
    /// There are O(|V|²) of them whatever Φ is. They come one at a time, from O(|V|) memory.
    pub fn iter_cells(&self) -> impl Iterator<Item = Cell> + Clone + use<> {
        two_goods::cells(&self.as_slice().into())
    }

    /// [`iter_cells`](Bids::iter_cells), if their number is within the limit.
    pub fn cells_within(
        &self,
        limits: &Limits,
    ) -> Result<impl Iterator<Item = Cell> + Clone + use<>, LimitError> {
        two_goods::cells_within(&self.as_slice().into(), limits)
    }

    /// The table of these bids. It takes 8Φ² bytes or more, so look at [`phi`](Bids::phi) first, or
    /// use [`table_within`](Bids::table_within).
    pub fn table(&self) -> Result<Table, TableError> {
        self.table_within(&Limits::NONE).map_err(|_| TableError::TooLarge { phi: self.phi() })
    }

    /// The table of these bids, if its Φ and its total digits are within the limits.
    ///
    /// ```
    /// use assignval::{Bid, Bids, LimitError, Limits};
    ///
    /// let bids = Bids::new([Bid::new(3, 5, 1_000_000)])?;
    /// assert!(matches!(bids.table_within(&Limits::default()), Err(LimitError::Phi { .. })));
    /// # Ok::<(), assignval::BidsError>(())
    /// ```
    pub fn table_within(&self, limits: &Limits) -> Result<Table, LimitError> {
        match self.valid().table(limits) {
            Ok(table) => table.as_triangle().ok_or(LimitError::Memory),
            Err(DomainError::Limit(error)) => Err(error),
            Err(_) => unreachable!("valid bids in two goods have a triangle"),
        }
    }

    /// The bids, sorted by (w1, w2).
    pub fn as_slice(&self) -> &[Bid] {
        &self.0
    }

    /// Φ, the sum of the supplies.
    pub fn phi(&self) -> i128 {
        self.0.iter().map(|bid| bid.supply).sum()
    }

    /// Whether there is no negative bid, so that the table is an assignment valuation.
    pub fn are_positive(&self) -> bool {
        self.0.iter().all(|bid| bid.supply > 0)
    }
}

impl fmt::Display for Bids {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "w1,w2,supply")?;
        self.0.iter().try_for_each(|bid| writeln!(out, "{},{},{}", bid.w1, bid.w2, bid.supply))
    }
}

impl<'a> Concave<'a> {
    /// The slope and excess of each cell whose excess is not zero.
    ///
    /// It is `None` if f(0,0) ≠ 0, since no bids give such a table.
    pub fn signed_bids(self) -> Option<Bids> {
        self.iter_signed_bids().map(|bids| Bids::of_table(bids.collect()))
    }

    /// [`signed_bids`](Concave::signed_bids) one at a time, for there may be Φ² of them.
    pub fn iter_signed_bids(self) -> Option<impl Iterator<Item = Bid> + use<'a>> {
        let bids = || self.slopes_and_excesses().map(|(slope, excess)| Bid::at(&slope, excess));
        (*self.triangle().at((0, 0)) == Number::ZERO).then(bids)
    }
}

/// Recovers the bids of an assignment valuation with whole weights in −`bound`..=`bound`.
///
/// `oracle` returns any one point (x1, x2) of the demand set at a price. It is asked at most
/// 1 + |V| (2⌈log₂(2 `bound` + 2)⌉ + 1) times.
///
/// **This trusts the oracle, while [`check`](crate::check()) trusts nothing.** The bids agree with
/// every answer that was given, or else an error is returned. A valuation that is no assignment
/// valuation can still pass, if it differs from one only at prices that were not asked about.
pub fn learn_bids(
    phi: i128,
    bound: u64,
    oracle: impl FnMut(&Price) -> (i128, i128),
) -> Result<Bids, LearnError> {
    learn::learn_bids(phi, bound, oracle).map(|list| Bids::of_list(&list))
}
