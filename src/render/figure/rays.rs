//! The lines in the plane of prices across which demand changes.
//!
//! From each bid run three rays: up, right, and down the diagonal. Where the supplies on a line
//! cancel, demand does not change across it, and it is not drawn.

use std::collections::BTreeMap;

use super::canvas::Canvas;
use super::demand::Corner;
use super::frame::Frame;
use super::{Colour, Paint, Xy};
use crate::model::number::Number;

pub(super) fn draw(canvas: &mut Canvas, frame: &Frame, corners: &[Corner]) {
    let paint = Paint::line(Colour::Ink, (10.0 / corners.len() as f64).clamp(0.1, 0.7));
    let mut crowded = false;
    for direction in [Direction::Up, Direction::Right, Direction::DownTheDiagonal] {
        let lines = direction.lines(frame, corners);
        let places: Vec<f64> = lines.keys().map(|line| direction.place(frame, line)).collect();
        crowded |= places.windows(2).any(|pair| pair[1] - pair[0] < paint.width);
        for ends in lines.values().flat_map(|line| direction.stretches(frame, line)) {
            canvas.line(ends, paint);
        }
    }
    if crowded {
        canvas.note("Some lines are too close to tell apart at this scale.");
    }
}

/// The corners on one line, in the order in which its rays run.
type Line<'a> = BTreeMap<Number, &'a Corner>;

#[derive(Clone, Copy)]
enum Direction {
    Up,
    Right,
    DownTheDiagonal,
}

impl Direction {
    /// The lines that run this way, by the price or difference of prices that is constant on each.
    fn lines<'a>(self, frame: &Frame, corners: &'a [Corner]) -> BTreeMap<Number, Line<'a>> {
        let mut lines: BTreeMap<Number, Line> = BTreeMap::new();
        for corner in corners.iter().filter(|corner| self.is_shown(frame, corner)) {
            let [p1, p2] = corner.price.clone();
            let (line, along) = match self {
                Direction::Up => (p1, p2),
                Direction::Right => (p2, p1),
                Direction::DownTheDiagonal => (&p1 - &p2, -&p1),
            };
            lines.entry(line).or_default().insert(along, corner);
        }
        lines
    }

    /// Of the rays from a bid for just one good, only one comes into the window.
    fn is_shown(self, frame: &Frame, corner: &Corner) -> bool {
        let only = frame.only_good(&corner.price);
        matches!((self, only), (_, None) | (Direction::Up, Some(0)) | (Direction::Right, Some(1)))
    }

    /// The ends of each part of a line across which demand changes.
    fn stretches(self, frame: &Frame, line: &Line) -> Vec<[Xy; 2]> {
        let (mut stretches, mut change, mut start) = (Vec::new(), 0, None);
        for corner in line.values() {
            let at @ [x, y] = [0, 1].map(|i| frame.along(i, &corner.price[i]).max(0.0));
            let [from_below, from_left] = corner.on_caps;
            match self {
                Direction::Up if from_below > 0 => (change, start) = (from_below, Some([x, 0.0])),
                Direction::Right if from_left > 0 => (change, start) = (from_left, Some([0.0, y])),
                _ => {}
            }
            change += corner.supply - from_below - from_left;
            if change == 0 {
                stretches.extend(start.take().map(|start| [start, at]));
            } else {
                start.get_or_insert(at);
            }
        }
        stretches.extend(start.map(|start| [start, self.edge(frame, start)]));
        stretches
    }

    /// Where such a line lies on the page.
    fn place(self, frame: &Frame, line: &Number) -> f64 {
        match self {
            Direction::Up => frame.along(0, line),
            Direction::Right => frame.along(1, line),
            Direction::DownTheDiagonal => frame.diagonal(line) / frame.tilt().abs().max(1.0),
        }
    }

    /// Where the ray from a point leaves the frame.
    fn edge(self, frame: &Frame, [x, y]: Xy) -> Xy {
        match self {
            Direction::Up => [x, frame.size[1]],
            Direction::Right => [frame.size[0], y],
            Direction::DownTheDiagonal => {
                let run = x.min(-frame.tilt() * y);
                [x - run, y + run / frame.tilt()]
            }
        }
    }
}
