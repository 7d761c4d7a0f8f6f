//! The lines in price space across which demand changes.
//!
//! From each bid run three rays: up, right, and down the diagonal. Where the supplies on a line
//! cancel, demand does not change across it, and it is not drawn.

use std::collections::BTreeMap;

use super::canvas::Canvas;
use super::frame::Frame;
use super::{Colour, Paint, Text, Xy};
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;

pub(super) fn draw(canvas: &mut Canvas, frame: &Frame, bids: &[TwoGoodBid]) {
    let paint = Paint::line(Colour::Ink, (10.0 / bids.len() as f64).clamp(0.1, 0.7));
    let mut crowded = false;
    for direction in [Direction::Up, Direction::Right, Direction::DownTheDiagonal] {
        let lines = direction.lines(bids);
        let places: Vec<f64> = lines.keys().map(|line| direction.place(frame, line)).collect();
        crowded |= places.windows(2).any(|pair| pair[1] - pair[0] < paint.width);
        for (first, last) in lines.values().flat_map(stretches) {
            let from = frame.at(&first.weights());
            let to = last.map_or(direction.edge(frame, from), |bid| frame.at(&bid.weights()));
            canvas.line([from, to], paint);
        }
    }
    if crowded {
        canvas.notes.push(Text::new("Some lines are too close to tell apart at this scale."));
    }
}

/// The bids on one line, in the order in which its rays run.
type Line<'a> = BTreeMap<Number, &'a TwoGoodBid>;

/// Each part of a line on which the supplies do not cancel: the bid at which it starts, and the
/// one at which it ends, if it does.
fn stretches<'a>(line: &Line<'a>) -> Vec<(&'a TwoGoodBid, Option<&'a TwoGoodBid>)> {
    let (mut stretches, mut total, mut start) = (Vec::new(), 0, None);
    for &bid in line.values() {
        total += bid.supply;
        let first = *start.get_or_insert(bid);
        if total == 0 {
            stretches.push((first, Some(bid)));
            start = None;
        }
    }
    stretches.extend(start.map(|first| (first, None)));
    stretches
}

#[derive(Clone, Copy)]
enum Direction {
    Up,
    Right,
    DownTheDiagonal,
}

impl Direction {
    /// The lines that run this way, by the price or difference of prices that is constant on each.
    fn lines(self, bids: &[TwoGoodBid]) -> BTreeMap<Number, Line<'_>> {
        let mut lines: BTreeMap<Number, Line> = BTreeMap::new();
        for bid in bids {
            let [w1, w2] = bid.weights();
            let (line, along) = match self {
                Direction::Up => (w1, w2),
                Direction::Right => (w2, w1),
                Direction::DownTheDiagonal => (&w1 - &w2, -&w1),
            };
            lines.entry(line).or_default().insert(along, bid);
        }
        lines
    }

    /// Where such a line lies on the page.
    fn place(self, frame: &Frame, line: &Number) -> f64 {
        match self {
            Direction::Up => frame.along(0, line),
            Direction::Right => frame.along(1, line),
            Direction::DownTheDiagonal => frame.diagonal(line),
        }
    }

    /// Where the ray from a point leaves the frame.
    fn edge(self, frame: &Frame, [x, y]: Xy) -> Xy {
        match self {
            Direction::Up => [x, frame.size[1]],
            Direction::Right => [frame.size[0], y],
            Direction::DownTheDiagonal => [x - x.min(y), y - x.min(y)],
        }
    }
}
