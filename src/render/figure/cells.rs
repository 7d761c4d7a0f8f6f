//! T_Φ cut into its cells, with the evidence marked.

use super::canvas::Canvas;
use super::key::{self, Entry, Symbol};
use super::lattice::Lattice;
use super::space::Region;
use super::style::LABEL;
use super::{Colour, Paint, Text, Xy};
use crate::decide::verdict::Verdict;
use crate::model::certificate::Evidence;
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::{Bounds, Cell, CellType};
use crate::recognize::triangle::concave::{Concave, for_each_cell};

/// More cells than this are specks on the page, and strain TeX's memory.
const MOST_CELLS: usize = 5_000;

pub(super) fn draw(table: &Triangle, verdict: &Verdict) -> Canvas {
    let mut canvas = Canvas::default();
    let lattice = Lattice::new(table);
    let concave = Concave::new(table).ok();
    let cells = concave.map_or(Vec::new(), |concave| cells_to_draw(concave, &mut canvas.notes));
    let mut entries: Vec<Entry> = [
        (CellType::Positive, "positive type"),
        (CellType::Zero, "zero type"),
        (CellType::Negative, "negative type"),
    ]
    .into_iter()
    .filter(|(kind, _)| cells.iter().any(|cell| cell.cell_type() == *kind))
    .map(|(kind, meaning)| (Symbol::Square(Colour::of(kind)), meaning))
    .collect();

    if concave.is_none() {
        lattice.draw_grid(&mut canvas);
    }
    let width = (lattice.unit / 28.0).clamp(0.1, 0.6);
    for cell in &cells {
        let paint = Paint::filled(Colour::of(cell.cell_type()), width);
        canvas.polygon(corners(&lattice, cell.bounds()), paint);
    }
    lattice.draw_outline(&mut canvas);

    let mut marked = Vec::new();
    match verdict.evidence() {
        Evidence::Origin => {
            marked.push((0, 0));
            entries.push((Symbol::Disc(Colour::Negative), "wrong origin"));
            if !lattice.has_values() {
                canvas.circle([0.0; 2], 4.0, Paint::filled(Colour::Negative, 0.4));
            }
        }
        Evidence::Rhombus(rhombus) => {
            let [a, b, c, d] = rhombus.points().map(|x| lattice.at(x));
            entries.push((Symbol::Square(Colour::Negative), "broken rhombus"));
            mark(&mut canvas, &lattice, vec![a, c, b, d]);
            canvas.line([c, d], Paint::line(Colour::Paper, width));
        }
        _ => {}
    }
    if let Some(cell) = verdict.negative_cell() {
        mark(&mut canvas, &lattice, corners(&lattice, cell.bounds()));
    }

    lattice.draw_points(&mut canvas, &marked);
    if lattice.has_values() {
        entries.push((Symbol::Disc(Colour::Paper), "value of $f$"));
    }
    if label_slopes(&mut canvas, &lattice, &cells) {
        entries.push((Symbol::Pair(Colour::Ink), "slope"));
    }
    lattice.draw_axes(&mut canvas);
    key::beside_triangle(&mut canvas, &entries, lattice.side(), lattice.reach());
    canvas
}

/// Every cell; or, if there are too many, those not of zero type; or none.
fn cells_to_draw(concave: Concave, notes: &mut Vec<Text>) -> Vec<Cell> {
    let mut count = 0;
    let mut kept: [Vec<([Number; 2], Bounds)>; 2] = Default::default();
    for_each_cell(concave, |slope, bounds| {
        count += 1;
        let list = &mut kept[usize::from(bounds.excess() != 0)];
        if list.len() <= MOST_CELLS {
            list.push((slope.map(Number::clone), bounds));
        }
    });
    let [mut zero, mut drawn] = kept;
    if count <= MOST_CELLS {
        drawn.append(&mut zero);
    } else if drawn.len() <= MOST_CELLS {
        notes.push(Text::new(&format!("Of ${count}$ cells, those of zero type are not drawn.")));
    } else {
        notes.push(Text::new(&format!("The ${count}$ cells are too many to draw.")));
        drawn.clear();
    }
    drawn.iter().map(|(slope, bounds)| Cell::new(slope, *bounds)).collect()
}

/// The vertices (2.7), each once.
fn corners(lattice: &Lattice, bounds: Bounds) -> Vec<Xy> {
    let mut vertices = bounds.vertices().to_vec();
    vertices.dedup();
    if vertices.first() == vertices.last() {
        vertices.pop();
    }
    vertices.into_iter().map(|(x1, x2)| lattice.at((x1 as usize, x2 as usize))).collect()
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

/// Whether any slope had room.
fn label_slopes(canvas: &mut Canvas, lattice: &Lattice, cells: &[Cell]) -> bool {
    let mut any = false;
    for cell in cells {
        let Bounds { x1, x2, sum } = cell.bounds();
        let [x, y, diagonal] =
            [x1, x2, sum].map(|range| range.map(|end| end as f64 * lattice.unit));
        let colour = Colour::of(cell.cell_type()).contrast();
        let region = Region { x, y, diagonal, tilt: 1.0 };
        any |= canvas.label_in(&region, Text::formula(cell.slope()), LABEL, colour);
    }
    any
}
