//! The step ε at which six prices expose a negative cell.

use super::concave::Concave;
use crate::model::number::Number;
use crate::model::triangle::cell::Cell;

const DIRECTIONS: [(i128, i128); 6] = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1)];

/// The least loss of utility in stepping from a vertex of the cell to a neighbour outside it.
///
/// Moving from the cell's slope to one of the six prices changes the gap between two neighbouring
/// points by at most ε. For ε up to this loss, the vertex that the move favours is therefore beaten
/// by no neighbour, and so by no point of a concave table. All six maxima then lie in the cell, and
/// the two sides of the six-price inequality differ by ε times its excess.
pub(crate) fn kink_distance(Concave(table): Concave, cell: &Cell) -> Number {
    let [p1, p2] = cell.slope().numbers();
    let utility = |x1: i128, x2: i128| {
        let value = table.get((x1.try_into().ok()?, x2.try_into().ok()?))?;
        Some(&(value - &(&p1 * &x1.into())) - &(&p2 * &x2.into()))
    };
    let vertices = cell.bounds().vertices().into_iter();
    vertices
        .flat_map(|(x1, x2)| DIRECTIONS.map(|(d1, d2)| (x1, x2, x1 + d1, x2 + d2)))
        .filter(|&(_, _, y1, y2)| !cell.bounds().contains(y1, y2))
        .filter_map(|(x1, x2, y1, y2)| Some(&utility(x1, x2)? - &utility(y1, y2)?))
        .min()
        // Only a cell that fills T_Φ has no neighbour outside it, and there any step will do.
        .unwrap_or(Number::ONE)
}
