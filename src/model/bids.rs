//! A list of signed bids that some table has.

use std::fmt;

use super::bid::Bid;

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
