//! Warnings for someone who hands our bids to the solver of E. Lock's `product-mix` package.
//!
//! That solver assumes integer weights, keeps prices at 0 or above, and computes in doubles.

use std::borrow::Borrow;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::model::bid::BidList;
use crate::model::message::{Message, message};
use crate::model::number::{Number, gcd};
use crate::model::words::amount;

/// Doubles hold every integer up to this one, and not the next.
const LARGEST_SAFE: Number = Number::small(1 << 53, 1);

/// Each way in which the product-mix solver may go wrong on these bids.
pub(crate) fn product_mix_warnings(bids: &BidList) -> Vec<Message> {
    let weights = bids.weights();
    let scale = common_denominator(weights.iter().map(Number::to_rational));
    let mut warnings = Vec::from_iter(advice_to_scale(&scale).map(Message::from));
    if let Some(weight) = weights.iter().find(|weight| **weight < Number::ZERO).map(amount) {
        warnings.push(message!(
            "the weight {weight} is negative, and the product-mix solver keeps prices at 0 or \
             above, so it will miss any clearing price below 0"
        ));
    }
    let Some(largest) = weights.iter().max_by_key(|weight| weight.abs()) else { return warnings };
    if &largest.abs() * &scale.into() > LARGEST_SAFE {
        let when = if largest.abs() > LARGEST_SAFE { "" } else { " once it is so multiplied" };
        let weight = amount(largest);
        warnings.push(message!(
            "the weight {weight} is beyond 2^53{when}, and the product-mix solver computes in \
             doubles, which may round it"
        ));
    }
    warnings
}

/// The advice to multiply all weights by their common denominator, unless that is 1.
pub(crate) fn advice_to_scale(scale: &BigInt) -> Option<String> {
    (!scale.is_one()).then(|| {
        format!(
            "some weights are not integers, which the product-mix solver assumes; multiply every \
             bidder's vectors by {scale}, and divide the prices that it finds by the same"
        )
    })
}

pub(crate) fn common_denominator(weights: impl IntoIterator<Item: Borrow<BigRational>>) -> BigInt {
    let mut scale = BigInt::one();
    for weight in weights {
        let weight = weight.borrow();
        if !(&scale % weight.denom()).is_zero() {
            scale = &scale / gcd(&scale, weight.denom()) * weight.denom();
        }
    }
    scale
}
