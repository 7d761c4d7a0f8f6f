//! The window on the plane of prices, and its axes. Its methods take the prices of lots.

use num_traits::ToPrimitive;

use super::axis::Axis;
use super::canvas::Canvas;
use super::demand::Prices;
use super::goods::Goods;
use super::numbers::{brief, exact, floor, magnitude, quotient};
use super::space::Region;
use super::{Text, Xy, ticks};
use crate::model::number::Number;

/// The room that the bids take along the longer axis, and the room on each side, in points.
const LENGTH: f64 = 170.0;
const PADDING: f64 = 46.0;

/// The least room for the bids along an axis. If their range would take less, it is stretched.
const SHORTEST: f64 = 60.0;

/// The greatest ratio between the scales of the axes.
const MOST_STRETCH: f64 = 1000.0;

/// Prices that share more digits than this are measured from the least of them.
const MOST_SHARED_DIGITS: i64 = 7;

/// Which prices are shown, and where each is on the page.
pub(super) struct Frame {
    /// The least price of each good that is shown.
    least: [Number; 2],
    /// The difference in price that takes up `lengths` points along each axis.
    span: Number,
    lengths: Xy,
    /// Where `least` is drawn. The window's corner is the origin.
    start: Xy,
    pub(super) size: Xy,
    /// Whether one unit of each good has a whole price wherever something is shown.
    whole: [bool; 2],
    /// The weight that stands for a good that a bid never takes. It is far outside the window.
    blank: Option<Number>,
}

impl Frame {
    pub(super) fn around(prices: &[&[Number; 2]], blank: Option<&Number>, goods: &Goods) -> Frame {
        let of = |good: usize| {
            prices.iter().map(move |price| &price[good]).filter(|it| Some(*it) != blank)
        };
        let least = [0, 1].map(|good| of(good).min().cloned().unwrap_or(Number::ZERO));
        let spans = [0, 1].map(|i| of(i).max().map_or(Number::ZERO, |most| most - &least[i]));
        let positive = |number: &Number| *number > Number::ZERO;
        // A single bid has no range, so its own size sets the scale.
        let span = (spans.clone().into_iter().filter(positive).max())
            .or_else(|| least.iter().map(Number::abs).filter(positive).min())
            .unwrap_or(Number::ONE);
        let shares = spans.map(|part| ratio(&part, &span));
        let lengths = shares.map(|share| match share {
            0.0 => LENGTH,
            _ => (SHORTEST / share).clamp(LENGTH, LENGTH * MOST_STRETCH),
        });
        let used = [0, 1].map(|i| lengths[i] * shares[i]);
        let size = [used[0].max(LENGTH * 0.75), used[1].max(SHORTEST)].map(|it| it + 2.0 * PADDING);
        let start = [0, 1].map(|i| (size[i] - used[i]) / 2.0);
        let is_whole = |price: Number| Number::from(floor(&price)) == price;
        let whole = [0, 1].map(|good| {
            goods.per_unit(good, &span) >= Number::small(2, 1)
                && of(good).all(|price| is_whole(goods.per_unit(good, price)))
        });
        Frame { least, span, lengths, start, size, whole, blank: blank.cloned() }
    }

    /// The place of a price of one good along its axis.
    pub(super) fn along(&self, good: usize, price: &Number) -> f64 {
        self.start[good] + self.lengths[good] * ratio(&(price - &self.least[good]), &self.span)
    }

    /// The place of a pair of prices. A blank is put just inside the window.
    pub(super) fn at(&self, price: &[Number; 2]) -> Xy {
        [0, 1].map(|good| self.along(good, &price[good]).max(PADDING / 2.0))
    }

    /// The one good that a bid with these weights takes, if its other weight is blank.
    pub(super) fn only_good(&self, weights: &[Number; 2]) -> Option<usize> {
        (0..2).find(|good| Some(&weights[1 - good]) == self.blank.as_ref())
    }

    /// The factor for which x + tilt · y stays the same while both prices rise alike.
    pub(super) fn tilt(&self) -> f64 {
        -self.lengths[0] / self.lengths[1]
    }

    /// x + tilt · y on the line where p1 − p2 = `difference`.
    pub(super) fn diagonal(&self, difference: &Number) -> f64 {
        self.along(0, &(difference + &self.least[1])) + self.tilt() * self.start[1]
    }

    /// The part of a region that is in the window, if any is.
    pub(super) fn region(&self, [p1, p2, difference]: &Prices) -> Option<Region> {
        let range = |bounds: &[Option<Number>; 2], place: &dyn Fn(&Number) -> f64, edges: Xy| {
            [0, 1]
                .map(|end| bounds[end].as_ref().map_or(edges[end], place).clamp(edges[0], edges[1]))
        };
        let ([width, height], tilt) = (self.size, self.tilt());
        let region = Region {
            x: range(p1, &|p1| self.along(0, p1), [0.0, width]),
            y: range(p2, &|p2| self.along(1, p2), [0.0, height]),
            diagonal: range(difference, &|it| self.diagonal(it), [tilt * height, width]),
            tilt,
        };
        [region.x, region.y, region.diagonal].iter().all(|[low, high]| low < high).then_some(region)
    }

    /// The ticks give the price of one unit.
    pub(super) fn draw_axes(&self, canvas: &mut Canvas, goods: &Goods) {
        for good in 0..2 {
            let [low, high] = [0.0, self.size[good]].map(|edge| {
                let share = (edge - self.start[good]) / self.lengths[good];
                let share = Number::small((share * 1e9) as i64, 1_000_000_000);
                goods.per_unit(good, &(&self.least[good] + &(&self.span * &share)))
            });
            let least = goods.per_unit(good, &self.least[good]);
            let shared_digits = magnitude(&least) - magnitude(&(&high - &low));
            let (mut title, mut zero) = (goods.axis_title("Price", 'p', good), Number::ZERO);
            if goods.naming.lots().is_some() {
                title = title.and(Text::words(", per unit"));
            }
            if least != Number::ZERO && shared_digits > MOST_SHARED_DIGITS {
                title = title.and(Text::new(&format!(", less $a_{}$", good + 1)));
                canvas.note(&definition(good, &least));
                zero = least;
            }
            let range = [&(&low - &zero), &(&high - &zero)];
            let ticks = ticks::round(range, self.size[good], self.whole[good], good == 0);
            let lot = goods.units(good, 1);
            let place = |(tick, label)| (self.along(good, &(&(&tick + &zero) * &lot)), label);
            let axis = Axis { direction: good, across: 0.0, from: 0.0, to: self.size[good] + 4.0 };
            axis.draw(canvas, title, ticks.into_iter().map(place).collect());
        }
    }
}

/// The note that gives the price from which an axis is measured.
fn definition(good: usize, price: &Number) -> String {
    let value = Some(exact(price)).filter(|it| it.len() <= 45).unwrap_or_else(|| brief(price));
    let value = value.strip_prefix('≈').map_or(format!("= {value}"), |rest| format!("≈ {rest}"));
    format!("Here $a_{} {value}$.", good + 1)
}

/// Divides exactly before it rounds, so that the size of the prices does not matter.
fn ratio(a: &Number, b: &Number) -> f64 {
    quotient(a, b).to_rational().to_f64().unwrap_or(0.0)
}
