//! The bundles of a table, cut into the cells on which the value is linear. The evidence is marked.

use super::canvas::Canvas;
use super::caption::{broken_rhombus, negative_bid};
use super::goods::Goods;
use super::key::{self, Symbol};
use super::lattice::Lattice;
use super::numbers::{brief, exact};
use super::space::Region;
use super::style::LABEL;
use super::tiles::{Tile, for_each_tile};
use super::{Colour, Paint, Text, Xy};
use crate::decide::verdict::Verdict;
use crate::model::certificate::Evidence;
use crate::model::triangle::cell::Bounds;

/// More cells than this are specks on the page, and strain TeX's memory.
const MOST_CELLS: usize = 5_000;

pub(super) fn draw(verdict: &Verdict, goods: &Goods) -> Canvas {
    let (table, mut canvas) = (verdict.table(), Canvas::default());
    let is_capped = table.domain().is_capped();
    let lattice = Lattice::new(table);
    let (cells, negative) = cells_to_draw(verdict, &mut canvas).unwrap_or_else(|| {
        lattice.draw_grid(&mut canvas);
        Default::default()
    });
    // At a cap, a cell's bid is not that of its type in the paper.
    let meanings = match is_capped {
        false => ["positive type", "zero type", "negative type"],
        true => ["positive bid", "no bid", "negative bid"],
    };
    let mut entries: Vec<(Symbol, &str)> = ([1, 0, -1].into_iter().zip(meanings))
        .filter(|(sign, _)| cells.iter().any(|cell| cell.supply().signum() == *sign))
        .map(|(sign, meaning)| (Symbol::Square(Colour::of(sign)), meaning))
        .collect();

    let width = (lattice.unit / 28.0).clamp(0.1, 0.6);
    for cell in &cells {
        canvas.polygon(corners(&lattice, cell), Paint::filled(Colour::of(cell.supply()), width));
    }
    lattice.draw_outline(&mut canvas);

    let wrong_origin = matches!(verdict.evidence(), Evidence::Origin);
    if wrong_origin {
        entries.push((Symbol::Disc(Colour::Negative), "wrong origin"));
    }
    if let Some(bundles) = broken_rhombus(verdict) {
        let [a, b, c, d] = bundles.map(|x| lattice.at(x));
        entries.push((Symbol::Square(Colour::Negative), "broken rhombus"));
        mark(&mut canvas, &lattice, vec![a, c, b, d]);
        canvas.line([c, d], Paint::line(Colour::Paper, width));
    }
    if let Some(cell) = &negative {
        mark(&mut canvas, &lattice, corners(&lattice, cell));
    }

    lattice.draw_points(&mut canvas, wrong_origin);
    if lattice.has_values() {
        entries.push((Symbol::Disc(Colour::Paper), "value of $f$"));
    }
    if label_slopes(&mut canvas, &lattice, &cells, goods) {
        let meaning = if goods.naming.lots().is_some() { "slope, per unit" } else { "slope" };
        entries.push((Symbol::Pair(Colour::Ink), meaning));
    }
    lattice.draw_axes(&mut canvas, goods);
    let entries = Vec::from_iter(entries.into_iter().map(|(it, meaning)| (it, Text::new(meaning))));
    match is_capped {
        true => key::underneath(&mut canvas, &entries),
        false => key::beside_triangle(&mut canvas, &entries, lattice.side(0), lattice.reach()),
    }
    canvas
}

/// The cells to draw and the cell of the evidence, unless the table is not concave.
///
/// If there are too many cells, only those with a bid are drawn. If those are too many, none is.
fn cells_to_draw(verdict: &Verdict, canvas: &mut Canvas) -> Option<(Vec<Tile>, Option<Tile>)> {
    let (slope, mut negative, mut count) = (negative_bid(verdict), None, 0);
    let mut kept: [Vec<Tile>; 2] = Default::default();
    let concave = for_each_tile(verdict.table(), |tile| {
        count += 1;
        if slope.as_ref() == Some(&tile.slope) {
            negative = Some(tile.clone());
        }
        let list = &mut kept[usize::from(tile.supply() != 0)];
        if list.len() <= MOST_CELLS {
            list.push(tile);
        }
    });
    concave.ok()?;
    let [mut without_bid, mut drawn] = kept;
    if count <= MOST_CELLS {
        drawn.append(&mut without_bid);
    } else if drawn.len() <= MOST_CELLS {
        canvas.note(&format!("Of ${count}$ cells, those with no bid are not drawn."));
    } else {
        canvas.note(&format!("The ${count}$ cells are too many to draw."));
        drawn.clear();
    }
    Some((drawn, negative))
}

fn corners(lattice: &Lattice, cell: &Tile) -> Vec<Xy> {
    cell.corners().into_iter().map(|x| lattice.at(x.map(|lots| lots as usize))).collect()
}

/// Outlines the evidence heavily, and rings it if it is small enough to be missed.
fn mark(canvas: &mut Canvas, lattice: &Lattice, corners: Vec<Xy>) {
    let low = [0, 1].map(|i| corners.iter().map(|at| at[i]).fold(f64::INFINITY, f64::min));
    let high = [0, 1].map(|i| corners.iter().map(|at| at[i]).fold(0.0, f64::max));
    let size = (high[0] - low[0]).max(high[1] - low[1]);
    canvas.polygon(corners, Paint::filled(Colour::Negative, (size / 14.0).clamp(0.1, 1.6)));
    if size < 15.0 && !lattice.has_values() {
        let centre = [0, 1].map(|i| (low[i] + high[i]) / 2.0);
        canvas.circle(centre, (0.7 * size + 3.0).max(7.0), Paint::RING);
    }
}

/// Writes its slope in each cell, and says whether any had room.
fn label_slopes(canvas: &mut Canvas, lattice: &Lattice, cells: &[Tile], goods: &Goods) -> bool {
    let mut any = false;
    for cell in cells {
        let Bounds { x1, x2, sum } = cell.bounds;
        let [x, y, diagonal] =
            [x1, x2, sum].map(|range| range.map(|end| end as f64 * lattice.unit));
        let colour = Colour::of(cell.supply()).contrast();
        let region = Region { x, y, diagonal, tilt: 1.0 };
        let labels = [exact, brief].map(|write| Text::formula(goods.price(&cell.slope, write)));
        any |= labels.into_iter().any(|text| canvas.label_in(&region, text, LABEL, colour));
    }
    any
}
