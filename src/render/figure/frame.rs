//! The window of price space that holds the bids. Both axes have the same scale.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::axis::Axis;
use super::canvas::Canvas;
use super::text::brief;
use super::{Text, Xy};
use crate::model::number::Number;

/// The room around the bids, in points.
const PADDING: f64 = 32.0;

pub(super) struct Frame {
    /// The weights of each good, sorted, each once.
    weights: [Vec<Number>; 2],
    /// The least of each.
    least: [Number; 2],
    /// The price difference that takes up `length` points.
    span: BigRational,
    length: f64,
    /// Where `least` is drawn. The window's corner is the origin.
    start: Xy,
    pub(super) size: Xy,
}

impl Frame {
    pub(super) fn around(bids: &[[Number; 2]]) -> Frame {
        let weights = [0, 1].map(|good| {
            let mut weights: Vec<Number> = bids.iter().map(|bid| bid[good].clone()).collect();
            weights.sort_unstable();
            weights.dedup();
            weights
        });
        let least = weights.each_ref().map(|all| all.first().cloned().unwrap_or(Number::ZERO));
        let spans = [0, 1].map(|i| weights[i].last().map_or(Number::ZERO, |most| most - &least[i]));
        let span = spans
            .iter()
            .max()
            .filter(|span| **span > Number::ZERO)
            .unwrap_or(&Number::ONE)
            .to_rational();
        // Long ticks need some of the page's width for themselves.
        let long_ticks = weights.iter().flatten().any(|weight| brief(weight).len() > 7);
        let length = if bids.len() <= 4 || long_ticks { 140.0 } else { 190.0 };
        let mut frame = Frame { weights, least, span, length, start: [0.0; 2], size: [0.0; 2] };
        let used = spans.map(|span| frame.scaled(&span));
        frame.size = used.map(|used| used.max(60.0) + 2.0 * PADDING);
        frame.start = [0, 1].map(|i| (frame.size[i] - used[i]) / 2.0);
        frame
    }

    /// The place of a price of one good along its axis.
    pub(super) fn along(&self, good: usize, price: &Number) -> f64 {
        self.start[good] + self.scaled(&(price - &self.least[good]))
    }

    pub(super) fn at(&self, price: &[Number; 2]) -> Xy {
        [0, 1].map(|good| self.along(good, &price[good]))
    }

    /// x − y on the line where p1 − p2 = `difference`.
    pub(super) fn diagonal(&self, difference: &Number) -> f64 {
        let at_start = &self.least[0] - &self.least[1];
        self.start[0] - self.start[1] + self.scaled(&(difference - &at_start))
    }

    /// Divides exactly before it rounds, so that the size of the weights does not matter.
    fn scaled(&self, difference: &Number) -> f64 {
        let (a, b) = (difference.to_rational(), &self.span);
        let ratio = BigRational::new_raw(a.numer() * b.denom(), a.denom() * b.numer());
        self.length * ratio.to_f64().unwrap_or(0.0)
    }

    /// Ticks stand at the weights. Long weights that begin alike are counted from the least.
    pub(super) fn draw_axes(&self, canvas: &mut Canvas) {
        for (good, weights) in self.weights.iter().enumerate() {
            let (least, j) = (&self.least[good], good + 1);
            let most = weights.last().unwrap_or(least);
            let alike = most > least && &(most - least) * &Number::small(20, 1) < least.abs();
            let (zero, name) = if alike && [least, most].iter().any(|w| brief(w).starts_with('≈'))
            {
                let value = brief(least);
                let equals = if value.starts_with('≈') { "" } else { "= " };
                let note = format!("The least weight of good {j} is $a_{j} {equals}{value}$.");
                canvas.notes.push(Text::new(&note));
                (least.clone(), format!("p_{j} - a_{j}"))
            } else {
                (Number::ZERO, format!("p_{j}"))
            };
            let ticks = [least, most].into_iter().chain(weights);
            let ticks = ticks.map(|w| (self.along(good, w), Text::formula(brief(&(w - &zero)))));
            let axis = Axis { direction: good, across: 0.0, from: 0.0, to: self.size[good] + 4.0 };
            axis.draw(canvas, &name, ticks);
        }
    }
}
