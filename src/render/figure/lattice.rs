//! The points of T_Φ on the page, with their values if all of them fit.

use super::axis::Axis;
use super::canvas::{Canvas, badge_size};
use super::style::{CAPTION, SMALL};
use super::{Colour, Paint, Text, Xy};
use crate::model::triangle::{Point, Triangle, points};

/// The side of the triangle is at most this, so that the figure fits the text of an `article`.
const WIDEST: f64 = 270.0;

/// Beyond this Φ, even dots run together.
const MOST_DOTTED: usize = 20;

pub(super) struct Lattice {
    phi: usize,
    /// The distance between neighbouring points.
    pub(super) unit: f64,
    values: Option<Values>,
}

struct Values {
    /// Row by row.
    texts: Vec<Text>,
    size: f64,
    half_width: f64,
}

impl Lattice {
    /// Spreads the points as far as the page allows, or as far as their labels need.
    pub(super) fn new(table: &Triangle) -> Lattice {
        let phi = table.phi();
        let bare = Lattice { phi, unit: (WIDEST / phi as f64).min(84.0), values: None };
        if phi > MOST_DOTTED {
            return bare;
        }
        let texts: Vec<Text> = table.entries().map(|(_, value)| Text::formula(value)).collect();
        for (size, least_unit) in [(CAPTION, 34.0), (SMALL, 18.0)] {
            let half_width = texts.iter().map(|text| badge_size(text, size)[0]).fold(0.0, f64::max);
            // A slope is about as wide as two values, and sits in a triangle.
            let wanted = (4.0 * half_width + 36.0).max(bare.unit.min(120.0 / phi as f64));
            let unit = wanted.min((WIDEST + 8.0 - 2.0 * half_width) / phi as f64);
            if unit >= least_unit && 2.0 * half_width <= 0.7 * unit {
                return Lattice { phi, unit, values: Some(Values { texts, size, half_width }) };
            }
        }
        bare
    }

    pub(super) fn at(&self, (x1, x2): Point) -> Xy {
        [x1 as f64 * self.unit, x2 as f64 * self.unit]
    }

    pub(super) fn side(&self) -> f64 {
        self.phi as f64 * self.unit
    }

    pub(super) fn has_values(&self) -> bool {
        self.values.is_some()
    }

    /// How far a point's label reaches to either side.
    pub(super) fn reach(&self) -> f64 {
        self.values.as_ref().map_or(4.0, |values| values.half_width)
    }

    /// The edges of the unit triangles, unless they would run together.
    pub(super) fn draw_grid(&self, canvas: &mut Canvas) {
        if self.unit < 4.0 {
            return;
        }
        let paint = Paint::line(Colour::Faint, 0.4);
        for k in 1..self.phi {
            let rest = self.phi - k;
            for ends in [[(k, 0), (k, rest)], [(0, k), (rest, k)], [(k, 0), (0, k)]] {
                canvas.line(ends.map(|x| self.at(x)), paint);
            }
        }
    }

    pub(super) fn draw_outline(&self, canvas: &mut Canvas) {
        let corners = [(0, 0), (self.phi, 0), (0, self.phi)].map(|x| self.at(x));
        canvas.polygon(corners.into(), Paint::line(Colour::Ink, 0.6));
    }

    /// Values or dots. The values at the `marked` points stand out.
    pub(super) fn draw_points(&self, canvas: &mut Canvas, marked: &[Point]) {
        if let Some(Values { texts, size, .. }) = &self.values {
            for (x, text) in points(self.phi).zip(texts) {
                let paint = match marked.contains(&x) {
                    true => Paint::filled(Colour::Negative, 0.8),
                    false => Paint::filled(Colour::Paper, 0.4),
                };
                canvas.badge(self.at(x), text.clone(), *size, paint);
            }
        } else if self.phi <= MOST_DOTTED {
            for x in points(self.phi) {
                canvas.circle(self.at(x), 0.9, Paint::filled(Colour::Ink, 0.4));
            }
        }
    }

    /// The axes stand off from the triangle, so that their ticks are not taken for values.
    pub(super) fn draw_axes(&self, canvas: &mut Canvas) {
        let mut steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
        let step = steps.find(|&step| step as f64 * self.unit >= 22.0).unwrap_or(self.phi);
        let gaps = [14.0, (self.reach() + 7.0).max(14.0)];
        for (direction, name) in ["x_1", "x_2"].into_iter().enumerate() {
            let ticks = (0..=self.phi).step_by(step);
            let ticks = ticks.map(|tick| (tick as f64 * self.unit, Text::formula(tick)));
            let axis =
                Axis { direction, across: -gaps[direction], from: 0.0, to: self.side() + 8.0 };
            axis.draw(canvas, name, ticks);
        }
    }
}
