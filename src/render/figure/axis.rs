//! Axes with ticks.

use super::canvas::Canvas;
use super::style::{CAPTION, SMALL};
use super::{Align, Colour, Paint, Text, Xy};

const PAINT: Paint = Paint::line(Colour::Muted, 0.4);

/// An arrow parallel to x or y.
pub(super) struct Axis {
    /// 0 for x and 1 for y.
    pub(super) direction: usize,
    /// Its other coordinate.
    pub(super) across: f64,
    pub(super) from: f64,
    pub(super) to: f64,
}

impl Axis {
    /// A tick whose label has no room is left out.
    pub(super) fn draw(&self, canvas: &mut Canvas, title: Text, ticks: Vec<(f64, Text)>) {
        canvas.line([self.at(self.from, 0.0), self.at(self.to, 0.0)], PAINT);
        let head = [(4.5, 0.0), (0.0, 1.6), (0.0, -1.6)];
        let head = head.map(|(along, aside)| self.at(self.to + along, aside));
        canvas.polygon(head.into(), Paint { fill: Some(Colour::Muted), ..PAINT });

        let (aside, align) = [(-8.0, Align::Centre), (-4.5, Align::Right)][self.direction];
        for (along, text) in ticks {
            if canvas.has_room(self.at(along, aside), align, &text, SMALL) {
                canvas.line([self.at(along, 0.0), self.at(along, -2.5)], PAINT);
                canvas.label(self.at(along, aside), align, text, SMALL, Colour::Muted);
            }
        }
        // The title of the upright axis stands above it, so that no one has to read sideways.
        let (at, align) = match self.direction {
            0 => (self.at((self.from + self.to) / 2.0, -21.0), Align::Centre),
            _ => ([canvas.corners()[0][0], self.to + 13.0], Align::Left),
        };
        canvas.label(at, align, title, CAPTION, Colour::Ink);
    }

    fn at(&self, along: f64, aside: f64) -> Xy {
        let across = self.across + aside;
        if self.direction == 0 { [along, across] } else { [across, along] }
    }
}
