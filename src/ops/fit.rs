//! `fit`.

use super::error::Error;
use super::input::{Input, Remarks};
use super::report::{RemarkKind, Report};
use super::verify::Certificate;
use crate::fit::{Fit, FitError, FitOptions};
use crate::model::limits::Limits;
use crate::model::message::{Setting, message};
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::model::words::amount;

impl Fit {
    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> Certificate {
        Certificate(self.claim().clone())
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
        let fit = Fit::to_table(&table.value, options, limits)?;
        remarks.tell_of_caps(RemarkKind::Note, table.value.domain());
        remark_on(&fit, options, remarks);
        Ok(fit)
    })
}

/// Finds the bids that come nearest to the values that are given. Those of other bundles do not
/// count, and are not determined by the answer.
pub fn fit_partial(
    table: &Input<PartialTable>,
    options: &FitOptions,
    limits: &Limits,
) -> Result<Report<Fit>, Error> {
    table.run(|remarks| {
        let fit = Fit::to_partial(&table.value, options, limits)?;
        remark_on(&fit, options, remarks);
        Ok(fit)
    })
}

/// Says what the lower bound is for, and whether the distance that was asked for is met.
fn remark_on(fit: &Fit, options: &FitOptions, remarks: &mut Remarks) {
    if options.has_limits() && !fit.is_optimal() {
        let note = "the lower bound is that for all bids, including those that break the limits";
        remarks.add(RemarkKind::Note, note);
    }
    let Some(within) = &options.within else { return };
    let answer = match fit.is_within() {
        Some(true) => "yes".into(),
        Some(false) => "no, since the lower bound is above it".into(),
        None => {
            let higher =
                if options.has_limits() { "Looser limits or a higher" } else { "A higher" };
            let units = fit.is_partial.then(|| message!(", or more ", Setting::Units, ","));
            message!(
                "undecided. {higher} ",
                Setting::Effort,
                units.unwrap_or_default(),
                " may decide it"
            )
        }
    };
    let within = amount(&within.into());
    remarks.add(RemarkKind::Advice, message!("Within {within}: ", answer, "."));
}
