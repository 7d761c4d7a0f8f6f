//! `fit`.

use std::fmt;

use num_rational::BigRational;

use super::error::Error;
use super::input::{Input, Remarks};
use super::report::{RemarkKind, Report};
use super::verify::Certificate;
use crate::fit::{FitError, FitOptions, Miss, Nearest};
use crate::model::bid::BidList;
use crate::model::limits::Limits;
use crate::model::message::{Setting, message};
use crate::model::table::Table;
use crate::model::words::amount;

/// Bids near a table, with proof of how near any bids can be. It displays as a report for people.
#[derive(Clone, Debug)]
pub struct Fit {
    nearest: Nearest,
    within: Option<BigRational>,
}

impl Fit {
    /// The bids. Their supplies are positive.
    pub fn bids(&self) -> BidList {
        self.nearest.bids().clone()
    }

    /// The largest difference between a value of the table and the value that the bids give.
    pub fn distance(&self) -> &BigRational {
        self.nearest.distance()
    }

    /// No bids at all are nearer than this.
    pub fn lower_bound(&self) -> &BigRational {
        self.nearest.lower_bound()
    }

    /// If there were limits on the bids, the least distance that was found without them.
    pub fn distance_without_limits(&self) -> Option<&BigRational> {
        self.nearest.distance_without_limits()
    }

    /// Up to five bundles whose values the bids miss by most, the worst first.
    pub fn worst(&self) -> &[Miss] {
        self.nearest.worst()
    }

    /// The first bundle whose value the bids miss by the whole distance.
    pub fn farthest(&self) -> Vec<usize> {
        let origin = || vec![0; self.nearest.bids().goods()];
        self.nearest.worst().first().map_or_else(origin, |miss| miss.bundle.clone())
    }

    /// Whether some bids are within the distance that was asked for. It is `None` if none was, or
    /// if neither answer was shown.
    pub fn is_within(&self) -> Option<bool> {
        self.nearest.is_within(self.within.as_ref()?)
    }

    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> Certificate {
        Certificate(self.nearest.claim().clone())
    }
}

impl fmt::Display for Fit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.nearest.fmt(out)
    }
}

impl From<FitError> for Error {
    fn from(error: FitError) -> Error {
        match error {
            FitError::Option { option, found, expected } => {
                let settings = [Setting::Within, Setting::MaxBids, Setting::Tick, Setting::Units];
                let setting = settings.into_iter().find(|setting| setting.name() == option);
                let error = Error::unusable(format!("found {found}, expected {expected}"));
                setting.into_iter().fold(error, Error::at)
            }
            FitError::Fault(_) | FitError::OtherFault(_) => Error::fault(error),
            _ => Error::unusable(error.to_string()),
        }
    }
}

/// Finds the bids whose values are nearest to the table's. The checker has accepted the answer.
pub fn fit(
    table: &Input<Table>,
    options: &FitOptions,
    limits: &Limits,
) -> Result<Report<Fit>, Error> {
    table.run(|remarks| {
        let nearest = Nearest::to_table(&table.value, options, limits)?;
        remarks.tell_of_caps(RemarkKind::Note, table.value.domain());
        Ok(report(nearest, options, remarks))
    })
}

/// The answer, with what else the user should know of it.
pub(super) fn report(nearest: Nearest, options: &FitOptions, remarks: &mut Remarks) -> Fit {
    let is_partial = nearest.is_partial;
    let fit = Fit { nearest, within: options.within.clone() };
    if options.has_limits() && !fit.nearest.is_optimal() {
        let note = "the lower bound is that for all bids, including those that break the limits";
        remarks.add(RemarkKind::Note, note);
    }
    if let Some(within) = &options.within {
        let answer = match fit.is_within() {
            Some(true) => "yes".into(),
            Some(false) => "no, since the lower bound is above it".into(),
            None => message!(
                "undecided. ",
                if options.has_limits() { "Looser limits or a higher " } else { "A higher " },
                Setting::Effort,
                if is_partial { message!(", or more ", Setting::Units, ",") } else { "".into() },
                " may decide it"
            ),
        };
        let within = amount(&within.into());
        remarks.add(RemarkKind::Advice, message!("Within {within}: ", answer, "."));
    }
    fit
}
