//! Numbers as labels. Each function gives a formula, in the markup of [`Text::new`](super::Text).

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use crate::model::number::Number;
use crate::model::words::amount;

/// The abbreviations of thousand, million, billion and trillion, with their powers of ten.
pub(super) const SUFFIXES: [(i64, &str); 4] = [(3, "k"), (6, "m"), (9, "bn"), (12, "tn")];

/// From this power of ten on, a number may be written with a suffix.
pub(super) const LARGE: i64 = 5;

/// An exact label is short enough if it has this many characters.
const MOST_CHARACTERS: usize = 8;

/// The number, exactly. A large round one is shortened: `2.5m` for 2500000.
pub(super) fn exact(number: &Number) -> String {
    let plain = amount(number);
    let Some((power, _)) = suffix_for(magnitude(number)) else { return plain };
    let scaled = amount(&(number * &power_of_ten(-power)));
    let is_shorter = !plain.contains('/') && scaled.len() + 1 < plain.len();
    if is_shorter { scaled + &times_ten_to(power) } else { plain }
}

/// The number exactly if that is short, and otherwise `≈` and its first three digits.
pub(super) fn brief(number: &Number) -> String {
    let exact = exact(number);
    if exact.replace('$', "").len() <= MOST_CHARACTERS {
        return exact;
    }
    let last_digit = magnitude(number) - 2;
    let digits = floor(&(&(&number.abs() * &power_of_ten(-last_digit)) + &Number::small(1, 2)));
    let size = &Number::from(digits) * &power_of_ten(last_digit);
    let rounded = if *number < Number::ZERO { -&size } else { size };
    // Rounding 999.6 up adds a digit.
    let magnitude = magnitude(&rounded);
    let power = match suffix_for(magnitude) {
        Some((power, _)) => power,
        None if (-3..LARGE).contains(&magnitude) => 0,
        None => magnitude,
    };
    let about = if rounded == *number { "" } else { "≈" };
    format!("{about}{}", fixed(&rounded, power, power + 2 - magnitude))
}

/// A decimal as a multiple of 10^`power`, padded with zeros to so many places.
pub(super) fn fixed(number: &Number, power: i64, places: i64) -> String {
    let mut digits = amount(&(number * &power_of_ten(-power)));
    let present = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i64);
    if places > present {
        digits += if present == 0 { "." } else { "" };
        digits += &"0".repeat((places - present) as usize);
    }
    digits + &times_ten_to(power)
}

fn suffix_for(magnitude: i64) -> Option<(i64, &'static str)> {
    let covers = |(power, _): &(i64, &str)| (*power..power + 3).contains(&magnitude);
    SUFFIXES.into_iter().find(covers).filter(|_| magnitude >= LARGE)
}

fn times_ten_to(power: i64) -> String {
    match SUFFIXES.iter().find(|(of, _)| *of == power) {
        // A suffix is a word, so it steps out of the formula.
        Some((_, suffix)) => format!("${suffix}$"),
        None if power == 0 => String::new(),
        None => format!("×10^{power}"),
    }
}

/// The power of ten of the first digit: 2 for 345, and −1 for 0.5. It is 0 for 0.
pub(super) fn magnitude(number: &Number) -> i64 {
    if *number == Number::ZERO {
        return 0;
    }
    let (numerator, denominator) = number.to_rational().into_raw();
    let length = |n: &BigInt| n.abs().to_string().len() as i64;
    let at_most = length(&numerator) - length(&denominator);
    at_most - i64::from(number.abs() < power_of_ten(at_most))
}

pub(super) fn power_of_ten(power: i64) -> Number {
    let size = num_traits::pow(BigInt::from(10), power.unsigned_abs() as usize);
    if power < 0 { Number::fraction(1.into(), size) } else { size.into() }
}

pub(super) fn floor(number: &Number) -> BigInt {
    let (numerator, denominator) = number.to_rational().into_raw();
    numerator.div_floor(&denominator)
}

/// `a / b`, for a `b` that is not zero.
pub(super) fn quotient(a: &Number, b: &Number) -> Number {
    let (numerator, denominator) = b.to_rational().into_raw();
    a * &Number::fraction(denominator, numerator)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_is_exact_or_says_that_it_is_not() {
        let cases: [(i128, i128, &str); 13] = [
            (-22, 7, "-22/7"),
            (1089, 50, "21.78"),
            (50_000, 1, "50000"),
            (123_456, 1, "123456"),
            (2_500_000, 1, "2.5m"),
            (-750_000_000_000, 1, "-750bn"),
            (10i128.pow(20), 1, "1.00×10^20"),
            (1_234_567_890, 1, "≈1.23bn"),
            (999_600_001, 1, "≈1.00bn"),
            (-200_000, 300_001, "≈-0.667"),
            (1_000_000, 90_001, "≈11.1"),
            (9_999_999, 10_000_000, "≈1.00"),
            (1, 7_000_000_000, "≈1.43×10^-10"),
        ];
        for (numerator, denominator, expected) in cases {
            let label = brief(&Number::fraction(numerator.into(), denominator.into()));
            assert_eq!(label.replace('$', ""), expected);
        }
    }
}
