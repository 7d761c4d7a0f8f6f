//! Shapes on a page. Lengths are in points, and y runs upwards.

use super::space::{Rect, Region};
use super::style::{CAPTION, TITLE};
use super::{Colour, Paint, Text};

pub(in crate::render) type Xy = [f64; 2];

#[derive(Clone, Copy)]
pub(in crate::render) enum Align {
    Left,
    Centre,
    Right,
}

pub(in crate::render) enum Shape {
    Line {
        ends: [Xy; 2],
        paint: Paint,
    },
    Polygon {
        corners: Vec<Xy>,
        paint: Paint,
    },
    /// A rectangle with semicircles for sides, which is a circle when both halves are equal.
    Oval {
        centre: Xy,
        half: Xy,
        paint: Paint,
    },
    /// `at` is on the baseline.
    Label {
        at: Xy,
        align: Align,
        size: f64,
        colour: Colour,
        text: Text,
    },
}

/// Shapes from back to front, all within the rectangle from `low` to `high`.
pub(in crate::render) struct Figure {
    /// What a screen reader calls the figure.
    pub(in crate::render) title: String,
    pub(in crate::render) shapes: Vec<Shape>,
    pub(in crate::render) low: Xy,
    pub(in crate::render) high: Xy,
}

/// A figure in the making. It grows from the origin to hold whatever is drawn.
#[derive(Default)]
pub(super) struct Canvas {
    shapes: Vec<Shape>,
    low: Xy,
    high: Xy,
    /// Where no further label may go.
    taken: Vec<Rect>,
    /// Lines for the caption.
    pub(super) notes: Vec<Text>,
}

impl Canvas {
    pub(super) fn line(&mut self, ends: [Xy; 2], paint: Paint) {
        ends.iter().for_each(|&end| self.include(end));
        self.shapes.push(Shape::Line { ends, paint });
    }

    pub(super) fn polygon(&mut self, corners: Vec<Xy>, paint: Paint) {
        corners.iter().for_each(|&corner| self.include(corner));
        self.shapes.push(Shape::Polygon { corners, paint });
    }

    pub(super) fn oval(&mut self, Rect { centre, half }: Rect, paint: Paint) {
        self.take(Rect { centre, half });
        self.shapes.push(Shape::Oval { centre, half, paint });
    }

    pub(super) fn circle(&mut self, centre: Xy, radius: f64, paint: Paint) {
        self.oval(Rect { centre, half: [radius; 2] }, paint);
    }

    pub(super) fn diamond(&mut self, centre @ [x, y]: Xy, half @ [dx, dy]: Xy, paint: Paint) {
        self.take(Rect { centre, half });
        self.polygon(vec![[x - dx, y], [x, y - dy], [x + dx, y], [x, y + dy]], paint);
    }

    /// Text in an oval, which is [`badge_size`] large.
    pub(super) fn badge(&mut self, centre: Xy, text: Text, size: f64, paint: Paint) {
        self.oval(Rect { centre, half: badge_size(&text, size) }, paint);
        let colour = paint.fill.map_or(Colour::Ink, Colour::contrast);
        self.label(centre, Align::Centre, text, size, colour);
    }

    /// Text that is centred on `at` vertically.
    pub(super) fn label(&mut self, at: Xy, align: Align, text: Text, size: f64, colour: Colour) {
        self.take(extent(at, align, &text, size));
        let at = [at[0], at[1] - 0.32 * size];
        self.shapes.push(Shape::Label { at, align, size, colour, text });
    }

    /// Whether a label there would keep clear of everything so far.
    pub(super) fn has_room(&self, at: Xy, align: Align, text: &Text, size: f64) -> bool {
        let mut rect = extent(at, align, text, size);
        rect.half[0] += 3.0;
        !self.taken.iter().any(|taken| taken.meets(&rect))
    }

    /// Whether a line passes through the place of such a label.
    pub(super) fn is_crossed(&self, at: Xy, align: Align, text: &Text, size: f64) -> bool {
        let rect = extent(at, align, text, size);
        let crosses =
            |shape: &Shape| matches!(shape, Shape::Line { ends, .. } if rect.is_cut_by(*ends));
        self.shapes.iter().any(crosses)
    }

    /// Adds a line to the caption, in the markup of [`Text::new`].
    pub(super) fn note(&mut self, markup: &str) {
        self.notes.push(Text::new(markup));
    }

    /// Keeps labels away from a place.
    pub(super) fn take(&mut self, rect: Rect) {
        for side in [-1.0, 1.0] {
            self.include([0, 1].map(|i| rect.centre[i] + side * rect.half[i]));
        }
        self.taken.push(rect);
    }

    /// Labels the region if there is room in it, and says whether there was.
    pub(super) fn label_in(
        &mut self,
        region: &Region,
        text: Text,
        size: f64,
        colour: Colour,
    ) -> bool {
        let half = [text.width(size) / 2.0 + 1.0, size / 2.0 + 1.5];
        let place = region.room_for(half, &self.taken);
        place.map(|at| self.label(at, Align::Centre, text, size, colour)).is_some()
    }

    /// The lower left and the upper right corner of all that is drawn.
    pub(super) fn corners(&self) -> [Xy; 2] {
        [self.low, self.high]
    }

    /// Centres the heading above and the notes underneath, and leaves a margin.
    pub(super) fn finish(mut self, title: String, heading: Vec<Text>) -> Figure {
        const MARGIN: f64 = 5.0;
        let middle = (self.low[0] + self.high[0]) / 2.0;
        let top = self.high[1] + 1.0 + 14.5 * heading.len() as f64;
        for (row, line) in heading.into_iter().enumerate() {
            self.label([middle, top - 14.5 * row as f64], Align::Centre, line, TITLE, Colour::Ink);
        }
        let mut at = [middle, self.low[1] - 2.0];
        for line in std::mem::take(&mut self.notes) {
            at[1] -= 11.5;
            self.label(at, Align::Centre, line, CAPTION, Colour::Ink);
        }
        let low = self.low.map(|low| (low - MARGIN).floor());
        let high = self.high.map(|high| (high + MARGIN).ceil());
        Figure { title, shapes: self.shapes, low, high }
    }

    fn include(&mut self, at: Xy) {
        self.low = [0, 1].map(|i| self.low[i].min(at[i]));
        self.high = [0, 1].map(|i| self.high[i].max(at[i]));
    }
}

/// Half the width and half the height of a badge, which is text in an oval.
pub(super) fn badge_size(text: &Text, size: f64) -> Xy {
    let radius = 0.75 * size;
    [radius.max(text.width(size) / 2.0 + 1.5), radius]
}

fn extent([x, y]: Xy, align: Align, text: &Text, size: f64) -> Rect {
    let half = [text.width(size) / 2.0, 0.55 * size];
    let x = match align {
        Align::Left => x + half[0],
        Align::Centre => x,
        Align::Right => x - half[0],
    };
    Rect { centre: [x, y], half }
}

/// A length rounded for print.
pub(in crate::render) fn decimal(length: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (length * 100.0).round() / 100.0 + 0.0
}
