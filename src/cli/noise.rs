//! The warning that a no may be the work of rounding, and the way on from a no to `fit`.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::exit::Failure;
use super::input::Source;
use super::message::say;
use crate::decide::check::{Checked, check};
use crate::decide::noise::relative_margin;
use crate::model::goods::table::AnyTable;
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

const FIT: &str = "`assignval fit` finds the nearest bids";

/// A table of some shape.
pub trait Shaped {
    /// Whether `fit` takes it.
    fn is_triangle(&self) -> bool;
}

impl Shaped for Table {
    fn is_triangle(&self) -> bool {
        true
    }
}

impl Shaped for AnyTable {
    fn is_triangle(&self) -> bool {
        matches!(self, AnyTable::Triangle(_))
    }
}

impl<T: Shaped> Source<T> {
    /// The margin is measured only if the values are written as doubles are.
    pub fn warn_if_tiny(&self, margin: impl FnOnce(&T) -> Option<BigRational>) {
        if self.is_tiny(|| margin(&self.value)) {
            let fit = if self.value.is_triangle() { format!(". {FIT}") } else { String::new() };
            say(format_args!(
                "warning: {}: the values are decimals of 15 or more digits, and they fail by less \
                 than 10^-13 of the largest. If they were computed in floating point, that may be \
                 rounding error{fit}. If the true values are short, try --round PLACES or \
                 --max-denominator N",
                self.name
            ));
        }
    }

    fn is_tiny(&self, margin: impl FnOnce() -> Option<BigRational>) -> bool {
        let tiny = |share: BigRational| share.numer() * BigInt::from(10).pow(13) < *share.denom();
        self.long_decimals && margin().is_some_and(tiny)
    }

    /// Warns of the other kinds of rounding. For a no that no warning explains, it returns the last
    /// line of the plain answer.
    pub fn advise(&self, checked: &Checked) -> &'static str {
        if checked.verdict().is_assignment_valuation() || self.is_tiny(|| checked.relative_margin())
        {
            return "";
        }
        let Some(precision) = self.changed.is_none().then(|| checked.rounding()).flatten() else {
            return "To find the nearest bids, run `assignval fit`.\n";
        };
        say(format_args!(
            "warning: {}: the values look like {precision}, and they fail so narrowly that it may \
             be rounding error. {FIT}",
            self.name
        ));
        ""
    }
}
