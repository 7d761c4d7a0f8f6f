//! From a number's spelling to its value, within the limits on size.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Pow;

use super::lookalike::cause;
use super::syntax::{Form, Numeral, POWERS, leading_digits, parse};
use crate::format::error::quote;
use crate::format::options::Decimal;
use crate::model::limits::Tally;
use crate::model::message::{Message, Setting, message};
use crate::model::number::Number;

/// An exponent up to this size, which covers every double, does not count towards the file's limit.
const FREE_EXPONENT: u64 = 400;
/// The larger exponents of one file may sum to this many times the limit on digits.
const EXPONENT_ALLOWANCE: u64 = 25;

/// Evaluates the numbers of one file. An error is a message that lacks only its place.
pub(crate) struct Evaluator {
    max_digits: usize,
    /// `1e199999` is 8 bytes of file and 80 kB of memory, so the file's size is no bound.
    exponents_left: u64,
    /// Long values mostly have the same few denominators, and share them: 1, 10, 100, ….
    powers: Vec<Arc<BigInt>>,
    /// The last fraction's denominator, as written and as a value.
    last_denominator: (String, Arc<BigInt>),
    /// Whether some decimal had as many digits as a double has.
    pub long_decimals: bool,
    pub tally: Tally,
}

impl Evaluator {
    pub fn new(max_digits: usize) -> Evaluator {
        let exponents_left = EXPONENT_ALLOWANCE.saturating_mul(max_digits as u64);
        Evaluator {
            max_digits,
            exponents_left,
            powers: Vec::new(),
            last_denominator: Default::default(),
            long_decimals: false,
            tally: Tally::new(u64::MAX),
        }
    }

    /// With a limit on the digits of all long numbers together.
    pub fn holding(self, max_total_digits: u64) -> Evaluator {
        Evaluator { tally: Tally::new(max_total_digits), ..self }
    }

    /// Reads a number that has a decimal point, if any mark, and no commas.
    pub fn plain(&mut self, text: &str) -> Result<Number, Message> {
        match parse(text, Some(Decimal::Point)) {
            Some(numeral) if !text.contains(',') => self.value(text, &numeral),
            _ => Err(cause(text)),
        }
    }

    pub(super) fn value(&mut self, text: &str, numeral: &Numeral) -> Result<Number, Message> {
        let number = self.evaluate(text, numeral)?;
        self.tally.hold(&number).map_err(|error| error.message())?;
        Ok(number)
    }

    fn evaluate(&mut self, text: &str, numeral: &Numeral) -> Result<Number, Message> {
        let sign = if numeral.negative { Sign::Minus } else { Sign::Plus };
        match numeral.form {
            Form::Fraction { num, den } => {
                self.within_limit(text, num.len().max(den.len()) as i128)?;
                if den.bytes().all(|digit| digit == b'0') {
                    let text = quote(text);
                    return Err(message!("found {text}, expected a denominator that is not zero"));
                }
                Ok(Number::over(integer(sign, [num]), self.denominator(den)))
            }
            Form::Decimal { whole, fraction, exponent } => {
                let written = whole.bytes().filter(u8::is_ascii_digit).count() + fraction.len();
                self.long_decimals |= !fraction.is_empty() && written >= 15;
                // numpy writes 2 as 2.000000000000000000e+00, which need not be a big number.
                let kept = fraction.trim_end_matches('0');
                let shift = i128::from(exponent) - kept.len() as i128;
                let above = (written - fraction.len() + kept.len()) as i128 + shift.max(0);
                self.within_limit(text, above.max(written as i128).max(1 - shift))?;
                self.charge(text, exponent.unsigned_abs())?;
                Ok(self.scaled(sign, [whole, kept], shift))
            }
        }
    }

    /// The digits as one integer, times 10^shift.
    fn scaled(&mut self, sign: Sign, parts: [&str; 2], shift: i128) -> Number {
        let (value, size) = (integer(sign, parts), shift.unsigned_abs());
        let power = match self.powers.get(size as usize) {
            Some(power) => power.clone(),
            None if size > FREE_EXPONENT.into() => Arc::new(Pow::pow(BigInt::from(10), size)),
            None => {
                let more = self.powers.len() as u128..=size;
                self.powers.extend(more.map(|n| Arc::new(Pow::pow(BigInt::from(10), n))));
                self.powers[size as usize].clone()
            }
        };
        match shift {
            ..=0 => Number::over(value, power),
            1.. => (value * &*power).into(),
        }
    }

    fn denominator(&mut self, digits: &str) -> Arc<BigInt> {
        if self.last_denominator.0 != digits {
            self.last_denominator = (digits.into(), Arc::new(integer(Sign::Plus, [digits])));
        }
        self.last_denominator.1.clone()
    }

    fn within_limit(&self, text: &str, digits: i128) -> Result<(), Message> {
        if digits <= self.max_digits as i128 {
            return Ok(());
        }
        let (text, limit) = (quote(text), self.max_digits);
        Err(message!(
            "found {text}, expected a number within the limit of {limit} digits when written out; ",
            Setting::MaxDigits,
            " raises it"
        ))
    }

    /// Counts a large exponent against what the whole file may have.
    fn charge(&mut self, text: &str, exponent: u64) -> Result<(), Message> {
        if exponent > FREE_EXPONENT {
            self.exponents_left = self.exponents_left.checked_sub(exponent).ok_or_else(|| {
                let (text, limit) = (quote(text), self.max_digits);
                message!(
                    "found {text}, with which the file's exponents pass the limit of \
                     {EXPONENT_ALLOWANCE} × {limit} digits in all; ",
                    Setting::MaxDigits,
                    " raises it"
                )
            })?;
        }
        Ok(())
    }
}

/// The integer whose digits are those of the parts, in a row. Marks between groups are skipped.
fn integer<const N: usize>(sign: Sign, parts: [&str; N]) -> BigInt {
    let mut value = BigUint::ZERO;
    for mut rest in parts.map(str::as_bytes) {
        while !rest.is_empty() {
            let chunk = &rest[..rest.len().min(18)];
            let Some((digits, after)) = leading_digits(chunk) else {
                rest = &rest[1..];
                continue;
            };
            let length = chunk.len() - after.len();
            value *= POWERS[length] as u64;
            value += digits as u64;
            rest = &rest[length..];
        }
    }
    BigInt::from_biguint(sign, value)
}
