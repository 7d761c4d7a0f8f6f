//! What is known about one file while it is read, and what is said of it afterwards.

use super::error::{Result, quote};
use super::number::{self, Numbers};
use super::options::ReadOptions;
use super::row::Place;
use crate::model::message::{Message, Setting, message};
use crate::model::number::Number;

/// What a file holds, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading<T> {
    /// The table or the bids.
    pub value: T,
    /// A phrase for each way in which the reading was not the default, such as `decimal commas`.
    pub notes: Vec<String>,
    /// A sentence for each doubt that the user should see, such as a bid that may be a total.
    pub warnings: Vec<String>,
    /// A sentence saying that rounding changed values, if it did.
    pub changed: Option<String>,
    /// Some value is a decimal of 15 or more digits, as floating-point output is, and none was
    /// changed by rounding.
    pub long_decimals: bool,
    /// The same sentences as `warnings`, with each setting that they name held as data.
    pub warning_messages: Vec<Message>,
}

impl<T> Reading<T> {
    /// The same reading, of what `make` turns its value into.
    pub(crate) fn then<U>(self, make: impl FnOnce(T) -> Result<U>) -> Result<Reading<U>> {
        let Reading { value, notes, warnings, changed, long_decimals, warning_messages } = self;
        Ok(Reading {
            value: make(value)?,
            notes,
            warnings,
            changed,
            long_decimals,
            warning_messages,
        })
    }
}

pub(crate) struct Context<'a> {
    pub options: &'a ReadOptions,
    pub numbers: Numbers,
    pub notes: Vec<String>,
    warnings: Vec<Message>,
    /// Warnings past the first few are only counted.
    more_warnings: usize,
    /// The note on the first remark that has no comment mark, and how many more such remarks there
    /// are.
    remarks: Option<(String, usize)>,
}

impl Context<'_> {
    pub fn new(options: &ReadOptions) -> Context<'_> {
        let (numbers, notes, warnings) = (Numbers::new(options), Vec::new(), Vec::new());
        Context { options, numbers, notes, warnings, more_warnings: 0, remarks: None }
    }

    pub fn warn(&mut self, warning: impl Into<Message>) {
        match self.warnings.len() {
            ..20 => self.warnings.push(warning.into()),
            _ => self.more_warnings += 1,
        }
    }

    /// Warns of a setting that was given for a file with nothing for it to act on.
    pub fn warn_if_unused(&mut self, given: bool, setting: Setting, why: &str) {
        if given {
            self.warn(message!(setting, " has no effect, since {why}"));
        }
    }

    /// Notes that these words, beside the data or below it, were passed over.
    pub fn remark(&mut self, place: Place, words: impl FnOnce() -> String) {
        match &mut self.remarks {
            Some((_, more)) => *more += 1,
            None => {
                self.remarks =
                    Some((format!("{place} skipped as a remark, {}", quote(&words())), 0))
            }
        }
    }

    /// Checks that the decimal mark is beyond doubt, and rounds the values if that was asked for.
    pub fn finish(mut self, values: &mut [Number]) -> Result<Reading<()>> {
        self.notes.extend(self.remarks.map(|(first, more)| match more {
            0 => first,
            _ => format!("{first}, and {more} more"),
        }));
        self.numbers.finish(&mut self.notes)?;
        if self.options.transpose {
            self.notes.push("the goods swapped".into());
        }
        if self.more_warnings > 0 {
            self.warnings
                .push(format!("{} more warnings are not shown", self.more_warnings).into());
        }
        let changed = number::round(values, self.options)?;
        let long_decimals = self.numbers.evaluator.long_decimals && changed.is_none();
        Ok(Reading {
            value: (),
            notes: self.notes,
            warnings: self.warnings.iter().map(Message::to_string).collect(),
            warning_messages: self.warnings,
            changed,
            long_decimals,
        })
    }
}
