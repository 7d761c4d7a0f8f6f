//! Lists, counts and amounts as text.

use std::fmt::{self, Display, Formatter};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};

use super::number::Number;

/// The items with a separator between them.
pub(crate) fn joined(items: impl IntoIterator<Item: Display>, between: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(between)
}

/// Displays by calling the function, so that a long text is never held in memory.
pub(crate) struct Displayed<F>(pub(crate) F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Displayed<F> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0(out)
    }
}

/// Writes the items in square brackets, with a separator between them.
pub(crate) fn write_list(
    out: &mut Formatter<'_>,
    items: impl IntoIterator<Item: Display>,
    between: &str,
) -> fmt::Result {
    out.write_str("[")?;
    for (index, item) in items.into_iter().enumerate() {
        out.write_str(if index == 0 { "" } else { between })?;
        item.fmt(out)?;
    }
    out.write_str("]")
}

/// `a, b and c`, or with another word before the last.
pub(crate) fn listed(items: impl IntoIterator<Item: Display>, before_last: &str) -> String {
    match &Vec::from_iter(items)[..] {
        [earlier @ .., last] if !earlier.is_empty() => {
            format!("{} {before_last} {last}", joined(earlier, ", "))
        }
        items => joined(items, ""),
    }
}

/// `(a, b, c)`.
pub(crate) fn tuple(items: impl IntoIterator<Item: Display>) -> String {
    format!("({})", joined(items, ", "))
}

/// `1 good`, `3 goods`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A number for people: a decimal if that ends, as in `21.78`, and otherwise a fraction.
pub(crate) fn amount(number: &Number) -> String {
    let number = number.to_rational();
    decimal(&number).unwrap_or_else(|| number.to_string())
}

/// The decimal of a fraction in lowest terms, if it ends.
pub(crate) fn decimal(value: &BigRational) -> Option<String> {
    if value.denom().is_one() {
        return Some(value.numer().to_string());
    }
    // 2^a · 5^b divides 10^max(a, b), and b is less than half the length in bits.
    let places = value.denom().trailing_zeros()?.max(value.denom().bits() / 2) as usize;
    let (scaled, rest) =
        (value.numer().abs() * Pow::pow(BigInt::from(10), places)).div_rem(value.denom());
    if !rest.is_zero() {
        return None;
    }
    let digits = scaled.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if value.is_negative() { "-" } else { "" };
    Some(format!("{sign}{whole}.{}", fraction.trim_end_matches('0')))
}
