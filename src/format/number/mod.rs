//! Reading the numbers in the cells of a file. A file has one decimal mark, a point or a comma.
//!
//! `1,234` could be a decimal or a whole number. It is first read as a decimal. At the end,
//! [`Numbers::finish`] refuses the file unless another cell, such as `2,5`, has proved that the
//! comma is its decimal mark. So one pass over the file is enough.

pub(crate) mod lookalike;
mod rounding;
pub(crate) mod syntax;
mod value;

use std::fmt;

use num_traits::{One, ToPrimitive};

use super::error::{ReadError, Result, quote};
use super::options::{Decimal, ReadOptions};
use super::row::{Kind, Place, Row};
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use syntax::Mark;

pub(crate) use rounding::round;
pub(crate) use value::Evaluator;

/// A cell that says something about the decimal mark, kept for messages.
struct Example {
    place: Place,
    text: String,
}

/// What some cells say of the decimal mark.
#[derive(Default)]
pub(crate) struct Marks {
    proved: Option<(Decimal, Example)>,
    /// The first doubtful cell with a point, and the first with a comma.
    doubtful: [Option<Example>; 2],
}

/// Reads the numbers of one file, and keeps track of its decimal mark.
pub(crate) struct Numbers {
    pub evaluator: Evaluator,
    given: Option<Decimal>,
    /// In comma-separated text and in JSON, `1.234` needs no proof.
    point_presumed: bool,
    marks: Marks,
    /// Whether short numbers are within the limit on digits without counting.
    short_allowed: bool,
    /// The decimal mark, once it is given or proved. Numbers with this mark take the fast path.
    settled: Option<u8>,
}

impl Numbers {
    pub fn new(options: &ReadOptions) -> Numbers {
        Numbers {
            evaluator: Evaluator::new(options.max_digits).holding(options.max_total_digits),
            given: options.decimal,
            point_presumed: false,
            marks: Marks::default(),
            short_allowed: options.max_digits >= 18,
            settled: options.decimal.map(Decimal::byte),
        }
    }

    pub fn presume_point(&mut self) {
        self.point_presumed = true;
    }

    #[inline(always)]
    pub fn read(&mut self, row: &Row, column: usize) -> Result<Number> {
        match self.short(row, column) {
            Some((num, den)) => Ok(Number::small(num, den)),
            None => self.read_any(row, column),
        }
    }

    #[inline(always)]
    fn short(&self, row: &Row, column: usize) -> Option<(i64, u32)> {
        let mark = match row.kind(column) {
            Kind::Text => self.settled,
            Kind::Number => Some(b'.'),
            _ => return None,
        };
        syntax::short(row.bytes(column), mark).filter(|_| self.short_allowed)
    }

    /// A coordinate, a label or a supply, which `what` names. `2.0` is whole.
    #[inline]
    pub fn whole(&mut self, row: &Row, column: usize, what: impl fmt::Display) -> Result<i128> {
        // Most are a few plain digits. The text of a cell that is unusable never is.
        let digits =
            Some(row.bytes(column)).filter(|it| (1..8).contains(&it.len()) && self.short_allowed);
        let add_digit =
            |sum: u32, byte: &u8| byte.is_ascii_digit().then(|| 10 * sum + u32::from(byte & 15));
        match digits.and_then(|digits| digits.iter().try_fold(0, add_digit)) {
            Some(whole) => Ok(whole.into()),
            None => self.any_whole(row, column, &what),
        }
    }

    fn any_whole(&mut self, row: &Row, column: usize, what: &dyn fmt::Display) -> Result<i128> {
        if let Some((num, 1)) = self.short(row, column) {
            return Ok(num.into());
        }
        let value = self.read_any(row, column)?.to_rational();
        let text = row.cell(column);
        let refuse = |expected: &str| row.expected(column, format!("{expected} for {what}"));
        if value.denom().is_one() {
            return value.numer().to_i128().ok_or_else(|| refuse("at most 38 digits"));
        }
        let error = refuse("a whole number");
        Err(match syntax::parse(text, self.given).map(|numeral| numeral.mark) {
            Some(Mark::Doubtful(mark)) if row.kind(column) == Kind::Text => error.advise(message!(
                "if the {mark} groups thousands, pass ",
                Setting::Decimal.text(mark.other())
            )),
            _ => error,
        })
    }

    fn read_any(&mut self, row: &Row, column: usize) -> Result<Number> {
        let (text, kind) = (row.cell(column), row.kind(column));
        let decimal = match kind {
            Kind::Text | Kind::MergedLeft | Kind::MergedUp => self.given,
            Kind::Number => Some(Decimal::Point),
            Kind::Unusable => return Err(row.error(column, format!("found {text}"))),
        };
        let Some(numeral) = syntax::parse(text, decimal) else {
            return Err(match decimal {
                Some(mark) if lookalike::is_number(text) && kind == Kind::Text => {
                    let why = message!(Setting::Decimal.text(mark), " was given");
                    row.expected(column, format!("a decimal {mark}")).advise(why)
                }
                _ => row.error(column, lookalike::cause(text)),
            });
        };
        if decimal.is_none() {
            self.observe(numeral.mark, row.place.cell(column), text)?;
        }
        self.evaluator.value(text, &numeral).map_err(|message| row.error(column, message))
    }

    /// Records what a cell says about the decimal mark. It fails if an earlier cell proved the other.
    fn observe(&mut self, mark: Mark, place: Place, text: &str) -> Result<()> {
        let example = || Example { place, text: text.into() };
        match (mark, &self.marks.proved) {
            (Mark::Absent, _) => {}
            (Mark::Doubtful(mark), _) => {
                self.marks.doubtful[mark as usize].get_or_insert_with(example);
            }
            (Mark::Proves(mark), None) => {
                (self.marks.proved, self.settled) = (Some((mark, example())), Some(mark.byte()));
            }
            (Mark::Proves(mark), Some((proved, _))) if mark == *proved => {}
            (Mark::Proves(mark), Some((proved, earlier))) => {
                return Err(place.error(format!(
                    "found {}, which needs a decimal {mark}, expected a decimal {proved} as in {} \
                     at {}",
                    quote(text),
                    quote(&earlier.text),
                    earlier.place
                )));
            }
        }
        Ok(())
    }

    /// Takes out what the cells so far have said about the decimal mark. Some of those cells may
    /// turn out to lie outside the table.
    pub fn take_marks(&mut self) -> Marks {
        self.settled = self.given.map(Decimal::byte);
        std::mem::take(&mut self.marks)
    }

    /// Puts back what [`Numbers::take_marks`] took, for the cells that `count` says are in the
    /// table. A cell outside the table can still prove the mark, but it cannot cause an error.
    pub fn restore_marks(
        &mut self,
        taken: Vec<Marks>,
        count: impl Fn(usize, Place) -> bool,
    ) -> Result<()> {
        let mut spare = None;
        for (index, Marks { proved, doubtful }) in taken.into_iter().enumerate() {
            let doubts =
                [Decimal::Point, Decimal::Comma].map(Mark::Doubtful).into_iter().zip(doubtful);
            let doubts = doubts.filter_map(|(mark, example)| Some((mark, example?)));
            for (mark, example) in doubts.chain(proved.map(|(mark, it)| (Mark::Proves(mark), it))) {
                match mark {
                    _ if count(index, example.place) => {
                        self.observe(mark, example.place, &example.text)?
                    }
                    Mark::Proves(mark) => spare = spare.or(Some((mark, example))),
                    _ => {}
                }
            }
        }
        let is_needed = |(mark, _): &(Decimal, _)| self.marks.doubtful[*mark as usize].is_some();
        self.marks.proved = self.marks.proved.take().or(spare.filter(is_needed));
        Ok(())
    }

    /// Refuses a file in which some cell could be either of two numbers.
    pub fn finish(&self, notes: &mut Vec<String>) -> Result<()> {
        let proved = self.marks.proved.as_ref().map(|(mark, _)| *mark);
        let decimal = self.given.or(proved).or(self.point_presumed.then_some(Decimal::Point));
        for mark in [Decimal::Point, Decimal::Comma] {
            if let Some(example) = &self.marks.doubtful[mark as usize]
                && decimal != Some(mark)
            {
                return Err(two_readings(example, mark));
            }
        }
        if decimal == Some(Decimal::Comma) {
            notes.push("decimal commas".into());
        }
        Ok(())
    }
}

fn two_readings(Example { place, text }: &Example, mark: Decimal) -> ReadError {
    let (decimal, whole) = (text.replace(',', "."), text.replace([',', '.'], ""));
    let (text, one, other) =
        (quote(text), Setting::Decimal.text(mark), Setting::Decimal.text(mark.other()));
    let readings = message!("{decimal} with ", one, " and {whole} with ", other);
    place.error(message!("found {text}, which is ", readings, "; pass one of them"))
}
