//! The precision with which a table's values seem to have been saved.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::model::number::Number;
use crate::model::table::Table;

/// The most values that are looked at, and the most decimal places that one may have.
const SAMPLE: usize = 500;
const PLACES: u32 = 400;

/// A way in which programs round what they save. It displays as what the values look like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Precision {
    Double,
    Single,
    /// So many significant digits.
    Digits(u32),
}

impl fmt::Display for Precision {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Precision::Double => write!(out, "double-precision floats"),
            Precision::Single => write!(out, "single-precision floats"),
            Precision::Digits(digits) => write!(out, "decimals cut to {digits} digits"),
        }
    }
}

/// Each precision that the values fit, with the most by which its rounding would make them fail, as
/// a share of the largest. Whole numbers and decimals of up to 4 digits are taken to be exact.
pub(crate) fn precisions(table: &Table) -> Vec<(Precision, Number)> {
    let sample = table.values().iter().rev().step_by(table.values().len().div_ceil(SAMPLE));
    let values: Vec<BigRational> = sample.map(|value| value.to_rational().abs()).collect();
    let Some(decimals) = values.iter().map(significant_digits).collect::<Option<Vec<_>>>() else {
        return Vec::new();
    };
    let count = decimals.iter().map(String::len).max().unwrap_or(0) as u32;
    if count < 5 || values.iter().all(BigRational::is_integer) {
        return Vec::new();
    }
    let tenth_to = |power: u32| Number::fraction(1.into(), BigInt::from(10).pow(power));
    let mut found = Vec::new();
    if values.iter().all(|value| is_float(value, 53, None)) {
        found.push((Precision::Double, tenth_to(13)));
    }
    if count < 15 {
        // Four values, each off by half a unit of the last digit that the largest has.
        let largest = values.iter().zip(&decimals).max_by_key(|(value, _)| Number::from(*value));
        let digits = largest.map(|(_, digits)| format!("{digits:0<0$}", count as usize));
        let units = digits.and_then(|digits| digits.parse::<u64>().ok()).unwrap_or(1).max(1);
        found.push((Precision::Digits(count), Number::fraction(2.into(), units.into())));
    }
    // A double is written with at most 17 digits, of which 15 are sure. Longer values must fit whole.
    let sure =
        |digits: &String| if digits.len() > 17 { digits.len() as u32 } else { count.min(15) };
    let each = || values.iter().zip(&decimals);
    let fits = |bits| each().all(|(value, digits)| is_float(value, bits, Some(sure(digits))));
    if fits(24) && !fits(12) {
        found.push((Precision::Single, tenth_to(6)));
    }
    found
}

/// The digits of a finite decimal, without the zeros at either end.
fn significant_digits(value: &BigRational) -> Option<String> {
    if value.numer().bits() > 4 * u64::from(PLACES) {
        return None;
    }
    let places = u32::try_from(value.denom().bits()).ok().filter(|&bits| bits <= PLACES)?;
    let (digits, rest) = (value.numer() * BigInt::from(10).pow(places)).div_rem(value.denom());
    rest.is_zero().then(|| digits.to_string().trim_matches('0').into())
}

/// Whether the value is a binary float of so many bits: exactly, or to so many decimal digits.
fn is_float(value: &BigRational, bits: u64, digits: Option<u32>) -> bool {
    let (top, bottom) = (value.numer(), value.denom());
    let (top, bottom) = (top << bottom.bits(), bottom << top.bits());
    // Their ratio now lies between 1/2 and 2, and next it has `bits` bits before the point.
    let top = &top << (bits - u64::from(top >= bottom));
    let rest = &top % &bottom;
    let off = (&bottom - &rest).min(rest);
    digits.map_or(off.is_zero(), |digits| off * BigInt::from(10).pow(digits - 1) <= top)
}
