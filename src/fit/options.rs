//! What a caller can ask of a fit.

use num_rational::BigRational;
use num_traits::Signed;

use super::error::FitError;

/// How to fit. The default searches for the nearest of all bids.
///
/// `max_bids`, `tick` and `floor` are *limits*. The bids always keep to them, but the lower bound is
/// still that for all bids. If the table counts in lots, `tick` and `floor` are prices of one unit.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FitOptions {
    /// Stop as soon as bids within this distance are found, or the lower bound exceeds it.
    pub within: Option<BigRational>,
    /// The work to spend, in hundredths of the default. With 0 only the cheapest steps are taken.
    pub effort: u32,
    /// The most distinct bids.
    pub max_bids: Option<usize>,
    /// Every weight is a multiple of this.
    pub tick: Option<BigRational>,
    /// No weight is below this.
    pub floor: Option<BigRational>,
    /// The sum of the bids' supplies. By default it is the number of units in the largest bundle,
    /// and it cannot be less.
    pub units: Option<usize>,
}

impl Default for FitOptions {
    fn default() -> FitOptions {
        FitOptions {
            within: None,
            effort: 100,
            max_bids: None,
            tick: None,
            floor: None,
            units: None,
        }
    }
}

impl FitOptions {
    /// The number of unit bids for a table whose largest bundle has `needed` units, if every option
    /// is in its range.
    pub(super) fn validate(&self, needed: usize) -> Result<usize, FitError> {
        let refuse = |option, found: &dyn ToString, expected| {
            Err(FitError::Option { option, found: found.to_string(), expected })
        };
        match (&self.within, self.max_bids, &self.tick, self.units.unwrap_or(needed)) {
            (Some(within), ..) if within.is_negative() => refuse("within", within, "at least 0"),
            (_, Some(0), ..) => refuse("max_bids", &0, "at least 1"),
            (.., Some(tick), _) if !tick.is_positive() => refuse("tick", tick, "more than 0"),
            (.., units) if units < needed => {
                refuse("units", &units, "at least the number of units in the largest bundle")
            }
            (.., units) => Ok(units),
        }
    }

    pub(crate) fn has_limits(&self) -> bool {
        self.max_bids.is_some() || self.tick.is_some() || self.floor.is_some()
    }
}
