//! The bundles of a table as points on the page, with their values if all of them fit.

use super::axis::Axis;
use super::canvas::{Canvas, badge_size};
use super::goods::Goods;
use super::numbers::{brief, exact};
use super::style::{CAPTION, SMALL};
use super::{Colour, Paint, Text, Xy};
use crate::model::domain::Domain;
use crate::model::table::Table;

/// The table is at most this wide and high, so that the figure fits the text of an `article`.
const WIDEST: f64 = 270.0;

/// With more steps than this along a side, even dots run together.
const MOST_DOTTED: usize = 20;

/// Where each bundle is on the page.
pub(super) struct Lattice<'a> {
    domain: &'a Domain,
    /// The distance between neighbouring points.
    pub(super) unit: f64,
    values: Option<Values>,
}

/// The labels that show the values, and the room that they take.
struct Values {
    /// In the order of the table.
    texts: Vec<Text>,
    size: f64,
    half_width: f64,
}

impl Lattice<'_> {
    /// Spreads the points as far as the page allows, or as far as their labels need.
    pub(super) fn new(table: &Table) -> Lattice<'_> {
        let domain = table.domain();
        let steps = longest_side(domain) as f64;
        // Ticks that count lots are longer.
        let widest = if table.naming().lots().is_some() { WIDEST - 25.0 } else { WIDEST };
        let bare = Lattice { domain, unit: (widest / steps).min(84.0), values: None };
        if longest_side(domain) > MOST_DOTTED {
            return bare;
        }
        for write in [exact, brief] {
            let texts = Vec::from_iter(table.values().iter().map(|it| Text::formula(write(it))));
            for (size, least_unit) in [(CAPTION, 34.0), (SMALL, 18.0)] {
                let half_width =
                    texts.iter().map(|text| badge_size(text, size)[0]).fold(0.0, f64::max);
                // A slope is about as wide as two values, and sits in a triangle.
                let wanted = (4.0 * half_width + 36.0).max(bare.unit.min(120.0 / steps));
                let unit = wanted.min((widest + 8.0 - 2.0 * half_width) / steps);
                if unit >= least_unit && 2.0 * half_width <= 0.7 * unit {
                    let values = Some(Values { texts, size, half_width });
                    return Lattice { domain, unit, values };
                }
            }
        }
        bare
    }

    pub(super) fn at(&self, x: [usize; 2]) -> Xy {
        x.map(|lots| lots as f64 * self.unit)
    }

    /// The length of the table along an axis.
    pub(super) fn side(&self, good: usize) -> f64 {
        self.domain.caps()[good] as f64 * self.unit
    }

    pub(super) fn has_values(&self) -> bool {
        self.values.is_some()
    }

    /// How far a point's label reaches to either side.
    pub(super) fn reach(&self) -> f64 {
        self.values.as_ref().map_or(4.0, |values| values.half_width)
    }

    /// The caps of the two goods, and Φ.
    fn bounds(&self) -> [usize; 3] {
        [self.domain.caps()[0], self.domain.caps()[1], self.domain.phi()]
    }

    /// The edges of the unit triangles, unless they would run together.
    pub(super) fn draw_grid(&self, canvas: &mut Canvas) {
        if self.unit < 4.0 {
            return;
        }
        let [a, b, phi] = self.bounds();
        let upright = (1..a).map(|k| [[k, 0], [k, b.min(phi - k)]]);
        let level = (1..b).map(|k| [[0, k], [a.min(phi - k), k]]);
        let diagonal = (1..phi).map(|k| [[k.min(a), k - k.min(a)], [k - k.min(b), k.min(b)]]);
        for ends in upright.chain(level).chain(diagonal) {
            canvas.line(ends.map(|x| self.at(x)), Paint::line(Colour::Faint, 0.4));
        }
    }

    pub(super) fn draw_outline(&self, canvas: &mut Canvas) {
        let [a, b, phi] = self.bounds();
        let mut corners = vec![[0, 0], [a, 0], [a, phi - a], [phi - b, b], [0, b]];
        corners.dedup();
        let corners = corners.into_iter().map(|x| self.at(x)).collect();
        canvas.polygon(corners, Paint::line(Colour::Ink, 0.6));
    }

    /// Values or dots. The origin stands out if its value is wrong.
    pub(super) fn draw_points(&self, canvas: &mut Canvas, wrong_origin: bool) {
        let places = self.domain.points().map(|x| self.at([x[0], x[1]]));
        let marked = Paint::filled(Colour::Negative, 0.8);
        if let Some(Values { texts, size, .. }) = &self.values {
            for (index, (at, text)) in places.zip(texts).enumerate() {
                let plain = Paint::filled(Colour::Paper, 0.4);
                let paint = if wrong_origin && index == 0 { marked } else { plain };
                canvas.badge(at, text.clone(), *size, paint);
            }
            return;
        }
        if longest_side(self.domain) <= MOST_DOTTED {
            places.for_each(|at| canvas.circle(at, 0.9, Paint::filled(Colour::Ink, 0.4)));
        }
        if wrong_origin {
            canvas.circle([0.0; 2], 4.0, marked);
        }
    }

    /// The axes stand off from the table, so that their ticks are not taken for values.
    pub(super) fn draw_axes(&self, canvas: &mut Canvas, goods: &Goods) {
        let gaps = [14.0, (self.reach() + 7.0).max(14.0)];
        for (good, gap) in gaps.into_iter().enumerate() {
            let cap = self.domain.caps()[good];
            let label = |lots: usize| Text::formula(brief(&goods.units(good, lots as i128)));
            let room = if good == 0 { label(cap).width(SMALL) + 10.0 } else { 0.0 }.max(22.0);
            let mut steps = (0..9).flat_map(|power| [1, 2, 5].map(|it| it * 10usize.pow(power)));
            let step = steps.find(|&step| step as f64 * self.unit >= room).unwrap_or(cap);
            let ticks = (0..=cap).step_by(step).map(|lots| (lots as f64 * self.unit, label(lots)));
            let to = self.side(good) + 8.0;
            let axis = Axis { direction: good, across: -gap, from: 0.0, to };
            axis.draw(canvas, goods.axis_title("Units", 'x', good), ticks.collect());
        }
    }
}

fn longest_side(domain: &Domain) -> usize {
    domain.caps()[0].max(domain.caps()[1])
}
