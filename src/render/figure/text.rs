//! A line of words and formulas, and the room it needs.

use num_bigint::BigInt;
use num_traits::Signed;

use crate::model::number::Number;

#[derive(Clone, PartialEq, Eq)]
pub(in crate::render) enum Span {
    /// Printable ASCII, not yet escaped.
    Words(String),
    /// Digits and signs in a formula.
    Signs(String),
    Variable(char),
    Subscript(String),
    Exponent(String),
}

#[derive(Clone, PartialEq, Eq)]
pub(in crate::render) struct Text(pub(in crate::render) Vec<Span>);

impl Text {
    /// Words with formulas between `$` signs, in which `_` and `^` apply to the integer after them.
    pub(super) fn new(markup: &str) -> Text {
        let mut spans = Vec::new();
        for (index, part) in markup.split('$').enumerate().filter(|(_, part)| !part.is_empty()) {
            if index % 2 == 0 {
                spans.push(Span::Words(part.into()));
                continue;
            }
            for c in part.chars().map(|c| if c == '-' { '−' } else { c }) {
                match (c, spans.last_mut()) {
                    ('_', _) => spans.push(Span::Subscript(String::new())),
                    ('^', _) => spans.push(Span::Exponent(String::new())),
                    ('a'..='z', _) => spans.push(Span::Variable(c)),
                    ('0'..='9' | '−', Some(Span::Subscript(text) | Span::Exponent(text)))
                    | (_, Some(Span::Signs(text))) => text.push(c),
                    _ => spans.push(Span::Signs(c.into())),
                }
            }
        }
        Text(spans)
    }

    /// Printable ASCII, taken literally.
    pub(super) fn words(ascii: String) -> Text {
        Text(vec![Span::Words(ascii)])
    }

    pub(super) fn formula(formula: impl std::fmt::Display) -> Text {
        Text::new(&format!("${formula}$"))
    }

    /// The width at a type size. It errs on the wide side, as the reader's font is not known.
    pub(super) fn width(&self, size: f64) -> f64 {
        let ems = |text: &str| text.chars().map(em).sum::<f64>();
        let spans = self.0.iter().map(|span| match span {
            Span::Words(text) | Span::Signs(text) => ems(text),
            Span::Variable(_) => 0.62,
            Span::Subscript(text) | Span::Exponent(text) => 0.8 * ems(text),
        });
        size * spans.sum::<f64>()
    }
}

fn em(c: char) -> f64 {
    match c {
        ' ' | ',' | '.' | ':' | 'i' | 'j' | 'l' => 0.32,
        '(' | ')' | 'f' | 't' | 'r' => 0.42,
        'm' | 'w' | 'M' | 'W' | '@' => 1.0,
        '0'..='9' | 'a'..='z' | '/' | '\\' | '{' | '}' => 0.58,
        _ => 0.84,
    }
}

/// The formula of a number: exact if it is short, and otherwise `≈` and three digits.
pub(super) fn brief(number: &Number) -> String {
    let exact = number.to_string();
    if exact.len() <= 9 {
        return exact;
    }
    let value = number.to_rational();
    let (numerator, denominator) = (value.numer().abs(), value.denom());
    let length = |n: &BigInt| n.to_string().len() as i64;
    let shift = 4 - length(&numerator) + length(denominator);
    let power = num_traits::pow(BigInt::from(10), shift.unsigned_abs() as usize);
    // The shift leaves four or five digits before the point.
    let leading = match shift {
        0.. => numerator * power / denominator,
        _ => numerator / (denominator * power),
    };
    let rounded: BigInt =
        if length(&leading) == 4 { (leading + 5) / 10 * 10 } else { (leading + 50) / 100 * 100 };
    let (digits, exponent) = (rounded.to_string(), length(&rounded) - 1 - shift);
    let sign = if value.numer().is_negative() { "-" } else { "" };
    let size = match exponent {
        -1 => format!("0.{}", &digits[..3]),
        0 => format!("{}.{}", &digits[..1], &digits[1..3]),
        1 => format!("{}.{}", &digits[..2], &digits[2..3]),
        2 => digits[..3].into(),
        _ => format!("{}.{}×10^{exponent}", &digits[..1], &digits[1..3]),
    };
    format!("≈ {sign}{size}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_numbers_are_rounded_and_say_so() {
        let cases: [(i128, i128, &str); 7] = [
            (-22, 7, "-22/7"),
            (1_234_567_890, 1, "≈ 1.23×10^9"),
            (9_996_000_000, 1, "≈ 1.00×10^10"),
            (-200_000, 300_001, "≈ -0.667"),
            (1_000_000, 90_001, "≈ 11.1"),
            (999_999, 1_000_000, "≈ 1.00"),
            (1, 8_000_000_000, "≈ 1.25×10^-10"),
        ];
        for (numerator, denominator, expected) in cases {
            assert_eq!(brief(&Number::fraction(numerator.into(), denominator.into())), expected);
        }
    }
}
