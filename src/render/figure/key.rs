//! The key that says what colours and labels mean.

use super::canvas::Canvas;
use super::style::{LABEL, SMALL};
use super::{Align, Colour, LINE, Paint, Text, Xy};

const LEADING: f64 = 12.5;

pub(super) enum Symbol {
    Square(Colour),
    Disc(Colour),
    Diamond(Colour),
    /// A sample of a label that is a pair of numbers.
    Pair(Colour),
}

impl Symbol {
    /// Half its width.
    fn reach(&self) -> f64 {
        if matches!(self, Symbol::Pair(_)) { 10.0 } else { 4.0 }
    }
}

pub(super) type Entry = (Symbol, Text);

/// The entries one under another, in the empty corner beside a triangle with this side.
pub(super) fn beside_triangle(canvas: &mut Canvas, entries: &[Entry], side: f64, clear: f64) {
    let x = (LEADING * entries.len() as f64 + clear + 24.0).max(0.62 * side);
    let reach = entries.iter().map(|(symbol, _)| symbol.reach()).fold(0.0, f64::max);
    for (row, item) in entries.iter().enumerate() {
        entry(canvas, [x, side - LEADING * row as f64], item, reach);
    }
}

/// The entries in centred rows, under all that is drawn.
pub(super) fn underneath(canvas: &mut Canvas, entries: &[Entry]) {
    let width = |(symbol, meaning): &Entry| 2.0 * symbol.reach() + meaning.width(LABEL) + 12.0;
    let total = |row: &[Entry]| row.iter().map(width).sum::<f64>();
    let [low, high] = canvas.corners();
    let (mut rest, mut y) = (entries, low[1] - 11.0);
    while !rest.is_empty() {
        let count = (2..=rest.len()).take_while(|count| total(&rest[..*count]) <= LINE).count() + 1;
        let row = &rest[..count];
        let mut x = (low[0] + high[0] - total(row)) / 2.0 + 4.0;
        for item in row {
            entry(canvas, [x + item.0.reach(), y], item, item.0.reach());
            x += width(item);
        }
        (rest, y) = (&rest[count..], y - LEADING);
    }
}

fn entry(canvas: &mut Canvas, [x, y]: Xy, (symbol, meaning): &Entry, reach: f64) {
    match *symbol {
        Symbol::Square(colour) => {
            let corners = [[-4.0, -4.0], [4.0, -4.0], [4.0, 4.0], [-4.0, 4.0]];
            let corners = corners.map(|[dx, dy]| [x + dx, y + dy]);
            canvas.polygon(corners.into(), Paint::filled(colour, 0.5));
        }
        Symbol::Disc(colour) => canvas.circle([x, y], 4.0, Paint::filled(colour, 0.4)),
        Symbol::Diamond(colour) => canvas.diamond([x, y], [4.5; 2], Paint::filled(colour, 0.5)),
        Symbol::Pair(colour) => {
            canvas.label([x, y], Align::Centre, Text::formula("(a, b)"), SMALL, colour);
        }
    }
    canvas.label([x + reach + 4.0, y], Align::Left, meaning.clone(), LABEL, Colour::Ink);
}
