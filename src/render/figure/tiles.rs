//! The cells of a concave table in two goods, whether or not the goods are capped.
//!
//! A cell is a set of bundles on which the value is linear. All of them are demanded together when
//! the prices equal the cell's slope.

use crate::model::certificate::Exchange;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::Bounds;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::recognize::exchange::first_failure;
use crate::recognize::rectangle::for_each_slope;
use crate::recognize::triangle::concave::{Concave, NotConcave, for_each_cell};

/// A cell, with what is needed to draw it.
#[derive(Clone)]
pub(super) struct Tile {
    pub(super) slope: [Number; 2],
    pub(super) bounds: Bounds,
    /// The lengths of its edges on the line where good 2 is at its cap, and where good 1 is.
    pub(super) on_caps: [i128; 2],
}

impl Tile {
    pub(super) fn new(slope: [Number; 2], bounds: Bounds, caps: [i128; 2]) -> Tile {
        let [_, upper, _, right, ..] = bounds.lengths();
        let on_caps = [
            if bounds.x2[1] == caps[1] { upper } else { 0 },
            if bounds.x1[1] == caps[0] { right } else { 0 },
        ];
        Tile { slope, bounds, on_caps }
    }

    /// The supply of the bid at its slope. An edge on a cap counts for what the cap cut off.
    pub(super) fn supply(&self) -> i128 {
        self.bounds.excess() + self.on_caps[0] + self.on_caps[1]
    }

    /// Its corners in order, each once.
    pub(super) fn corners(&self) -> Vec<[i128; 2]> {
        let mut corners = Vec::from(self.bounds.vertices().map(<[i128; 2]>::from));
        corners.dedup();
        if corners.first() == corners.last() {
            corners.pop();
        }
        corners
    }
}

pub(super) fn caps(table: &Table) -> [i128; 2] {
    [0, 1].map(|good| table.domain().caps()[good] as i128)
}

/// Visits each cell once. A table that is not concave has none.
pub(super) fn for_each_tile(table: &Table, mut visit: impl FnMut(Tile)) -> Result<(), NotConcave> {
    let caps = caps(table);
    let mut visit = |slope, bounds| visit(Tile::new(slope, bounds, caps));
    if let Some(triangle) = table.as_triangle() {
        for_each_cell(Concave::new(&triangle)?, |p, bounds| visit(p.map(Number::clone), bounds));
        return Ok(());
    }
    if let Some(exchange) = first_failure(table) {
        return Err(NotConcave(rhombus_of(&exchange)));
    }
    for_each_slope(table, add_triangle, |slope, cell| {
        visit(slope, cell.expect("every slope is that of some triangle"));
        Ok(())
    })
}

/// A failed exchange in two goods starts with one good twice. That good says which rhombus it is.
fn rhombus_of(exchange: &Exchange) -> Rhombus {
    let inequality = Inequality::ALL[exchange.goods[0]];
    Rhombus { inequality, k: exchange.at[0], h: exchange.at[1] }
}

/// Widens the bounds of a cell to hold one more of its unit triangles.
fn add_triangle(cell: &mut Option<Bounds>, far_corner: [usize; 2], is_upright: bool) {
    let [x1, x2] = far_corner.map(|units| units as i128 - 1);
    let least = x1 + x2 + i128::from(!is_upright);
    let unit = Bounds { x1: [x1, x1 + 1], x2: [x2, x2 + 1], sum: [least, least + 1] };
    *cell = Some(cell.unwrap_or(unit).join(unit));
}
