//! Our fast rational type, `Number`, against `BigRational`, where machine integers would overflow.

use arbitrary::Unstructured;
use num_integer::Integer;
use num_traits::Signed;

use super::{Outcome, Violation};
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::generate::Dice;
use crate::model::number::{Number, gcd, share_denominator};

/// Sums, differences, products, comparisons, common denominators, gcds and printing all agree with
/// `BigRational`, on numbers near powers of two and on the results of earlier operations. A long
/// list of them keeps its values when it is given a common denominator.
pub fn arithmetic(bytes: &[u8]) -> Outcome {
    let mut bytes = Unstructured::new(bytes);
    let mut dice = Dice::reading(&mut bytes);
    let (mut fast, mut plain) = (Vec::new(), Vec::new());
    let mut den = BigInt::from(1);
    for _ in 0..4 {
        if dice.one_in(2) {
            den = integer(&mut dice).max(integer(&mut dice)).abs().max(1.into());
        }
        let num = integer(&mut dice);
        agree("gcd", gcd(&num, &den), num.gcd(&den))?;
        fast.push(Number::fraction(num.clone(), den.clone()));
        plain.push(BigRational::new(num, den.clone()));
    }
    for _ in 0..6 {
        if dice.one_in(4) {
            share_denominator(&mut fast);
        }
        let [i, j] = [(); 2].map(|()| dice.between(0, fast.len() - 1));
        let (a, b, x, y) = (&fast[i], &fast[j], &plain[i], &plain[j]);
        agree(
            format_args!("the order of {x} and {y}"),
            (a.cmp(b), a == b, a > b),
            (x.cmp(y), x == y, x > y),
        )?;
        let [k, l] = [(); 2].map(|()| dice.between(0, fast.len() - 1));
        let (result, expected) = match dice.up_to(6) {
            0 | 1 => (a + b, x + y),
            2 | 3 => (a - b, x - y),
            4 => (a * b, x * y),
            5 => (-&a.abs(), -x.abs()),
            _ => {
                let mut raised = fast[k].clone();
                raised.raise_to_sum(a, &fast[l]);
                (raised, (x + &plain[l]).max(plain[k].clone()))
            }
        };
        fast.push(result);
        plain.push(expected);
    }
    for (a, x) in fast.iter().zip(&plain) {
        agree("the reduced pair", a.to_rational().into_raw(), x.clone().into_raw())?;
        agree("the text", a.to_string(), x.to_string())?;
        agree("the conversion", &Number::from(x), a)?;
    }
    long_list(&mut dice, &fast)
}

/// Repeats a few of the numbers into a long list, and changes one entry. A common denominator is
/// guessed from a sample of a long list, and that entry may be one that the sample misses.
fn long_list(dice: &mut Dice, numbers: &[Number]) -> Outcome {
    let length = if dice.one_in(4) { 1 + dice.between(0, 255).pow(2) / 16 } else { 1 };
    let (pattern, odd) = (&numbers[..dice.between(1, 4)], dice.pick(numbers));
    let mut list: Vec<Number> = pattern.iter().cycle().take(length).cloned().collect();
    list[dice.between(0, length - 1)] = odd.clone();
    let mut shared = list.clone();
    share_denominator(&mut shared);
    let mut pairs = shared.iter().zip(&list);
    pairs.try_for_each(|(found, expected)| agree(format_args!("one of {length}"), found, expected))
}

fn integer(dice: &mut Dice) -> BigInt {
    let size = match dice.up_to(5) {
        0 | 1 => BigInt::from(dice.up_to(12)),
        2 => (0..dice.between(1, 6)).map(|_| BigInt::from(dice.up_to(u64::MAX))).product(),
        _ => {
            (BigInt::from(1) << *dice.pick(&[16, 31, 32, 62, 63, 63, 64, 127, 128])) + dice.up_to(4)
                - 2
        }
    };
    if dice.one_in(2) { -size } else { size }
}

fn agree<T: PartialEq + std::fmt::Debug>(
    what: impl std::fmt::Display,
    found: T,
    expected: T,
) -> Outcome {
    if found == expected {
        return Ok(());
    }
    Err(Violation::new(format!("# violated: {what}: found {found:?}, expected {expected:?}")))
}
