//! Bids as a file lists them.

use crate::model::limits::LimitError;
use crate::model::number::Number;

/// Bids as they are read, before rounding.
pub(crate) struct Listed {
    pub goods: usize,
    /// Bid by bid.
    pub weights: Vec<Number>,
    pub supplies: Vec<i128>,
    /// How many bids each bidder has.
    pub bidders: Vec<usize>,
}

impl Listed {
    pub fn new(goods: usize) -> Listed {
        Listed { goods, weights: Vec::new(), supplies: Vec::new(), bidders: Vec::new() }
    }

    /// Room for one more bid, or an error in place of a failed allocation.
    pub fn reserve(&mut self) -> Result<(), LimitError> {
        self.weights
            .try_reserve(self.goods)
            .and(self.supplies.try_reserve(1))
            .map_err(|_| LimitError::Memory)
    }
}
