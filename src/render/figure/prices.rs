//! The signed bids in price space, the lines across which demand changes, and what is demanded.

use super::canvas::{Canvas, badge_size};
use super::frame::Frame;
use super::key::{self, Symbol};
use super::rays;
use super::space::{Rect, Region};
use super::style::{LABEL, SMALL};
use super::{Colour, Paint, Text};
use crate::decide::verdict::Verdict;
use crate::model::certificate::Evidence;
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;
use crate::recognize::triangle::concave::Concave;
use crate::render::{RenderError, at_most};

/// More bids than this blacken the page.
const MOST_BIDS: usize = 1_000;

/// Beyond this Φ no region is labelled with its demand.
const MOST_LABELLED: usize = 12;

pub(super) fn draw(table: &Triangle, verdict: &Verdict) -> Result<Canvas, RenderError> {
    if let Evidence::Origin = verdict.evidence() {
        return Err(RenderError::WrongOrigin);
    }
    let concave = Concave::new(table).map_err(RenderError::NotConcave)?;
    at_most(MOST_BIDS, concave.count_signed_cells(), "bids")?;
    let bid = |(slope, excess)| TwoGoodBid::at(&slope, excess);
    let bids = &Vec::from_iter(concave.slopes_and_excesses().map(bid));

    let mut canvas = Canvas::default();
    let frame = Frame::around(&bids.iter().map(TwoGoodBid::weights).collect::<Vec<_>>());
    rays::draw(&mut canvas, &frame, bids);
    let with_supplies = draw_bids(&mut canvas, &frame, bids);
    if let Some(cell) = verdict.negative_cell() {
        let badge = badge_size(&Text::formula(cell.excess()), LABEL);
        let half = if with_supplies { badge.map(|half| half + 2.5) } else { [6.0; 2] };
        canvas.oval(Rect { centre: frame.at(&cell.slope().numbers()), half }, Paint::RING);
    }
    frame.draw_axes(&mut canvas);

    let meaning = if with_supplies { "bid and its supply" } else { "bid" };
    let mut entries = vec![(Symbol::Disc(Colour::Positive), meaning)];
    if bids.iter().any(|bid| bid.supply < 0) {
        entries.push((Symbol::Disc(Colour::Negative), "negative bid"));
    }
    if table.phi() <= MOST_LABELLED && label_demand(&mut canvas, &frame, table) {
        entries.push((Symbol::Pair(Colour::Muted), "demand"));
    }
    key::underneath(&mut canvas, &entries, frame.size[0] / 2.0);
    Ok(canvas)
}

/// Shows the supplies if all of them fit, and says whether they did.
fn draw_bids(canvas: &mut Canvas, frame: &Frame, bids: &[TwoGoodBid]) -> bool {
    let rect = |bid: &TwoGoodBid| Rect {
        centre: frame.at(&bid.weights()),
        half: badge_size(&Text::formula(bid.supply), LABEL).map(|half| half + 1.5),
    };
    let rects: Vec<Rect> = bids.iter().map(rect).collect();
    let fit = rects.iter().enumerate().all(|(i, a)| !rects[..i].iter().any(|b| a.meets(b)));
    let radius = if bids.len() <= 100 { 2.4 } else { 1.2 };
    // Negative bids go on top, so that a neighbour cannot hide them.
    for (sign, colour) in [(1, Colour::Positive), (-1, Colour::Negative)] {
        let paint = Paint::filled(colour, 0.4);
        for (bid, rect) in bids.iter().zip(&rects).filter(|(bid, _)| bid.supply.signum() == sign) {
            match fit {
                true => canvas.badge(rect.centre, Text::formula(bid.supply), LABEL, paint),
                false => canvas.circle(rect.centre, radius, paint),
            }
        }
    }
    fit
}

/// A point of a concave table is demanded at the prices where none of its six neighbours is better.
/// Says whether any such region had room for a label.
fn label_demand(canvas: &mut Canvas, frame: &Frame, table: &Triangle) -> bool {
    let mut any = false;
    for ((x1, x2), value) in table.entries() {
        let neighbour = |d1: isize, d2: isize| {
            table.get((x1.checked_add_signed(d1)?, x2.checked_add_signed(d2)?))
        };
        let range = |d1, d2, place: &dyn Fn(&Number) -> f64, [low, high]: [f64; 2]| {
            [
                neighbour(d1, d2).map_or(low, |next| place(&(next - value))),
                neighbour(-d1, -d2).map_or(high, |previous| place(&(value - previous))),
            ]
        };
        let [width, height] = frame.size;
        let region = Region {
            x: range(1, 0, &|p1| frame.along(0, p1), [0.0, width]),
            y: range(0, 1, &|p2| frame.along(1, p2), [0.0, height]),
            diagonal: range(1, -1, &|difference| frame.diagonal(difference), [-height, width]),
            tilt: -1.0,
        };
        any |=
            canvas.label_in(&region, Text::formula(format!("({x1}, {x2})")), SMALL, Colour::Muted);
    }
    any
}
