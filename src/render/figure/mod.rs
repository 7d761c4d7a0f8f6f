//! One description of a figure in two goods, which `tikz` and `svg` each write out.
//!
//! Floating point places things on the page. Every number that is printed is computed exactly.

mod axis;
mod canvas;
mod caption;
mod cells;
mod demand;
mod frame;
mod goods;
mod key;
mod lattice;
mod numbers;
mod prices;
mod rays;
mod space;
mod style;
mod text;
mod ticks;
mod tiles;

use super::{BidMarks, Options, RenderError, View, change, escape};
use crate::auction::valid::ValidBids;
use crate::decide::verdict::Verdict;
use canvas::Canvas;
use demand::DemandMap;
use goods::Goods;
use style::{CAPTION, TITLE};

pub(super) use canvas::{Align, Figure, Shape, Xy, decimal};
pub(super) use style::{Colour, Paint};
pub(super) use text::{Span, Text};

/// The widest that a line of text may be, in points.
const LINE: f64 = 325.0;

/// Puts the user's text on one line, in characters that the language of the figure can show.
pub(super) type Spelling = fn(&str) -> String;

/// The figure of a table, with its verdict as the caption.
pub(super) fn of_verdict(
    verdict: &Verdict,
    options: &Options,
    spell: Spelling,
) -> Result<Figure, RenderError> {
    let table = verdict.table();
    if table.domain().goods() != 2 {
        return Err(RenderError::NoFigure(table.domain().clone()));
    }
    let goods = Goods::new(table.naming(), spell);
    let mut canvas = match options.view {
        View::Cells => cells::draw(verdict, &goods),
        View::Prices => {
            let (map, negative) = (DemandMap::of_table(table)?, caption::negative_bid(verdict));
            prices::draw(&map, &BidMarks::default(), negative.as_ref(), &goods)
        }
    };
    let answer = caption::answer(verdict);
    let reason = caption::reason(verdict, options.view, &goods);
    canvas.notes.splice(0..0, [Text::new(answer)].into_iter().chain(reason));
    Ok(finish(canvas, answer, options, spell))
}

/// What bids in two goods demand at each price.
pub(super) fn of_bids(
    bids: &ValidBids,
    marks: &BidMarks,
    options: &Options,
    spell: Spelling,
) -> Result<Figure, RenderError> {
    let goods = Goods::new(bids.list().naming(), spell);
    let canvas = prices::draw(&DemandMap::of_bids(bids.list())?, marks, None, &goods);
    Ok(finish(canvas, "What the bids demand at each price.", options, spell))
}

/// Adds the user's own text. `subject` describes a figure that has no title.
fn finish(mut canvas: Canvas, subject: &str, options: &Options, spell: Spelling) -> Figure {
    let lines = |text: &str, size| {
        let fits = |line: &str| Text::words(line).width(size) <= LINE;
        escape::wrap(&spell(text), fits).iter().map(|line| Text::words(line)).collect::<Vec<_>>()
    };
    canvas.notes.extend(lines(&change(options).unwrap_or_default(), CAPTION));
    let title = options.title.as_deref();
    canvas.finish(spell(title.unwrap_or(subject)), lines(title.unwrap_or(""), TITLE))
}
