//! Why there is no fit.

use crate::model::words::counted;
use crate::verify::fit::FitRejection;

/// The most weights that a search takes: the number of unit bids times the number of goods.
pub(super) const MOST_WEIGHTS: usize = 1000;
/// The most bundles that a search visits.
pub(super) const MOST_STOPS: usize = 200_000;

/// Why there is no fit.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FitError {
    /// An option is out of its range.
    #[error("found {option} = {found}, expected {expected}")]
    #[non_exhaustive]
    Option {
        /// The field of [`FitOptions`](super::FitOptions).
        option: &'static str,
        /// Its value.
        found: String,
        /// Its range, in words.
        expected: &'static str,
    },
    /// The table needs a search, and its units times its goods are more than 1,000.
    #[error(
        "found Φ = {phi} units, but in {} the search for bids takes at most {}",
        counted(*goods, "good"), MOST_WEIGHTS / goods
    )]
    #[non_exhaustive]
    TooLarge {
        /// The number of unit bids.
        phi: usize,
        /// The number of goods.
        goods: usize,
    },
    /// The table needs a search, which would visit more than 200,000 bundles.
    #[error("the search for bids would visit more than {MOST_STOPS} bundles, which is its limit")]
    TooManyBundles,
    /// The table needs a search, and its values are too long for one.
    #[error(
        "over one common denominator the values have more than 80 million digits in all, which is \
         too many for the search for bids: round them first"
    )]
    TooLong,
    /// The checker refused the search's certificate for a triangle. This is a bug in `assignval`.
    #[error("assignval is at fault: its checker refused its own certificate: {0}")]
    Fault(FitRejection),
    /// A checker refused any other answer, for this reason. This is a bug in `assignval` too.
    #[error("assignval is at fault: its checker refused its own certificate: {0}")]
    OtherFault(String),
}
