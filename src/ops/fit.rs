//! `fit`.

use std::fmt;

use num_rational::BigRational;

use super::error::Error;
use super::input::Input;
use super::report::{RemarkKind, Report};
use super::verify::Certificate;
use crate::fit::{FitError, FitOptions, Nearest};
use crate::model::bid::BidList;
use crate::model::limits::Limits;
use crate::model::message::{Setting, message};
use crate::model::table::Table;
use crate::model::words::amount;

/// Bids near a table, with proof of how near any bids can be. It displays as a report for people.
#[derive(Clone, Debug)]
pub struct Fit {
    fitted: Nearest,
    within: Option<BigRational>,
}

impl Fit {
    /// The bids. Their supplies are positive.
    pub fn bids(&self) -> BidList {
        self.fitted.bids().clone()
    }

    /// The largest difference between a value of the table and the value that the bids give.
    pub fn distance(&self) -> &BigRational {
        self.fitted.distance()
    }

    /// No bids at all are nearer than this.
    pub fn lower_bound(&self) -> &BigRational {
        self.fitted.lower_bound()
    }

    /// The first bundle at which the distance is attained.
    pub fn farthest(&self) -> Vec<usize> {
        let origin = || vec![0; self.fitted.bids().goods()];
        self.fitted.worst().first().map_or_else(origin, |miss| miss.bundle.clone())
    }

    /// Whether some bids are within the distance that was asked for. It is `None` if none was, or
    /// if neither answer was shown.
    pub fn is_within(&self) -> Option<bool> {
        self.fitted.is_within(self.within.as_ref()?)
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> Certificate {
        Certificate(self.fitted.claim().clone())
    }
}

impl fmt::Display for Fit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fitted.fmt(out)
    }
}

impl From<FitError> for Error {
    fn from(error: FitError) -> Error {
        match error {
            FitError::Option { option, found, expected } => {
                let settings = [Setting::Within, Setting::MaxBids, Setting::Tick];
                let setting = settings.into_iter().find(|setting| setting.name() == option);
                let error = Error::unusable(format!("found {found}, expected {expected}"));
                setting.into_iter().fold(error, Error::at)
            }
            FitError::Fault(_) | FitError::OtherFault(_) => Error::fault(error),
            _ => Error::unusable(error.to_string()),
        }
    }
}

/// Finds the bids whose table is nearest to this one.
pub fn fit(
    table: &Input<Table>,
    options: &FitOptions,
    limits: &Limits,
) -> Result<Report<Fit>, Error> {
    table.run(|remarks| {
        let fit = Fit {
            fitted: Nearest::to_table(&table.value, options, limits)?,
            within: options.within.clone(),
        };
        let has_limits = options.max_bids.is_some() || options.tick.is_some();
        if has_limits {
            let note = "the lower bound is that for all bids, whatever their number and tick";
            remarks.add(RemarkKind::Note, note);
        }
        if let Some(within) = &options.within {
            let more = if has_limits { "Looser limits or a higher" } else { "A higher" };
            let answer = match fit.is_within() {
                Some(true) => "yes".into(),
                Some(false) => "no, since the lower bound is above it".into(),
                None => message!("undecided. {more} ", Setting::Effort, " may decide it"),
            };
            let within = amount(&within.into());
            remarks.add(RemarkKind::Advice, message!("Within {within}: ", answer, "."));
        }
        Ok(fit)
    })
}
