//! Keyword arguments as the library's options.

use std::fmt::Display;
use std::str::FromStr;

use assignval::BigRational;
use assignval::ops::{self, GoodNames, Limits, ReadOptions, Rounding};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyString};

use crate::error::{raised, unusable, wrong_type};

/// The flags that all functions share.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone, Default)]
pub struct Options {
    pub read: ReadOptions,
    pub limits: Limits,
}

#[pymethods]
impl Options {
    #[new]
    fn new(flags: &Bound<PyDict>) -> PyResult<Options> {
        let Options { mut read, mut limits } = Options::default();
        for (name, value) in flags {
            let (name, value) = (&*name.extract::<String>()?, &value);
            let given = (!value.is_none()).then_some(value);
            match name {
                "delimiter" => read.delimiter = parsed(name, given)?,
                "decimal" => read.decimal = parsed(name, given)?,
                "labels" => read.labels = parsed(name, given)?,
                "down" => read.down = parsed(name, given)?,
                "range" => read.range = parsed(name, given)?,
                "columns" => read.columns = parsed(name, given)?,
                "sheet" => read.sheet = parsed(name, given)?,
                "rectangle" => read.rectangle = value.is_truthy()?,
                "saturate" => read.saturate = value.is_truthy()?,
                "transpose" => read.transpose = value.is_truthy()?,
                "phi" => read.phi = optional(name, value)?,
                "names" => read.names = given.map(names).transpose()?,
                "lot" => read.lots = given.map(lots).transpose()?,
                "bidder" if value.is_instance_of::<PyString>() => {
                    read.bidder_name = value.extract()?
                }
                "bidder" => read.bidder = optional(name, value)?,
                "round" | "max_denominator" if given.is_none() => {}
                "round" | "max_denominator" if read.rounding.is_some() => {
                    return Err(unusable("found round and max_denominator, expected one of them"));
                }
                "round" => read.rounding = Some(Rounding::Places(whole(name, value)?)),
                "max_denominator" => match whole(name, value)? {
                    0 => return Err(unusable("max_denominator: found 0, expected at least 1")),
                    most => read.rounding = Some(Rounding::MaxDenominator(most)),
                },
                "max_digits" => read.max_digits = whole(name, value)?,
                "max_phi" => limits.max_phi = whole(name, value)?,
                "max_values" => limits.max_values = whole(name, value)?,
                "max_total_digits" => limits.max_total_digits = whole(name, value)?,
                "max_cells" => limits.max_cells = whole(name, value)?,
                "max_steps" => limits.max_steps = whole(name, value)?,
                _ => return Err(wrong_type(format_args!("unexpected keyword argument {name:?}"))),
            }
        }
        (read.max_phi, read.max_values) = (limits.max_phi, limits.max_values);
        read.max_total_digits = limits.max_total_digits;
        Ok(Options { read, limits })
    }
}

/// The names of the goods, as a list or as the text of the command's flag.
fn names(value: &Bound<PyAny>) -> PyResult<GoodNames> {
    let names = match value.extract::<&str>() {
        Ok(text) => text.parse(),
        Err(_) => {
            let each =
                in_order(value).and_then(|it| it.iter().map(|it| it.extract().ok()).collect());
            GoodNames::new(each.ok_or_else(|| wrong_type("names: expected a list of strings"))?)
        }
    };
    names.map_err(|error| unusable(format_args!("names: {error}")))
}

/// One lot for all goods, or a list with one for each.
fn lots(value: &Bound<PyAny>) -> PyResult<Vec<BigRational>> {
    let text = match in_order(value) {
        Some(each) => Vec::from_iter(each.iter().map(ToString::to_string)).join(","),
        None => value.to_string(),
    };
    let lot = |text: &str| ops::read_number(text.trim(), &ReadOptions::default());
    text.split(',').map(|text| lot(text).map_err(|error| raised(error.at("lot")))).collect()
}

/// The items of a list or the like. Text is no list, and neither is a dict or a set.
fn in_order<'py>(value: &Bound<'py, PyAny>) -> Option<Vec<Bound<'py, PyAny>>> {
    let is_ordered = value.hasattr("__getitem__").ok()? && !value.hasattr("keys").ok()?;
    let items = value.try_iter().ok().filter(|_| is_ordered && !value.is_instance_of::<PyString>());
    items?.collect::<PyResult<_>>().ok()
}

/// A count. Unlike PyO3's own conversion it refuses a `bool`, and raises no `OverflowError`.
pub fn whole<T: TryFrom<u128>>(name: &str, value: &Bound<PyAny>) -> PyResult<T> {
    if value.is_instance_of::<PyBool>() || !value.hasattr("__index__")? {
        let kind = value.get_type().name()?;
        return Err(wrong_type(format_args!("{name}: found a {kind}, expected a whole number")));
    }
    value.extract::<u128>().ok().and_then(|count| count.try_into().ok()).ok_or_else(|| {
        let bits = 8 * size_of::<T>();
        unusable(format_args!("{name}: found a number out of range, expected 0 up to {bits} bits"))
    })
}

pub fn optional<T: TryFrom<u128>>(name: &str, value: &Bound<PyAny>) -> PyResult<Option<T>> {
    (!value.is_none()).then(|| whole(name, value)).transpose()
}

/// A list of counts, or `None`.
pub type Counts<'py> = Option<Vec<Bound<'py, PyAny>>>;

pub fn counts<T: TryFrom<u128>>(name: &str, list: Counts) -> PyResult<Option<Vec<T>>> {
    list.map(|list| list.iter().map(|count| whole(name, count)).collect()).transpose()
}

/// The number of goods, Φ and the caps. With no Φ, a box is whole.
pub type Shape<'py> = (Bound<'py, PyAny>, Bound<'py, PyAny>, Counts<'py>);

pub fn domain((goods, phi, caps): Shape) -> PyResult<ops::Domain> {
    let (phi, caps) = (optional("phi", &phi)?.unwrap_or(usize::MAX), counts("caps", caps)?);
    ops::domain(whole("goods", &goods)?, phi, caps.as_deref()).map_err(raised)
}

/// A flag's value from its text. A dict stands for `key=value,…`.
fn parsed<T: FromStr<Err: Display>>(
    name: &str,
    value: Option<&Bound<PyAny>>,
) -> PyResult<Option<T>> {
    let Some(value) = value else { return Ok(None) };
    let text = match value.cast::<PyDict>() {
        Ok(pairs) => Vec::from_iter(pairs.iter().map(|(key, to)| format!("{key}={to}"))).join(","),
        Err(_) => value.to_string(),
    };
    text.parse().map(Some).map_err(|error| unusable(format_args!("{name}: {error}")))
}

/// The choice that a word names.
pub fn choice<T: Copy>(name: &str, word: &str, choices: &[(&str, T)]) -> PyResult<T> {
    choices.iter().find(|(known, _)| *known == word).map(|(_, choice)| *choice).ok_or_else(|| {
        let words = Vec::from_iter(choices.iter().map(|(word, _)| *word)).join(", ");
        unusable(format_args!("{name}: found {word:?}, expected one of {words}"))
    })
}
