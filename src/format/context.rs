//! What is known about one file while it is read, and what is said of it afterwards.

use super::error::{ReadError, Result, quote};
use super::lots;
use super::number::{self, Numbers};
use super::options::ReadOptions;
use super::plan::{Form, Plan};
use super::row::Place;
use super::words::prose::{has_run_of_numbers, says_columns_left_out};
use crate::model::message::{Message, Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::words::{amount, counted, listed};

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
        let value = make(value)?;
        Ok(Reading { value, notes, warnings, changed, long_decimals, warning_messages })
    }
}

/// The state of one pass over a file: what it assumes, and what it has to tell the user.
pub(crate) struct Context<'a> {
    pub options: &'a ReadOptions,
    pub numbers: Numbers,
    pub plan: Plan,
    /// What to try if this pass fails, the last one first.
    pub next_plans: Vec<Plan>,
    /// The names and the lots of the goods, if the file shows any.
    pub names: Option<Vec<String>>,
    pub lots: Option<Vec<Number>>,
    pub notes: Vec<String>,
    warnings: Vec<Message>,
    /// Warnings past the first few are only counted.
    more_warnings: usize,
    /// How many remarks have no comment mark, and the note on the first of them.
    remarks: usize,
    first_remark: Option<String>,
}

impl Context<'_> {
    pub fn new<'a>(options: &'a ReadOptions, plan: Plan, note: Option<&str>) -> Context<'a> {
        Context {
            options,
            numbers: Numbers::new(options),
            plan,
            next_plans: Vec::new(),
            names: None,
            lots: None,
            notes: Vec::from_iter(note.map(String::from)),
            warnings: Vec::new(),
            more_warnings: 0,
            remarks: 0,
            first_remark: None,
        }
    }

    /// Plans to read the file in another form if the first pass fails. If that fails too, the user
    /// gets its error only if it `explains` the failure better.
    pub fn fall_back_on(&mut self, form: Form, explains: bool) {
        if self.plan.is_first() {
            self.next_plans.push(Plan { form, explains, ..self.plan.clone() });
        }
    }

    /// Takes names for the goods from the file, and says so.
    pub fn found_names(&mut self, names: Vec<String>) {
        let each = (1..).zip(&names).map(|(good, name)| format!("x{good} is {}", quote(name)));
        self.notes.push(listed(each, "and"));
        self.names = Some(names);
    }

    /// The names and the lots of the goods, from the options or else from the file.
    pub fn naming(&mut self, goods: usize) -> Result<Naming> {
        let given = self.options.names.as_ref().map(|names| names.0.clone());
        if let Some(names) = given.as_ref().filter(|names| names.len() != goods) {
            let (names, goods) = (counted(names.len(), "name"), counted(goods, "good"));
            return Err(ReadError::new(message!("found {goods}, but {names} in ", Setting::Names)));
        }
        let mut names = given.or(self.names.take());
        let mut lots = lots::given(self.options, goods)?.or(self.lots.take());
        if let Some(lots) = lots.as_deref().filter(|lots| lots.iter().any(|it| *it != Number::ONE))
        {
            let shown = if lots.iter().all(|lot| *lot == lots[0]) { &lots[..1] } else { lots };
            self.notes.push(format!("lots of {}", listed(shown.iter().map(amount), "and")));
        }
        if self.options.transpose {
            names.iter_mut().for_each(|names| names.reverse());
            lots.iter_mut().for_each(|lots| lots.reverse());
        }
        Ok(Naming::new(names, lots))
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

    /// Notes that the row or the column with this name, such as `Total`, was left out.
    pub fn leave_out(&mut self, line: &str, name: &str) {
        self.notes.push(format!("the {line} {} left out", quote(name)));
    }

    /// Notes that these words, beside the data or below it, were passed over.
    pub fn remark(&mut self, place: Place, words: &str) {
        self.skip(place, words);
        self.remarks += 1;
        self.first_remark
            .get_or_insert_with(|| format!("{place} skipped as a remark, {}", quote(words)));
    }

    /// Warns if a title or a remark that is passed over may hold data, or says that some is missing.
    pub fn skip(&mut self, place: Place, words: &str) {
        if !self.warn_if_columns_left_out(place, words) && has_run_of_numbers(words) {
            let words = quote(words);
            self.warn(place.error(format!("{words} is skipped, though it holds a run of numbers")));
        }
    }

    /// Warns if a program says with these words that it has not printed all columns.
    pub fn warn_if_columns_left_out(&mut self, place: Place, words: &str) -> bool {
        let says_so = says_columns_left_out(words);
        if says_so {
            self.warn(place.error(format!(
                "{} says that some columns were not printed; if they matter, save the data as CSV",
                quote(words)
            )));
        }
        says_so
    }

    /// Checks that the decimal mark is beyond doubt, and rounds the values if that was asked for.
    pub fn finish(mut self, values: &mut [Number]) -> Result<Reading<()>> {
        self.notes.extend(self.first_remark.map(|first| match self.remarks - 1 {
            0 => first,
            more => format!("{first}, and {more} more"),
        }));
        self.numbers.finish(&mut self.notes)?;
        if self.options.transpose {
            self.notes.push("the goods swapped".into());
        }
        if let more @ 1.. = self.more_warnings {
            self.warnings.push(message!("{more} more warnings are not shown"));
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
