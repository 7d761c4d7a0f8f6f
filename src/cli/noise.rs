//! The warning that a no may be the work of floating-point error.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::exit::Failure;
use super::input::Source;
use super::message::say;
use crate::decide::check::{Checked, check};
use crate::decide::noise::relative_margin;
use crate::model::table::Table;

impl Source<Table> {
    /// The verified verdict, with that warning.
    pub fn check(&self) -> Result<Checked<'_>, Failure> {
        let checked = check(&self.value).map_err(|fault| Failure::fault(&self.name, fault))?;
        if !checked.verdict().is_assignment_valuation() {
            self.warn_of_noise();
        }
        Ok(checked)
    }

    /// The warning alone, for a command that has no use for the verdict.
    pub fn warn_of_noise(&self) {
        self.warn_if_tiny(relative_margin);
    }
}

impl<T> Source<T> {
    /// The margin is measured only if the values look like floating-point output.
    pub fn warn_if_tiny(&self, margin: impl FnOnce(&T) -> Option<BigRational>) {
        let is_tiny =
            |share: BigRational| share.numer() * BigInt::from(10).pow(13) < *share.denom();
        if self.long_decimals && margin(&self.value).is_some_and(is_tiny) {
            say(format_args!(
                "warning: {}: the values are decimals of 15 or more digits, and they fail by less \
                 than 10^-13 of the largest. If they were computed in floating point, that may be \
                 rounding error: try --round PLACES or --max-denominator N",
                self.name
            ));
        }
    }
}
