//! Rounding, which is the only way in which reading changes a value.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Pow, Signed, Zero};

use crate::format::error::{ReadError, Result};
use crate::format::options::{ReadOptions, Rounding};
use crate::model::limits::Tally;
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use crate::model::progress;
use crate::model::words::counted;

/// Rounds as the options ask. If that changes any value, a sentence says so.
pub(crate) fn round(values: &mut [Number], options: &ReadOptions) -> Result<Option<String>> {
    let tally = Tally::new(options.max_total_digits);
    let (changed, how) = match options.rounding {
        None => return Ok(None),
        Some(Rounding::Places(places)) if places as usize >= options.max_digits => {
            let (found, limit) = (Setting::Round.number(places), options.max_digits);
            let error = ReadError::new(message!(
                "found ",
                found,
                ", expected fewer places than the limit of {limit} digits"
            ));
            return Err(error.advise(message!(Setting::MaxDigits, " raises it")));
        }
        Some(Rounding::Places(places)) => {
            let scale = Pow::pow(BigInt::from(10), places);
            let changed = replace(values, tally, |num, den| half_to_even(num, den, &scale))?;
            (changed, counted(places as usize, "decimal place"))
        }
        Some(Rounding::MaxDenominator(0)) => {
            let found = Setting::MaxDenominator.number(0);
            return Err(ReadError::new(message!("found ", found, ", expected at least 1")));
        }
        Some(Rounding::MaxDenominator(most)) => {
            let most = BigInt::from(most);
            let changed = replace(values, tally, |num, den| nearest_fraction(num, den, &most))?;
            (changed, format!("the nearest fraction with a denominator of at most {most}"))
        }
    };
    let verb = if changed == 1 { "was" } else { "were" };
    let sentence = format!("{} {verb} changed by rounding to {how}", counted(changed, "value"));
    Ok((changed > 0).then_some(sentence))
}

/// Calls `rounded` on the numerator and denominator of each value, and replaces the value if that
/// returns a number. Returns how many were replaced.
fn replace(
    values: &mut [Number],
    mut tally: Tally,
    rounded: impl Fn(&BigInt, &BigInt) -> Option<Number>,
) -> Result<usize> {
    let (total, mut changed) = (values.len(), 0);
    for (index, value) in values.iter_mut().enumerate() {
        if index % 4096 == 0 {
            progress::report("rounding", index, total);
        }
        let exact = value.to_rational();
        let new = rounded(exact.numer(), exact.denom());
        changed += usize::from(new.is_some());
        *value = new.unwrap_or_else(|| Number::from(&exact));
        tally.hold(value)?;
    }
    Ok(changed)
}

fn half_to_even(num: &BigInt, den: &BigInt, scale: &BigInt) -> Option<Number> {
    let (floor, rest) = (num * scale).div_mod_floor(den);
    let up = match (&rest * 2u8).cmp(den) {
        Ordering::Less => false,
        Ordering::Equal => floor.is_odd(),
        Ordering::Greater => true,
    };
    (!rest.is_zero()).then(|| Number::fraction(floor + u8::from(up), scale.clone()))
}

/// The last convergent within the bound, or the last semiconvergent if that is nearer.
fn nearest_fraction(num: &BigInt, den: &BigInt, most: &BigInt) -> Option<Number> {
    if den <= most {
        return None;
    }
    let [mut p0, mut q0, mut p1, mut q1] =
        [BigInt::zero(), BigInt::one(), BigInt::one(), BigInt::zero()];
    let (mut above, mut below) = (num.clone(), den.clone());
    // The last convergent has the denominator `den`, so the bound is met before `below` is 0.
    loop {
        let (term, rest) = above.div_mod_floor(&below);
        let q2 = &q0 + &term * &q1;
        if q2 > *most {
            break;
        }
        let p2 = &p0 + term * &p1;
        (p0, q0, p1, q1, above, below) = (p1, q1, p2, q2, below, rest);
    }
    let steps = (most - &q0) / &q1;
    let (p2, q2) = (p0 + &steps * &p1, q0 + steps * &q1);
    let miss = |p: &BigInt, q: &BigInt| (p * den - num * q).abs();
    let convergent = miss(&p1, &q1) * &q2 <= miss(&p2, &q2) * &q1;
    Some(if convergent { Number::fraction(p1, q1) } else { Number::fraction(p2, q2) })
}
