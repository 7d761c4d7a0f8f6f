//! Errors as exceptions, remarks as warnings, and settings as keyword arguments.

use assignval::ops::{Error, ErrorClass, Message, Part, Remark, RemarkKind};
use pyo3::prelude::*;

pyo3::import_exception!(assignval._errors, InputError);
pyo3::import_exception!(assignval._errors, InputTypeError);
pyo3::import_exception!(assignval._errors, NoAnswerError);
pyo3::import_exception!(assignval._errors, FaultError);

/// A message as Python spells it, such as `decimal="comma"`.
pub fn spelled(message: &Message) -> String {
    let spell = |part: &Part| match part {
        Part::Setting(setting) => format!("{}=", setting.name()),
        Part::On(setting) => format!("{}=True", setting.name()),
        Part::Text(setting, text) => format!("{}={text:?}", setting.name()),
        Part::Number(setting, number) => format!("{}={number}", setting.name()),
        Part::Operation(name) => format!("{name}()"),
        words => words.to_string(),
    };
    message.parts().iter().map(spell).collect()
}

pub fn raised(error: impl Into<Error>) -> PyErr {
    let error = error.into();
    let message = spelled(error.message());
    match error.class() {
        ErrorClass::NoAnswer => NoAnswerError::new_err(message),
        ErrorClass::Unusable => InputError::new_err(message),
        ErrorClass::Fault => FaultError::new_err(message),
    }
}

/// An argument that cannot be used.
pub fn unusable(cause: impl ToString) -> PyErr {
    InputError::new_err(cause.to_string())
}

pub fn wrong_type(cause: impl ToString) -> PyErr {
    InputTypeError::new_err(cause.to_string())
}

/// What is left of an operation's remarks for its result to hold.
#[derive(Default, IntoPyObject)]
pub struct Said {
    pub notes: Vec<String>,
    pub advice: Vec<String>,
    /// The caller issues these, once it has put their places in the user's terms.
    pub reading: Vec<String>,
}

/// Issues the warnings, and returns the other remarks.
pub fn tell(py: Python, remarks: &[Remark]) -> PyResult<Said> {
    let mut said = Said::default();
    for Remark { kind, message, .. } in remarks {
        let message = spelled(message);
        match kind {
            RemarkKind::Note => said.notes.push(message),
            RemarkKind::Advice => said.advice.push(message),
            RemarkKind::ReadingWarning => said.reading.push(message),
            _ => {
                let errors = py.import("assignval._errors")?;
                let category = match kind {
                    RemarkKind::NoiseWarning => errors.getattr("NoiseWarning")?,
                    _ => py.get_type::<pyo3::exceptions::PyUserWarning>().into_any(),
                };
                errors.call_method1("warn", (message, category))?;
            }
        }
    }
    Ok(said)
}
