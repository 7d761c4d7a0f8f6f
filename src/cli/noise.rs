//! Verdicts, with a warning where a no may be the work of rounding.

use super::exit::Failure;
use super::input::Source;
use super::message::say;
use crate::goods::AnyTable;
use crate::goods::{CheckError, Checked, check};
use crate::model::limits::Limits;
use crate::model::triangle::Triangle as Table;

/// `noise_warning`, for a table of some shape.
pub trait Noisy {
    fn warning(&self, long_decimals: bool, changed: bool) -> Option<String>;
}

impl Noisy for Table {
    fn warning(&self, long_decimals: bool, changed: bool) -> Option<String> {
        AnyTable::from(self.clone()).noise_warning(long_decimals, changed)
    }
}

impl Noisy for AnyTable {
    fn warning(&self, long_decimals: bool, changed: bool) -> Option<String> {
        self.noise_warning(long_decimals, changed)
    }
}

impl<T: Noisy> Source<T> {
    /// Returns whether there was a warning.
    fn warn(&self) -> bool {
        let warning = self.value.warning(self.long_decimals, self.changed.is_some());
        warning.inspect(|warning| say(format_args!("warning: {}: {warning}", self.name))).is_some()
    }

    /// The warning alone, for a command that has no use for the verdict. It costs as much as a
    /// verdict, so only values that are written as doubles get it.
    pub fn warn_of_noise(&self) {
        if self.long_decimals {
            self.warn();
        }
    }
}

impl Source<Table> {
    /// The verified verdict, with the warning.
    pub fn check(&self) -> Result<crate::Checked<'_>, Failure> {
        let checked =
            crate::check(&self.value).map_err(|fault| Failure::fault(&self.name, fault))?;
        if !checked.verdict().is_assignment_valuation() {
            self.warn();
        }
        Ok(checked)
    }
}

impl Source<AnyTable> {
    /// The verified verdict, with the warning.
    pub fn check(&self, limits: &Limits) -> Result<Checked<'_>, Failure> {
        self.check_and_advise(limits).map(|(checked, _)| checked)
    }

    /// The same, and the last line of a plain answer: the way to `fit`, unless the warning has it.
    pub fn check_and_advise(&self, limits: &Limits) -> Result<(Checked<'_>, &str), Failure> {
        let checked = check(&self.value, limits).map_err(|error| match error {
            CheckError::Fault(_) => Failure::fault(&self.name, error),
            CheckError::Limit(_) => Failure::unusable(&self.name, error),
        })?;
        let is_unexplained = !checked.is_assignment_valuation() && !self.warn();
        Ok(match is_unexplained && checked.in_triangle().is_some() {
            true => (checked, "To find the nearest bids, run `assignval fit`.\n"),
            false => (checked, ""),
        })
    }
}
