//! Quantities that are counted in lots, such as 0, 50, 100.

use super::error::{ReadError, Result};
use super::options::ReadOptions;
use crate::model::message::{Setting, message};
use crate::model::number::{Number, gcd};
use crate::model::words::{amount, counted};

/// The lot of each good, if the options give any.
pub(crate) fn given(options: &ReadOptions, goods: usize) -> Result<Option<Vec<Number>>> {
    let Some(lots) = &options.lots else { return Ok(None) };
    let lots: Vec<Number> = lots.iter().map(Number::from).collect();
    if let Some(lot) = lots.iter().find(|lot| **lot <= Number::ZERO) {
        let found = Setting::Lot.number(amount(lot));
        return Err(ReadError::new(message!("found ", found, ", expected a lot above 0")));
    }
    match &lots[..] {
        [lot] => Ok(Some(vec![lot.clone(); goods])),
        _ if lots.len() == goods => Ok(Some(lots)),
        _ => {
            let (found, goods) = (counted(lots.len(), "number"), counted(goods, "good"));
            let expected = format!("expected one for all goods, or one for each of the {goods}");
            Err(ReadError::new(message!("found {found} in ", Setting::Lot, ", {expected}")))
        }
    }
}

/// How many lots a quantity is, if that is a whole number. The lot is not 0.
#[inline]
pub(crate) fn in_lots(quantity: &Number, lot: &Number) -> Option<i128> {
    match (quantity.to_small(), lot.to_small()) {
        (Some((quantity, 1)), Some((1, 1))) => Some(quantity.into()),
        (Some((quantity, 1)), Some((lot, 1))) => {
            (quantity % lot == 0).then(|| (quantity / lot).into())
        }
        _ => {
            let lots = quantity.to_rational() / lot.to_rational();
            lots.is_integer().then(|| lots.numer().try_into().ok())?
        }
    }
}

/// The largest step of which both quantities are multiples. It is 0 if both are.
pub(crate) fn common_step(step: &Number, quantity: &Number) -> Number {
    if *step != Number::ZERO && in_lots(quantity, step).is_some() {
        return step.clone();
    }
    let [(a, b), (c, d)] = [step, quantity].map(|it| it.to_rational().into_raw());
    Number::fraction(gcd(&(a * &d), &(c * &b)), b * d)
}

/// A number of lots as a quantity, for a message.
pub(crate) fn in_units(lots: usize, lot: &Number) -> String {
    amount(&(&Number::from(lots) * lot))
}
