//! What to tell someone who hands fractional weights to the `product-mix` package.

use std::borrow::Borrow;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::model::number::gcd;

/// A warning that says by what to scale these weights, unless they are all integers.
///
/// The solver of E. Lock's `product-mix` assumes integers, and can be wrong without them.
pub fn scaling_advice(weights: impl IntoIterator<Item: Borrow<BigRational>>) -> Option<String> {
    let mut scale = BigInt::one();
    for weight in weights {
        let weight = weight.borrow();
        if !(&scale % weight.denom()).is_zero() {
            scale = &scale / gcd(&scale, weight.denom()) * weight.denom();
        }
    }
    (!scale.is_one()).then(|| {
        format!(
            "some weights are not integers, which the product-mix solver assumes; multiply every \
             bidder's vectors by {scale}, and divide the prices that it finds by the same"
        )
    })
}
