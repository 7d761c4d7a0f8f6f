//! One cell of a sheet, as text.

use calamine::DataRef;

use super::survey::{Correction, Placeholder, Survey};
use crate::format::error::quote;
use crate::format::number::lookalike::DATE_ADVICE;
use crate::format::row::Kind;

/// A cell that holds something. Rows and columns count from 0.
pub(super) struct Filled {
    pub row: usize,
    pub column: usize,
    pub text: String,
    pub kind: Kind,
    /// It is a formula that may never have been calculated, although others in its sheet were.
    pub may_be_placeholder: bool,
}

impl Filled {
    /// `None` for an empty cell.
    pub fn new(
        (row, column): (u32, u32),
        value: &DataRef,
        is_formula: bool,
        survey: &Survey,
    ) -> Option<Filled> {
        let (row, column) = (row as usize, column as usize);
        let correction = survey.corrections.get(&(row, column));
        let saved = match (value, correction) {
            (_, Some(Correction::ZeroInArray)) => Some(Placeholder::Zero),
            (_, Some(Correction::Text(_))) => None,
            _ if !is_formula => None,
            (DataRef::Empty, _) => Some(Placeholder::Nothing),
            (DataRef::Float(0.0), _) => Some(Placeholder::Zero),
            (DataRef::DateTime(date), _) if date.as_f64() == 0.0 => Some(Placeholder::Zero),
            (DataRef::String(text), _) if text.is_empty() => Some(Placeholder::EmptyText),
            _ => None,
        };
        let unsaved = matches!(correction, Some(Correction::NoResult))
            || saved.is_some_and(|saved| survey.is_unsaved(saved));
        let (text, kind) = match (value, correction) {
            _ if unsaved => {
                let text = "a formula with no saved result, expected a number; \
                            recalculate the workbook in a spreadsheet program and save it";
                (text.into(), Kind::Unusable)
            }
            (_, Some(Correction::Text(text))) => (text.clone(), Kind::Text),
            (DataRef::DateTime(date), Some(Correction::Number | Correction::ZeroInArray)) => {
                contents(&DataRef::Float(date.as_f64()))
            }
            (DataRef::Empty, _) if !is_formula => return None,
            _ => contents(value),
        };
        let may_be_placeholder = !unsaved && saved.is_some_and(|saved| survey.is_doubtful(saved));
        Some(Filled { row, column, text, kind, may_be_placeholder })
    }
}

fn contents(value: &DataRef) -> (String, Kind) {
    let date = |date: &str| (format!("{date}, expected a number; {DATE_ADVICE}"), Kind::Unusable);
    match value {
        DataRef::Empty => (String::new(), Kind::Text),
        DataRef::Int(number) => (number.to_string(), Kind::Number),
        // Both forms are the shortest decimal that gives the double back.
        DataRef::Float(number) if number.abs() < 1e15 => (number.to_string(), Kind::Number),
        DataRef::Float(number) => (format!("{number:e}"), Kind::Number),
        DataRef::String(text) => (text.clone(), Kind::Text),
        DataRef::SharedString(text) => ((*text).into(), Kind::Text),
        DataRef::Bool(truth) => (truth.to_string().to_uppercase(), Kind::Text),
        DataRef::Error(error) => (error.to_string(), Kind::Text),
        DataRef::DateTime(_) => date("a cell formatted as a date or time"),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            date(&format!("the date or time {}", quote(text)))
        }
    }
}
