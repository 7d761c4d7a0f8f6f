//! Round numbers along an axis.

use std::iter::successors;

use super::Text;
use super::numbers::{LARGE, SUFFIXES, fixed, floor, magnitude, power_of_ten, quotient};
use super::style::SMALL;
use crate::model::number::Number;

/// The least distance between two ticks, and the least gap between their labels, in points.
const SPACING: f64 = 28.0;
const GAP: f64 = 10.0;

/// The multiples of 1, 2 or 5 times a power of ten that lie in a range, each with its label.
///
/// The range takes up `length` points. If `whole` is set, so is each tick. Labels that stand
/// `side_by_side` need more room than those one above another.
pub(super) fn round(
    [low, high]: [&Number; 2],
    length: f64,
    whole: bool,
    side_by_side: bool,
) -> Vec<(Number, Text)> {
    let range = high - low;
    let finest = magnitude(&range) - 2;
    let powers = if whole { finest.max(0) } else { finest }..;
    let mut steps = powers.flat_map(|power| [1, 2, 5].map(|digit| (digit, power)));
    let spaced = |(digit, power): (i64, i64)| {
        let step = &Number::small(digit, 1) * &power_of_ten(power);
        let has_room = |points: f64| {
            &step * &Number::small(length as i64, 1) >= &range * &Number::small(points as i64, 1)
        };
        let ticks = has_room(SPACING).then(|| labelled(multiples(&step, low, high), power))?;
        let widest = ticks.iter().map(|(_, label)| label.width(SMALL)).fold(0.0, f64::max);
        (!side_by_side || has_room(widest + GAP)).then_some(ticks)
    };
    steps.find_map(spaced).unwrap_or_default()
}

fn multiples(step: &Number, low: &Number, high: &Number) -> Vec<Number> {
    let first = step * &(-floor(&-&quotient(low, step))).into();
    successors(Some(first), |tick| Some(tick + step)).take_while(|tick| tick <= high).collect()
}

/// All labels have the same suffix and the same places. The ticks are multiples of 10^`last_digit`.
fn labelled(ticks: Vec<Number>, last_digit: i64) -> Vec<(Number, Text)> {
    let first_digit = ticks.iter().map(Number::abs).max().map_or(0, |most| magnitude(&most));
    let mut suffixes = SUFFIXES.into_iter().rev().map(|(power, _)| power);
    let power = match first_digit {
        -5..LARGE => 0,
        // The largest suffix that leaves a digit before the point and at most two after it.
        LARGE..15 => suffixes.find(|power| *power <= first_digit.min(last_digit + 2)).unwrap_or(0),
        _ => first_digit,
    };
    let label = |tick: &Number| match *tick == Number::ZERO && power != 0 {
        true => Text::formula(0),
        false => Text::formula(fixed(tick, power, power - last_digit)),
    };
    ticks.into_iter().map(|tick| (tick.clone(), label(&tick))).collect()
}
