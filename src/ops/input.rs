//! What an operation works on: a value, and what is known of the file that it came from.

use super::error::Error;
use super::report::{Remark, RemarkKind, Report};
use crate::auction::valid::ValidBids;
use crate::decide::noise::warning::noise_warning;
use crate::model::bid::BidList;
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::message::{Message, Setting, message};
use crate::model::table::Table;

/// A table, bids or a certificate, with the name of its file and how that was read.
///
/// The readers return one. Any other value becomes one with `into()`.
#[derive(Clone, Debug)]
pub struct Input<T> {
    pub(super) value: T,
    pub(super) name: Option<String>,
    pub(super) notes: Vec<String>,
    /// A sentence saying that rounding changed values, if it did.
    pub(super) changed: Option<String>,
    /// Whether the file had decimals as long as those of floating point. `None` if there was no file.
    pub(super) long_decimals: Option<bool>,
}

impl<T> From<T> for Input<T> {
    fn from(value: T) -> Input<T> {
        Input { value, name: None, notes: Vec::new(), changed: None, long_decimals: None }
    }
}

/// A bidder's values, given in either form.
#[derive(Clone, Copy, Debug)]
pub enum Valuation<'a> {
    /// As a table.
    Table(&'a Input<Table>),
    /// As a list of bids. No table is made, so the quantities may be of any size.
    Bids(&'a Input<BidList>),
}

impl<T> Input<T> {
    /// The table, the bids or the certificate.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The name of its file, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Sets the name of the file, which messages and exports then mention.
    pub fn named(self, name: impl Into<String>) -> Input<T> {
        Input { name: Some(name.into()), ..self }
    }

    /// A phrase for each way in which the file was not plain, such as `decimal commas`.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Another value that comes from the same file.
    pub(super) fn with<U>(&self, value: U) -> Input<U> {
        let (name, notes, changed) = (self.name.clone(), self.notes.clone(), self.changed.clone());
        Input { value, name, notes, changed, long_decimals: self.long_decimals }
    }

    /// Runs an operation on this input, and gathers its remarks.
    pub(super) fn run<U>(
        &self,
        operation: impl FnOnce(&mut Remarks) -> Result<U, Error>,
    ) -> Result<Report<U>, Error> {
        gather(self.name(), operation)
    }
}

impl Input<Table> {
    /// The same as `run`, within the limit on steps.
    pub(super) fn run_within<U>(
        &self,
        limits: &Limits,
        operation: impl FnOnce(&mut Remarks) -> Result<U, Error>,
    ) -> Result<Report<U>, Error> {
        self.run(|remarks| limits.bound_steps(self.value.values(), || operation(remarks)))
    }
}

/// Runs an operation and gathers its remarks. Its warnings and its error are blamed on the file of
/// this name, unless they name another place.
pub(super) fn gather<U>(
    name: Option<&str>,
    operation: impl FnOnce(&mut Remarks) -> Result<U, Error>,
) -> Result<Report<U>, Error> {
    let mut remarks = Remarks { name, made: Vec::new() };
    match operation(&mut remarks) {
        Ok(answer) => Ok(Report { answer, remarks: remarks.made }),
        Err(mut error) => {
            error.remarks.splice(..0, remarks.made);
            Err(name.into_iter().fold(error, Error::at))
        }
    }
}

/// The remarks of an operation so far.
pub(super) struct Remarks<'a> {
    name: Option<&'a str>,
    made: Vec<Remark>,
}

impl Remarks<'_> {
    pub(super) fn add(&mut self, kind: RemarkKind, message: impl Into<Message>) {
        let message = match (self.name, kind) {
            (None, _) | (_, RemarkKind::Note | RemarkKind::Advice) => message.into(),
            (Some(name), _) => message!("{name}: ", message),
        };
        self.made.push(Remark { kind, message });
    }

    /// The answer of another operation, whose remarks join these.
    pub(super) fn keep<T>(&mut self, report: Report<T>) -> T {
        self.made.extend(report.remarks);
        report.answer
    }

    /// Beside bids for a table with caps, says what they do beyond the caps.
    pub(super) fn tell_of_caps(&mut self, kind: RemarkKind, domain: &Domain) {
        if domain.is_capped() {
            let words = message!(
                "These bids may buy beyond the table's caps. For a whole rectangle or box, ",
                Setting::Saturate.on(),
                " asks for bids that gain nothing there. That is a stricter question, and no test \
                 of OXS."
            );
            self.add(kind, words);
        }
    }

    /// Warns if a table from a file fails so narrowly that rounding may be the cause. It returns
    /// whether it did.
    pub(super) fn warn_of_noise(&mut self, table: &Input<Table>) -> bool {
        let noise = |long| noise_warning(&table.value, long, table.changed.is_some());
        let warning = table.long_decimals.and_then(noise);
        warning.map(|warning| self.add(RemarkKind::NoiseWarning, warning)).is_some()
    }
}

impl Input<BidList> {
    pub(super) fn valid(&self) -> Result<ValidBids, Error> {
        Ok(ValidBids::new(&self.value)?)
    }
}
