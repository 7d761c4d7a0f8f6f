//! The fit of a triangle, in the paper's types.

use std::fmt;

use num_rational::BigRational;

use super::bids::Bids;
use crate::fit::{Fit, FitError, FitOptions};
use crate::model::claim::Claim;
use crate::model::fit::FitCertificate;
use crate::model::limits::Limits;
use crate::model::triangle::Triangle;

/// Bids near a triangle, with a certificate that the checker has accepted.
///
/// It displays as a report for people, whose wording may change.
#[derive(Clone, Debug)]
pub struct Fitted {
    bids: Bids,
    nearest: Fit,
}

/// Finds bids near a triangle, and proves a lower bound on the distance of all bids.
///
/// The same table and options always give the same answer. An assignment valuation gets its own
/// bids with no search, at any Φ, unless they break a limit of the options. Here the bids are always
/// for Φ units.
///
/// ```
/// use assignval::fit::{FitOptions, fit};
/// use assignval::{BigRational, Table};
///
/// let table = Table::from_rows(&[vec![0, 2, 2], vec![2, 3], vec![2]])?;
/// let fitted = fit(&table, &FitOptions::default())?;
/// assert_eq!(*fitted.distance(), BigRational::new(1.into(), 4.into()));
/// assert!(fitted.is_optimal());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fit(table: &Triangle, options: &FitOptions) -> Result<Fitted, FitError> {
    if let Some(units) = options.units.filter(|&units| units != table.phi()) {
        let expected = "the triangle's Φ; assignval::ops takes more units";
        return Err(FitError::Option { option: "units", found: units.to_string(), expected });
    }
    let limits = Limits { max_total_digits: u64::MAX, ..Limits::default() };
    let nearest = Fit::to_table(table.table(), options, &limits)?;
    Ok(Fitted { bids: Bids::of_list(nearest.bids()), nearest })
}

impl Fitted {
    /// The bids. Their supplies are positive and sum to Φ.
    pub fn bids(&self) -> &Bids {
        &self.bids
    }

    /// The largest difference between a value in the table and the value that the bids give.
    pub fn distance(&self) -> &BigRational {
        self.nearest.distance()
    }

    /// The first point (x1, x2), row by row, at which the difference is that large.
    pub fn farthest(&self) -> (usize, usize) {
        let bundle = self.nearest.farthest();
        (bundle[0], bundle[1])
    }

    /// No bids at all are nearer than this.
    pub fn lower_bound(&self) -> &BigRational {
        self.nearest.lower_bound()
    }

    /// Whether the distance equals the lower bound, which proves that these bids are the nearest.
    pub fn is_optimal(&self) -> bool {
        self.nearest.is_optimal()
    }

    /// `Some(true)` if these bids are within `distance`, `Some(false)` if the lower bound shows
    /// that none are, and `None` if neither is shown.
    pub fn is_within(&self, distance: &BigRational) -> Option<bool> {
        self.nearest.settles(distance)
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> &FitCertificate {
        match self.nearest.claim() {
            Claim::Fit(certificate) => certificate,
            _ => unreachable!("a triangle with Φ units gets the format for triangles"),
        }
    }
}

impl fmt::Display for Fitted {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.nearest.fmt(out)
    }
}
