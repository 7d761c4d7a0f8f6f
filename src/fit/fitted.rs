//! The answer of a fit, once the checker has accepted it.

use std::fmt;

use num_rational::BigRational;

use super::FitError;
use super::lower::Bound;
use super::scale::{Scale, magnitude};
use crate::Bids;
use crate::model::fit::FitCertificate;
use crate::model::number::{Number, compare};
use crate::model::triangle::Triangle as Table;
use crate::verify::fit::examine_fit;

/// Bids near a table, with a certificate that the checker has accepted.
///
/// It displays as a report for people, whose wording may change.
#[derive(Clone, Debug)]
pub struct Fitted {
    bids: Bids,
    certificate: FitCertificate,
    farthest: (usize, usize),
    /// f and g at that point.
    values: [Number; 2],
}

impl Fitted {
    pub(super) fn new(
        table: &Table,
        bids: Bids,
        distance: BigRational,
        Bound { value: lower_bound, proof }: Bound,
    ) -> Result<Fitted, FitError> {
        let (phi, list) = (table.phi(), bids.as_slice().to_vec());
        let certificate = FitCertificate { phi, bids: list, distance, lower_bound, proof };
        let farthest = examine_fit(table, &certificate).map_err(FitError::Fault)?;
        let value = table.at(farthest.point);
        let values = [value.clone(), value - &farthest.error];
        Ok(Fitted { bids, certificate, farthest: farthest.point, values })
    }

    /// The bids. Their supplies are positive and sum to Φ.
    pub fn bids(&self) -> &Bids {
        &self.bids
    }

    /// The maximum over T_Φ of |f − g|, where g is the table of the bids.
    pub fn distance(&self) -> &BigRational {
        &self.certificate.distance
    }

    /// The first point (x1, x2), row by row, at which the distance is attained.
    pub fn farthest(&self) -> (usize, usize) {
        self.farthest
    }

    /// No bids at all are nearer than this.
    pub fn lower_bound(&self) -> &BigRational {
        &self.certificate.lower_bound
    }

    /// Whether the distance equals the lower bound, which proves that these bids are the nearest.
    pub fn is_optimal(&self) -> bool {
        compare(self.distance(), self.lower_bound()).is_eq()
    }

    /// `Some(true)` if these bids are within `distance`, `Some(false)` if the lower bound shows
    /// that none are, and `None` if neither is shown.
    pub fn is_within(&self, distance: &BigRational) -> Option<bool> {
        let found = compare(self.distance(), distance).is_le();
        (found || compare(self.lower_bound(), distance).is_gt()).then_some(found)
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> &FitCertificate {
        &self.certificate
    }
}

impl fmt::Display for Fitted {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (phi, bids) = (self.certificate.phi, self.bids.as_slice());
        let count = if bids.len() == 1 { "1 bid".into() } else { format!("{} bids", bids.len()) };
        writeln!(out, "Found {count} (w1, w2), with the table g (Φ = {phi}):")?;
        bids.iter().try_for_each(|bid| writeln!(out, "  {bid}"))?;
        let ([f, g], at) = (&self.values, self.farthest);
        let (distance, bound) = (Readable(self.distance()), Readable(self.lower_bound()));
        match f == g {
            true => writeln!(out, "Distance: 0, since g = f.")?,
            false => writeln!(out, "Distance: {distance}, at {at:?}, where f = {f} and g = {g}.")?,
        }
        match self.is_optimal() {
            true => writeln!(out, "Lower bound: {bound}, so these bids are optimal."),
            false => writeln!(out, "Lower bound: {bound}. No bids at all are nearer than that."),
        }
    }
}

/// An exact number, and after a fraction its size in four digits.
struct Readable<'a>(&'a BigRational);

impl fmt::Display for Readable<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.0)?;
        if self.0.is_integer() || magnitude(self.0).abs() > 190 {
            return Ok(());
        }
        let short = format!("{:.3e}", Scale(0).ratio(self.0));
        match short.parse::<f64>() {
            Ok(plain @ 1e-4..1e4) => write!(out, " (≈ {plain})"),
            _ => write!(out, " (≈ {short})"),
        }
    }
}
