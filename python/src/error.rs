//! The package's exceptions, one for each of the command's exit codes.

use std::fmt::Display;

use pyo3::prelude::*;

pyo3::import_exception!(assignval._errors, InputError);
pyo3::import_exception!(assignval._errors, InputTypeError);
pyo3::import_exception!(assignval._errors, NoAnswerError);
pyo3::import_exception!(assignval._errors, FaultError);

pub fn unusable(cause: impl Display) -> PyErr {
    InputError::new_err(cause.to_string())
}

pub fn wrong_type(cause: impl Display) -> PyErr {
    InputTypeError::new_err(cause.to_string())
}

pub fn no_answer(cause: impl Display) -> PyErr {
    NoAnswerError::new_err(cause.to_string())
}

pub fn fault(cause: impl Display) -> PyErr {
    FaultError::new_err(format!("{cause}. Please report this, with the input."))
}
